package org.jointcheck.family.member;

import org.jointcheck.steel.Fillet;
import org.jointcheck.steel.HollowSection;
import org.jointcheck.steel.ISection;

/** The properties of a doubly symmetric section. y is parallel to the flanges. */
public record SectionProperties(double A, double Iy, double Iz, double Wply, double Wplz, double It, double Iw) {

    static SectionProperties of(ISection section, boolean rolled) {
        double b = section.b();
        double tw = section.tw();
        double tf = section.tf();
        double hw = section.webDepth();
        Fillet root = new Fillet(section.r());
        return new SectionProperties(
                section.area(),
                section.inertia(),
                (2 * tf * cube(b) + hw * cube(tw)) / 12 + 4 * root.inertiaAbout(-tw / 2),
                section.plasticModulus(),
                tf * square(b) / 2 + hw * square(tw) / 4 + 4 * root.area() * (tw / 2 + root.centroid()),
                (2 * b * cube(tf) + hw * cube(tw)) / 3 + (rolled ? torsionAtRoots(tw, tf, section.r()) : 0),
                tf * cube(b) * square(section.h() - tf) / 24);
    }

    /** What the two junctions add to the torsion constant, less what the four flange tips lose. */
    private static double torsionAtRoots(double tw, double tf, double r) {
        double inscribed = (square(r + tw / 2) + square(r + tf) - square(r)) / (2 * r + tf);
        return 2 * (tw / tf) * (0.145 + 0.1 * r / tf) * square(square(inscribed)) - 0.42 * square(square(tf));
    }

    /** A box whose webs have their middle planes {@code bm} apart. */
    static SectionProperties ofBox(double h, double b, double tw, double tf, double bm) {
        double hw = h - 2 * tf;
        double hm = h - tf;
        return new SectionProperties(
                2 * b * tf + 2 * hw * tw,
                (b * cube(h) - (b - 2 * tw) * cube(hw)) / 12,
                tf * cube(b) / 6 + hw * cube(tw) / 6 + hw * tw * square(bm) / 2,
                b * tf * hm + tw * square(hw) / 2,
                tf * square(b) / 2 + hw * tw * bm,
                cellTorsion(bm, tf, hm, tw),
                0);
    }

    static SectionProperties of(HollowSection section) {
        double t = section.t();
        return new SectionProperties(
                section.area(),
                section.inertia(),
                section.turned().inertia(),
                section.plasticModulus(),
                section.turned().plasticModulus(),
                cellTorsion(section.b() - t, t, section.h() - t, t),
                0);
    }

    static SectionProperties ofRing(double d, double t) {
        double inside = d - 2 * t;
        double inertia = Math.PI * (square(square(d)) - square(square(inside))) / 64;
        double plastic = (cube(d) - cube(inside)) / 6;
        return new SectionProperties(Math.PI * (d - t) * t, inertia, inertia, plastic, plastic, 2 * inertia, 0);
    }

    /** Bredt's formula for a rectangular cell. */
    private static double cellTorsion(double bm, double tf, double hm, double tw) {
        return 2 * square(bm * hm) / (bm / tf + hm / tw);
    }

    private static double square(double x) {
        return x * x;
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
