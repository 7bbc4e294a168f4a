package org.jointcheck.family.common;

import org.jointcheck.steel.ISection;

/** An I section with its properties, as given or computed. */
public record Profile(ISection shape, double area, double shearArea, double inertia, double plasticModulus) {
    public Beam asBeam(double fy, double fu) {
        return new Beam(
                shape.h(),
                shape.b(),
                shape.tw(),
                shape.tf(),
                shape.r(),
                shape.straightDepth(),
                area,
                shearArea,
                inertia,
                plasticModulus,
                fy,
                fu);
    }
}
