package org.jointcheck.report.pdf;

import java.util.List;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.Voice;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;

/** An item's findings, a row each. */
final class FindingTables {
    private final ItemResult item;
    private final PdfDetail detail;
    private final Flow flow;

    private final Voice voice;

    FindingTables(ItemResult item, PdfDetail detail, Flow flow) {
        this.item = item;
        this.detail = detail;
        this.flow = flow;
        this.voice = flow.voice();
    }

    void checks() {
        list(
                Topic.CHECKS,
                Topic.CHECKS.of(item),
                titled("Check")
                        .figures(
                                "Demand",
                                62,
                                alike -> Text.of(
                                        voice.figures(alike.finding().measure().actual()), Style.BODY))
                        .figures(
                                "Resistance",
                                62,
                                alike -> Text.of(voice.bound(alike.finding().measure()), Style.BODY))
                        .column("Utilisation", Badges.BAR_WIDTH, alike -> Badges.utilisation(alike.finding(), voice)));
    }

    void remarks() {
        list(
                Topic.REMARKS,
                Topic.REMARKS.of(item).stream().filter(this::isShown).toList(),
                titled("Finding"));
    }

    void limits() {
        List<Finding> all = Topic.LIMITS.of(item);
        List<Finding> shown = all.stream().filter(this::isShown).toList();
        list(
                Topic.LIMITS,
                shown,
                titled("Limit")
                        .column("Value", 104, alike -> value(alike.finding()))
                        .column(
                                "Bound",
                                88,
                                alike -> Text.of(voice.bound(alike.finding().measure()), Style.BODY)));
        int holding = all.size() - shown.size();
        if (holding > 0 && shown.isEmpty()) {
            flow.heading(Topic.LIMITS.title());
        }
        if (holding > 0) {
            flow.add(Row.of(flow.said(
                    "✓ Not listed: " + (holding == 1 ? "1 limit that holds." : holding + " limits that hold."),
                    Style.LABEL)));
        }
    }

    private boolean isShown(Finding finding) {
        return detail == PdfDetail.FULL || finding.status() != Status.PASS;
    }

    private Text value(Finding finding) {
        String actual = finding.measure().actual();
        return Text.marked(voice.figures(finding.explanation().subject(Notation.MARKUP)), Style.BODY)
                .then(actual.isEmpty() ? "" : " = " + voice.figures(actual), Style.BODY);
    }

    private Table<Alike> titled(String title) {
        return new Table<Alike>().column(title, Table.REST, this::description);
    }

    private Content description(Alike alike) {
        Finding finding = alike.finding();
        boolean bare = finding.measure() instanceof Measure.Limit
                && finding.measure().bound().isEmpty();
        String context = voice.context(alike);
        return Content.stack(
                Text.of(voice.title(finding.rule()), Style.BODY)
                        .thenMarked(bare ? ": " + voice.figures(finding, Notation.MARKUP) : "", Style.BODY)
                        .then(
                                "  " + context
                                        + (context.isEmpty()
                                                        || finding.rule()
                                                                .clause()
                                                                .isEmpty()
                                                ? ""
                                                : " · "),
                                Style.NOTE)
                        .then(Badges.citation(finding.rule(), voice).unbroken())
                        .then(
                                finding.supersededBy() == null
                                        ? ""
                                        : "; " + voice.say(finding.supersededBy() + " took over"),
                                Style.NOTE),
                flow.said(finding.comment(), Style.NOTE.in(Style.INK)),
                Text.of(
                        finding.remedy().isEmpty() ? "" : "→ " + voice.say(finding.remedy()),
                        Style.NOTE.in(Tone.of(finding).ink())),
                Text.of(voice.waiver(finding), Style.NOTE.bold().in(Style.BLUE)));
    }

    private void list(Topic topic, List<Finding> findings, Table<Alike> table) {
        if (!findings.isEmpty()) {
            flow.heading(topic.title());
            table.column("Status", Badges.STATUS_WIDTH, alike -> Badges.status(alike.finding(), voice))
                    .addTo(flow, Alike.among(findings), (alike, row) -> row.padded(1.2));
        }
    }
}
