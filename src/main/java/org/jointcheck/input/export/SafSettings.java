package org.jointcheck.input.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.RowSink;

/** SAF's sheet {@code Model}: keys in one column, and their values in the next. */
final class SafSettings {
    private static final String UNITS = "System of units";
    private static final String VERTICAL = "Global coordinate system";
    private static final String SECTION_AXES = "LCS of cross-section";
    private static final Pattern VERTICAL_AXIS = Pattern.compile("(minus)?([xyz])vertical");

    /** A value as a {@linkplain Header#key key}. */
    private record Setting(String value, Location place) {}

    private final Map<String, Setting> settings = new HashMap<>();

    static boolean isSheet(Location sheet) {
        return sheet.sheet().equalsIgnoreCase("Model");
    }

    static boolean isSetting(Header row) {
        return row.hasAny(UNITS, VERTICAL, SECTION_AXES);
    }

    /** Takes this row, and those below it. */
    RowSink openAt(Header row) {
        add(row);
        return (line, cells) -> add(Header.of(row.table(), line, cells));
    }

    private void add(Header row) {
        List<String> filled = row.keys().stream().filter(key -> !key.isEmpty()).toList();
        if (filled.size() > 1) {
            settings.put(filled.get(0), new Setting(filled.get(1), row.table().at(row.line(), 0)));
        }
    }

    private Optional<Setting> setting(String name) {
        return Optional.ofNullable(settings.get(Header.key(name)));
    }

    Units units() {
        return setting(UNITS).map(SafSettings::units).orElse(Units.METRIC);
    }

    private static Units units(Setting system) {
        if (system.value().startsWith("metric")) {
            return new Units("kN", "m", true);
        } else if (system.value().startsWith("imperial")) {
            return new Units("kip", "ft", true);
        }
        throw new InputException(system.place(), UNITS, "expected Metric or Imperial");
    }

    /** Empty if the file names a direction that is not understood. */
    Optional<Vector> up() {
        Matcher axis =
                VERTICAL_AXIS.matcher(setting(VERTICAL).map(Setting::value).orElse("zvertical"));
        return axis.matches()
                ? Optional.of(List.of(Vector.X, Vector.Y, Vector.Z)
                        .get("xyz".indexOf(axis.group(2)))
                        .times(axis.group(1) == null ? 1 : -1))
                : Optional.empty();
    }

    Vector requireUp() {
        return up().orElseThrow(() -> new InputException(
                setting(VERTICAL).orElseThrow().place(),
                VERTICAL,
                "expected an axis, as in Z vertical or minus Z vertical"));
    }

    /** The program that wrote the file, as a {@linkplain Header#key key}; empty if it does not say. */
    String writer() {
        return setting("Source application").map(Setting::value).orElse("");
    }

    boolean hasDlubalSectionAxes() {
        return sectionAxes().equals("minuszminusyx");
    }

    /** Whether the top of a section lies at +z, as in the neutral axes. */
    boolean hasNeutralSectionAxes() {
        return sectionAxes().equals("zyx");
    }

    boolean hasWebAlongY() {
        return sectionAxes().startsWith("y") || sectionAxes().startsWith("minusy");
    }

    private String sectionAxes() {
        return setting(SECTION_AXES).map(Setting::value).orElse("zyx");
    }
}
