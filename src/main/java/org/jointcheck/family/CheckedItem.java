package org.jointcheck.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;
import org.jointcheck.result.Assessment;
import org.jointcheck.steel.Catalogue;

/** A valid item with all that is known of it, for drawing it. */
public record CheckedItem<I extends Record>(
        I input, Facts facts, Catalogue catalogue, Assessment assessment, NamedFormulas formulas) {

    /** Its facts of a kind, in the order in which its type made them. */
    public <F extends Record> List<F> all(Class<F> kind) {
        return facts.all().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <F extends Record> Optional<F> first(Class<F> kind) {
        return all(kind).stream().findFirst();
    }

    /** A value that a rule has published, in the unit of the result. */
    public OptionalDouble value(String key) {
        Assessment.Amount amount = assessment.values().get(key);
        return amount == null ? OptionalDouble.empty() : OptionalDouble.of(amount.value());
    }

    /** For working out the geometry once more: what it is told has been reported already. */
    public Remarks unheardRemarks() {
        return new Remarks(Location.of(""));
    }
}
