package org.jointcheck.report.pdf;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.drawing.Point;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.report.ByDetail;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.ModelSummary;
import org.jointcheck.result.Verdict;

/**
 * A view of a model, with a mark for each connection.
 *
 * @param right the direction of the model that runs to the right on the page; {@code upward} runs up
 * @param nodes each with its connections
 * @param named whether the nodes are named, and each connection has a mark of its own; else the worst stands for all
 */
record KeyPlan(
        String title,
        Vector right,
        Vector upward,
        List<ModelSummary.Line> lines,
        List<List<ItemResult>> nodes,
        boolean named) {

    private static final double MOST_HEIGHT = 300;
    private static final double MARGIN = 22;
    private static final double MARK = 6;
    private static final double DOT = 3.2;
    private static final Style SMALL = Style.NOTE.sized(4.6);

    Content content() {
        DoubleSummaryStatistics across = extent(right);
        DoubleSummaryStatistics high = extent(upward);
        return width -> {
            double breadth = Math.max(across.getMax() - across.getMin(), 1e-3);
            double scale = Math.min(
                    (width - 2 * MARGIN) / breadth, MOST_HEIGHT / Math.max(high.getMax() - high.getMin(), 1e-3));
            double height = scale * (high.getMax() - high.getMin()) + 2 * MARGIN;
            return List.of(new Content.Strip(
                    height,
                    (canvas, left, top) -> paint(
                            canvas,
                            point -> Point.at(
                                    left + (width - scale * breadth) / 2 + scale * (point.dot(right) - across.getMin()),
                                    top - MARGIN - scale * (high.getMax() - point.dot(upward))))));
        };
    }

    private DoubleSummaryStatistics extent(Vector direction) {
        return Stream.concat(
                        lines.stream().flatMap(line -> Stream.of(line.from(), line.to())),
                        nodes.stream().map(KeyPlan::point))
                .mapToDouble(direction::dot)
                .summaryStatistics();
    }

    static Vector point(List<ItemResult> node) {
        return ByDetail.placement(node.get(0)).point();
    }

    private void paint(Canvas canvas, Function<Vector, Point> onPage) {
        lines.forEach(line -> canvas.line(
                onPage.apply(line.from()), onPage.apply(line.to()), line.steel() ? Style.GREY : Style.HAIRLINE));
        // The worst come last, so that no other hides them.
        nodes.stream()
                .sorted(Comparator.comparing(KeyPlan::worst))
                .forEach(node -> mark(canvas, node, onPage.apply(point(node))));
    }

    private static Verdict worst(List<ItemResult> node) {
        return node.stream()
                .map(ItemResult::verdict)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private void mark(Canvas canvas, List<ItemResult> node, Point at) {
        if (!named) {
            canvas.box(
                    at.x() - DOT / 2,
                    at.y() + DOT / 2,
                    DOT,
                    DOT,
                    Tone.of(worst(node)).ink());
            return;
        }
        double left = at.x() - node.size() * MARK / 2;
        for (ItemResult connection : node) {
            Text sign = Text.of(Badges.sign(connection.verdict()), SMALL.bold().in(0xFFFFFF));
            canvas.box(
                    left + 0.2,
                    at.y() + MARK / 2,
                    MARK - 0.4,
                    MARK,
                    Tone.of(connection.verdict()).ink());
            canvas.write(sign.spans(), Point.at(left + (MARK - sign.width()) / 2, at.y() - 1.7), 0);
            left += MARK;
        }
        Text name = Text.of(ByDetail.placement(node.get(0)).node(), SMALL.in(Style.INK));
        canvas.write(name.spans(), Point.at(at.x() + 1.5, at.y() + MARK / 2 + 1.5), 0);
    }
}
