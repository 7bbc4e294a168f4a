package org.jointcheck.steel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.cache.Memo;
import org.jointcheck.input.NameFault;
import org.jointcheck.input.Scalars;
import org.jointcheck.rulebook.DataTable;

/** The table of steel grades, under all the spellings of their names. */
public final class Grades {
    private static final int MOST_REMEMBERED = 200;

    private record Entry(String spelling, Grade grade) {}

    private final Map<String, Entry> byFoldedName = new LinkedHashMap<>();
    private final Memo<String, NameReading<Grade>> readings = new Memo<>(MOST_REMEMBERED);

    Grades(DataTable table) {
        for (DataTable.Row row : table.rows()) {
            Grade grade = grade(row);
            Stream.concat(Stream.of(row.key()), Arrays.stream(row.text("also").split("\\|", -1)))
                    .filter(name -> !name.isBlank())
                    .forEach(name -> byFoldedName.put(GradeSpelling.fold(name), new Entry(name.strip(), grade)));
        }
    }

    private Grades() {}

    /** The same grades; those that have a row in another table take their strengths from it. */
    Grades withStrengthsOf(DataTable table) {
        Map<String, List<Grade.Strength>> others =
                table.rows().stream().collect(Collectors.toMap(DataTable.Row::key, Grades::strengths));
        Grades changed = new Grades();
        byFoldedName.forEach((name, entry) -> {
            Grade grade = entry.grade();
            List<Grade.Strength> strengths = others.getOrDefault(grade.name(), grade.strengths());
            changed.byFoldedName.put(
                    name,
                    new Entry(entry.spelling(), new Grade(grade.name(), grade.base(), grade.nominalFy(), strengths)));
        });
        return changed;
    }

    private static List<Grade.Strength> strengths(DataTable.Row row) {
        List<Grade.Strength> strengths = new ArrayList<>();
        for (int band = 1; row.optional("t" + band).isPresent(); band++) {
            strengths.add(new Grade.Strength(row.number("t" + band), row.number("fy" + band), row.number("fu" + band)));
        }
        return List.copyOf(strengths);
    }

    private static Grade grade(DataTable.Row row) {
        double nominalFy = row.number(row.optional("fyNom").isPresent() ? "fyNom" : "fy1");
        return new Grade(row.key(), row.text("base"), nominalFy, strengths(row));
    }

    public NameReading<Grade> read(String name) {
        return readings.get(name, this::lookUp);
    }

    private NameReading<Grade> lookUp(String name) {
        String bare = GradeSpelling.bare(name);
        return Optional.ofNullable(byFoldedName.get(GradeSpelling.fold(name)))
                .or(() -> entry(bare))
                .<NameReading<Grade>>map(entry -> new NameReading.Understood<>(name, entry.spelling(), entry.grade()))
                .orElseGet(() -> refuse(name, bare));
    }

    public Optional<Grade> find(String name) {
        return read(name).found();
    }

    public List<String> names() {
        return byFoldedName.values().stream().map(Entry::spelling).toList();
    }

    private Optional<Entry> entry(String bare) {
        return GradeSpelling.candidates(bare).stream()
                .map(byFoldedName::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** No similar grade is offered: S355MC is weaker than S355M. */
    private NameReading<Grade> refuse(String written, String bare) {
        List<String> readings = List.of(bare.split("/", -1));
        if (readings.size() > 1 && entry(readings.get(0)).isPresent()) {
            return ambiguous(
                    written,
                    "it may be " + Scalars.quote(readings.get(0)) + " or " + Scalars.quote(readings.get(1))
                            + "; give one grade");
        }
        Optional<Entry> lettered = bare.matches("\\d.*") ? entry("S" + bare) : Optional.empty();
        if (lettered.isPresent()) {
            return ambiguous(
                    written,
                    "its first letter is missing; it may be " + lettered.get().spelling());
        }
        String plain = byFoldedName.values().stream()
                .map(entry -> entry.grade().base())
                .distinct()
                .collect(Collectors.joining(", "));
        return new NameReading.Refused<>(
                NameFault.Cause.UNKNOWN,
                "unknown grade " + Scalars.quote(written) + ". The plain grades are " + plain
                        + "; or give fy and fu instead");
    }

    private static NameReading<Grade> ambiguous(String written, String doubt) {
        return new NameReading.Refused<>(NameFault.Cause.AMBIGUOUS, Scalars.quote(written) + " is ambiguous: " + doubt);
    }
}
