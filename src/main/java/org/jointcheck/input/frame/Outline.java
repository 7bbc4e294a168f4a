package org.jointcheck.input.frame;

import java.util.List;
import java.util.stream.Collectors;
import org.jointcheck.text.Numbers;

/**
 * A section's shape and its dimensions, in mm; each is 0 where it is not known.
 *
 * @param h along z; a diameter too, like {@code b}
 * @param tw of the web, or of the walls along z
 */
public record Outline(Form form, double h, double b, double tw, double tf, double r) {
    public static final Outline UNKNOWN = of(Form.OTHER);

    /** The share by which two files may differ in a dimension, through their rounding. */
    private static final double ROUNDING = 0.01;

    public enum Form {
        I,
        RHS,
        CHS,
        ANGLE,
        FLAT,
        BAR,
        OTHER;

        public boolean isTube() {
            return this == RHS || this == CHS;
        }

        /** Whether it is too slight for anything to be fastened to it. */
        public boolean isSlight() {
            return this == ANGLE || this == FLAT || this == BAR;
        }
    }

    /** Without dimensions. */
    public static Outline of(Form form) {
        return new Outline(form, 0, 0, 0, 0, 0);
    }

    /** One whose walls are all alike. */
    public static Outline walled(Form form, double h, double b, double t) {
        return new Outline(form, h, b, t, t, 0);
    }

    /** Its width lies along z. */
    public static Outline flat(double one, double other) {
        return walled(Form.FLAT, Math.max(one, other), Math.min(one, other), Math.min(one, other));
    }

    public static Outline bar(double d) {
        return walled(Form.BAR, d, d, d);
    }

    public boolean hasDimensions() {
        return h > 0 && b > 0 && tw > 0 && tf > 0;
    }

    /** Such as {@code CHS 114.3x4}. */
    public String designation() {
        List<Double> sizes = switch (form) {
            case I, OTHER -> List.of(h, b, tw, tf);
            case RHS, ANGLE -> List.of(h, b, tf);
            case CHS, FLAT -> List.of(h, tf);
            case BAR -> List.of(h);
        };
        String letters = switch (form) {
            case RHS -> h == b ? "SHS" : "RHS";
            case ANGLE -> "L";
            case FLAT -> "FL";
            case BAR -> "RD";
            default -> form.name();
        };
        return sizes.stream().map(Numbers::exact).collect(Collectors.joining("x", letters + " ", ""));
    }

    /** Whether they are one section. Programs differ in the radii, so those do not count. */
    public boolean agreesWith(Outline other) {
        return form == other.form && near(h, other.h) && near(b, other.b) && near(tw, other.tw) && near(tf, other.tf);
    }

    public static boolean near(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }
}
