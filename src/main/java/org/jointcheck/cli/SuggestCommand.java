package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.suggest.FreeField;
import org.jointcheck.suggest.Suggester;
import org.jointcheck.suggest.Suggestion;
import org.jointcheck.suggest.SuggestionReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "suggest", description = "Find the least change that makes an item pass.")
final class SuggestCommand extends Subcommand {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--item", paramLabel = "ID", description = "The item; needed if the input has several.")
    private @Nullable String item;

    @Option(
            names = "--free",
            paramLabel = "FIELD[=VALUES]",
            required = true,
            description =
                    "A field that may change, such as chord.t, chord.t=5,6,8 or gap=20..80:5; may be repeated, the outermost first.")
    private List<String> free = List.of();

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "Give up after so many checks; ${DEFAULT-VALUE} by default.")
    private int limit = Suggester.USUAL_LIMIT;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        if (limit < 1) {
            throw badUsage("--limit must be at least 1");
        }
        Environment environment = environment();
        List<FreeField> fields = free.stream().map(FreeField::parse).toList();
        JointCheck checker = JointCheck.with(ruleOptions.load(environment));
        Job job = checker.readAndPrepare(
                input.sources(), input.options().withItems(item == null ? List.of() : List.of(item)));
        if (job.items().size() > 1) {
            throw item == null ? noItemChosen(job) : badUsage("several items have the id " + item);
        }
        Suggestion suggestion = new Suggester(checker, limit).suggest(job, fields);
        switch (format.chosen()) {
            case TEXT -> SuggestionReport.writeText(suggestion, environment.terminal());
            case JSON -> SuggestionReport.writeJson(suggestion, environment.out());
        }
        return suggestion.found() ? ExitCode.OK : ExitCode.NOT_PASSED;
    }
}
