package org.jointcheck.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.Rules;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.table.xlsx.EscapedText;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.unit.Unit;

/** A joint table as a workbook, with help for each column and drop-downs. */
final class StarterWorkbook {
    private static final int PREPARED_ROWS = 1000;
    private static final int WIDEST = 40;
    private static final String REQUIRED_FILL = "1D4F91";
    private static final String OPTIONAL_FILL = "DDE5F0";

    /** The fields whose usual values are the keys of a table of the rules. */
    private static final Map<String, String> TABLES =
            Map.of("grade", "steel-grades", "size", "bolts", "class", "bolt-classes");

    private static final List<String> INTRODUCTION = List.of(
            "Fill in the sheet Joints: one row for each item and load combination. Later rows of an item need only its id and the load.",
            "Dark columns are always required. A section needs its name or its dimensions, and a steel its grade or its strengths.",
            "An empty cell takes the default. You may delete or reorder columns, and change the unit in a header.",
            "Tension is positive. Columns named note or comment, or starting with #, are yours.",
            "Check it with: jointcheck check FILE.xlsx");

    /** The sheet that is to be filled in, and how. A {@code strict} one refuses a keyword that is not in its list. */
    record Form(String sheet, List<String> introduction, boolean strict) {}

    private final Form form;
    private final Rules rules;
    private final Worksheet joints;
    private final Worksheet help;
    private final Worksheet lists;
    private final Map<List<String>, Range> listed = new HashMap<>();

    private StarterWorkbook(Workbook workbook, Form form, Rules rules) {
        this.form = form;
        this.rules = rules;
        this.joints = workbook.newWorksheet(form.sheet());
        this.help = workbook.newWorksheet("Help");
        this.lists = workbook.newWorksheet("Lists");
    }

    static void write(StarterTable table, Rules rules, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "jointcheck", "1.0");
        fill(workbook, table, new Form("Joints", INTRODUCTION, true), rules);
        workbook.finish();
    }

    static void fill(Workbook workbook, StarterTable table, Form form, Rules rules) {
        StarterWorkbook writer = new StarterWorkbook(workbook, form, rules);
        for (int i = 0; i < table.columns().size(); i++) {
            writer.addColumn(i, table.columns().get(i));
        }
        writer.joints.freezePane(1, 1);
        writer.addHelp(table);
    }

    private void addColumn(int index, StarterTable.Column column) {
        FieldSpec field = column.field();
        String header = column.header(Unit::symbol);
        joints.value(0, index, EscapedText.encode(header));
        joints.style(0, index)
                .bold()
                .fillColor(column.required() ? REQUIRED_FILL : OPTIONAL_FILL)
                .fontColor(column.required() ? "FFFFFF" : "000000")
                .set();
        joints.comment(
                0, index, field.meaning() + (field.fallback().isEmpty() ? "" : ". Default: " + field.fallback()));
        joints.width(
                index,
                3
                        + Math.max(
                                1.1 * header.length(),
                                column.cells().stream()
                                        .mapToInt(cell -> Math.min(cell.length(), WIDEST))
                                        .max()
                                        .orElse(0)));
        Range cells = joints.range(1, index, PREPARED_ROWS, index);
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
        List<String> choices = !form.strict() && column.name().equals("type")
                ? List.copyOf(rules.types().names())
                : choices(field);
        if (!choices.isEmpty()) {
            // A name may have other spellings than those of the list, so only a keyword is enforced.
            cells.validateWithList(listed.computeIfAbsent(choices, this::addList))
                    .showErrorMessage(form.strict() && field.kind() == FieldSpec.Kind.KEYWORD)
                    .errorStyle(DataValidationErrorStyle.STOP)
                    .errorTitle(column.name())
                    .error("Choose from the list.");
        }
    }

    private List<String> choices(FieldSpec field) {
        String table = TABLES.get(field.name());
        return switch (field.kind()) {
            case KEYWORD -> field.keywords();
            case TRUTH -> List.of("true", "false");
            case TEXT ->
                table == null
                        ? List.of()
                        : rules.table(table).rows().stream()
                                .map(DataTable.Row::key)
                                .toList();
            default -> List.of();
        };
    }

    private Range addList(List<String> choices) {
        int column = listed.size();
        for (int row = 0; row < choices.size(); row++) {
            lists.value(row, column, EscapedText.encode(choices.get(row)));
        }
        lists.width(column, 20);
        return lists.range(0, column, choices.size() - 1, column);
    }

    private void addHelp(StarterTable table) {
        int row = 0;
        for (String sentence : form.introduction()) {
            help.value(row++, 0, sentence);
        }
        addHelpRow(++row, "Column", "Unit", "Default", "Meaning");
        help.range(row, 0, row, 3).style().bold().fillColor(OPTIONAL_FILL).set();
        for (StarterTable.Column column : table.columns()) {
            FieldSpec field = column.field();
            addHelpRow(
                    ++row,
                    column.name(),
                    field.unit().symbol(),
                    column.required() ? "(required)" : field.fallback(),
                    field.meaning()
                            + (field.kind() == FieldSpec.Kind.KEYWORD
                                    ? ". One of " + String.join(", ", field.keywords())
                                    : ""));
        }
        help.width(0, 32);
        help.width(1, 10);
        help.width(2, 14);
        help.width(3, 110);
    }

    private void addHelpRow(int row, String... cells) {
        for (int i = 0; i < cells.length; i++) {
            help.value(row, i, EscapedText.encode(cells[i]));
        }
    }
}
