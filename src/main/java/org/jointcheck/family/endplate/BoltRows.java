package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.fact.Series;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jspecify.annotations.Nullable;

/** The algorithms of end plates, for type files. Depths are below the top of the beam. */
public final class BoltRows {
    private BoltRows() {}

    /** A flange or stiffener, by the depth of its middle. */
    public static Face.Rib rib(String name, boolean upper, double depth, double thickness, double throat) {
        return new Face.Rib(name, upper, depth, thickness, throat);
    }

    /** An end plate or a column flange, with the depths of its free ends where it has them. */
    public static Face face(
            boolean inColumn, List<Double> depths, @Nullable Double top, @Nullable Double bottom, Face.Rib... ribs) {
        return new Face(inColumn, depths, List.of(ribs), top, bottom);
    }

    /** The senses that the moments have, the lead one first. Without {@code tensionRows}, the rows beyond the axis pull. */
    public static List<Sense> senses(
            Face plate, Face column, double axis, @Nullable Integer tensionRows, Series moments) {
        return new Senses(plate, column, axis, tensionRows).under(moments);
    }

    /** The bolts of the part {@code boltSites}, on a plate. */
    public static Sites sites(Placed<SiteInput> bolts, Bolt bolt, double height, double width, Remarks remarks) {
        return new Sites(bolts, bolt, height, width, remarks);
    }

    /** About the centre of a plate. */
    public static PlateForces plateForces(
            Series axial, Series aboutY, Series aboutZ, Series shear, Series sideways, Series torsion) {
        return new PlateForces(axial, aboutY, aboutZ, shear, sideways, torsion);
    }
}
