package org.jointcheck.family.common;

import org.jointcheck.steel.ISection;

/** An I section with its properties, as given or computed. */
public record Profile(ISection shape, double area, double shearArea, double inertia, double plasticModulus) {}
