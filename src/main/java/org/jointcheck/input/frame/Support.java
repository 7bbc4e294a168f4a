package org.jointcheck.input.frame;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What holds a node.
 *
 * @param fixities along the global X, Y and Z, and then about them
 */
public record Support(List<Fixity> fixities) {
    public static final Support NONE = new Support(Collections.nCopies(6, Fixity.FREE));

    private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);

    public boolean exists() {
        return !equals(NONE);
    }

    public Fixity along(Vector direction) {
        return fixities.get(nearestAxis(direction));
    }

    public Fixity about(Vector direction) {
        return fixities.get(AXES.size() + nearestAxis(direction));
    }

    /** Two supports at one node. */
    public Support and(Support other) {
        return new Support(IntStream.range(0, fixities.size())
                .mapToObj(i -> fixities.get(i).orFirmer(other.fixities.get(i)))
                .toList());
    }

    private static int nearestAxis(Vector direction) {
        return AXES.indexOf(Collections.max(AXES, Comparator.comparingDouble(axis -> Math.abs(axis.dot(direction)))));
    }
}
