package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.cases.CaseFiles;
import org.jointcheck.cases.CaseRunner;
import org.jointcheck.cases.ReferenceCase;
import org.jointcheck.engine.RuleText;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.result.Provenance;
import org.jointcheck.text.Counts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Run reference cases against the rules, and list the rules that no case exercises.")
final class RulesTestCommand extends Subcommand {
    @Parameters(paramLabel = "CASES", description = "Case files, or folders of them; by default the shipped cases.")
    private List<Path> paths = List.of();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        List<ReferenceCase> cases = paths.isEmpty() ? CaseFiles.shipped() : CaseFiles.at(paths);
        Rules rules = ruleOptions.load(environment());
        CaseRunner runner = new CaseRunner(JointCheck.with(rules));
        Terminal terminal = environment().terminal();
        int failed = 0;
        for (ReferenceCase reference : cases) {
            List<String> mismatches = runner.run(reference);
            if (!mismatches.isEmpty()) {
                failed++;
                terminal.line(new Span("FAILED ", Ink.RED), Span.plain(reference.file() + ": " + reference.name()));
                mismatches.forEach(line -> terminal.indented(4, Span.plain(line)));
            }
        }
        List<String> gaps = runner.gaps(toExercise(rules, cases));
        if (!gaps.isEmpty()) {
            terminal.line(new Span("Not exercised", Ink.YELLOW));
            gaps.forEach(line -> terminal.indented(4, Span.plain(line)));
        }
        terminal.line(
                Counts.of(cases.size(), "case") + ": " + (cases.size() - failed) + " passed, " + failed + " failed");
        terminal.flush();
        return failed == 0 ? ExitCode.OK : ExitCode.NOT_PASSED;
    }

    /** An office's cases answer for its overlays' rules; other cases for the rules of the types that they hold. */
    private List<RuleText> toExercise(Rules rules, List<ReferenceCase> cases) {
        if (paths.isEmpty()) {
            return rules.all();
        }
        Set<String> ids = rules.changes().isEmpty()
                ? cases.stream()
                        .flatMap(reference -> reference.type(rules.types()).stream())
                        .distinct()
                        .flatMap(type -> rules.judging(type).stream())
                        .map(RuleText::id)
                        .collect(Collectors.toSet())
                : rules.changes().stream()
                        .map(Provenance.OverlayChange::subject)
                        .collect(Collectors.toSet());
        return rules.all().stream()
                .filter(rule -> ids.contains(rule.id())
                        && rules.switchedOffBy(rule.id()).isEmpty())
                .toList();
    }
}
