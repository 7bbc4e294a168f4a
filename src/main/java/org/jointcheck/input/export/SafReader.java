package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.frame.Station;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.UnreadRows;

/** Reads a workbook in the Structural Analysis Format. */
final class SafReader extends ProgramReader {
    private static final String RESULTS = "ResultInternalForce1D";
    private static final List<String> MODEL_SHEETS =
            List.of(SafMembers.NODES, SafMembers.MEMBERS, SafCombinations.SHEET);
    private static final Pattern OWN_SHEET = Pattern.compile(
            "(?i)Structural.+|RelConnects.+|NonlinearFunction.*|ResultInternalForce2D.*|CompositeShapeDef|Project|Model");

    private final SafSettings settings = new SafSettings();

    /** For each combination the first of its keys, such as {@code 1.35*LC1+1.5*LC2}. */
    private final Map<String, String> keys = new HashMap<>();

    SafReader(ForceRows rows) {
        super(rows);
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAll("Member", "Section at")
                && row.hasAny("Load combination", "Load case")
                && Convention.NEUTRAL.hasForceIn(row);
    }

    @Override
    Optional<RowSink> open(Header row, UnreadRows above) {
        String sheet = row.table().sheet();
        if (SafSettings.isSheet(row.table()) && SafSettings.isSetting(row)) {
            return Optional.of(settings.openAt(row));
        } else if (MODEL_SHEETS.stream().anyMatch(sheet::equalsIgnoreCase) && row.hasAny("Name")) {
            return Optional.of(model.open(sheet, row));
        } else if (sheet.equalsIgnoreCase(RESULTS) && row.hasAny("Result on", "Result for") && !isForceHeader(row)) {
            throw row.fault("the header of SAF's results needs Member, Section at, a load and the forces");
        }
        return super.open(row, above);
    }

    @Override
    boolean isOwnTable(UnreadRows sheet) {
        return OWN_SHEET.matcher(sheet.sheetName()).matches();
    }

    @Override
    boolean describesMembers() {
        return model.has(SafMembers.MEMBERS);
    }

    /** A result too long for one sheet goes on in further tables beside the first. */
    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        List<Consumer<TableRow>> tables = new ArrayList<>();
        List<String> names = header.keys();
        String first =
                names.stream().filter(name -> !name.isEmpty()).findFirst().orElseThrow();
        int from = names.indexOf(first);
        for (int to = from + 1; to <= names.size(); to++) {
            if (to == names.size() || names.get(to).equals(first)) {
                tables.add(table(header, from, to));
                from = to;
            }
        }
        return row -> tables.forEach(table -> table.accept(row));
    }

    private Consumer<TableRow> table(Header whole, int from, int to) {
        Header header = whole.with((column, heading) -> column >= from && column < to ? heading : Heading.of(""));
        if (!isForceHeader(header)) {
            throw whole.fault(from, "this column stands twice, but opens no whole table of results");
        }
        ForceColumns columns = new ForceColumns(header, Convention.NEUTRAL, header.column("Section at"));
        int member = header.column("Member");
        int rib = header.column("Member rib");
        int combination = header.column("Load combination");
        int loadCase = header.column("Load case");
        int key = header.column("Combination key");
        int index = header.column("Index");
        return row -> {
            if (IntStream.range(from, to).allMatch(column -> row.text(column).isEmpty())) {
                return;
            }
            Loading loading = row.text(combination).isEmpty()
                    ? Loading.inRow(row.text(loadCase), Loading.Role.LOAD_CASE, false)
                    : combination(row.text(combination), row.text(key));
            double order = TableRow.ungrouped(row.text(index)).orElse(RowKey.UNORDERED);
            rows.add(columns, row, new RowKey(row.text(row.text(rib).isEmpty() ? member : rib), "", loading, order));
        };
    }

    /** Rows of one name with different keys are an envelope. */
    private Loading combination(String name, String key) {
        boolean envelope =
                !key.isEmpty() && !keys.computeIfAbsent(name, unused -> key).equals(key);
        return Loading.inRow(name, Loading.Role.UNSTATED, envelope);
    }

    @Override
    Frame frame() {
        Map<String, List<Station>> stations = rows.stations(
                settings.units(), settings.hasWebAlongY() ? SectionForces::withZAlongY : UnaryOperator.identity());
        SafCombinations combinations = new SafCombinations(stations.values());
        model.rows(SafCombinations.SHEET)
                .filter(row -> !row.text("Name").isEmpty())
                .forEach(row -> rows.note(row, combinations.definedIn(row, rows.hasRowsOf(row.text("Name")))));
        SafMembers members = new SafMembers(model, settings);
        return new Frame(members.nodes(), members.with(rows.members()), rows.loadings(), stations);
    }
}
