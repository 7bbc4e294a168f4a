package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.text.MathText;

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
        ItemHead.startChapter(item, flow);
        ItemHead.write(result, item, flow);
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
        new Workings(item, flow).write(detail);
    }

    /** The classes and values, beside the first diagram if there is room; then the other diagrams. */
    private void characteristics(List<Figure> diagrams) {
        Assessment assessment = item.assessment();
        List<Text> entries = new ArrayList<>();
        assessment
                .classification()
                .forEach((key, name) -> entries.add(new Terminology(flow.voice()).classed(item, key, name)));
        assessment
                .values()
                .forEach((key, amount) -> entries.add(Text.marked(
                                flow.voice().figures(Wording.symbol(key)), Style.LABEL)
                        .then(" = ", Style.LABEL)
                        .then(
                                flow.voice()
                                        .figures(MathText.number(amount.unit().format(amount.value()))
                                                .linear()),
                                Style.BODY)));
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

    private Content picture(Figure figure) {
        return Pictures.of(figure, flow.voice());
    }
}
