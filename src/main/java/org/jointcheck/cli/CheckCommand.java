package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import org.jointcheck.JointCheck;
import org.jointcheck.report.JsonReport;
import org.jointcheck.report.TextReport;
import org.jointcheck.result.CheckResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check every item of the input files.")
final class CheckCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON
    }

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    @Option(names = "--item", paramLabel = "ID", description = "Check only this item; may be repeated.")
    private List<String> items = List.of();

    @Mixin
    private final DetailOptions detail = new DetailOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Environment environment = environment();
        CheckResult result = JointCheck.with(rules.load(environment))
                .check(input.sources(), detail.addTo(input.options()).withItems(items));
        result.errors().forEach(error -> environment.complain(error.toString()));
        switch (format) {
            case TEXT -> TextReport.write(result, environment.terminal());
            case JSON -> JsonReport.write(result, environment.out());
        }
        return ExitCode.of(result);
    }
}
