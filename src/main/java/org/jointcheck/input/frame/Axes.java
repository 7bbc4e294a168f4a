package org.jointcheck.input.frame;

import java.util.Optional;

/** A member's neutral axes, as unit vectors; see {@link Force}. */
public record Axes(Vector x, Vector z) {
    /** Two directions are parallel, or square, within this sine. */
    static final double ALIGNED = 0.001;

    /** The axes whose z lies as near to a direction as it can; empty if that runs along the member. */
    public static Optional<Axes> withZTowards(Vector along, Vector direction) {
        Vector x = along.unit();
        Vector across = direction.minus(x.times(direction.dot(x)));
        return across.length() > ALIGNED * direction.length()
                ? Optional.of(new Axes(x, across.unit()))
                : Optional.empty();
    }

    /** The same for y. */
    public static Optional<Axes> withYTowards(Vector along, Vector direction) {
        return withZTowards(along, direction).map(axes -> axes.turned(90));
    }

    public Vector y() {
        return z.cross(x);
    }

    /** Turned about x, right-handed. */
    public Axes turned(double degrees) {
        double angle = Math.toRadians(degrees);
        return new Axes(x, z.times(Math.cos(angle)).minus(y().times(Math.sin(angle))));
    }
}
