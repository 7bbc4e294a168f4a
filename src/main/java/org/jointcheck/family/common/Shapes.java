package org.jointcheck.family.common;

import org.jointcheck.drawing.Pen;
import org.jointcheck.drawing.Point;
import org.jointcheck.drawing.View;
import org.jointcheck.steel.ISection;
import org.jointcheck.text.Markup;
import org.jointcheck.text.Numbers;

/** What the sketches of bolted joints draw alike. */
public final class Shapes {
    private static final int LONGEST_NAME = 16;

    private Shapes() {}

    /** An upright member from the side, with both flanges, between two heights. Its right face is at x = 0. */
    public static void column(View view, ISection column, double top, double bottom) {
        view.rectangle(Pen.STEEL, Point.at(-column.h(), top), Point.at(0, bottom));
        for (double x : new double[] {-column.tf(), column.tf() - column.h()}) {
            view.line(Pen.THIN, Point.at(x, top), Point.at(x, bottom));
        }
    }

    /** A level member from the side, with its top at y = 0. */
    public static void beam(View view, ISection beam, double left, double right) {
        view.rectangle(Pen.STEEL, Point.at(left, 0), Point.at(right, -beam.h()));
        for (double y : new double[] {-beam.tf(), beam.tf() - beam.h()}) {
            view.line(Pen.THIN, Point.at(left, y), Point.at(right, y));
        }
    }

    /** The cross-section of a beam whose top is at the origin. */
    public static void beamSection(View view, Pen pen, ISection beam) {
        view.iSection(pen, Point.at(0, -beam.h() / 2), beam.h(), beam.b(), beam.tw(), beam.tf());
    }

    /** Such as {@code 4 M20 8.8}. */
    public static String bolts(int count, Bolt bolt) {
        return Markup.literal(count + " " + bolt.size() + " " + bolt.boltClass());
    }

    /** A user's name for a caption, cut short so that the sketch keeps its scale. */
    public static String name(String name) {
        return Markup.literal(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name);
    }

    /** Such as {@code t = 10}. */
    public static String dimension(String symbol, double length) {
        return symbol + " = " + Numbers.brief(length);
    }
}
