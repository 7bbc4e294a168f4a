package org.jointcheck.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code jointcheck}; {@link #call} returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    Environment environment() {
        return ((Main) Objects.requireNonNull(spec).root().userObject()).environment();
    }

    /** The error to throw for flags that do not go together. */
    CommandLine.ParameterException badUsage(String message) {
        return new CommandLine.ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
