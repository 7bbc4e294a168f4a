package org.jointcheck.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.Report;
import org.jointcheck.Rules;
import org.jointcheck.drawing.Svg;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.WaiverWording;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Step;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Markup;
import org.jspecify.annotations.Nullable;

/** All that the page shows of one item, worded and rounded here, so that the page holds no engineering. */
record ItemSheet(
        ItemRow row,
        String title,
        List<Drawing> drawings,
        List<Listing> listings,
        List<Section> sections,
        Handles handles) {
    record Drawing(String caption, String svg) {}

    record Listing(String title, List<Pair> pairs) {}

    record Pair(List<Markup.Run> name, String value) {}

    /** {@code columns} name the two figures of each line; none if its lines have no figures. */
    record Section(String title, List<String> columns, List<Line> lines) {}

    record Line(
            String rule,
            String title,
            String context,
            String clause,
            List<String> marks,
            String status,
            String standing,
            List<Markup.Run> actual,
            String bound,
            ItemRow.@Nullable Gauge utilisation,
            List<String> comments,
            List<Working> steps) {}

    record Working(
            String kind,
            List<Markup.Run> symbol,
            List<Markup.Run> formula,
            List<Markup.Run> numbers,
            String result,
            List<Markup.Run> condition,
            String meaning,
            String clause) {}

    static ItemSheet of(Report report, ItemResult item, Rules rules) {
        Optional<Portrait> portrait = report.portraits().apply(item);
        List<Drawing> drawings = portrait.map(Portrait::figures).orElse(List.of()).stream()
                .map(figure -> new Drawing(figure.title(), Svg.of(figure)))
                .toList();
        List<Finding> decisions = item.assessment().decisions().stream()
                .filter(decision -> !steps(decision).isEmpty())
                .toList();
        List<Section> sections = Stream.of(
                        section(Topic.CHECKS.title(), List.of("Demand", "Resistance"), Topic.CHECKS.of(item)),
                        section(Topic.LIMITS.title(), List.of("Value", "Bound"), Topic.LIMITS.of(item)),
                        section(Topic.REMARKS.title(), List.of(), Topic.REMARKS.of(item)),
                        section("How the classes and values come about", List.of(), decisions))
                .filter(section -> !section.lines().isEmpty())
                .toList();
        return new ItemSheet(
                ItemRow.of(report.result(), item),
                item.basis().title(),
                drawings,
                listings(item),
                sections,
                Handles.of(item, portrait, rules));
    }

    private static List<Listing> listings(ItemResult item) {
        Assessment assessment = item.assessment();
        Stream<Pair> values = assessment.values().entrySet().stream()
                .map(each -> new Pair(
                        Markup.runs(Wording.symbol(each.getKey())),
                        each.getValue().unit().format(each.getValue().value())));
        return Stream.of(
                        new Listing(
                                "Names",
                                item.respellings().stream()
                                        .map(each -> pair(each.field(), each.wording()))
                                        .toList()),
                        new Listing(
                                "Assumed",
                                item.assumptions().stream()
                                        .map(each -> pair(each.field(), each.value()))
                                        .toList()),
                        new Listing(
                                "Classes and values",
                                Stream.concat(pairs(assessment.classification()), values)
                                        .toList()),
                        new Listing(
                                "Forces from", pairs(Wording.forceSources(item)).toList()),
                        new Listing(
                                "Scope",
                                item.basis().caveats().stream()
                                        .map(caveat -> pair("", caveat))
                                        .toList()))
                .filter(listing -> !listing.pairs().isEmpty())
                .toList();
    }

    private static Stream<Pair> pairs(Map<String, String> texts) {
        return texts.entrySet().stream().map(each -> pair(each.getKey(), each.getValue()));
    }

    private static Pair pair(String name, String value) {
        return new Pair(Markup.runs(Markup.literal(name)), value);
    }

    private static Section section(String title, List<String> columns, List<Finding> findings) {
        return new Section(
                title,
                columns,
                Alike.byCalculation(findings, ItemSheet::steps).stream()
                        .map(ItemSheet::line)
                        .toList());
    }

    private static List<Step> steps(Finding finding) {
        return finding.explanation().steps(Notation.MARKUP);
    }

    private static Line line(Alike alike) {
        Finding finding = alike.finding();
        RuleInfo rule = finding.rule();
        Measure measure = finding.measure();
        String subject = measure instanceof Measure.Limit && !measure.actual().isEmpty()
                ? finding.explanation().subject(Notation.MARKUP) + " = "
                : "";
        List<String> comments = Stream.of(
                        finding.comment(),
                        finding.remedy().isEmpty() ? "" : "→ " + finding.remedy(),
                        WaiverWording.of(finding))
                .filter(comment -> !comment.isEmpty())
                .toList();
        return new Line(
                rule.id(),
                rule.title(),
                alike.context(),
                rule.clause(),
                Wording.marks(rule),
                finding.status().key(),
                Wording.standing(finding),
                Markup.runs(subject + measure.actual()),
                measure.bound(),
                ItemRow.Gauge.of(finding),
                comments,
                alike.steps(ItemSheet::steps).stream().map(ItemSheet::working).toList());
    }

    private static Working working(Step step) {
        return new Working(
                Keywords.of(step.kind()),
                Markup.runs(step.symbol()),
                Markup.runs(step.formula()),
                Markup.runs(step.numbers().equals(step.formula()) ? "" : step.numbers()),
                step.result(),
                Markup.runs(step.condition()),
                step.meaning(),
                step.clause());
    }
}
