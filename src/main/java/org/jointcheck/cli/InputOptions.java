package org.jointcheck.cli;

import java.nio.file.Path;
import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.table.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input files, and the flags that say how to read them. */
final class InputOptions {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "JSON input or a joint table.")
    private List<Path> files = List.of();

    @Option(
            names = "--annex",
            paramLabel = "NAME",
            description = "National annex, such as EN or DE, in place of the input's.")
    private @Nullable String annex;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a table whose numbers do not show it.")
    private @Nullable DecimalMark decimalMark;

    List<InputSource> sources() {
        return files.stream().map(InputSource::of).toList();
    }

    CheckOptions options() {
        return CheckOptions.DEFAULT.withAnnex(annex).withDecimalMark(decimalMark);
    }
}
