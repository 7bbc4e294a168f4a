package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("All the bolts of a general end plate.")
public record BoltLayout(
        @Symbol("the bolts") List<Site> sites,

        @Symbol("number of cells along each side of the bedding")
        int grid,

        @Symbol("number of load cases") int loadCount) {
    RigidPlate onSprings(double boltStiffness, double width, double height, double bedding) {
        return new RigidPlate(
                sites.stream().map(Site::place).toList(),
                boltStiffness,
                new RigidPlate.Bed(width, height, grid, bedding));
    }
}
