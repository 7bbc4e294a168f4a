package org.jointcheck.input.export;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.UnreadRows;

/** Reads the tables of RFEM and RSTAB: a sheet or a CSV file for each, under two rows of header. */
final class RfemReader extends ProgramReader {
    private static final Convention SIGNS = Convention.of("N", "Vy|Vy/Vu", "Vz|Vz/Vv", "-MT", "My|My/Mu", "-Mz|Mz/Mv");

    /** The loading's name is only in that of the sheet or the file. */
    private static final Pattern LOADING = Pattern.compile("(?i)(?<![a-z\\d])(LC|CO|RC|DS)\\d+");

    /** Tables that repeat the members' forces under the same header. */
    private static final Pattern REPETITION =
            Pattern.compile("(?i)by.(cross.)?section|hinge|member.sets|sets?.of.members");

    private static final Pattern FORCE_SHEET = Pattern.compile("(?i).*Members\\W+Internal F.*");

    RfemReader(ForceRows rows) {
        super(rows);
    }

    @Override
    boolean isForceHeader(Header row) {
        return row.keys().get(0).matches("member(no\\.?)?") && row.hasAny("Location") && row.hasAny("Forces");
    }

    @Override
    Optional<RowSink> open(Header row, UnreadRows above) {

        if (isForceHeader(row)) {
            return Optional.of(new RfemTable(row, this::forcesUnder));
        }
        return RfemModel.reads(row)
                ? Optional.of(new RfemTable(row, header -> model.open(RfemTables.name(row.table()), header)))
                : Optional.empty();
    }

    @Override
    boolean isOwnTable(UnreadRows sheet) {
        return !FORCE_SHEET.matcher(sheet.sheetName()).matches()
                || Header.among(sheet).anyMatch(row -> row.keys().get(0).startsWith("section"));
    }

    @Override
    boolean describesMembers() {
        return model.has(RfemModel.MEMBERS);
    }

    private RowSink forcesUnder(Header header) {
        String name = RfemTables.written(header.table());
        if (!SIGNS.hasForceIn(header)
                || (!header.table().sheet().isEmpty()
                        && REPETITION.matcher(name).find())) {
            return skip(name);
        }
        Consumer<TableRow> table = rowsUnder(header);
        return (line, cells) -> table.accept(new TableRow(header, line, cells));
    }

    @Override
    Consumer<TableRow> rowsUnder(Header header) {
        String load = Stream.of(RfemTables.written(header.table()), RfemTables.fileName(header.table()))
                .flatMap(name -> LOADING.matcher(name).results())
                .map(found -> found.group().toUpperCase(Locale.ROOT))
                .findFirst()
                .orElseThrow(() -> header.fault("RFEM names the loading only in the name of the sheet or the file;"
                        + " keep that name, which starts like CO1"));
        if (!header.hasAny("x")) {
            throw header.fault("the header of RFEM's internal forces needs Location x");
        }
        return new RfemForces(rows, new ForceColumns(header, SIGNS, header.column("x")), load);
    }

    @Override
    Frame frame() {
        RfemModel described = new RfemModel(model);
        described.forEachCombination(rows::note);
        described.forEachSituation((row, situation) -> {
            if (rows.hasRowsOf(situation.name())) {
                rows.note(row, situation);
            }
        });
        return new Frame(
                described.nodes(), described.with(rows.members()), rows.loadings(), rows.stations(Units.STATED));
    }
}
