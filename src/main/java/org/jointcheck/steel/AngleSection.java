package org.jointcheck.steel;

/** An angle with the legs {@code h} and {@code b}, a root fillet of radius {@code r} and toes rounded to half of it. */
public record AngleSection(double h, double b, double t, double r) {
    public double area() {
        return t * (h + b - t) + new Fillet(r).area() - 2 * new Fillet(r / 2).area();
    }
}
