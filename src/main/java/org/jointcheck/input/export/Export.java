package org.jointcheck.input.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A file that a frame program wrote.
 *
 * @param otherTables how many of the program's own tables were not needed
 * @param unreadSheets the names of the sheets that are neither read nor the program's
 */
public record Export(Program program, Frame frame, int otherTables, List<String> unreadSheets) {

    /**
     * Reads files like the sheets of one workbook; throws an {@link InputException} if they are no export of one of the candidates.
     *
     * @param decimalMark null to find it from the numbers
     * @param wanted gets a member's {@linkplain Names#key key}
     */
    public static Export read(
            List<Survey> files,
            List<Program> candidates,
            @Nullable DecimalMark decimalMark,
            Function<String, Wanted> wanted) {
        return new ExportReader(files, candidates, decimalMark, wanted).read();
    }

    /** Whether a text file is one of SAP2000, or a table of an RFEM model. */
    public static boolean isProgramText(Survey file) {
        return CsiText.isOne(file) || RfemTables.isTable(file);
    }

    /** Whether a row heads a table of any program's forces, or one of combinations. */
    public static boolean isHeader(List<Row.Cell> cells) {
        Header row = Header.of(Location.of(""), 0, cells);
        ForceRows none = new ForceRows(new NumberStyle(null), member -> Wanted.NONE);
        return CombinationTable.isHeader(row)
                || Arrays.stream(Program.values())
                        .anyMatch(program -> program.reader(none).isForceHeader(row));
    }
}
