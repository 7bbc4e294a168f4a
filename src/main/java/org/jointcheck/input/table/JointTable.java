package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.input.Document;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Project;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jspecify.annotations.Nullable;

/** Reads a joint table: one row for each item and load case, and one column for each field. */
public final class JointTable {
    private JointTable() {}

    /**
     * Reads a table; {@code shapeOfType} tells which columns hold numbers.
     *
     * @param decimalMark null to find it from the numbers
     */
    public static Document read(
            Survey survey, Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        NumberStyle numbers = new NumberStyle(decimalMark);
        List<JointSheet> sheets = new ArrayList<>();
        Sheets.read(survey, cells -> Layout.isHeader(cells) || ScheduleTable.isHeader(cells), numbers, place -> {
            JointSheet sheet = new JointSheet(place, numbers, shapeOfType);
            sheets.add(sheet);
            return sheet;
        });
        List<Layout> layouts =
                sheets.stream().flatMap(sheet -> sheet.layouts().stream()).toList();
        if (layouts.isEmpty()) {
            throw new InputException(
                    survey.source().location(),
                    sheets.stream().anyMatch(JointSheet::isSchedule)
                            ? "is about a frame model; give its file too"
                            : "has no header row with the columns id and type");
        }
        List<TableItem> items =
                sheets.stream().flatMap(sheet -> sheet.items().stream()).toList();
        refuseMissed(sheets, new MissedJoints(layouts, items, shapeOfType));
        return new Document(
                survey.source().name(), survey.sha256(), Project.NONE, null, List.copyOf(items), unread(sheets));
    }

    /** What was missed may be a load of any item, so no verdict of the file could be trusted. */
    private static void refuseMissed(List<JointSheet> sheets, MissedJoints missed) {
        List<InputError> errors = sheets.stream()
                .map(sheet -> sheet.layouts().isEmpty()
                        ? missed.onSheet(sheet.unread())
                        : missed.aboveHeader(sheet.unread(), sheet.layouts().get(0)))
                .flatMap(Optional::stream)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    private static List<String> unread(List<JointSheet> sheets) {
        return sheets.stream()
                .filter(sheet ->
                        sheet.layouts().isEmpty() && !sheet.unread().rows().isEmpty())
                .map(sheet -> sheet.unread().sheet().sheet())
                .toList();
    }
}
