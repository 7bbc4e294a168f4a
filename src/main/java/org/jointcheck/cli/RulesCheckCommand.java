package org.jointcheck.cli;

import java.io.IOException;
import org.jointcheck.Rules;
import org.jointcheck.report.Terminal;
import org.jointcheck.text.Counts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Compile and vet every rule, and report each error with its file and line.")
final class RulesCheckCommand extends Subcommand {
    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Rules rules = ruleOptions.load(environment());
        rules.compile();
        Terminal terminal = environment().terminal();
        rules.changes().forEach(change -> terminal.line(change.toString()));
        terminal.line(Counts.of(rules.all().size(), "rule") + ", no errors. Annexes: "
                + String.join(", ", rules.annexNames()) + ".");
        terminal.line("SHA-256 " + rules.sha256());
        terminal.flush();
        return ExitCode.OK;
    }
}
