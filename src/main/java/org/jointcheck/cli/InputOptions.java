package org.jointcheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import picocli.CommandLine.Parameters;

/** The input files, and the flags that say how to read them. */
final class InputOptions extends ReadingOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "JSON, a joint table as CSV or xlsx, or a frame model and its details; - is standard input.")
    private List<Path> files = List.of();

    List<InputSource> sources() {
        return sources(files);
    }

    @Override
    List<Path> paths() {
        return Stream.concat(files.stream(), super.paths().stream()).toList();
    }
}
