package org.jointcheck.steel;

/** A doubly symmetric I section with four root fillets. Its properties are for bending in the plane of the web. */
public record ISection(double h, double b, double tw, double tf, double r) {
    /** The depth between the flanges. */
    public double webDepth() {
        return h - 2 * tf;
    }

    /** The depth between the root fillets. */
    public double straightDepth() {
        return webDepth() - 2 * r;
    }

    public double area() {
        return 2 * b * tf + webDepth() * tw + 4 * new Fillet(r).area();
    }

    public double inertia() {
        double hw = webDepth();
        return (b * h * h * h - (b - tw) * hw * hw * hw) / 12 + 4 * new Fillet(r).inertiaAbout(hw / 2);
    }

    public double plasticModulus() {
        double hw = webDepth();
        Fillet root = new Fillet(r);
        return b * tf * (h - tf) + tw * hw * hw / 4 + 4 * root.area() * (hw / 2 - root.centroid());
    }
}
