package org.jointcheck.input.forces;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.export.Export;
import org.jointcheck.input.export.Program;
import org.jointcheck.input.export.Wanted;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/** The member forces of one file, or the model that belongs to those of another. */
public final class ForceTable {
    private final String file;
    private final String sha256;
    private final Export export;

    private ForceTable(Survey survey, Export export) {
        this.file = survey.source().name();
        this.sha256 = survey.sha256();
        this.export = export;
    }

    /**
     * Reads a file; throws an {@link InputException} if it is no force table.
     *
     * @param format null to find it from the header
     * @param decimalMark null to find it from the numbers
     */
    public static ForceTable read(InputSource source, @Nullable ForceFormat format, @Nullable DecimalMark decimalMark) {
        return read(source, format, decimalMark, member -> true);
    }

    /** The same, keeping only the rows of the members whose {@linkplain Names#key keys} are wanted. */
    public static ForceTable read(
            InputSource source,
            @Nullable ForceFormat format,
            @Nullable DecimalMark decimalMark,
            Predicate<String> isWanted) {
        return read(List.of(Survey.of(source)), format, decimalMark, Wanted.allOf(isWanted));
    }

    /** The same for files that are read like the sheets of one workbook; the first gives it its name. */
    public static ForceTable read(
            List<Survey> files,
            @Nullable ForceFormat format,
            @Nullable DecimalMark decimalMark,
            Function<String, Wanted> wanted) {
        List<Program> candidates = format == null ? List.of(Program.values()) : List.of(format.program());
        return new ForceTable(files.get(0), Export.read(files, candidates, decimalMark, wanted));
    }

    public String file() {
        return file;
    }

    public String sha256() {
        return sha256;
    }

    public ForceFormat format() {
        return ForceFormat.of(export.program());
    }

    /** The names of the sheets that are neither read nor other tables of the frame program. */
    public List<String> unreadSheets() {
        return export.unreadSheets();
    }

    int otherTables() {
        return export.otherTables();
    }

    Frame frame() {
        return export.frame();
    }
}
