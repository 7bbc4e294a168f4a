package org.jointcheck.input.export;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.UnreadRows;

/** Reads the tables of SAP2000 and ETABS. Each has a title, a row of keys and a row of units. */
final class CsiReader extends ProgramReader {
    static final String TITLE = "TABLE:";

    private static final Convention SIGNS = Convention.of("P", "V3", "-V2", "-T", "M3", "-M2");
    private static final String PROGRAM = "Program Control";
    private static final Pattern FORCE_TABLE =
            Pattern.compile("elementforces-(frames|beams|columns|braces)(,part(\\d+)of\\d+)?");
    private static final Pattern MODAL = Pattern.compile("(?i)LinMod(al|Eigen|Ritz)|LinBuckling");
    private static final Set<String> MODEL_TABLES = Stream.of(
                    CsiMembers.TABLES, List.of(CsiCombinations.TABLES), List.of(PROGRAM))
            .flatMap(List::stream)
            .map(Header::key)
            .collect(Collectors.toUnmodifiableSet());

    /** The members that ETABS lists as columns. */
    private final Set<String> columnMembers = new HashSet<>();

    CsiReader(ForceRows rows) {
        super(rows);
    }

    /** Whether the table with this title is needed. */
    static boolean reads(String title) {
        return MODEL_TABLES.contains(Header.key(title))
                || FORCE_TABLE.matcher(Header.key(title)).matches();
    }

    /** Empty unless the text opens a table. */
    static Optional<String> title(String cell) {
        return cell.regionMatches(true, 0, TITLE, 0, TITLE.length())
                ? Optional.of(cell.substring(TITLE.length()).replace("\"", "").strip())
                : Optional.empty();
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.hasAny(CsiMembers.NAME)
                && row.hasAny("Station")
                && row.hasAny("Output Case", "Load Case/Combo")
                && SIGNS.hasForceIn(row);
    }

    @Override
    Optional<RowSink> open(Header row, UnreadRows above) {
        Optional<String> title = title(row.heading(0).text());
        if (title.isPresent()) {
            return Optional.of(new CsiSheet(row.table(), title.get(), null, this::under));
        }
        return super.open(row, above).map(forces -> new CsiSheet(row.table(), "", forces, this::under));
    }

    @Override
    boolean describesMembers() {
        return model.has(CsiMembers.CONNECTIVITY);
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        ForceColumns columns = new ForceColumns(header, SIGNS, header.column("Station"));
        int member = header.column(CsiMembers.NAME);
        int load = header.column("Output Case", "Load Case/Combo");
        int type = header.column("Case Type");
        int step = header.column("Step Type");
        int stepNumber = header.column("Step Number", "StepNum");
        boolean ofColumns = header.hasAny("Column");
        return row -> {
            if (ofColumns) {
                columnMembers.add(Names.key(row.text(member)));
            }
            Loading.Role role = role(row.text(type), row.text(step));
            boolean laterStep = role == Loading.Role.UNSTATED
                    && TableRow.ungrouped(row.text(stepNumber)).orElse(1) > 1;
            boolean extreme =
                    Stream.of("Max", "Min").anyMatch(word -> row.text(step).regionMatches(true, 0, word, 0, 3));
            Loading loading = Loading.inRow(row.text(load), role, extreme || laterStep);
            rows.add(columns, row, new RowKey(row.text(member), "", loading, row.line()));
        };
    }

    private static Loading.Role role(String type, String step) {
        if (step.equalsIgnoreCase("Mode") || MODAL.matcher(type).matches()) {
            return Loading.Role.MODE;
        } else if (type.isEmpty() || type.equalsIgnoreCase("Combination")) {
            return Loading.Role.UNSTATED;
        }
        return type.regionMatches(true, 0, "Non", 0, 3) ? Loading.Role.NONLINEAR_CASE : Loading.Role.LOAD_CASE;
    }

    @Override
    Frame frame() {
        Units units = units(model);
        new CsiCombinations(model).forEach(rows::note);
        CsiMembers members = new CsiMembers(model, units);
        return new Frame(members.nodes(), members.with(columnMembers), rows.loadings(), rows.stations(units));
    }

    /** SAP2000's current units are those of its tables; ETABS's are not. */
    static Units units(ModelTables model) {
        return model.rows(PROGRAM)
                .filter(row -> !row.says("ProgramName", "ETABS"))
                .map(row -> row.text("CurrUnits").split("\\s*,\\s*", -1))
                .filter(units -> units.length > 1)
                .findFirst()
                .map(units -> new Units(units[0], units[1], false))
                .orElse(Units.STATED);
    }

    private RowSink under(String title, Header header) {
        Matcher ofForces = FORCE_TABLE.matcher(Header.key(title));
        boolean inParts = ofForces.matches() && ofForces.group(2) != null;
        if (inParts && SIGNS.hasForceIn(header) && !SIGNS.names().allMatch(header::hasAny)) {
            throw header.fault(
                    "the forces are split over several parts; print the table unsplit, or export it to Excel");
        } else if (isForceHeader(header)) {
            return new ForceSheet(this, header);
        } else if (ofForces.matches() && (!inParts || SIGNS.hasForceIn(header))) {
            throw header.fault(
                    "the header of " + title + " needs Frame or Unique Name, Station, Output Case and the forces");
        }
        return MODEL_TABLES.contains(Header.key(title)) ? CsiSheet.keeping(model, title, header) : skip(title);
    }
}
