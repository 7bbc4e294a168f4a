package org.jointcheck.steel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.rulebook.DataTable;

/** The table of steel grades, under all the spellings of their names. */
public final class Grades {
    /** How the plate was delivered, which changes no strength. */
    private static final Pattern DELIVERY = Pattern.compile("\\+(N|AR)$");

    private final Map<String, Grade> bySpelling = new HashMap<>();
    private final List<String> spellings = new ArrayList<>();

    Grades(DataTable table) {
        for (DataTable.Row row : table.rows()) {
            List<Grade.Strength> strengths = Stream.of("1", "2")
                    .filter(band -> row.has("t" + band))
                    .map(band -> new Grade.Strength(
                            row.number("t" + band), row.number("fy" + band), row.number("fu" + band)))
                    .toList();
            Grade grade = new Grade(row.key(), row.text("base"), row.number("fy1"), strengths);
            Stream.concat(Stream.of(row.key()), Arrays.stream(row.text("also").split("\\|", -1)))
                    .filter(name -> !name.isBlank())
                    .forEach(name -> {
                        spellings.add(name.strip());
                        bySpelling.put(fold(name), grade);
                    });
        }
    }

    public Optional<Grade> find(String name) {
        return Optional.ofNullable(bySpelling.get(DELIVERY.matcher(fold(name)).replaceFirst("")));
    }

    public List<String> names() {
        return Collections.unmodifiableList(spellings);
    }

    private static String fold(String name) {
        return name.replace(" ", "").toUpperCase(Locale.ROOT);
    }
}
