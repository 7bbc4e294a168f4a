package org.jointcheck.cli;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jointcheck.Job;
import org.jointcheck.Rules;
import org.jointcheck.engine.RuleText;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code jointcheck}; {@link #call} returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    CommandLine root() {
        return Objects.requireNonNull(spec).root().commandLine();
    }

    Environment environment() {
        return root().<Main>getCommand().environment();
    }

    Outputs outputs() {
        return root().<Main>getCommand().outputs();
    }

    /** The known name that a flag's value stands for, whatever its letter case. */
    String choice(String flag, String value, Collection<String> known) {
        return known.stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> unknown(flag, value, known));
    }

    CommandLine.ParameterException unknown(String flag, String value, Collection<String> known) {
        String hint = Spelling.hint(value, known);
        return badUsage(flag + " " + value + " is not known"
                + (hint.isEmpty() ? "; use one of " + String.join(", ", known) : hint));
    }

    CommandLine.ParameterException noItemChosen(Job job) {
        return badUsage("the input has " + job.items().size() + " items; choose one, as with --item "
                + job.items().get(0).id());
    }

    RuleText rule(Rules rules, String id) {
        List<RuleText> all = rules.all();
        List<String> ids = all.stream().map(RuleText::id).toList();
        List<String> endingSo =
                ids.stream().filter(known -> known.endsWith("/" + id)).toList();
        return all.stream()
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> badUsage("no rule has the id " + id
                        + (endingSo.isEmpty()
                                ? Spelling.hint(id, ids)
                                : "; did you mean " + String.join(" or ", endingSo) + "?")));
    }

    /** The error to throw for flags that do not go together. */
    CommandLine.ParameterException badUsage(String message) {
        return new CommandLine.ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
