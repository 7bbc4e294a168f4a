package org.jointcheck.report.pdf;

import java.util.List;
import org.jointcheck.drawing.Point;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** The small graphics that say how an item or a finding stands. */
final class Badges {
    static final double VERDICT_WIDTH = 80;
    static final double STATUS_WIDTH = 68;
    static final double BAR_WIDTH = 72;

    private static final double HEIGHT = 10.5;
    private static final double NUMBER_WIDTH = 26;

    /** The utilisation at which a bar is full. */
    private static final double BAR_RANGE = 1.25;

    private Badges() {}

    static String label(Verdict verdict) {
        return sign(verdict) + " " + verdict.key();
    }

    static String sign(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "✓";
            case NEEDS_APPROVAL -> "!";
            case INCOMPLETE -> "?";
            case NOT_COVERED -> "∅";
            case FAIL -> "✗";
            case INVALID -> "⚠";
        };
    }

    /** The verdict, and below it whether the item is accepted or waived. */
    static Content verdict(CheckResult result, ItemResult item) {
        return Content.stack(
                badge(label(item.verdict()), Tone.of(item.verdict())),
                Text.of(Wording.clearance(result, item), Style.NOTE.bold()));
    }

    static Content status(Finding finding) {
        String sign = switch (finding.status()) {
            case INFO -> "•";
            case PASS -> "✓";
            case WARNING -> "!";
            case NOT_CHECKED -> "?";
            case OUTSIDE -> "∅";
            case FAIL -> "✗";
        };

        return Content.stack(
                badge(sign + " " + finding.status().key(), Tone.of(finding)),
                Text.of(Wording.standing(finding), Style.NOTE.bold()));
    }

    private static Content badge(String label, Tone tone) {
        Text text = Text.of(label, Style.NOTE.bold().in(tone.ink()));
        return width -> List.of(new Content.Strip(HEIGHT, (canvas, left, top) -> {
            canvas.box(left, top, text.width() + 6, HEIGHT, tone.tint());
            canvas.write(text.spans(), Point.at(left + 3, top - Style.BODY.size()), 0);
        }));
    }

    /** The utilisation as a number, and as a bar with a stroke at 1. */
    static Content utilisation(Finding finding) {
        Text number = Text.of(Wording.utilisation(finding), Style.STRONG);
        double share =
                Math.min(1, finding.utilisation().orElse(finding.status() == Status.FAIL ? BAR_RANGE : 0) / BAR_RANGE);
        boolean hasBar = (share > 0 || finding.utilisation().isPresent()) && number.width() <= NUMBER_WIDTH;
        if (!hasBar) {
            return number;
        }
        return width -> List.of(new Content.Strip(HEIGHT, (canvas, left, top) -> {
            double start = left + NUMBER_WIDTH + 3;
            double length = width - NUMBER_WIDTH - 3;
            canvas.write(number.spans(), Point.at(left + NUMBER_WIDTH - number.width(), top - Style.BODY.size()), 0);
            canvas.box(start, top - 2.5, length, 5, Tone.NEUTRAL.tint());
            canvas.box(start, top - 2.5, share * length, 5, Tone.of(finding).ink());
            canvas.box(start + length / BAR_RANGE, top - 1, 0.6, 8, Style.INK);
        }));
    }

    static Content utilisation(ItemResult item) {
        return item.governing().map(Badges::utilisation).orElse(Text.of("       –", Style.LABEL));
    }

    /** What lessens the weight of a source, such as {@code [proposal]}, to stand behind other text. */
    static Text marks(List<String> marks) {
        return Text.of(
                marks.isEmpty() ? "" : " [" + String.join(", ", marks) + "]",
                Style.NOTE.bold().in(Tone.CAUTION.ink()));
    }

    static Text citation(RuleInfo rule) {
        return Text.of(rule.clause(), Style.NOTE).then(marks(Wording.marks(rule)));
    }
}
