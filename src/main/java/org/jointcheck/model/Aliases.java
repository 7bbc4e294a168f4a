package org.jointcheck.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Schedule;
import org.jointcheck.input.frame.CrossSection;
import org.jointcheck.input.frame.Names;
import org.jointcheck.text.Spelling;

/** What the user says that the names of a model's sections and materials stand for. */
public record Aliases(List<Alias> all) {
    public static final Aliases NONE = new Aliases(List.of());

    /** {@code section} or {@code grade} may be empty. */
    public record Alias(String name, String section, String grade, Location location) {}

    /** From the rows of a table of {@code name}, {@code section} and {@code grade}. */
    public static Aliases of(List<Node.Group> rows) {
        Map<String, Alias> byName = new LinkedHashMap<>();
        for (Node.Group row : rows) {
            Alias alias = alias(row);
            Alias earlier = byName.putIfAbsent(Names.key(alias.name()), alias);
            if (earlier != null) {
                throw new InputException(row.location(), "name", "is also given at " + earlier.location());
            }
        }
        return new Aliases(List.copyOf(byName.values()));
    }

    private static Alias alias(Node.Group row) {
        List<String> known = Schedule.SECTION_COLUMNS;
        row.fields().forEach((field, value) -> {
            if (!known.contains(field) && !Remarks.isNote(field)) {
                throw new InputException(value.location(), field, "unknown column" + Spelling.hint(field, known));
            }
        });
        return new Alias(
                row.text("name").orElseThrow(() -> new InputException(row.location(), "name", "is required")),
                row.text("section").orElse(""),
                row.text("grade").orElse(""),
                row.location());
    }

    Optional<Alias> sectionOf(CrossSection section) {
        return named(section.name()).filter(alias -> !alias.section().isEmpty());
    }

    /** A row for the section goes before one for its material. */
    Optional<Alias> gradeOf(CrossSection section) {
        return Stream.of(
                        section.name(),
                        section.material().name(),
                        section.material().grade())
                .flatMap(name -> named(name).stream())
                .filter(alias -> !alias.grade().isEmpty())
                .findFirst();
    }

    private Optional<Alias> named(String name) {
        return all.stream()
                .filter(alias -> Names.key(alias.name()).equals(Names.key(name)))
                .findFirst();
    }
}
