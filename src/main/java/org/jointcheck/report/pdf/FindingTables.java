package org.jointcheck.report.pdf;

import java.util.List;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.WaiverWording;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;

/** An item's findings, a row each. */
final class FindingTables {
    private final ItemResult item;
    private final PdfDetail detail;
    private final Flow flow;

    FindingTables(ItemResult item, PdfDetail detail, Flow flow) {
        this.item = item;
        this.detail = detail;
        this.flow = flow;
    }

    void checks() {
        list(
                Topic.CHECKS,
                Topic.CHECKS.of(item),
                titled("Check")
                        .figures(
                                "Demand",
                                62,
                                alike -> Text.of(alike.finding().measure().actual(), Style.BODY))
                        .figures(
                                "Resistance",
                                62,
                                alike -> Text.of(alike.finding().measure().bound(), Style.BODY))
                        .column("Utilisation", Badges.BAR_WIDTH, alike -> Badges.utilisation(alike.finding())));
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
                        .column("Value", 112, alike -> value(alike.finding()))
                        .column(
                                "Bound",
                                92,
                                alike -> Text.of(alike.finding().measure().bound(), Style.BODY)));
        int holding = all.size() - shown.size();
        if (holding > 0 && shown.isEmpty()) {
            flow.heading(Topic.LIMITS.title());
        }
        if (holding > 0) {
            flow.add(Row.of(Text.of(
                    "✓ Not listed: " + (holding == 1 ? "1 limit that holds." : holding + " limits that hold."),
                    Style.LABEL)));
        }
    }

    private boolean isShown(Finding finding) {
        return detail == PdfDetail.FULL || finding.status() != Status.PASS;
    }

    private static Text value(Finding finding) {
        String actual = finding.measure().actual();
        return Text.marked(finding.explanation().subject(Notation.MARKUP), Style.BODY)
                .then(actual.isEmpty() ? "" : " = " + actual, Style.BODY);
    }

    private static Table<Alike> titled(String title) {
        return new Table<Alike>().column(title, Table.REST, FindingTables::description);
    }

    private static Content description(Alike alike) {
        Finding finding = alike.finding();
        boolean bare = finding.measure() instanceof Measure.Limit
                && finding.measure().bound().isEmpty();
        return Content.stack(
                Text.of(finding.rule().title(), Style.BODY)
                        .thenMarked(bare ? ": " + finding.figures(Notation.MARKUP) : "", Style.BODY)
                        .then("  " + alike.context(), Style.NOTE),
                Badges.citation(finding.rule())
                        .then(
                                finding.supersededBy() == null ? "" : "; " + finding.supersededBy() + " took over",
                                Style.NOTE),
                Text.of(finding.comment(), Style.NOTE.in(Style.INK)),
                Text.of(
                        finding.remedy().isEmpty() ? "" : "→ " + finding.remedy(),
                        Style.NOTE.in(Tone.of(finding).ink())),
                Text.of(WaiverWording.of(finding), Style.NOTE.bold().in(Style.BLUE)));
    }

    private void list(Topic topic, List<Finding> findings, Table<Alike> table) {
        if (!findings.isEmpty()) {
            flow.heading(topic.title());
            table.column("Status", Badges.STATUS_WIDTH, alike -> Badges.status(alike.finding()))
                    .addTo(flow, Alike.among(findings));
        }
    }
}
