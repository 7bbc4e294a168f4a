package org.jointcheck.family.common;

import java.util.Objects;
import org.jointcheck.input.FieldName;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Hole;
import org.jointcheck.text.Markup;
import org.jspecify.annotations.Nullable;

/** The part {@code bolt}, and fillet welds, for type files. */
public final class Fasteners {
    private Fasteners() {}

    public static Bolt bolt(Placed<BoltInput> bolts, Catalogue catalogue, Remarks remarks) {
        return bolts.fields().read(bolts.group(), catalogue, remarks);
    }

    /** The same from single figures; without d0 the hole is of the normal size. */
    public static Bolt boltOf(
            FieldName group,
            String size,
            String boltClass,
            boolean threaded,
            Hole hole,
            @Nullable Double d0,
            Catalogue catalogue,
            Remarks remarks) {
        return new BoltInput(size, boltClass, threaded, hole, d0).read(group.path(), catalogue, remarks);
    }

    /** One that counts only for its hole; without d0 that has the size of its kind. */
    public static Bolt boltForHole(
            FieldName group,
            String size,
            @Nullable String boltClass,
            Hole hole,
            @Nullable Double d0,
            Catalogue catalogue,
            Remarks remarks) {
        String anyClass = catalogue.bolts().classes().get(0).name();
        return new BoltInput(size, Objects.requireNonNullElse(boltClass, anyClass), true, hole, d0)
                .read(group.path(), catalogue, remarks, known -> known.d() + known.clearance(hole));
    }

    /** Makes the item invalid if a hole, at a distance from {@code what}, would cut it. */
    public static void clear(Bolt bolt, FieldName field, double distance, String what, Remarks remarks) {
        bolt.requireClear(distance, what, field.path(), remarks);
    }

    /** Makes the item invalid if two holes at a pitch would run into each other. */
    public static void apart(Bolt bolt, FieldName field, double pitch, Remarks remarks) {
        bolt.requireApart(pitch, field.path(), remarks);
    }

    /** For a sketch, such as {@code 4 M20 8.8}. */
    public static String caption(int count, Bolt bolt) {
        return Markup.literal(count + " " + bolt.size() + " " + bolt.boltClass());
    }

    /** How far a fillet reaches from the face that it is laid on. */
    public static double leg(double throat) {
        return Math.sqrt(2) * throat;
    }
}
