package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;

/** The rows of SAP2000's printed tables. Names may hold spaces, so the header's right edges cut the columns. */
final class CsiPrintedText extends CsiText {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern PAGE_HEAD = Pattern.compile("\\s*SAP2000 v\\d");

    private List<Integer> edges = List.of();

    CsiPrintedText(Location file, RowSink sink) {
        super(file, sink);
    }

    @Override
    void open(int line, String title) {
        edges = List.of();
        passTitle(line, title);
    }

    @Override
    void take(int line, String row) {
        if (PAGE_HEAD.matcher(row).lookingAt()) {
            return;
        } else if (edges.isEmpty()) {
            edges = WORD.matcher(row).results().map(MatchResult::end).toList();
        }
        List<Row.Cell> cells = new ArrayList<>();
        int from = 0;
        for (int edge : edges) {
            int to = Math.min(edge, row.length());
            if (to < row.length() && row.charAt(to) != ' ' && row.charAt(to - 1) != ' ') {
                throw new InputException(file.at(line, 0), "this row does not stand in the columns of its header");
            }
            cells.add(cell(row.substring(from, to).strip()));
            from = to;
        }
        cells.add(cell(row.substring(from).strip()));
        sink.accept(line, cells);
    }
}
