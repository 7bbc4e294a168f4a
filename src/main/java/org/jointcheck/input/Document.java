package org.jointcheck.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of one input file.
 *
 * @param annexes each that it names, with its place
 * @param unreadSheets the names of a workbook's sheets that have content, and were not read
 * @param unreadKeys those of the sheet Project that were not read
 * @param waivers the rows of the sheet Waivers
 */
public record Document(
        String file,
        String sha256,
        Project project,
        List<Node.Scalar> annexes,
        List<InputItem> items,
        List<String> unreadSheets,
        List<String> unreadKeys,
        List<Node.Group> waivers) {

    /** A file without sheets, which names one annex or none. */
    public Document(String file, String sha256, Project project, @Nullable String annex, List<InputItem> items) {
        this(
                file,
                sha256,
                project,
                annex == null ? List.of() : List.of(new Node.Scalar(annex, Location.of(file))),
                items,
                List.of(),
                List.of(),
                List.of());
    }

    /** The first that it names; null if it names none. */
    public @Nullable String annex() {
        return annexes.isEmpty() ? null : annexes.get(0).text();
    }
}
