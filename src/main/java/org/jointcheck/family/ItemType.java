package org.jointcheck.family;

import java.util.List;
import java.util.Optional;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/**
 * A kind of joint or member under one design basis. It knows what such an item is; what a standard says about it stands
 * in the rule files that {@code families.json} names for its type and code.
 *
 * @param <I> the record that defines its input fields
 */
public interface ItemType<I extends Record> {
    /** The value of {@code type}. */
    String type();

    /** Other values of {@code type} that mean the same. */
    default List<String> aliases() {
        return List.of();
    }

    /** The value of {@code code}. */
    String code();

    /** What it is, in a few words. */
    String title();

    Class<I> input();

    /** The records that its rules can match or conclude. */
    List<Class<? extends Record>> factTypes();

    /**
     * Works out an item's geometry, and tells {@code remarks} what cannot exist and what was assumed.
     *
     * @throws InputException if the item is invalid and reading cannot go on
     */
    Facts facts(I input, Catalogue catalogue, Remarks remarks);

    /** Tells {@code remarks} what cannot exist by a formula of the rules. Asked only if {@link #facts} found no error. */
    default void vet(I input, Catalogue catalogue, NamedFormulas formulas, Remarks remarks) {}

    /** Its sketch first, then any diagrams. Asked for only when a report shows the item. */
    default List<Figure> figures(CheckedItem<I> item) {
        return List.of();
    }

    /** The key of the value that {@code claimed.resistance} is compared with; empty for the governing finding's. */
    default Optional<String> resistanceKey() {
        return Optional.empty();
    }

    /** Sentences that every report says of this type, such as what is not checked or that its standard is withdrawn. */
    default List<String> caveats() {
        return List.of();
    }
}
