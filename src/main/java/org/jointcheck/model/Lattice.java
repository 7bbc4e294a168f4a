package org.jointcheck.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.text.Keywords;

/**
 * Braces that are welded to one face of a chord; in an X joint, to two opposite faces.
 *
 * @param stubs the braces, by their numbers
 * @param normal a unit vector, square to the joint's plane
 * @param surroundings the braces on the chord's other faces
 */
public record Lattice(
        Junction junction, Carrier chord, Layout layout, List<Stub> stubs, Vector normal, Surroundings surroundings)
        implements Connection {

    public enum Layout {
        Y,
        X,
        K,
        KT
    }

    /** How a joint stands to those in the other planes of its node. */
    public enum Arrangement {
        PLANE,
        TT,
        XX,
        KK,
        DK,
        /** One that no rule knows. */
        SPATIAL
    }

    /**
     * The rest of the node.
     *
     * @param phi the angle between the two faces, in degrees
     * @param braces those of the other joint
     */
    public record Surroundings(Arrangement arrangement, double phi, List<Stub> braces) {
        static final Surroundings PLANE = new Surroundings(Arrangement.PLANE, 0, List.of());
        static final Surroundings SPATIAL = new Surroundings(Arrangement.SPATIAL, 0, List.of());
    }

    @Override
    public Kind kind() {
        return Kind.LATTICE;
    }

    @Override
    public String proposedType() {
        String family = chord.isI() ? "ih" : Keywords.of(chord.first().form());
        return family + "-" + layout.name().toLowerCase(Locale.ROOT);
    }

    /** The braces that its item numbers: the two of an X joint are one. */
    public List<Stub> braces() {
        return layout == Layout.X ? stubs.subList(0, 1) : stubs;
    }

    /** Positive if the brace leans over the chord's first stub, negative if away from it; in degrees off square. */
    public double lean(Stub brace) {
        return lean(chord, brace);
    }

    static double lean(Carrier chord, Stub brace) {
        return Angles.rounded(Angles.SQUARE - Angles.exact(brace.direction(), chord.axis()));
    }

    /** The chord's stub that a brace leans over; empty where the chord ends. */
    public Optional<Stub> under(Stub brace) {
        return lean(brace) >= 0 ? Optional.of(chord.first()) : chord.beyond(chord.first());
    }

    /** The chord's stub on the other side. */
    public Optional<Stub> behind(Stub brace) {
        return lean(brace) >= 0 ? chord.beyond(chord.first()) : Optional.of(chord.first());
    }

    /** The acute angle between a brace and the chord, in degrees. */
    public double theta(Stub brace) {
        double angle = Angles.exactBetweenLines(
                brace.direction(), under(brace).orElse(chord.first()).direction());
        return Angles.rounded(angle) == Angles.SQUARE ? Angles.SQUARE : angle;
    }

    /** Whether a brace is an upright that the rules can only take as square to the chord. */
    public boolean takesAsSquare(Stub brace) {
        boolean last = stubs.size() > 1 && brace.equals(stubs.get(stubs.size() - 1));
        return last && (layout == Layout.KT || (layout == Layout.K && lean(brace) * lean(stub()) > 0));
    }

    /** Whether a stub's z, and so its depth, lies across the joint's plane. */
    public boolean isRotated(Stub stub) {
        return Math.abs(stub.axes().z().dot(normal)) > Math.abs(stub.axes().y().dot(normal));
    }

    Lattice among(Surroundings others) {
        return new Lattice(junction, chord, layout, stubs, normal, others);
    }
}
