package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.JointCheck;
import org.jointcheck.diff.Diff;
import org.jointcheck.diff.Side;
import org.jointcheck.input.InputError;
import org.jointcheck.report.RevisionJson;
import org.jointcheck.report.RevisionText;
import org.jointcheck.report.Terminal;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.Revision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Say what has changed between two revisions, and has to be looked at again.")
final class DiffCommand extends Subcommand {
    @Parameters(
            arity = "0..2",
            paramLabel = "OLD NEW",
            hideParamSyntax = true,
            description = "Two inputs, or two JSON results.")
    private List<Path> pair = List.of();

    @Option(
            names = "--old",
            paramLabel = "FILE",
            description = "A file of the old revision, in place of OLD; may be repeated.")
    private List<Path> oldFiles = List.of();

    @Option(
            names = "--new",
            paramLabel = "FILE",
            description = "A file of the new revision, in place of NEW; may be repeated.")
    private List<Path> newFiles = List.of();

    @Mixin
    private final ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--old-forces",
            paramLabel = "FILE",
            description = "The member forces of the old revision, if they are not those of --forces; may be repeated.")
    private List<Path> oldForces = List.of();

    @Option(names = "--waivers", paramLabel = "FILE", description = "Waivers for both revisions; may be repeated.")
    private List<Path> waivers = List.of();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        boolean isPair = pair.size() == 2 && oldFiles.isEmpty() && newFiles.isEmpty();
        if (!isPair && (!pair.isEmpty() || oldFiles.isEmpty() || newFiles.isEmpty())) {
            throw badUsage("name two files, OLD and NEW; or each revision's files with --old and --new");
        }
        Environment environment = environment();
        JointCheck checker = JointCheck.with(ruleOptions.load(environment));
        Acceptance acceptance = Acceptance.read(Set.of(), reading.sources(waivers));
        Side before = Side.read(
                reading.sources(isPair ? pair.subList(0, 1) : oldFiles),
                checker,
                reading.earlier(oldForces),
                acceptance);
        Side after = Side.read(
                reading.sources(isPair ? pair.subList(1, 2) : newFiles), checker, reading.options(), acceptance);
        List<InputError> errors = Stream.concat(before.errors().stream(), after.errors().stream())
                .distinct()
                .toList();
        errors.forEach(error -> environment.complain(error.toString()));
        Revision revision = Diff.of(before, after);
        if (format.chosen() == FormatOption.Format.JSON) {
            RevisionJson.write(revision, environment.out());
        } else {
            Terminal terminal = environment.terminal();
            RevisionText.write(revision, terminal);
            terminal.flush();
        }
        return !errors.isEmpty() ? ExitCode.BAD_INPUT : revision.needsAttention() ? ExitCode.NOT_PASSED : ExitCode.OK;
    }
}
