package org.jointcheck.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Schedule;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jspecify.annotations.Nullable;

/** Reads the details of a schedule, and a table of sections beside them. */
public final class ScheduleTable {
    /** A header stands within the first rows of its sheet. */
    private static final int HEAD_ROWS = 200;

    private static final Pattern KEYWORDS = Pattern.compile("[a-z*][-a-z*|]{3,}");
    /** Such as {@code IPE 330} or {@code S355J2H}. */
    private static final Pattern DESIGNATION = Pattern.compile("[A-Z]{1,5} ?\\d{2}.*");

    private final Collection<Shape> shapes;
    private final NumberStyle numbers;
    private final List<Supplier<Schedule.Entry>> details = new ArrayList<>();
    private final List<Node.Group> sections = new ArrayList<>();
    private final List<Node.Scalar> annexes = new ArrayList<>();
    private boolean hasItems;
    private boolean hasTable;

    private ScheduleTable(Collection<Shape> shapes, @Nullable DecimalMark decimalMark) {
        this.shapes = shapes;
        this.numbers = new NumberStyle(decimalMark);
    }

    /** {@code shapes} are those of all types: they tell which columns hold numbers. */
    public static Schedule read(Survey survey, Collection<Shape> shapes, @Nullable DecimalMark decimalMark) {
        ScheduleTable table = new ScheduleTable(shapes, decimalMark);
        Sheets.read(
                survey,
                cells -> isHeader(cells) || Layout.isHeader(cells),
                table.numbers,
                place -> table.new Sheet(place));
        return new Schedule(
                table.details.stream().map(Supplier::get).toList(),
                List.copyOf(table.sections),
                List.copyOf(table.annexes),
                table.hasTable,
                table.hasItems);
    }

    /** Whether a row heads a table of details or of sections. */
    public static boolean isHeader(List<Row.Cell> cells) {
        return headsDetails(cells) || headsSections(cells);
    }

    private static boolean headsDetails(List<Row.Cell> cells) {
        return Row.indexOf(cells, Schedule.NAME) >= 0
                && !Layout.isHeader(cells)
                && cells.stream()
                        .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                        .anyMatch(name -> name.equals("type") || name.startsWith(Schedule.MATCH));
    }

    private static boolean headsSections(List<Row.Cell> cells) {
        return Row.indexOf(cells, "name") >= 0
                && (Row.indexOf(cells, "section") >= 0 || Row.indexOf(cells, "grade") >= 0)
                && cells.stream()
                        .map(Row.Cell::text)
                        .allMatch(name -> name.isEmpty()
                                || Schedule.SECTION_COLUMNS.contains(name.toLowerCase(Locale.ROOT))
                                || Remarks.isNote(name));
    }

    /** It has a name, and keywords or numbers beside it, which a title has not. */
    private static boolean isDetail(List<Row.Cell> cells, List<Row.Cell> header) {
        List<Row.Cell> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return !Row.cell(cells, Row.indexOf(header, Schedule.NAME)).isEmpty()
                && filled.size() > 2
                && (filled.stream()
                                .anyMatch(cell -> KEYWORDS.matcher(cell.text()).matches())
                        || filled.stream().filter(NumberStyle::isNumber).count() > 2);
    }

    private static boolean isAlias(List<Row.Cell> cells, List<Row.Cell> header) {
        return !Row.cell(cells, Row.indexOf(header, "name")).isEmpty()
                && Stream.of("section", "grade")
                        .map(column ->
                                Row.cell(cells, Row.indexOf(header, column)).text())
                        .anyMatch(DESIGNATION.asMatchPredicate());
    }

    private final class Sheet implements RowSink {
        private final Location sheet;
        private final UnreadRows unread;
        private @Nullable RowSink table;
        private int rows;
        private boolean holdsJoints;

