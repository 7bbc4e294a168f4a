package org.jointcheck.family.common;

import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.BoltClass;
import org.jointcheck.steel.BoltSize;
import org.jointcheck.steel.BoltTable;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Hole;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that name a bolt and its hole. */
public record BoltInput(
        @Field("Bolt size, such as M20") String size,

        @Field(value = "Bolt class, such as 8.8", name = "class")
        String boltClass,

        @Field(value = "The shear plane passes through the thread", fallback = "true")
        boolean threadsInShearPlane,

        @Field(value = "Kind of hole", fallback = "normal") Hole hole,

        @Field(value = "Hole diameter; that of a normal hole if absent", unit = Unit.LENGTH) @Nullable
        Double d0) {

    /** The bolt of the fields under {@code group}, such as {@code bolts}. */
    public Bolt read(String group, Catalogue catalogue, Remarks remarks) {
        return read(group, catalogue, remarks, known -> known.d() + known.clearance(Hole.NORMAL));
    }

    /** The same under a code that has its own {@code usualHole}. */
    public Bolt read(String group, Catalogue catalogue, Remarks remarks, ToDoubleFunction<BoltSize> usualHole) {
        BoltTable table = catalogue.bolts();
        BoltSize known = table.findSize(size)
                .orElseThrow(() -> remarks.stop(
                        FieldPath.of(group, "size"),
                        unknown("size", size, table.sizes().stream().map(BoltSize::name))));
        BoltClass strength = table.findClass(boltClass)
                .orElseThrow(() -> remarks.stop(
                        FieldPath.of(group, "class"),
                        unknown("class", boltClass, table.classes().stream().map(BoltClass::name))));
        double diameter = d0 != null ? d0 : usualHole.applyAsDouble(known);
        if (diameter < known.d()) {
            throw remarks.stop(
                    FieldPath.of(group, "d0"),
                    "a hole of " + Unit.LENGTH.format(diameter) + " is too small for " + known.name());
        }
        return new Bolt(
                group,
                known.name(),
                strength.name(),
                known.d(),
                diameter,
                known.stressArea(),
                known.washer(),
                known.gripAllowance(),
                strength.fub(),
                strength.alphaThread(),
                threadsInShearPlane,
                hole == Hole.NORMAL,
                known.clearance(Hole.NORMAL),
                hole == Hole.NORMAL ? diameter - known.d() : known.clearance(hole));
    }

    private static String unknown(String what, String written, Stream<String> known) {
        return "unknown " + what + " " + Scalars.quote(written) + "; use one of "
                + known.collect(Collectors.joining(", "));
    }
}
