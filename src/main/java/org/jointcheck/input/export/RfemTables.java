package org.jointcheck.input.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.Row;

/** The names of RFEM's tables, which are those of their sheets or of their CSV files. */
final class RfemTables {
    /** RFEM 5 numbers its tables, and the name of a loading may come first. */
    private static final Pattern NAME = Pattern.compile("(?:(?:lc|co)\\d+-?)?(\\d\\.\\d+)?(.*?)(?:\\.csv)?");

    private static final Pattern KNOWN = Pattern.compile("nodes|lines|members|(cross-)?sections|materials|surfaces"
            + "|member(hinges|eccentricities)|(nodal|line)supports|rigidlinks|nodalloads|loadcases|designsituations"
            + "|(load|result)combinations|.*members-?internalforces");

    private static final Pattern FIRST_HEADING = Pattern.compile("(?i)(Node|Line|Member|Section|Material|Surface|Hinge"
            + "|Eccen\\.|Support|Link|Load|Design|Result|No\\.)(\\s+(No\\.?|Case|Combin\\.|Situation))?");

    private RfemTables() {}

    /** As a {@linkplain Header#key key}, such as {@code memberhinges}. */
    static String name(Location table) {
        return parts(table).group(2).replace("cross-", "");
    }

    /** That of the sheet, or else of the file. */
    static String written(Location table) {
        return table.sheet().isEmpty() ? fileName(table) : table.sheet();
    }

    static String fileName(Location table) {
        return table.file().replaceFirst(".*[/\\\\]", "");
    }

    private static Matcher parts(Location table) {
        Matcher name = NAME.matcher(Header.key(written(table)));
        return name.matches() ? name : parts(Location.of(""));
    }

    static boolean isKnown(Location table) {
        return KNOWN.matcher(name(table)).matches();
    }

    /** Whether a row is the first of a header's two. */
    static boolean isHeader(List<Row.Cell> cells) {
        return cells.size() > 1 && isFirstHeading(cells.get(0).text());
    }

    static boolean isFirstHeading(String text) {
        return FIRST_HEADING.matcher(text).matches();
    }

    /** Whether a text file is one table of a model. */
    static boolean isTable(Survey file) {
        Location place = file.source().location();
        if (file.format() != Survey.Format.TABLE
                || !(isKnown(place) || parts(place).group(1) != null)) {
            return false;
        }
        return isFirstHeading(file.head()
                .replaceFirst("(?s)^sep=.\\s*", "")
                .split("[;,\\t]", 2)[0]
                .replace("\"", ""));
    }

    /** The files of a folder that are named like the tables that a model needs. */
    static List<InputSource> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && isKnown(Location.of(file.toString())))
                    .sorted()
                    .map(InputSource::of)
                    .toList();
        } catch (IOException e) {
            throw InputSource.of(folder).unreadable(e);
        }
    }
}
