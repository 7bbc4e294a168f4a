package org.jointcheck.starter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.Rules;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Project;
import org.jointcheck.input.Shape;
import org.jointcheck.input.table.ProjectSheet;
import org.jointcheck.input.table.ProjectSheets;
import org.jointcheck.result.WaiverFile;
import org.jointcheck.rulebook.AnnexValues;

/** One workbook for a whole project: its title block, a sheet for each type, and the sheets for details, sections and waivers. */
public final class ProjectWorkbook {
    private static final int WIDTH = 22;

    private record Heading(String name, String help) {}

    private static final List<Heading> DETAILS = List.of(
            new Heading("detail", "The name of a typical detail, for the connections of a frame model"),
            new Heading("match.kind", "The kind of connection that it is for"),
            new Heading("match.section", "The section of the member that is connected"),
            new Heading("match.support", "The section of the member that carries it"),
            new Heading("type", "The type of joint; add a column for each of its fields"));
    private static final List<Heading> SECTIONS = List.of(
            new Heading("name", "A section's name in a frame model, where that is not understood"),
            new Heading("section", "The section that it stands for"),
            new Heading("grade", "Its steel grade"));

    private ProjectWorkbook() {}

    /** The sheet of each type starts with its example. */
    public static void write(List<Starter> types, Rules rules, OutputStream out) throws IOException {
        Workbook workbook = StarterWorkbook.open(out);
        StarterWorkbook writer = new StarterWorkbook(workbook, rules);
        addProject(workbook.newWorksheet(ProjectSheet.NAME), writer, rules);
        Set<String> ids = new HashSet<>();
        for (Starter type : types) {
            writer.addTable(type.typeName(), type.table().withIdOtherThan(ids));
        }
        addEmptyTable(workbook.newWorksheet(ProjectSheets.DETAILS), DETAILS);
        addEmptyTable(workbook.newWorksheet(ProjectSheets.SECTIONS), SECTIONS);
        addWaivers(workbook);
        writer.finish(
                "Fill in the sheet Project, and put your items in place of the examples on the sheets of their types");
    }

    /** A workbook with nothing but an empty sheet of waivers. */
    public static byte[] ofWaivers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Workbook workbook = StarterWorkbook.open(out);
        addWaivers(workbook);
        workbook.finish();
        return out.toByteArray();
    }

    private static void addProject(Worksheet sheet, StarterWorkbook writer, Rules rules) {
        List<String> keys = ProjectSheet.KEYS;
        for (int row = 0; row < keys.size(); row++) {
            sheet.value(row, 0, keys.get(row));
            sheet.style(row, 0).bold().set();
            sheet.style(row, 1).format("@").set(); // Else the number 26-04 becomes a date.
            sheet.comment(
                    row,
                    0,
                    Shape.of(Project.class)
                            .field(keys.get(row))
                            .map(FieldSpec::meaning)
                            .orElse("The national annex"));
        }
        int annex = keys.indexOf(ProjectSheet.ANNEX);
        sheet.value(annex, 1, AnnexValues.RECOMMENDED);
        writer.addDropDown(sheet.range(annex, 1, annex, 1), ProjectSheet.ANNEX, List.copyOf(rules.annexNames()), false);
        sheet.width(0, WIDTH);
        sheet.width(1, 2 * WIDTH);
    }

    private static void addWaivers(Workbook workbook) {
        addEmptyTable(
                workbook.newWorksheet(ProjectSheets.WAIVERS),
                Shape.of(WaiverFile.Fields.class).fields().stream()
                        .map(field -> new Heading(field.name(), field.meaning()))
                        .toList());
    }

    /** Its cells are texts, so that a fingerprint is never taken for a number. */
    private static void addEmptyTable(Worksheet sheet, List<Heading> headings) {
        for (int column = 0; column < headings.size(); column++) {
            StarterWorkbook.addHeader(
                    sheet,
                    column,
                    headings.get(column).name(),
                    false,
                    headings.get(column).help());
            sheet.width(column, WIDTH);
            sheet.style(column).format("@").set();
        }
        sheet.freezePane(0, 1);
    }
}
