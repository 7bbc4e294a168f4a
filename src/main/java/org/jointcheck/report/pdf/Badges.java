package org.jointcheck.report.pdf;

import java.util.List;
import org.jointcheck.drawing.Point;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** The small graphics that say how an item or a finding stands. */
final class Badges {
    static final double VERDICT_WIDTH = 88;
    static final double STATUS_WIDTH = 72;
    static final double BAR_WIDTH = 72;

    private static final double HEIGHT = 10.5;
    private static final double NUMBER_WIDTH = 26;

    /** The utilisation at which a bar is full. */
    private static final double BAR_RANGE = 1.25;

    private Badges() {}

    static String label(Verdict verdict, Voice voice) {
        return sign(verdict) + " " + voice.say(verdict.key());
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
    static Content verdict(CheckResult result, ItemResult item, Voice voice) {
        return Content.stack(
                badge(label(item.verdict(), voice), Tone.of(item.verdict())),
                Text.of(voice.say(Wording.clearance(result, item)), Style.NOTE.bold()));
    }

    static Content status(Finding finding, Voice voice) {
        String sign = switch (finding.status()) {
            case INFO -> "•";
            case PASS -> "✓";
            case WARNING -> "!";
            case NOT_CHECKED -> "?";
            case OUTSIDE -> "∅";
            case FAIL -> "✗";
        };

        return Content.stack(
                badge(sign + " " + voice.say(finding.status().key()), Tone.of(finding)),
                Text.of(voice.say(Wording.standing(finding)), Style.NOTE.bold()));
    }

    private static Content badge(String label, Tone tone) {
        Text text = Text.of(label, Style.NOTE.bold().in(tone.ink()));
        return width -> List.of(new Content.Strip(HEIGHT, (canvas, left, top) -> {
            canvas.box(left, top, text.width() + 6, HEIGHT, tone.tint());
            canvas.write(text.spans(), Point.at(left + 3, top - Style.BODY.size()), 0);
        }));
    }

    /** The utilisation as a number, and as a bar with a stroke at 1. */
    static Content utilisation(Finding finding, Voice voice) {
        Text number = Text.of(voice.utilisation(finding), Style.STRONG);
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

    static Content utilisation(ItemResult item, Voice voice) {
        return item.governing().map(finding -> utilisation(finding, voice)).orElse(Text.of("       –", Style.LABEL));
    }

    /** What lessens the weight of a source, such as {@code [proposal]}, to stand behind other text. */
    static Text marks(List<String> marks, Voice voice) {
        return Text.of(
                marks.isEmpty() ? "" : " [" + voice.marks(marks) + "]",
                Style.NOTE.bold().in(Tone.CAUTION.ink()));
    }

    static Text citation(RuleInfo rule, Voice voice) {
        return Text.of(voice.language().clause(rule.clause()), Style.NOTE).then(marks(Wording.marks(rule), voice));
    }
}
