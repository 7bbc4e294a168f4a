package org.jointcheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.forces.ForceFormat;
import org.jointcheck.input.table.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how to read input files. */
class ReadingOptions {

    private static final Path STANDARD_INPUT = Path.of("-");

    @Option(
            names = "--forces",
            paramLabel = "FILE",
            description = "Member forces from a frame program; may be repeated.")
    private List<Path> forces = List.of();

    @Option(
            names = "--forces-format",
            paramLabel = "LAYOUT",
            description =
                    "generic, saf, csi, rfem, robot, staad, scia or midas; by default it is found from the header.")
    private @Nullable ForceFormat forceFormat;

    @Option(
            names = "--combinations",
            paramLabel = "FILE",
            description =
                    "A table of combination, load case and factor, to form design loads from the forces; may be repeated.")
    private List<Path> combinations = List.of();

    @Option(
            names = "--loads",
            paramLabel = "PATTERN",
            description = "Choose the design loads of the forces by name, with * and ?; may be repeated.")
    private List<String> loads = List.of();

    @Option(
            names = "--sections",
            paramLabel = "FILE",
            description =
                    "A table of name, section and grade, for the names of a model that are not understood; may be repeated.")
    private List<Path> sections = List.of();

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

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private @Nullable InputSource standardInput;

    List<InputSource> sources(List<Path> files) {
        return files.stream().map(this::source).toList();
    }

    /** The options for an earlier revision, which has these force tables if any are named. */
    CheckOptions earlier(List<Path> ownForces) {
        return ownForces.isEmpty() ? options() : options().withForces(sources(ownForces));
    }

    CheckOptions options() {
        return CheckOptions.DEFAULT
                .withAnnex(annex)
                .withDecimalMark(decimalMark)
                .withForces(sources(forces))
                .withForceFormat(forceFormat)
                .withCombinations(sources(combinations))
                .withLoads(loads)
                .withSections(sources(sections))
                .withProgress(environment().progress());
    }

    /** The files that are read, and so must not be written. */
    List<Path> paths() {
        return Stream.of(forces, combinations, sections).flatMap(List::stream).toList();
    }

    private Environment environment() {
        return ((Subcommand) Objects.requireNonNull(command).userObject()).environment();
    }

    private InputSource source(Path file) {
        if (!file.equals(STANDARD_INPUT)) {
            return InputSource.of(file);
        }
        if (standardInput == null) {
            standardInput = InputSource.of("standard input", environment().in());
        }
        return standardInput;
    }
}
