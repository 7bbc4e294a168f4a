package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Mark.Anchor;
import org.jointcheck.drawing.Point;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Headline;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Basis;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Placement;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Verdict;

/** The chapter of one item. */
final class ItemPages {
    private final CheckResult result;
    private final ItemResult item;
    private final PdfDetail detail;
    private final Flow flow;

    ItemPages(CheckResult result, ItemResult item, PdfDetail detail, Flow flow) {
        this.result = result;
        this.item = item;
        this.detail = detail;
        this.flow = flow;
    }

    void write(Optional<Portrait> portrait) {
        flow.chapter(name() + ": " + item.verdict().key());
        title();
        standing();
        List<Figure> figures = portrait.map(Portrait::figures).orElse(List.of());
        if (!figures.isEmpty()) {
            flow.add(Row.of(picture(figures.get(0))).padded(6));
        }
        if (portrait.isPresent()) {
            new InputListing(item, detail, flow).write(portrait.get());
        }
        FindingTables tables = new FindingTables(item, detail, flow);
        tables.checks();
        characteristics(figures.stream().skip(1).toList());
        tables.limits();
        tables.remarks();
        new Workings(item, detail, flow).write();
    }

    private String name() {
        Placement placement = item.placement();
        return placement == null || placement.detail().isEmpty() ? item.id() : placement.detail() + " at " + item.id();
    }

    private void title() {
        Basis basis = item.basis();
        String kind = Stream.of(basis.title(), item.type(), basis.code())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        List<String> marks = Wording.marks(item);
        Content name = Content.stack(
                Text.of(name(), Style.TITLE.sized(14)),
                Text.of(kind, Style.BODY)
                        .then(marks.isEmpty() ? "" : "; some findings:", Style.NOTE)
                        .then(Badges.marks(marks)),
                Text.of(item.location().toString(), Style.NOTE));
        Style verdict = Style.STRONG.sized(11).in(Tone.of(item.verdict()).ink());
        Content outcome = Content.stack(
                Content.space(3),
                Text.of(Badges.label(item.verdict()), verdict).right(),
                Text.of(item.governing().isPresent() ? "utilisation " + Wording.utilisation(item) : "", Style.STRONG)
                        .right(),
                Text.of(Wording.clearance(result, item), Style.LABEL).right());
        flow.add(
                Row.of(List.of(Flow.WIDTH - 130, 130.0), List.of(name, outcome)).padded(3));
    }

    /** What a reader must know first: why it does not pass, or else what governs. */
    private void standing() {
        List<Content> lines = new ArrayList<>();
        if (item.verdict() == Verdict.INVALID) {
            item.errors().forEach(error -> lines.add(Text.of(error.toString(), Style.BODY)));
        } else if (item.verdict() == Verdict.PASS) {
            lines.add(Text.of(
                    "Every required check was made and holds."
                            + item.governing()
                                    .map(finding -> " Governing: " + Wording.title(finding) + ".")
                                    .orElse(""),
                    Style.BODY));
        } else {
            lines.add(Text.marked(Headline.of(item, Notation.MARKUP), Style.BODY));
        }
        lines.add(Summary.disputed(item));
        lines.add(RevisionPages.ofItem(result.since(), item.id()));
        flow.add(Row.of(Content.stack(lines))
                .tinted(Tone.of(item.verdict()).tint())
                .padded(4));
    }

    /** The classes and values, beside the first diagram if there is room; then the other diagrams. */
    private void characteristics(List<Figure> diagrams) {
        Assessment assessment = item.assessment();
        List<Text> entries = new ArrayList<>();
        assessment
                .classification()
                .forEach((key, name) ->
                        entries.add(Text.of(key + ": ", Style.LABEL).then(name, Style.STRONG)));
        assessment
                .values()
                .forEach((key, amount) -> entries.add(Text.marked(Wording.symbol(key), Style.LABEL)
                        .then(" = ", Style.LABEL)
                        .then(amount.unit().format(amount.value()), Style.BODY)));
        if (entries.isEmpty() && diagrams.isEmpty()) {
            return;
        }
        flow.heading("Classification and values");
        double beside = diagrams.isEmpty() ? 0 : diagrams.get(0).width() + 2 * Row.INSET;
        boolean sideBySide = beside > 0
                && Flow.WIDTH - beside
                        >= entries.stream().mapToDouble(Text::width).max().orElse(0) + 2 * Row.INSET
                && entries.size() <= 20;
        if (sideBySide) {
            flow.add(Row.of(
                    List.of(Flow.WIDTH - beside, beside), List.of(Content.stack(entries), picture(diagrams.get(0)))));
        } else {
            int each = (entries.size() + 2) / 3;
            flow.hold(Row.of(
                    Collections.nCopies(3, Flow.WIDTH / 3),
                    IntStream.range(0, 3)
                            .mapToObj(column -> Content.stack(entries.stream()
                                    .skip((long) column * each)
                                    .limit(each)
                                    .toList()))
                            .toList()));
        }
        for (Figure diagram : diagrams.subList(sideBySide ? 1 : 0, diagrams.size())) {
            flow.add(Row.of(picture(diagram)).padded(6));
        }
        flow.release();
    }

    private static Content picture(Figure figure) {
        Content drawing = width -> List.of(new Content.Strip(
                figure.height(),
                (canvas, left, top) ->
                        canvas.draw(figure, Point.at(left + (width - figure.width()) / 2, top - figure.height()))));
        String caption =
                figure.title() + (figure.scale().isEmpty() ? "" : ", scale " + figure.scale() + ", dimensions in mm");
        return Content.stack(drawing, Text.of(caption, Style.NOTE).aligned(Anchor.MIDDLE));
    }
}
