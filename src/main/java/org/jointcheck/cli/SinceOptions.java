package org.jointcheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.JointCheck;
import org.jointcheck.diff.Side;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.result.Acceptance;
import picocli.CommandLine.Option;

/** The flags that name an earlier revision, to mark what has changed since. */
final class SinceOptions {
    @Option(
            names = "--since",
            paramLabel = "OLD",
            description = "Mark what has changed since this earlier input or JSON result; may be repeated.")
    private List<Path> files = List.of();

    @Option(
            names = "--since-forces",
            paramLabel = "FILE",
            description = "The member forces of that input, if they are not those of --forces; may be repeated.")
    private List<Path> forces = List.of();

    /** Empty without {@code --since}. */
    Optional<Side> read(ReadingOptions reading, JointCheck checker, List<String> items, Acceptance acceptance) {
        if (files.isEmpty() && !forces.isEmpty()) {
            throw new InputException(Location.of("--since-forces"), "needs an earlier input; name it with --since");
        }
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(Side.read(
                        reading.sources(files), checker, reading.earlier(forces).withItems(items), acceptance));
    }

    List<Path> paths() {
        return Stream.concat(files.stream(), forces.stream()).toList();
    }
}
