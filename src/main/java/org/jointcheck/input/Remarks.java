package org.jointcheck.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.fact.GivenFigure;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What comes up while one item is read: its errors, its assumptions and the user's notes. */
public final class Remarks {
    private final List<InputError> errors = new ArrayList<>();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final Map<String, String> forceSources = new HashMap<>();
    private @Nullable LeftOut leftOut;
    private final Set<Respelling> respellings = new LinkedHashSet<>();
    private final Set<GivenFigure> givenFigures = new LinkedHashSet<>();
    private final Set<String> givenDefaults = new HashSet<>();
    private Node item;

    public Remarks(Location item) {
        this.item = new Node.Group(Map.of(), item);
    }

    /** Whether a key or column is the user's own, to be passed on and not read. */
    public static boolean isNote(String name) {
        return name.startsWith("#")
                || name.regionMatches(true, 0, "x-", 0, 2)
                || name.equalsIgnoreCase("note")
                || name.equalsIgnoreCase("comment");
    }

    /** From now on, fields are looked for in this tree. */
    public void readFrom(Node.Group fields) {
        item = fields;
    }

    /** Makes the item invalid; {@code field} is a path such as {@code chord.t} or {@code loads.2.N1}. */
    public void invalid(String field, String message) {
        invalid(item.locate(field), field, message);
    }

    public void invalid(Location location, String field, String message) {
        add(new InputError(location, field, message));
    }

    /** Only the first error of a field is kept: the others follow from it. */
    private void add(InputError error) {
        if (error.field().isEmpty() || errors.stream().map(InputError::field).noneMatch(error.field()::equals)) {
            errors.add(error);
        }
    }

    /** Makes the item invalid unless {@code holds}, and returns {@code holds}. */
    public boolean require(boolean holds, String field, String message) {
        if (!holds) {
            invalid(field, message);
        }
        return holds;
    }

    /** The value of a field that is required here, or else a stop. */
    public <T> T required(@Nullable T value, String field, String why) {
        if (value == null) {
            throw stop(field, why);
        }
        return value;
    }

    /** Makes the item invalid, for an error after which reading cannot go on: throw what it returns. */
    public InputException stop(String field, String message) {
        invalid(field, message);
        return new InputException(errors);
    }

    /** The same for a name that is refused. */
    public InputException stop(String field, String message, NameFault fault) {
        add(new InputError(item.locate(field), field, message, fault));
        return new InputException(errors);
    }

    /** Notes the table's spelling of a name, if it was written otherwise. */
    public void readAs(String field, String written, String spelling) {
        if (!written.equals(spelling)) {
            respellings.add(new Respelling(field, written, spelling));
        }
    }

    public void given(GivenFigure figure) {
        givenFigures.add(figure);
    }

    public List<GivenFigure> givenFigures() {
        return List.copyOf(givenFigures);
    }

    public List<Respelling> respellings() {
        return List.copyOf(respellings);
    }

    /** Stops if there was an error, before figures are worked out that would make no sense. */
    public void stopIfInvalid() {
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    public void assume(String field, String value) {
        assumptions.add(new Assumption(field, value));
    }

    /** Takes back the default of a shared field that cannot change this item's result. */
    public void dropAssumption(String field) {
        assumptions.removeIf(assumption -> assumption.field().equals(field));
    }

    /** The value of a field, or else a fallback that is listed as an assumption. */
    public <T> T orAssume(@Nullable T value, String field, T fallback) {
        if (value != null) {
            if (value.equals(fallback)) {
                givenAsDefault(field);
            }
            return value;
        }
        assume(
                field,
                fallback instanceof Enum<?> keyword
                        ? Keywords.of(keyword)
                        : fallback instanceof Double number ? Numbers.brief(number) : fallback.toString());
        return fallback;
    }

    public void note(String name, String text) {
        notes.merge(
                name,
                text,
                (first, next) -> List.of(first.split("; ", -1)).contains(next) ? first : first + "; " + next);
    }

    /** Notes the file and rows that the forces of a load case came from. */
    public void forcesFrom(String loadCase, String source) {
        forceSources.put(loadCase, source);
    }

    /** Notes the loads of the force table that the item is not checked for. */
    public void leaveOut(LeftOut loads) {
        leftOut = loads;
    }

    public Optional<LeftOut> leftOut() {
        return Optional.ofNullable(leftOut);
    }

    public Map<String, String> forceSources() {
        return Map.copyOf(forceSources);
    }

    public List<InputError> errors() {
        return List.copyOf(errors);
    }

    /** Notes that a field says just what would be assumed without it. */
    public void givenAsDefault(String field) {
        givenDefaults.add(field);
    }

    public Set<String> givenDefaults() {
        return Set.copyOf(givenDefaults);
    }

    public List<Assumption> assumptions() {
        return List.copyOf(assumptions);
    }

    public Map<String, String> notes() {
        return notes.isEmpty() ? Map.of() : Collections.unmodifiableMap(notes);
    }
}