        Sheet(Location sheet) {
            this.sheet = sheet;
            this.unread = new UnreadRows(sheet);
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            if (Remarks.isNote(sheet.sheet())) {
                rows = HEAD_ROWS;
            } else if (isHeader(cells)) {
                hasTable = true;
                refuseRowAbove(cells);
                table = headsDetails(cells) ? new Details(sheet, line, cells) : sectionsUnder(List.copyOf(cells));
            } else if (Layout.isHeader(cells)) {
                // Many of SAF's sheets have an Id and a Type, beside their Name.
                hasItems |= Row.indexOf(cells, "name") < 0;
                holdsJoints = true;
                table = null;
            } else if (table != null) {
                table.accept(line, cells);
            } else {
                rows++;
                if (!holdsJoints) {
                    unread.add(line, cells);
                }
            }
        }

        /** Sorting a table moves its header down among its rows; a wider detail would then stand in for a lost one. */
        private void refuseRowAbove(List<Row.Cell> header) {
            if (table == null) {
                unread.misplacedRow(
                                cells -> headsDetails(header) ? isDetail(cells, header) : isAlias(cells, header),
                                "an entry of the table")
                        .ifPresent(error -> {
                            throw new InputException(List.of(error));
                        });
            }
        }

        @Override
        public void retract(InputError error) {
            if (table != null) {
                RowSink.super.retract(error);
            }
        }

        @Override
        public boolean hasEnough() {
            return table == null && rows >= HEAD_ROWS;
        }

        private RowSink sectionsUnder(List<Row.Cell> header) {
            return (line, cells) -> sections.add(PlainTable.row(sheet, header, line, cells));
        }
    }

    private final class Details implements RowSink {
        private final List<Row.Cell> header;
        private final Layout layout;
        private final Set<Integer> numeric = new HashSet<>();

        Details(Location sheet, int line, List<Row.Cell> header) {
            this.header = List.copyOf(header);
            this.layout = new Layout(sheet, line, header, numbers);
            for (Shape shape : shapes) {
                List<Column> columns = layout.columns(shape);
                IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i) instanceof Column.Value value
                                && value.field().isNumeric())
                        .forEach(numeric::add);
            }
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            List<Row.Cell> kept = List.copyOf(cells);
            numeric.forEach(i -> numbers.observe(Row.cell(kept, i).withoutPercent(), layout.at(0, 0), line, i + 1));
            layout.annex(line, kept).ifPresent(annexes::add);
            details.add(() -> entry(line, kept));
        }

        /** Call once the file has shown its decimal mark. */
        private Schedule.Entry entry(int line, List<Row.Cell> cells) {
            Map<String, Node.Scalar> directions = new LinkedHashMap<>();
            Map<String, String> written = new LinkedHashMap<>();
            List<Row.Cell> fields = new ArrayList<>(cells);
            for (int i = 0; i < cells.size(); i++) {
                Row.Cell cell = cells.get(i);
                String heading = Row.cell(header, i).text();
                Location place = layout.at(line, i + 1);
                if (Schedule.isTally(heading) || Schedule.isDirection(heading)) {
                    fields.set(i, Row.Cell.EMPTY);
                }
                if (cell.isEmpty() || Schedule.isTally(heading)) {
                    continue;
                }
                written.put(heading, numeric.contains(i) ? numbers.plain(cell).orElse(cell.shown()) : cell.text());
                if (Schedule.isDirection(heading)
                        && directions.put(heading.toLowerCase(Locale.ROOT), new Node.Scalar(cell.name(place), place))
                                != null) {
                    throw new InputException(place, heading, "this field has two columns");
                }
            }
            Node.Scalar name = directions.remove(Schedule.NAME);
            if (name == null) {
                throw new InputException(
                        layout.at(line, 0), Schedule.NAME, "is required: each row is one detail, with a name");
            }
            TableItem item = new TableItem(name.text(), layout, Map.of());
            item.add(line, fields);
            return new Schedule.Entry(name.text(), directions, item, written);
        }
    }
}
