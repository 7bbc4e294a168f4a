package org.jointcheck.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of one input file.
 *
 * @param annex null for a table, which cannot name one
 */
public record Document(
        String file,
        String sha256,
        Project project,
        @Nullable String annex,
        List<InputItem> items) {}
