package org.jointcheck.cli;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jointcheck.Job;
import org.jointcheck.Rules;
import org.jointcheck.engine.RuleText;
import org.jointcheck.input.InputError;
import org.jointcheck.report.Voice;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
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

    /** That of the command's {@code --lang}, for its messages; English without the flag, or with an unknown code. */
    Voice voice() {
        CommandSpec own = Objects.requireNonNull(spec);
        OptionSpec flag = own.findOption("--lang");
        String code = flag == null ? null : flag.getValue();
        return code == null
                ? Voice.ENGLISH
                : own.mixins().values().stream()
                        .map(CommandSpec::userObject)
                        .filter(RuleOptions.class::isInstance)
                        .findFirst()
                        .flatMap(rules -> ((RuleOptions) rules)
                                .load(environment())
                                .translations()
                                .find(code))
                        .map(Voice::new)
                        .orElse(Voice.ENGLISH);
    }

    /** On standard error, in the command's language. */
    void complain(InputError error) {
        environment().complain(voice().error(error));
    }

    void complain(String english) {
        environment().complain(voice().say(english));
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
