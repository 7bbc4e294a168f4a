package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.ByDetail;
import org.jointcheck.report.Headline;
import org.jointcheck.report.ModelWording;
import org.jointcheck.report.Particular;
import org.jointcheck.report.Voice;
import org.jointcheck.result.Audit;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** The report for the designer: what neither passes nor is accepted, numbered, worst first, each with its cure. */
final class Objections {
    private static final double SKETCH_HEIGHT = 120;
    private static final double NUMBER_WIDTH = 28;

    private final CheckResult result;
    private final Flow flow;
    private final Voice voice;

    Objections(CheckResult result, Flow flow) {
        this.result = result;
        this.flow = flow;
        this.voice = flow.voice();
    }

    void write(ByDetail byDetail, Function<ItemResult, Optional<Portrait>> portraits) {
        flow.chapter(voice.say("Objections"));
        new TitleBlock(result, flow).write("Objections");
        if (result.since() != null) {
            RevisionPages.summary(result.since(), flow);
        }
        // The connections of a detail share one number, and its worst stands for them.
        List<List<ItemResult>> open = Stream.concat(
                        byDetail.details().stream().map(ByDetail.Entry::connections),
                        byDetail.plain().stream().map(List::of))
                .map(items ->
                        items.stream().filter(item -> !result.clears(item)).toList())
                .filter(items -> !items.isEmpty())
                .sorted(Comparator.comparing(items -> items.get(0), ItemResult.WORST_FIRST))
                .toList();
        if (result.clears()) {
            flow.add(Row.of(flow.said("No objections: every item passes or is accepted.", Style.STRONG))
                    .padded(8));
        }
        for (int i = 0; i < open.size(); i++) {
            objection(i + 1, open.get(i), portraits.apply(open.get(i).get(0)));
        }
        List<Particular> model = ModelWording.of(result.provenance());
        if (!model.isEmpty()) {
            flow.heading("The model");
        }
        model.forEach(line -> flow.labelled(voice.say(line.name()), flow.said(line.value(), Style.BODY)));
        new Groundwork(result, flow).notChecked();
        new Colophon(result, PdfDetail.OBJECTIONS, flow).write();
    }

    private void objection(int number, List<ItemResult> items, Optional<Portrait> portrait) {
        ItemResult item = items.get(0);
        flow.hold(Row.of(Content.space(8)).padded(0));
        flow.hold(ItemHead.title(result, item, number + "  " + ItemHead.name(item, voice), voice)
                .tinted(Tone.of(item.verdict()).tint()));
        portrait.flatMap(known -> known.figures().stream().findFirst())
                .ifPresent(sketch -> flow.hold(
                        Row.of(Pictures.reduced(sketch, SKETCH_HEIGHT, voice)).padded(3)));
        List<Row> rows = new ArrayList<>();
        List<Content> points = points(item);
        items.stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        other -> Headline.of(other, Notation.MARKUP, voice),
                        LinkedHashMap::new,
                        Collectors.mapping(ItemResult::id, Collectors.joining(", "))))
                .forEach((headline, ids) ->
                        points.add(Text.of(ids + ": ", Style.STRONG).thenMarked(headline, Style.BODY)));
        for (Content point : points) {
            rows.add(Row.of(
                            List.of(NUMBER_WIDTH, Flow.WIDTH - NUMBER_WIDTH),
                            List.of(Text.of(number + "." + (rows.size() + 1), Style.STRONG), point))
                    .withRule());
        }
        flow.add(rows);
    }

    private List<Content> points(ItemResult item) {
        List<Content> points = new ArrayList<>();
        item.errors().forEach(error -> points.add(Text.of(voice.error(error), Style.BODY)));
        List<Finding> open = item.obstacles().stream()
                .filter(finding -> finding.waiver() == null)
                .toList();
        Alike.among(open.stream()
                        .filter(finding -> finding.status() != Status.PASS)
                        .toList())
                .forEach(alike -> points.add(point(alike)));
        // No approval helps an item that the proposal does not cover either.
        if (item.verdict() != Verdict.NOT_COVERED
                && open.stream().anyMatch(finding -> finding.status() == Status.PASS)) {
            points.add(approval(item));
        }
        if (!Audit.disputes(item).isEmpty()) {
            points.add(Summary.disputed(item, voice));
        }
        return points;
    }

    private Content point(Alike alike) {
        Finding finding = alike.finding();
        String figures = voice.figures(finding, Notation.MARKUP);
        String context = voice.context(alike);
        Text sentence = Text.of(
                        voice.say(finding.status().key()) + ": ",
                        Style.STRONG.in(Tone.of(finding).ink()))
                .then(voice.title(finding.rule()), Style.STRONG)
                .then(context.isEmpty() ? "" : " (" + context + ")", Style.BODY)
                .thenMarked(figures.isEmpty() ? "" : ": " + figures, Style.BODY)
                .then(
                        finding.utilisation().isPresent()
                                ? ", " + voice.say("utilisation") + " " + voice.utilisation(finding)
                                : "",
                        Style.BODY)
                .then(". " + voice.say(finding.comment()) + " ", Style.BODY)
                .then(Badges.citation(finding.rule(), voice));
        return Content.stack(sentence, cure(finding.remedy()));
    }

    /** It names the limits of the standard that are passed, since keeping them is the other cure. */
    private Content approval(ItemResult item) {
        List<Content> lines = new ArrayList<>(List.of(
                item.verdict() == Verdict.NEEDS_APPROVAL
                        ? Text.of(Headline.approval(item, voice), Style.BODY)
                        : flow.said(
                                "Some checks hold only by a method that is no standard. Using it needs an approval.",
                                Style.BODY)));
        List<Alike> passed = Alike.among(item.findings().stream()
                .filter(finding -> finding.supersededBy() != null)
                .toList());
        lines.add(cure(
                passed.isEmpty()
                        ? "Obtain the approval."
                        : "Obtain the approval, or keep these limits of the standard:"));
        for (Alike limit : passed) {
            Finding finding = limit.finding();
            String context = voice.context(limit);
            lines.add(Text.of(
                            "    " + voice.title(finding.rule()) + (context.isEmpty() ? "" : " (" + context + ")")
                                    + ": ",
                            Style.BODY)
                    .thenMarked(voice.figures(finding, Notation.MARKUP) + "  ", Style.BODY)
                    .then(Badges.citation(finding.rule(), voice)));
        }
        return Content.stack(lines);
    }

    private Text cure(String remedy) {
        return Text.of(remedy.isEmpty() ? "" : "→ " + voice.say(remedy), Style.BODY.in(Style.BLUE));
    }
}
