package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.report.Explainer;
import org.jointcheck.result.CheckResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "explain", description = "Print the whole calculation of an item.")
final class ExplainCommand extends Subcommand {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--item", paramLabel = "ID", description = "The item; needed if the input has several.")
    private List<String> items = List.of();

    @Option(names = "--lang", paramLabel = "CODE", description = "en (the default) or de.")
    private String language = "en";

    @Mixin
    private final DetailOptions detail = new DetailOptions();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Environment environment = environment();
        CheckOptions options = detail.addTo(input.options()).withItems(items);
        JointCheck checker = JointCheck.with(ruleOptions.load(environment));
        choice("--lang", language, checker.rules().translations().codes());
        Job job = checker.readAndPrepare(input.sources(), options);
        if (items.isEmpty() && job.items().size() > 1) {
            throw noItemChosen(job);
        }
        CheckResult result = checker.check(job, options);
        result.errors().forEach(this::complain);
        Explainer.write(result, voice(), environment.terminal());
        return ExitCode.of(result);
    }
}
