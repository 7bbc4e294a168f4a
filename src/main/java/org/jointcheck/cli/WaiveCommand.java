package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Spelling;
import org.jointcheck.waive.Grant;
import org.jointcheck.waive.WaiverBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "waive", description = "Accept findings on record, for the design as it is now.")
final class WaiveCommand extends Subcommand {
    private static final int MOST_NAMED = 10;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--item",
            paramLabel = "ID",
            required = true,
            description = "An item's id, or its start and a *; may be repeated.")
    private List<String> items = List.of();

    @Option(
            names = "--rule",
            paramLabel = "ID",
            required = true,
            description = "A rule's id, or its start and a *; may be repeated.")
    private List<String> ruleIds = List.of();

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            required = true,
            description = "Why, such as the number of an approval.")
    private String reason = "";

    @Option(names = "--by", paramLabel = "NAME", description = "Who grants it.")
    private String by = "";

    @Mixin
    private final AcceptanceOptions accepting = new AcceptanceOptions();

    @Mixin
    private final ReportOptions reports = new ReportOptions();

    @Mixin
    private final DetailOptions detail = new DetailOptions();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        if (accepting.paths().isEmpty()) {
            throw badUsage("name the file to add the waivers to with --waivers");
        } else if (reason.isBlank()) {
            throw badUsage("--reason is empty: a waiver must say why");
        }
        Environment environment = environment();
        Path path = accepting.paths().get(accepting.paths().size() - 1);
        // It may be an input too, as a project workbook is: only its table of waivers changes.
        OutputFile file = OutputFile.at(path, OutputFile.Replaces.ITS_OLD_STATE, List.of());
        ReportOptions.Targets targets = reports.targets(
                Stream.concat(input.paths().stream(), accepting.paths().stream())
                        .toList(),
                outputs(),
                environment);
        JointCheck checker = JointCheck.with(ruleOptions.load(environment));
        List<Waiver> asked = items.stream()
                .flatMap(item -> ruleIds.stream()
                        .map(rule -> new Waiver(item, rule, reason.strip(), by.strip(), Location.of(path.toString()))))
                .toList();
        CheckResult result =
                checker.check(named(read(checker), asked), input.options().withAllCases(true));
        List<InputError> errors =
                result.items().stream().flatMap(item -> item.errors().stream()).toList();
        errors.forEach(this::complain);
        Grant grant = grant(asked, result);

        boolean isNew = !Files.exists(path) || Files.size(path) == 0;
        byte[] content = WaiverBook.with(grant, isNew ? WaiverBook.empty(path.toString()) : InputSource.of(path));
        Acceptance acceptance = accepting.readWith(path, InputSource.of(path.toString(), content));
        file.write(out -> out.write(content));
        tell(grant, acceptance, path);
        if (reports.areAskedFor()) {
            Job job = read(checker);
            CheckResult waived = job.acceptance(acceptance).applyTo(checker.check(job, detail.addTo(input.options())));
            targets.write(reports.report(waived, checker, job), environment);
        }
        return errors.isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }

    private Job read(JointCheck checker) {
        Job job = checker.readAndPrepare(input.sources(), input.options());
        if (!job.errors().isEmpty()) {
            throw new InputException(job.errors());
        }
        return job;
    }

    private Job named(Job job, List<Waiver> asked) {
        List<String> ids = job.items().stream().map(InputItem::id).toList();
        for (Waiver waiver : asked) {
            if (ids.stream().noneMatch(waiver::names)) {
                throw badUsage("no item matches " + waiver.item() + Spelling.hint(waiver.item(), ids));
            }
        }
        return job.withItems(job.items().stream()
                .filter(item -> asked.stream().anyMatch(waiver -> waiver.names(item.id())))
                .toList());
    }

    private Grant grant(List<Waiver> asked, CheckResult result) {
        for (String rule : ruleIds) {
            if (Grant.of(
                            asked.stream()
                                    .filter(waiver -> waiver.rule().equals(rule))
                                    .toList(),
                            result)
                    .bound()
                    .isEmpty()) {
                throw badUsage("nothing to waive: no finding of " + rule + " objects to " + String.join(", ", items)
                        + objections(result));
            }
        }
        return Grant.of(asked, result);
    }

    private static String objections(CheckResult result) {
        List<String> ids = result.items().stream()
                .flatMap(item -> item.obstacles().stream())
                .map(finding -> finding.rule().id())
                .distinct()
                .toList();
        return ids.isEmpty() ? "" : "; in the way: " + Counts.first(ids, MOST_NAMED);
    }

    private void tell(Grant grant, Acceptance all, Path path) {
        for (Waiver waiver : grant.bound()) {
            Double upTo = waiver.binding().upTo();
            environment()
                    .complain("waived " + waiver.rule() + " for " + waiver.item()
                            + (upTo == null ? "" : ", up to " + Wording.utilisation(upTo))
                            + (waiver.binding().loadsFingerprint() == null ? "" : ", under these loads"));
        }
        all.waivers().stream()
                .filter(older -> older.isUnbound() && grant.bound().stream().anyMatch(older::includes))
                .forEach(older -> environment()
                        .complain(older.location() + ": the waiver of " + older.rule() + " for " + older.item()
                                + " is bound to no design, and will hold when the new one is stale"));
        environment().complain("wrote " + path);
    }
}
