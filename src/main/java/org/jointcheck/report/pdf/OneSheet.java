package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private static final double MOST_INPUT = 230;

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
                Math.min(MOST_INPUT, flow.room() / 2)));

        List<Alike> listed = listed();
        List<Row> table = flow.rehearse(() -> table(listed));
        List<Row> calculation = flow.rehearse(this::calculation);
        double forCalculation = Math.min(
                Flow.height(calculation), Math.max(flow.room() - Flow.height(table) - NOTE_HEIGHT, 0.45 * flow.room()));
        if (!listed.isEmpty()) {
            int rows = fitting(table, flow.room() - forCalculation - NOTE_HEIGHT);
            flow.fill(table.subList(0, rows));
            leftOut(listed.subList(Math.max(0, listed.size() - (table.size() - rows)), listed.size()));
        }
        end(calculation);
    }

    /** What does not pass, then the warnings, then the checks that hold, by falling utilisation. */
    private List<Alike> listed() {
        return Alike.among(item.findings().stream()
                .filter(finding -> finding.isBindingCheck() || finding.status().isWorseThan(Status.PASS))
                .sorted(Comparator.comparing((Finding finding) -> finding.supersededBy() == null)
                        .thenComparing(Finding.BY_SEVERITY)
                        .reversed())
                .toList());
    }

    private void table(List<Alike> listed) {
        flow.heading("Checks");
        new Table<Alike>()
                .column("Check", Table.REST, this::description)
                .column(
                        "Figures",
                        104,
                        alike -> Text.marked(voice.figures(alike.finding(), Notation.MARKUP), Style.NOTE.in(Style.INK)))
                .column("Utilisation", Badges.BAR_WIDTH, alike -> Badges.utilisation(alike.finding(), voice))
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
                flow.said(finding.status() == Status.PASS ? "" : finding.comment(), Style.NOTE),
                Text.of(voice.waiver(finding), Style.NOTE.bold().in(Style.BLUE)));
    }

    private void leftOut(List<Alike> cut) {
        List<Finding> findings =
                cut.stream().flatMap(alike -> alike.findings().stream()).toList();
        List<Finding> holding = findings.stream()
                .filter(finding -> finding.status() == Status.PASS)
                .toList();
        long limits = Topic.LIMITS.of(item).stream()
                .filter(finding -> finding.status() == Status.PASS)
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
        flow.fill(List.of(Row.of(flow.said(
                String.join(" ", sentences),
                holding.size() < findings.size() ? Style.NOTE.bold().in(Tone.BAD.ink()) : Style.NOTE))));
    }

    /** A heading, the units, the finding's title, and then its lines. */
    private void calculation() {
        item.decisive()
                .filter(finding -> !finding.measure().equals(Measure.NONE))
                .or(item::governing)
                .ifPresent(finding -> {
                    Workings workings = new Workings(item, flow);
                    flow.heading("Calculation");
                    flow.add(workings.unitsNote());
                    flow.add(workings.rows(finding));
                    // The table gives only the comments of what does not hold.
                    if (finding.status() == Status.PASS && !finding.comment().isEmpty()) {
                        flow.add(Row.of(flow.said(finding.comment(), Style.BODY)));
                    }
                });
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

    /** The three rows that open a calculation, and as many of its last lines as fit. */
    private void end(List<Row> calculation) {
        if (Flow.height(calculation) <= flow.room() + 1e-6) {
            flow.fill(calculation);
            return;
        }
        List<Row> opening = new ArrayList<>(calculation.subList(0, Math.min(3, calculation.size())));
        opening.add(cutNote("The earlier steps are in the full report."));
        if (Flow.height(opening) <= flow.room()) {
            flow.fill(opening);
            List<Row> lines = calculation.subList(opening.size() - 1, calculation.size());
            while (Flow.height(lines) > flow.room()) {
                lines = lines.subList(1, lines.size());
            }
            flow.fill(lines);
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
