package org.jointcheck.cli;

import java.nio.file.Path;
import java.util.List;
import org.jointcheck.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the rules. */
final class RuleOptions {

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "Use the rules of this folder in place of the shipped ones.")
    private @Nullable Path folder;

    @Option(
            names = "--overlay",
            paramLabel = "DIR",
            description = "Lay the changes of this folder over the rules; may be repeated.")
    private List<Path> overlays = List.of();

    private @Nullable Rules loaded;

    Rules load(Environment environment) {
        if (loaded == null) {
            loaded = (folder == null ? environment.defaultRules().get() : Rules.of(folder)).withOverlays(overlays);
        }
        return loaded;
    }
}
