package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.impact.Impact;
import org.jointcheck.impact.ImpactJson;
import org.jointcheck.impact.ImpactText;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.rulebook.RuleFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "impact",
        description = "Check the same items under two rule sets, and list what changes. Exits 1 if a verdict does.")
final class RulesImpactCommand extends Subcommand {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--against",
            required = true,
            paramLabel = "DIR",
            description =
                    "The other rules: a whole rule folder, or an overlay to lay over the active rules. May be repeated for further overlays.")
    private List<Path> against = List.of();

    @Option(
            names = "--against-annex",
            paramLabel = "NAME",
            description = "The annex under the other rules, if it is not the same.")
    private @Nullable String againstAnnex;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Environment environment = environment();
        Rules active = ruleOptions.load(environment);
        Rules other = RuleFolder.isWhole(against.get(0))
                ? Rules.of(against.get(0)).withOverlays(against.subList(1, against.size()))
                : active.withOverlays(against);
        CheckOptions options = input.options();
        List<Impact> projects = new ArrayList<>();
        boolean faulty = false;
        // Each file is a project of its own: two of them may well have a joint K1, or different annexes.
        for (InputSource file : input.sources()) {
            try {
                Job job = JointCheck.with(active).readAndPrepare(List.of(file), options);
                Impact impact = Impact.of(
                        file.name(),
                        JointCheck.with(active).check(job, options),
                        JointCheck.with(other)
                                .check(againstAnnex == null ? job : job.withAnnex(againstAnnex), options));
                impact.errors().forEach(error -> environment.complain(error.toString()));
                faulty |= !impact.errors().isEmpty();
                projects.add(impact);
            } catch (InputException unreadable) {
                environment.complain(String.valueOf(unreadable.getMessage()));
                faulty = true;
            }
        }
        switch (format.chosen()) {
            case TEXT ->
                ImpactText.write(
                        projects,
                        against.stream().map(Path::toString).collect(Collectors.joining(" and ")),
                        environment.terminal());
            case JSON -> ImpactJson.write(projects, environment.out());
        }
        return faulty
                ? ExitCode.BAD_INPUT
                : projects.stream().anyMatch(impact -> impact.changedVerdicts() > 0)
                        ? ExitCode.NOT_PASSED
                        : ExitCode.OK;
    }
}
