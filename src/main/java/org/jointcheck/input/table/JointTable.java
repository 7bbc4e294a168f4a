package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.input.Document;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Project;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jspecify.annotations.Nullable;

/** Reads a joint table: one row for each item and load case, and one column for each field. */
public final class JointTable {
    private final Survey survey;
    private final boolean besideModel;
    private final NumberStyle numbers;
    private final List<JointSheet> sheets = new ArrayList<>();
    private final ProjectSheets others = new ProjectSheets();

    JointTable(Survey survey, Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        this(survey, shapeOfType, decimalMark, false);
    }

    private JointTable(
            Survey survey,
            Function<String, Optional<Shape>> shapeOfType,
            @Nullable DecimalMark decimalMark,
            boolean besideModel) {
        this.besideModel = besideModel;
        this.survey = survey;
        this.numbers = new NumberStyle(decimalMark);
        Sheets.read(survey, cells -> Layout.isHeader(cells) || ScheduleTable.isHeader(cells), numbers, place -> {
            JointSheet sheet = new JointSheet(place, numbers, shapeOfType);
            sheets.add(sheet);
            return others.beside(sheet);
        });
        List<Layout> layouts =
                sheets.stream().flatMap(sheet -> sheet.layouts().stream()).toList();
        boolean hasSchedule = sheets.stream().anyMatch(JointSheet::isSchedule);
        if (layouts.isEmpty() && !(hasSchedule && besideModel)) {
            throw new InputException(
                    survey.source().location(),
                    hasSchedule
                            ? "is about a frame model; give its file too"
                            : "has no header row with the columns id and type");
        }
        refuseMissed(new MissedJoints(layouts, items(), shapeOfType));
    }

    /**
     * Reads a table; {@code shapeOfType} tells which columns hold numbers.
     *
     * @param decimalMark null to find it from the numbers
     */
    public static Document read(
            Survey survey, Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        return new JointTable(survey, shapeOfType, decimalMark).document();
    }

    /** The same in a run with a frame model, whose reader takes the file's details and sections. It need not hold a joint. */
    public static Document readBesideModel(
            Survey survey, Function<String, Optional<Shape>> shapeOfType, @Nullable DecimalMark decimalMark) {
        return new JointTable(survey, shapeOfType, decimalMark, true).document();
    }

    List<JointSheet> sheets() {
        return sheets;
    }

    List<TableItem> items() {
        return sheets.stream().flatMap(sheet -> sheet.items().stream()).toList();
    }

    NumberStyle numbers() {
        return numbers;
    }

    Optional<ProjectSheet> projectSheet() {
        return others.project();
    }

    Document document() {
        Optional<ProjectSheet.Content> project = others.project().map(ProjectSheet::read);
        return new Document(
                survey.source().name(),
                survey.sha256(),
                project.map(ProjectSheet.Content::project).orElse(Project.NONE),
                Stream.concat(
                                project.stream().flatMap(content -> content.annexes().stream()),
                                sheets.stream().flatMap(sheet -> sheet.annexes().stream()))
                        .toList(),
                List.copyOf(items()),
                unread(),
                project.map(ProjectSheet.Content::unread).orElse(List.of()),
                others.waivers());
    }

    /** What was missed may be a load of any item, so no verdict of the file could be trusted. */
    private void refuseMissed(MissedJoints missed) {
        List<InputError> errors = sheets.stream()
                .filter(sheet -> !others.holdsWaivers(sheet) && !sheet.isSchedule())
                .map(sheet -> sheet.layouts().isEmpty()
                        ? missed.onSheet(sheet.unread())
                        : missed.aboveHeader(sheet.unread(), sheet.layouts().get(0)))
                .flatMap(Optional::stream)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    private List<String> unread() {
        return sheets.stream()
                .filter(sheet ->
                        sheet.layouts().isEmpty() && !sheet.unread().rows().isEmpty() && !others.accountsFor(sheet))
                .filter(sheet -> !(besideModel && sheet.isSchedule()))
                .map(sheet -> sheet.location().sheet())
                .toList();
    }
}
