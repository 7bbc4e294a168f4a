package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Status;

/** An item on one page. Where not all fits, the least telling rows give way, and a line says what is left out. */
final class OneSheet {
    private static final double SKETCH_HEIGHT = 150;
    private static final double MOST_HEAD = 130;
    private static final double MOST_INPUT = 290;

    /** Kept free for the line that says what is left out. */
    private static final double NOTE_HEIGHT = 23;

    private final CheckResult result;
    private final ItemResult item;
    private final Flow flow;
    private final Voice voice;

    OneSheet(CheckResult result, ItemResult item, Flow flow) {
        this.result = result;
        this.item = item;
        this.flow = flow;
        this.voice = flow.voice();
    }

    void write(Optional<Portrait> portrait) {
        ItemHead.startChapter(item, flow);
        start(flow.rehearse(() -> ItemHead.write(result, item, flow)), portrait.isEmpty() ? flow.room() : MOST_HEAD);
        portrait.flatMap(known -> known.figures().stream().findFirst())
                .map(sketch -> Row.of(Pictures.reduced(sketch, SKETCH_HEIGHT, voice)))
                .ifPresent(row -> start(List.of(row), flow.room() / 2));
        portrait.ifPresent(known -> start(
                flow.rehearse(() -> new InputListing(item, PdfDetail.SHEET, flow).write(known)),
                Math.min(MOST_INPUT, 0.55 * flow.room())));
        List<Alike> listed = listed();
        List<Row> table = flow.rehearse(() -> table(listed));
        // The calculation may crowd out checks that hold, but not the first of them, nor what stands above it.
        double forCalculation = Math.max(
                roomBeside(table, listed, OneSheet::binds, 0),
                Math.min(
                        0.45 * flow.room(),
                        roomBeside(table, listed, finding -> finding.status().isWorseThan(Status.PASS), 1)));
        List<Row> calculation = calculation(forCalculation);
        if (!listed.isEmpty()) {
            int rows = fitting(table, flow.room() - Flow.height(calculation) - NOTE_HEIGHT);
            flow.fill(table.subList(0, rows));
            leftOut(listed.subList(Math.max(0, listed.size() - (table.size() - rows)), listed.size()));
        }
        flow.fill(calculation);
    }

    /** What the table leaves of the page with the rows that are {@code wanted}, which come first, and some more. */
    private double roomBeside(List<Row> table, List<Alike> listed, Predicate<Finding> wanted, int more) {
        int others = (int)
                listed.stream().map(Alike::finding).filter(wanted.negate()).count();
        return flow.room() - NOTE_HEIGHT - Flow.height(table.subList(0, table.size() - Math.max(0, others - more)));
    }

    /** What does not pass, the warnings, and the checks that hold by falling utilisation; then the other figures. */
    private List<Alike> listed() {
        Stream<Finding> binding = item.findings().stream()
                .filter(OneSheet::binds)
                .sorted(Comparator.comparing((Finding finding) -> finding.supersededBy() == null)
                        .thenComparing(Finding.BY_SEVERITY)
                        .reversed());
        // The later a rule, the nearer it is to the result.
        List<Finding> resistances = new ArrayList<>(Topic.CHECKS.of(item));
        List<String> rules = resistances.stream()
                .map(finding -> finding.rule().id())
                .distinct()
                .toList();
        resistances.sort(
                Comparator.comparingInt(finding -> -rules.indexOf(finding.rule().id())));
        Stream<Finding> others = Stream.of(
                        Topic.REMARKS.of(item).stream().filter(finding -> finding.status() == Status.PASS),
                        resistances.stream(),
                        Topic.LIMITS.of(item).stream())
                .flatMap(findings -> findings)
                .filter(finding -> !binds(finding));
        return Alike.among(Stream.concat(binding, others).toList());
    }

    private static boolean binds(Finding finding) {
        return finding.isBindingCheck() || finding.status().isWorseThan(Status.PASS);
    }

