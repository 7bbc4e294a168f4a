package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.Sheets;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Reads one file of member forces. */
final class ForceReader {

    private static final Pattern EXTREME = Pattern.compile("(?i)(max|min)(imum)?\\.?|.*(>>|<<)");
    private static final Pattern ENVELOPE = Pattern.compile(
            "(?iu)(.*[\\W_])?(max|min)\\)?|(max|min)[ _]*(n|[vmf][xyzt])\\b.*|.*(envelope|hüllende|\\((cqc|srss)\\)).*|(uls|sls|acc)[+-]");
    private static final String SAF_MEMBERS = "StructuralCurveMember";

    private final List<ForceFormat> candidates;
    private final NumberStyle numbers;
    private final Map<String, List<ForceRow>> rows = new HashMap<>();
    private final Map<String, String> loads = new LinkedHashMap<>();
    private final Map<String, String> nodes = new HashMap<>();
    private final Map<String, List<String>> memberNodes = new HashMap<>();
    private @Nullable ForceFormat found;

    ForceReader(@Nullable ForceFormat format, @Nullable DecimalMark decimalMark) {
        this.candidates = format == null ? List.of(ForceFormat.values()) : List.of(format);
        this.numbers = new NumberStyle(decimalMark);
    }

    ForceTable read(Survey survey) {
        Sheets.read(
                survey,
                cells -> ForceColumns.formatOf(cells, candidates).isPresent(),
                numbers,
                sheet -> sheet.sheet().equalsIgnoreCase(SAF_MEMBERS) ? new SheetOfMembers() : new SheetOfForces(sheet));
        if (found == null) {
            throw new InputException(
                    survey.source().location(),
                    "has no header row of a force table in the layout "
                            + candidates.stream().map(Keywords::of).collect(Collectors.joining(" or "))
                            + "; the generic one has member, node or x, load, N, Vy, Vz, My, Mz");
        } else if (rows.isEmpty()) {
            throw new InputException(survey.source().location(), "holds no forces");
        }
        return new ForceTable(survey, found, rows, List.copyOf(loads.values()), memberNodes);
    }

    private final class SheetOfForces implements RowSink {
        private final Location sheet;
        private @Nullable ForceColumns columns;

        /** A header that waits for its row of units. */
        private List<Heading> pending = List.of();

        private int pendingLine;

        SheetOfForces(Location sheet) {
            this.sheet = sheet;
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            if (cells.get(0).text().startsWith("TABLE:")) {
                columns = null; // SAP2000 and ETABS write one table after another.
            } else if (!pending.isEmpty()) {
                columns = new ForceColumns(ForceFormat.CSI, sheet.at(pendingLine, 0), withUnits(cells), numbers);
                pending = List.of();
            } else if (columns != null) {
                add(line, cells, columns);
            } else {
                ForceColumns.formatOf(cells, candidates).ifPresent(format -> start(format, line, cells));
            }
        }

        private void start(ForceFormat format, int line, List<Row.Cell> cells) {
            if (found != null && found != format) {
                throw new InputException(
                        sheet.at(line, 0), "this table has another layout than an earlier one of the file");
            }
            found = format;
            List<Heading> headings =
                    cells.stream().map(cell -> Heading.of(cell.text())).toList();
            if (format == ForceFormat.CSI
                    && headings.stream().allMatch(heading -> heading.unit().isEmpty())) {
                pending = headings;
                pendingLine = line;
            } else {
                columns = new ForceColumns(format, sheet.at(line, 0), headings, numbers);
            }
        }

        private List<Heading> withUnits(List<Row.Cell> units) {
            return IntStream.range(0, pending.size())
                    .mapToObj(i -> {
                        String unit = i < units.size() ? units.get(i).text() : "";
                        return new Heading(
                                pending.get(i).text(), pending.get(i).name(), unit.matches("\\p{L}.*") ? unit : "");
                    })
                    .toList();
        }
    }

    private void add(int line, List<Row.Cell> cells, ForceColumns columns) {
        List<String> key = columns.has(Quantity.KEY)
                ? Arrays.stream(columns.cell(cells, Quantity.KEY).text().split("/", 3))
                        .map(String::strip)
                        .toList()
                : List.of(
                        columns.cell(cells, Quantity.MEMBER).text(),
                        columns.cell(cells, Quantity.NODE).text(),
                        columns.cell(
                                        cells,
                                        columns.cell(cells, Quantity.LOAD).isEmpty()
                                                ? Quantity.LOAD_CASE
                                                : Quantity.LOAD)
                                .text());
        String load = key.get(key.size() - 1).replaceFirst(" ?\\(C\\)$", "");
        if ((!loads.containsKey(load) && ENVELOPE.matcher(load).matches())
                || cells.stream().anyMatch(ForceReader::marksExtreme)) {
            throw new InputException(
                    columns.at(line, Quantity.LOAD),
                    "this row is from an envelope (Max/Min), whose forces do not act together; export the load combinations one by one");
        }
        if (key.size() < 3 || key.get(0).isEmpty() || load.isEmpty()) {
            throw new InputException(
                    columns.at(line, Quantity.KEY), "this row does not name its member and its load combination");
        }
        columns.observe(line, cells);
        rows.computeIfAbsent(ForceTable.key(key.get(0)), unused -> new ArrayList<>())
                .add(new ForceRow(
                        columns,
                        nodes.computeIfAbsent(key.get(1), ForceTable::key),
                        loads.computeIfAbsent(load, same -> same),
                        new Row(line, cells)));
    }

    private static boolean marksExtreme(Row.Cell cell) {
        String text = cell.text();
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(text.length() - 1))
                && EXTREME.matcher(text).matches();
    }

    /** The sheet in which SAF lists the nodes of each member. */
    private final class SheetOfMembers implements RowSink {
        private int name = -1;
        private int listed = -1;

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            List<String> texts =
                    cells.stream().map(cell -> ForceTable.key(cell.text())).toList();
            if (name < 0 || listed < 0) {
                name = texts.indexOf("name");
                listed = texts.indexOf("nodes");
            } else if (Math.max(name, listed) < texts.size()) {
                memberNodes.put(
                        texts.get(name),
                        Arrays.stream(texts.get(listed).split(";", -1))
                                .map(String::strip)
                                .filter(node -> !node.isEmpty())
                                .toList());
            }
        }
    }
}
