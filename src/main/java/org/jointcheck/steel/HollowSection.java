package org.jointcheck.steel;

import java.util.function.ToDoubleFunction;

/** A rectangular tube with rounded corners. Its properties are for bending in the plane of {@code h}. */
public record HollowSection(double h, double b, double t, double ro, double ri) {
    private record Solid(double h, double b, Fillet corner) {
        double area() {
            return h * b - 4 * corner.area();
        }

        double inertia() {
            return b * h * h * h / 12 - 4 * corner.inertiaAbout(h / 2);
        }

        double plasticModulus() {
            return b * h * h / 4 - 4 * corner.area() * (h / 2 - corner.centroid());
        }
    }

    public double area() {
        return hollow(Solid::area);
    }

    public double inertia() {
        return hollow(Solid::inertia);
    }

    public double elasticModulus() {
        return 2 * inertia() / h;
    }

    public double plasticModulus() {
        return hollow(Solid::plasticModulus);
    }

    /** The same tube, for bending about its other axis. */
    public HollowSection turned() {
        return new HollowSection(b, h, t, ro, ri);
    }

    private double hollow(ToDoubleFunction<Solid> property) {
        return property.applyAsDouble(new Solid(h, b, new Fillet(ro)))
                - property.applyAsDouble(new Solid(h - 2 * t, b - 2 * t, new Fillet(ri)));
    }
}
