package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.Report;
import org.jointcheck.diff.Diff;
import org.jointcheck.diff.Side;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.report.JsonSpool;
import org.jointcheck.report.ModelWording;
import org.jointcheck.report.WaiverWording;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = CheckCommand.NAME, description = "Check every item of the input files.")
final class CheckCommand extends Subcommand {
    static final String NAME = "check";
    static final int MOST_ITEMS_IN_MEMORY = 100;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--item", paramLabel = "ID", description = "Check only this item; may be repeated.")
    private List<String> items = List.of();

    @Mixin
    private final ReportOptions reports = new ReportOptions();

    @Mixin
    private final AcceptanceOptions accepting = new AcceptanceOptions();

    @Mixin
    private final SinceOptions since = new SinceOptions();

    @Mixin
    private final DetailOptions detail = new DetailOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Environment environment = environment();
        ReportOptions.Targets targets = reports.targets(
                Stream.of(input.paths(), accepting.paths(), since.paths())
                        .flatMap(List::stream)
                        .toList(),
                outputs(),
                environment);
        Acceptance given = accepting.read();
        JointCheck checker = JointCheck.with(rules.load(environment));
        CheckOptions options = detail.addTo(input.options()).withItems(items);
        Job job = checker.readAndPrepare(input.sources(), options);
        if (job.items().isEmpty()) {
            throw new InputException(Location.of(job.files().get(0).file()), "has no connection of steel members");
        }
        Acceptance acceptance = job.acceptance(given);
        Optional<Side> earlier = since.read(input, checker, items, given);
        boolean isLarge = job.items().size() > MOST_ITEMS_IN_MEMORY;
        UnaryOperator<CheckResult> mark =
                now -> earlier.map(side -> now.withSince(Diff.of(side, Side.of(checker, job, now))))
                        .orElse(now);
        CheckResult result;
        if (isLarge && targets.areOnlyJson()) {
            try (JsonSpool spool = new JsonSpool(job.items().size())) {
                result = told(checker.checkInto(spool, job, options, acceptance));
                CheckResult named = reports.named(mark.apply(result));
                targets.write(out -> spool.write(named, out), environment);
            }
        } else if (isLarge && !reports.showCalculations(targets)) {
            result = told(checker.checkAbridged(job, options, acceptance));
            Iterable<ItemResult> whole = checker.wholeItems(job, options, acceptance);
            targets.write(Report.ofAbridged(reports.named(mark.apply(result)), checker, job, whole), environment);
        } else {
            result = told(acceptance.applyTo(checker.check(job, options), options.items()));
            targets.write(reports.report(mark.apply(result), checker, job), environment);
        }
        return ExitCode.of(result);
    }

    /** Says on standard error what belongs to no item. */
    private CheckResult told(CheckResult result) {
        result.errors().forEach(this::complain);
        ModelWording.idleDetails(result.provenance()).forEach(this::complain);
        result.idleWaivers().forEach(waiver -> complain(Wording.idle(waiver)));
        WaiverWording.stale(result.staleWaivers()).forEach(this::complain);
        return result;
    }
}
