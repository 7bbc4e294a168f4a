package org.jointcheck.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A text as it stands in a source file, with {@link #GAP} for each part that is only known at run time. */
record SourceText(Path file, String text) {
    static final String GAP = "{}";

    /** The files whose path within a folder, with slashes, matches a pattern. */
    static List<Path> files(String folder, String pattern) throws IOException {
        Path root = Path.of(folder);
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file ->
                            root.relativize(file).toString().replace('\\', '/').matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public String toString() {
        return text + "  // " + file.getFileName();
    }
}
