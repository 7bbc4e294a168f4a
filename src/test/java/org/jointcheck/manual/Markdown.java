package org.jointcheck.manual;

import java.util.Arrays;
import java.util.stream.Collectors;

final class Markdown {
    private Markdown() {}

    static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
