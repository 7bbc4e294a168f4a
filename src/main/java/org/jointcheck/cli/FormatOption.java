package org.jointcheck.cli;

import picocli.CommandLine.Option;

/** The flag of a command that writes for people or for programs, and no check report. */
final class FormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    Format chosen() {
        return format;
    }
}
