package org.jointcheck.input.forces;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * The member forces of one file.
 */
public final class ForceTable {

    private final String file;
    private final String sha256;
    private final ForceFormat format;
    private final Map<String, List<ForceRow>> rows;
    private final List<String> loads;
    private final Map<String, List<String>> memberNodes;

    ForceTable(
            Survey survey,
            ForceFormat format,
            Map<String, List<ForceRow>> rows,
            List<String> loads,
            Map<String, List<String>> memberNodes) {
        this.file = survey.source().name();
        this.sha256 = survey.sha256();
        this.format = format;
        this.rows = rows;
        this.loads = loads;
        this.memberNodes = memberNodes;
    }

    /**
     * Reads a file; throws an {@link InputException} if it is no force table.
     *
     * @param format null to find it from the header
     * @param decimalMark null to find it from the numbers
     */
    public static ForceTable read(InputSource source, @Nullable ForceFormat format, @Nullable DecimalMark decimalMark) {
        return new ForceReader(format, decimalMark).read(Survey.of(source));
    }

    /** How a member or a node is looked up. */
    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    public String file() {
        return file;
    }

    public String sha256() {
        return sha256;
    }

    public ForceFormat format() {
        return format;
    }

    /** Every load combination of the file, in its order. */
    List<String> loads() {
        return loads;
    }

    List<ForceRow> rowsOf(String member) {
        return rows.getOrDefault(key(member), List.of());
    }

    /** The nodes of a member from start to end; empty where the file does not list them. */
    List<String> nodesOf(String member) {
        return memberNodes.getOrDefault(key(member), List.of());
    }
}
