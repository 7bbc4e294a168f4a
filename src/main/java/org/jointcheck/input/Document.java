package org.jointcheck.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of one input file.
 *
 * @param annex null for a table, which cannot name one
 * @param unreadSheets the names of a workbook's sheets that have content, but no table of joints
 */
public record Document(
        String file,
        String sha256,
        Project project,
        @Nullable String annex,
        List<InputItem> items,
        List<String> unreadSheets) {
    public Document(String file, String sha256, Project project, @Nullable String annex, List<InputItem> items) {
        this(file, sha256, project, annex, items, List.of());
    }
}
