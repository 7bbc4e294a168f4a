package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.Sheets;
import org.jointcheck.input.table.UnreadRows;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Offers each sheet of a file to every program's reader, and so finds out in one pass which program wrote it. */
final class ExportReader {
    private static final Pattern RFEM_5_TABLE = Pattern.compile("(.*[/\\\\])?[12]\\.\\d+ [^/\\\\]+");

    private final List<Survey> files;
    private final NumberStyle numbers;
    private final Map<Program, ProgramReader> readers = new EnumMap<>(Program.class);
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean metForceHeader;

    ExportReader(
            List<Survey> files,
            List<Program> candidates,
            @Nullable DecimalMark decimalMark,
            Function<String, Wanted> wanted) {
        this.files = files;
        this.numbers = new NumberStyle(decimalMark);
        candidates.forEach(program -> readers.put(program, program.reader(new ForceRows(numbers, wanted))));
    }

    Export read() {
        for (Survey file : files) {
            if (!CsiText.read(file, CsiReader::reads, this::sheet)) {
                Sheets.read(file, this::isHeader, numbers, this::sheet);
            }
        }
        Program program = program();
        ProgramReader reader = Objects.requireNonNull(readers.get(program));
        int otherTables = reader.skippedTables();
        List<String> unread = new ArrayList<>();
        for (Sheet sheet : sheets) {
            boolean taken = sheet.taker == program;
            if (!taken && reader.isOwnTable(sheet.unread)) {
                otherTables++;
                continue;
            }
            reader.rows
                    .tables()
                    .forEach(table -> MissedRows.refuseIfLike(sheet.unread, table.header(), table.forceColumns()));
            // A sheet that only another program's reader has taken is unread too.
            if (!taken && (sheet.taker != null || !sheet.unread.rows().isEmpty())) {
                unread.add(sheet.unread.sheetName());
            }
        }
        return new Export(program, reader.frame(), otherTables, List.copyOf(unread));
    }

    private Location file() {
        return files.get(0).source().location();
    }

    private boolean isHeader(List<Row.Cell> cells) {
        return isForceHeader(Header.of(file(), 0, cells)) || (files.size() > 1 && RfemTables.isHeader(cells));
    }

    private boolean isForceHeader(Header row) {
        return readers.values().stream().anyMatch(reader -> reader.isForceHeader(row));
    }

    private RowSink sheet(Location place) {
        Sheet sheet = new Sheet(place);
        sheets.add(sheet);
        return sheet;
    }

    private Program program() {
        List<Program> withForces = programs(reader -> !reader.rows.isEmpty());
        if (withForces.size() > 1) {
            throw Objects.requireNonNull(readers.get(withForces.get(1)))
                    .rows
                    .tables()
                    .iterator()
                    .next()
                    .header()
                    .fault("this table has another layout than the file's " + Keywords.of(withForces.get(0)) + " one");
        }
        return Stream.concat(withForces.stream(), programs(ProgramReader::describesMembers).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(file(), whyNoForces()));
    }

    private List<Program> programs(Predicate<ProgramReader> test) {
        return readers.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private String whyNoForces() {
        if (RFEM_5_TABLE.matcher(file().file()).matches()) {
            return "is a table of an RFEM 5 model, and holds no forces; export 4.1 Members - Internal Forces for each load combination";
        }
        return metForceHeader
                ? "holds no forces"
                : "has no header row of a force table in the layout "
                        + readers.keySet().stream().map(Keywords::of).collect(Collectors.joining(" or "))
                        + "; the generic one has member, node or x, load, N, Vy, Vz, My, Mz. Export a program's tables in English";
    }

    private final class Sheet implements RowSink {
        private final Location place;
        private final UnreadRows unread;
        private @Nullable Program taker;
        private RowSink rest = ProgramReader.IGNORE;

        Sheet(Location place) {
            this.place = place;
            this.unread = new UnreadRows(place);
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            if (taker != null) {
                rest.accept(line, cells);
                return;
            }
            if (Header.isAllText(cells)) {
                offer(Header.of(place, line, cells));
            }
            if (taker == null) {
                unread.add(line, cells);
            }
        }

        private void offer(Header row) {
            metForceHeader |= isForceHeader(row);
            for (Map.Entry<Program, ProgramReader> candidate : readers.entrySet()) {
                Optional<RowSink> sink = candidate.getValue().open(row, unread);
                if (sink.isPresent()) {
                    taker = candidate.getKey();
                    rest = sink.get();
                    return;
                }
            }
        }
    }
}