    private void table(List<Alike> listed) {
        flow.heading("Checks");
        new Table<Alike>()
                .column("Check", Table.REST, this::description)
                .column(
                        "Figures",
                        108,
                        alike -> Text.marked(voice.figures(alike.finding(), Notation.MARKUP), Style.NOTE.in(Style.INK)))
                .column(
                        "Utilisation",
                        Badges.BAR_WIDTH,
                        alike -> alike.finding().isBindingCheck()
                                ? Badges.utilisation(alike.finding(), voice)
                                : Content.NONE)
                .column("Status", Badges.STATUS_WIDTH, alike -> Badges.status(alike.finding(), voice))
                .addTo(flow, listed, (alike, row) -> row.padded(0.8));
    }

    private Content description(Alike alike) {
        Finding finding = alike.finding();
        Style small = Style.NOTE.in(Style.INK);
        return Content.stack(
                Text.of(voice.title(finding.rule()), small)
                        .then("  " + voice.context(alike) + "  ", Style.NOTE)
                        .then(Badges.citation(finding.rule(), voice).unbroken()),
                flow.said(
                        finding.status() == Status.PASS && finding.isBindingCheck() ? "" : finding.comment(),
                        Style.NOTE),
                Text.of(voice.waiver(finding), Style.NOTE.bold().in(Style.BLUE)));
    }

    private void leftOut(List<Alike> cut) {
        List<Finding> all =
                cut.stream().flatMap(alike -> alike.findings().stream()).toList();
        List<Finding> findings = all.stream().filter(OneSheet::binds).toList();
        List<Finding> holding = findings.stream()
                .filter(finding -> finding.status() == Status.PASS)
                .toList();
        long limits = all.stream()
                .filter(finding -> !binds(finding) && finding.status() == Status.PASS)
                .count();
        List<String> sentences = new ArrayList<>();
        if (holding.size() < findings.size()) {
            sentences.add("Further objections, warnings or superseded limits, not listed: "
                    + (findings.size() - holding.size()) + ".");
        }
        holding.stream()
                .max(Finding.BY_SEVERITY)
                .ifPresent(worst -> sentences.add("Further checks that hold, not listed: " + holding.size()
                        + ", utilisation at most " + Wording.utilisation(worst) + "."));
        if (limits > 0) {
            sentences.add("Limits that hold, not listed: " + limits + ".");
        }
        long informative = all.size() - findings.size() - limits;
        if (informative > 0) {
            sentences.add("Results for information, not listed: " + informative + ".");
        }
        flow.fill(List.of(Row.of(flow.said(
                String.join(" ", sentences),
                holding.size() < findings.size() ? Style.NOTE.bold().in(Tone.BAD.ink()) : Style.NOTE))));
    }

    /** That of the deciding finding, with as many of its steps as fit; nothing if not even its result does. */
    private List<Row> calculation(double room) {
        Finding finding = item.decisive()
                .filter(decisive -> !decisive.measure().equals(Measure.NONE))
                .or(item::governing)
                .orElse(null);
        int steps = finding == null ? -1 : new Workings(item, flow).steps(finding);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(omitted -> flow.rehearse(() -> calculation(Objects.requireNonNull(finding), omitted)))
                .filter(rows -> Flow.height(rows) <= room)
                .findFirst()
                .orElse(List.of());
    }

    private void calculation(Finding finding, int omitted) {
        Workings workings = new Workings(item, flow);
        flow.heading("Calculation");
        flow.add(workings.unitsNote());
        List<Row> rows = new ArrayList<>(workings.rows(finding, omitted));
        if (omitted > 0) {
            rows.add(1, cutNote("The earlier steps are in the full report."));
        }
        flow.add(rows);
        // The table gives only the comments of what does not hold.
        if (finding.status() == Status.PASS && !finding.comment().isEmpty()) {
            flow.add(Row.of(flow.said(finding.comment(), Style.BODY)));
        }
    }

    /** As many of the first rows as fit. */
    private void start(List<Row> rows, double room) {
        if (Flow.height(rows) <= room) {
            flow.fill(rows);
        } else {
            flow.fill(rows.subList(0, fitting(rows, room - NOTE_HEIGHT)));
            flow.fill(List.of(cutNote("Cut short here; the full report has the rest.")));
        }
    }

    private Row cutNote(String english) {
        return Row.of(Text.of("… " + voice.say(english), Style.NOTE.bold())).padded(1);
    }

    private static int fitting(List<Row> rows, double room) {
        int count = 0;
        double used = 0;
        while (count < rows.size() && used + rows.get(count).height() <= room) {
            used += rows.get(count++).height();
        }
        return count;
    }
}
