package org.jointcheck.input.export;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.UnreadRows;

/** Reads one file as one program writes it, into the neutral {@link Frame}. */
abstract class ProgramReader {
    static final RowSink IGNORE = (line, cells) -> {};

    final ForceRows rows;
    final ModelTables model = new ModelTables();
    private final Set<String> skipped = new HashSet<>();

    ProgramReader(ForceRows rows) {
        this.rows = rows;
    }

    /** Whether a row is the header, or the first row of the header, of this program's table of member forces. */
    abstract boolean isForceHeader(Header row);

    /** Takes the rows of such a table into {@link #rows}. */
    abstract Consumer<TableRow> rowsUnder(Header header);

    /** Call once the file has ended. */
    abstract Frame frame();

    /** Takes over the rest of a sheet if this row opens a table that it reads. */
    Optional<RowSink> open(Header row, UnreadRows above) {
        return isForceHeader(row) ? Optional.of(new ForceSheet(this, row)) : Optional.empty();
    }

    /** Whether a sheet that it did not take is another of the program's own tables, and so holds no member forces. */
    boolean isOwnTable(UnreadRows sheet) {
        return false;
    }

    /** Whether the file is a model of this program, with or without forces. */
    boolean describesMembers() {
        return false;
    }

    /** Counts a table that it took over and does not need. */
    final RowSink skip(String table) {
        skipped.add(table);
        return IGNORE;
    }

    final int skippedTables() {
        return skipped.size();
    }

    /** The frame of a file that holds nothing but forces. */
    final Frame frameOfForces(Units units, Map<String, FrameMember> members) {
        return new Frame(Map.of(), members, rows.loadings(), rows.stations(units));
    }
}
