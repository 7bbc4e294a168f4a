package org.jointcheck.input.export;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.Sheets;
import org.jspecify.annotations.Nullable;

/**
 * A whole frame model, and the files that hold it: one, or RFEM's CSV file for each table.
 */
public record ModelFiles(List<Survey> files, Structure structure) {
    /** A table's header stands within the first rows of its sheet. */
    private static final int HEAD_ROWS = 10;

    /**
     * The model among the files of a run; empty if there is none.
     *
     * @throws InputException if it cannot be read, or there are several
     */
    public static Optional<ModelFiles> among(List<Survey> surveys) {
        List<Survey> tables = surveys.stream().filter(RfemTables::isTable).toList();
        List<ModelFiles> models = Stream.concat(
                        surveys.stream()
                                .filter(file -> !tables.contains(file) && mayBeModel(file))
                                .map(List::of),
                        Stream.of(tables))
                .flatMap(files -> read(files).stream())
                .toList();
        if (models.size() > 1) {
            throw new InputException(
                    models.get(1).location(),
                    "is a second model, beside " + models.get(0).location().file()
                            + "; one run takes one, and --forces adds results to it");
        }
        return models.stream().findFirst();
    }

    /** Whether a file is a model, or one of the tables that describe one. */
    public static boolean isPart(Survey file) {
        return RfemTables.isTable(file)
                ? !RfemTables.name(file.source().location()).endsWith("forces")
                : among(List.of(file)).isPresent();
    }

    /** The file itself; or, for a folder of RFEM's tables, those. */
    public static List<InputSource> expand(InputSource source) {
        return source.path()
                .filter(Files::isDirectory)
                .map(RfemTables::in)
                .filter(tables -> !tables.isEmpty())
                .orElse(List.of(source));
    }

    /** Of the file that holds the members. */
    public Location location() {
        return Location.of(structure.members().get(0).location().file());
    }

    private static boolean mayBeModel(Survey file) {
        return file.format() == Survey.Format.WORKBOOK || CsiText.isOne(file);
    }

    private static Optional<ModelFiles> read(List<Survey> files) {
        List<StructureReader> readers = List.of(new SafStructure(), new CsiStructure(), new RfemStructure());

        List<Sheet> sheets = new ArrayList<>();
        Function<Location, RowSink> sinks = place -> {
            sheets.add(new Sheet(place, readers));
            return sheets.get(sheets.size() - 1);
        };
        try {
            for (Survey file : files) {
                if (!CsiText.read(file, CsiStructure::reads, sinks)) {
                    Sheets.read(file, RfemTables::isHeader, new NumberStyle(null), sinks);
                }
            }
        } catch (InputException e) {
            if (sheets.stream().anyMatch(sheet -> sheet.table != null)) {
                throw e;
            }
            return Optional.empty(); // Nothing shows it to be a model; the reader of items reports the fault.
        }
        return readers.stream()
                .flatMap(reader -> reader.structure().stream())
                .filter(structure -> !structure.members().isEmpty())
                .findFirst()
                .map(structure -> new ModelFiles(files, structure));
    }

    private static final class Sheet implements RowSink {
        private final Location place;
        private final List<StructureReader> readers;
        private @Nullable RowSink table;
        private int rows;

        Sheet(Location place, List<StructureReader> readers) {
            this.place = place;
            this.readers = readers;
        }

        @Override
        public void accept(int line, List<Row.Cell> cells) {
            if (table != null) {
                table.accept(line, cells);
            } else if (++rows <= mostRows() && Header.isAllText(cells)) {
                Header row = Header.of(place, line, cells);
                table = readers.stream()
                        .flatMap(reader -> reader.open(row).stream())
                        .findFirst()
                        .orElse(null);
            }
        }

        /** SAF's settings may come late in their sheet. */
        private int mostRows() {
            return SafSettings.isSheet(place) ? Integer.MAX_VALUE : HEAD_ROWS;
        }

        @Override
        public boolean hasEnough() {
            return table == null && rows >= mostRows();
        }
    }
}
