package org.jointcheck.steel;

/** The piece between a quarter circle and the corner of its square: a root fillet, or what a rounded corner lacks. */
public record Fillet(double radius) {
    public double area() {
        return (1 - Math.PI / 4) * radius * radius;
    }

    /** The distance of its centroid from its straight sides. */
    public double centroid() {
        return (10 - 3 * Math.PI) / (12 - 3 * Math.PI) * radius;
    }

    /** The second moment of area about an axis at a distance from its straight side, on the side of its curve. */
    public double inertiaAbout(double distance) {
        double aboutSide = (1 - 5 * Math.PI / 16) * radius * radius * radius * radius;
        double arm = distance - centroid();
        return aboutSide + area() * (arm * arm - centroid() * centroid());
    }
}
