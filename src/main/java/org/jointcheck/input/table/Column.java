package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.input.Attachments;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.text.Spelling;
import org.jointcheck.unit.Unit;

/** What a column of a joint table means for one item type. */
sealed interface Column {
    Set<String> ATTACHMENTS = Shape.of(Attachments.class).names();
    String ANNEX = "annex";

    /**
     * The column of a field.
     *
     * @param path within the item, or within the load if {@code ofLoad}
     */
    record Value(List<String> path, FieldSpec field, boolean ofLoad, ColumnUnit unit) implements Column {
        String name() {
            return String.join(".", path);
        }

        /** Whether it holds the designer's claim or a test result, which tend to be pasted in from elsewhere. */
        boolean isAttachment() {
            return !ofLoad && ATTACHMENTS.contains(path.get(0));
        }

        /** Whether it names the item or a load. */
        boolean isName() {
            return name().equals(ofLoad ? "name" : "id");
        }
    }

    record Note(String name) implements Column {}

    /** It names the annex of the whole run, and is no field of an item. */
    record Annex() implements Column {}

    /** A column that the type cannot use: an item with a value in it is invalid. */
    record Refused(String name, String why) implements Column {}

    /** An exact spelling goes before another case, and a field of the item before one of its loads. */
    static Column of(Heading heading, Shape item) {
        if (Remarks.isNote(heading.name())) {
            return new Note(heading.text());
        } else if (heading.isNamed(ANNEX)) {
            return new Annex();
        } else if (heading.name().isEmpty()) {
            return new Refused("", "this cell has no header above it");
        }
        Optional<Shape> load = item.field(Shape.LOADS).map(FieldSpec::shape);
        List<String> steps = heading.isNamed("load")
                ? List.of(Shape.LOADS, "name")
                : Arrays.stream(heading.name().split("\\.", -1))
                        .map(String::strip)
                        .toList();
        boolean prefixed = steps.get(0).equalsIgnoreCase(Shape.LOADS);
        for (boolean exact : List.of(true, false)) {
            Optional<Value> found = (prefixed ? Optional.<Value>empty() : walk(item, steps, exact, false))
                    .or(() -> load.flatMap(
                            shape -> walk(shape, prefixed ? steps.subList(1, steps.size()) : steps, exact, true)))
                    .filter(value ->
                            prefixed || !value.ofLoad() || !value.name().equals("name"));
            if (found.isPresent()) {
                return withUnit(found.get(), heading);
            }
        }
        String hint = Spelling.hint(heading.name(), names(item));
        return new Refused(
                heading.name(),
                "unknown column for this type"
                        + (hint.isEmpty() ? "; if it is your own, start its name with #" : hint));
    }

    private static Column withUnit(Value value, Heading heading) {
        if (value.field().kind() == FieldSpec.Kind.MAP) {
            return withFreeUnit(value, heading);
        }
        Unit unit = value.field().unit();
        return ColumnUnit.of(heading, unit)
                .<Column>map(stated -> new Value(value.path(), value.field(), value.ofLoad(), stated))
                .orElseGet(() -> new Refused(heading.name(), heading.wrongUnit(unit)));
    }

    /** A test result is compared in kN or kNm. Any other unit stays in its name, so that it is never taken for these. */
    private static Column withFreeUnit(Value value, Heading heading) {
        Optional<ColumnUnit> unit = ColumnUnit.of(heading, Unit.FORCE).or(() -> ColumnUnit.of(heading, Unit.MOMENT));
        List<String> path = new ArrayList<>(value.path());
        if (unit.isEmpty()) {
            path.add(path.remove(path.size() - 1) + " [" + heading.unit() + "]");
        }
        return new Value(List.copyOf(path), value.field(), value.ofLoad(), unit.orElse(value.unit()));
    }

    private static Optional<Value> walk(Shape start, List<String> steps, boolean exact, boolean ofLoad) {
        List<String> path = new ArrayList<>();
        for (Shape shape = start; path.size() < steps.size(); ) {
            String step = steps.get(path.size());
            List<FieldSpec> matches = shape.fields().stream()
                    .filter(field ->
                            exact ? field.name().equals(step) : field.name().equalsIgnoreCase(step))
                    .toList();
            Optional<FieldSpec> match = matches.size() == 1 ? Optional.of(matches.get(0)) : shape.field(step);
            if (match.isEmpty()) {
                break;
            }
            FieldSpec field = match.get();
            path.add(field.name());
            boolean numbered =
                    path.size() < steps.size() && steps.get(path.size()).matches("[1-9]\\d{0,2}");
            if ((field.list() && numbered) || (field.kind() == FieldSpec.Kind.MAP && path.size() < steps.size())) {
                path.add(steps.get(path.size()));
            }
            if (field.kind() != FieldSpec.Kind.GROUP) {
                return path.size() == steps.size()
                        ? Optional.of(new Value(
                                List.copyOf(path), field, ofLoad, new ColumnUnit(field.unit(), BigDecimal.ONE, false)))
                        : Optional.empty();
            }
            shape = field.shape();
        }
        return Optional.empty();
    }

    private static List<String> names(Shape item) {
        return item.leaves().keySet().stream()
                .map(path -> path.equals("loads.1.name") ? "load" : path.replace("loads.1.", ""))
                .toList();
    }
}
