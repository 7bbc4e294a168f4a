package org.jointcheck.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.Rules;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.table.ProjectSheets;
import org.jointcheck.input.table.xlsx.EscapedText;
import org.jointcheck.unit.Unit;

/** Joint tables as a workbook, with help for each column and drop-downs. */
final class StarterWorkbook {
    private static final int PREPARED_ROWS = 1000;
    private static final int WIDEST = 40;
    private static final String REQUIRED_FILL = "1D4F91";
    private static final String OPTIONAL_FILL = "DDE5F0";

    private static final List<String> INTRODUCTION = List.of(
            "Dark columns are always required. A section needs its name or its dimensions, and a steel its grade or its strengths.",
            "An empty cell takes the default. You may delete or reorder columns, and change the unit in a header.",
            "Under like, an item names another whose fields it takes; it then needs only its loads, and what differs.",
            "Tension is positive. Columns named note or comment, or starting with #, are yours.",
            "Check it with: jointcheck check FILE.xlsx");

    private final Workbook workbook;
    private final Rules rules;
    private final Map<Worksheet, StarterTable> tables = new LinkedHashMap<>();
    private final Map<List<String>, Range> listed = new HashMap<>();
    private final Map<Range, DropDown> dropDowns = new LinkedHashMap<>();

    private record DropDown(String title, List<String> choices, boolean isEnforced) {}

    StarterWorkbook(Workbook workbook, Rules rules) {
        this.workbook = workbook;
        this.rules = rules;
    }

    static Workbook open(OutputStream out) {
        return new Workbook(out, "jointcheck", "1.0");
    }

    static void write(StarterTable table, Rules rules, OutputStream out) throws IOException {
        StarterWorkbook writer = new StarterWorkbook(open(out), rules);
        writer.addTable("Joints", table);
        writer.finish("Fill in the sheet Joints");
    }

    Worksheet addTable(String name, StarterTable table) {
        Worksheet joints = workbook.newWorksheet(name);
        for (int i = 0; i < table.columns().size(); i++) {
            addColumn(joints, i, table.columns().get(i));
        }
        joints.freezePane(1, 1);
        tables.put(joints, table);
        return joints;
    }

    /** A name may have other spellings than those of the list, so only a keyword is enforced. */
    void addDropDown(Range cells, String title, List<String> choices, boolean isEnforced) {
        dropDowns.put(cells, new DropDown(title, choices, isEnforced));
    }

    /** Adds the help, which starts with {@code lead}, and the lists of the drop-downs. */
    void finish(String lead) throws IOException {
        String first = lead
                + ": one row for each item and load combination. Later rows of an item need only its id and the load.";
        finish(Stream.concat(Stream.of(first), INTRODUCTION.stream()).toList());
    }

    /** The same with an introduction of its own. */
    void finish(List<String> introduction) throws IOException {
        addHelp(workbook.newWorksheet("Help"), introduction);
        Worksheet lists = workbook.newWorksheet("Lists");
        dropDowns.forEach((cells, dropDown) -> cells.validateWithList(
                        listed.computeIfAbsent(dropDown.choices(), choices -> addList(lists, choices)))
                .showErrorMessage(dropDown.isEnforced())
                .errorStyle(DataValidationErrorStyle.STOP)
                .errorTitle(dropDown.title())
                .error("Choose from the list."));
        workbook.finish();
    }

    static Range cellsOf(Worksheet sheet, int column) {
        return sheet.range(1, column, PREPARED_ROWS, column);
    }

    static void addHeader(Worksheet sheet, int column, String text, boolean isRequired, String help) {
        sheet.value(0, column, EscapedText.encode(text));
        sheet.style(0, column)
                .bold()
                .fillColor(isRequired ? REQUIRED_FILL : OPTIONAL_FILL)
                .fontColor(isRequired ? "FFFFFF" : "000000")
                .set();
        sheet.comment(0, column, help);
    }

    private void addColumn(Worksheet joints, int index, StarterTable.Column column) {
        FieldSpec field = column.field();
        String header = column.header(Unit::symbol);
        addHeader(
                joints,
                index,
                header,
                column.required(),
                field.meaning() + (field.fallback().isEmpty() ? "" : ". Default: " + field.fallback()));
        joints.width(
                index,
                3
                        + Math.max(
                                1.1 * header.length(),
                                column.cells().stream()
                                        .mapToInt(cell -> Math.min(cell.length(), WIDEST))
                                        .max()
                                        .orElse(0)));
        Range cells = cellsOf(joints, index);
        if (field.kind() == FieldSpec.Kind.TEXT) {
            cells.style().format("@").set(); // Else a German Excel turns the bolt class 10.9 into a date.
        } else if (field.isNumeric()) {
            cells.style().horizontalAlignment("left").set();
        }
        for (int row = 0; row < column.cells().size(); row++) {
            Optional<String> cell = column.cell(row);
            if (cell.isPresent()
                    && field.isNumeric()
                    && Scalars.decimal(cell.get()).isPresent()) {
                joints.value(row + 1, index, new BigDecimal(cell.get()));
            } else if (cell.isPresent()) {
                joints.value(row + 1, index, EscapedText.encode(cell.get()));
            }
        }
        // Types share the columns of a schedule, but not always their keywords.
        List<String> choices = Choices.of(field, rules);
        if (!choices.isEmpty()) {
            addDropDown(
                    cells,
                    column.name(),
                    choices,
                    field.kind() == FieldSpec.Kind.KEYWORD && !joints.getName().equals(ProjectSheets.DETAILS));
        }
    }

    private Range addList(Worksheet lists, List<String> choices) {
        int column = listed.size();
        for (int row = 0; row < choices.size(); row++) {
            lists.value(row, column, EscapedText.encode(choices.get(row)));
        }
        lists.width(column, 20);
        return lists.range(0, column, choices.size() - 1, column);
    }

    private void addHelp(Worksheet help, List<String> introduction) {
        int row = 0;
        for (String sentence : introduction) {
            help.value(row++, 0, sentence);
        }
        for (Map.Entry<Worksheet, StarterTable> table : tables.entrySet()) {
            row = addHelp(
                            help,
                            row,
                            tables.size() == 1
                                    ? "Column"
                                    : "Column of " + table.getKey().getName(),
                            table.getValue())
                    + 1;
        }
        help.width(0, 32);
        help.width(1, 10);
        help.width(2, 14);
        help.width(3, 110);
    }

    /** Returns its last row. */
    private static int addHelp(Worksheet help, int above, String title, StarterTable table) {
        int row = above;
        addHelpRow(help, ++row, title, "Unit", "Default", "Meaning");
        help.range(row, 0, row, 3).style().bold().fillColor(OPTIONAL_FILL).set();
        for (StarterTable.Column column : table.columns()) {
            FieldSpec field = column.field();
            addHelpRow(
                    help,
                    ++row,
                    column.name(),
                    field.unit().symbol(),
                    column.required() ? "(required)" : field.fallback(),
                    field.meaning()
                            + (field.kind() == FieldSpec.Kind.KEYWORD
                                    ? ". One of " + String.join(", ", field.keywords())
                                    : ""));
        }
        return row;
    }

    private static void addHelpRow(Worksheet help, int row, String... cells) {
        for (int i = 0; i < cells.length; i++) {
            help.value(row, i, EscapedText.encode(cells[i]));
        }
    }
}
