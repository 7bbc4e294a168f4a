package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.family.din.Fastener;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.type.ItemType;

/**
 * How a connection is sized: its loops, and the dimensions that follow from them. Where a value rests on a limit of
 * the standard, that limit is read from a finding.
 */
abstract class Sizing {
    /**
     * What a sizing starts from.
     *
     * @param item valid, and as given
     * @param free the paths of all the free fields
     */
    record Brief(Design item, ItemType type, Set<String> free, Catalogue catalogue, Trials trials) {}

    /** Keeps a quotient that is whole but for rounding from going to the next whole number. */
    static final double ROUNDING = 1e-9;

    static final Loop PLATE = Loop.rising("plate.t", Stock.PLATES);
    static final Loop WELD = Loop.rising("weld.a", Stock.THROATS);

    /** The only code that knows fitted bolts. */
    private static final String DIN = "din18800";

    final Brief brief;

    Sizing(Brief brief) {
        this.brief = brief;
    }

    /** Empty for a type that has none. */
    static Optional<Sizing> of(Brief brief) {
        return switch (brief.type().name()) {
            case "fin-plate" -> Optional.of(new FinPlateSizing(brief));
            case "header-plate" -> Optional.of(new HeaderPlateSizing(brief));
            case "pin" -> Optional.of(new PinSizing(brief));
            case "seat" -> Optional.of(new SeatSizing(brief));
            case "rhs-k", "rhs-y", "rhs-x" ->
                FlangePlateSizing.isWanted(brief) ? Optional.of(new FlangePlateSizing(brief)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** One for each field that it can size, outermost first. */
    abstract List<Loop> loops();

    /** The candidate with all that follows from its free fields; empty if it does not fit the beam. */
    abstract Optional<Design> complete(Design design);

    final boolean isFree(String path) {
        return brief.free().contains(path);
    }

    /** Sets a field that follows from others, unless the user varies it. */
    final Design derive(Design design, String path, double value) {
        return isFree(path) ? design : design.with(path, value);
    }

    /** Takes out a given width of the plate, and keeps the edge distance {@code e2} if that followed from it. */
    final Design withoutWidth(Design design, DoubleUnaryOperator edgeFromWidth) {
        OptionalDouble width = design.number("plate.b");
        if (width.isEmpty() || isFree("plate.b")) {
            return design;
        }
        return design.without("plate.b")
                .with("bolts.e2", design.number("bolts.e2").orElse(edgeFromWidth.applyAsDouble(width.getAsDouble())));
    }

    /** Empty if an outer loop has made the beam invalid. */
    final Optional<BeamEnd> beam(Design design) {
        return read(
                design,
                "beam",
                BeamInput.class,
                (beam, remarks) -> beam.read("beam", "beam.notch", brief.catalogue(), remarks));
    }

    /** The diameter of the holes; empty if an outer loop has made the bolts invalid. */
    final Optional<Double> hole(Design design) {
        boolean fitted = brief.type().code().equals(DIN)
                && design.text("bolts.fitted").flatMap(Scalars::truth).orElse(false);
        return read(
                        design,
                        "bolts",
                        BoltInput.class,
                        (bolts, remarks) ->
                                Fastener.dinBolt(new Placed<>(bolts, "bolts"), fitted, brief.catalogue(), remarks))
                .map(fastener -> fastener.bolt().d0());
    }

    private static <I extends Record, T> Optional<T> read(
            Design design, String group, Class<I> input, BiFunction<I, Remarks, T> reader) {
        try {
            return design.group(group, input)
                    .map(fields ->
                            reader.apply(fields, new Remarks(design.tree().location())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
