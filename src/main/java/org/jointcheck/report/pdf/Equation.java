package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.text.Language;
import org.jointcheck.text.Markup;
import org.jointcheck.text.MathText;

/** Formulas that follow one another in a cell. One that does not fit behind the last starts a line, and is wrapped at its operators. */
final class Equation implements Content {
    private static final double LINE_GAP = 1.6;
    private static final double INDENT = 9;

    private record Side(MathText text, Style style) {}

    private final Language language;
    private final List<Side> sides = new ArrayList<>();

    Equation(Language language) {
        this.language = language;
    }

    /** Adds nothing for an empty formula. */
    Equation then(String lead, MathText text, Style style) {
        if (!text.isEmpty()) {
            sides.add(new Side(lead.isEmpty() ? text : MathText.of(MathText.symbol(lead), text), style));
        }
        return this;
    }

    /** Adds a text in {@link Markup}; nothing for an empty one. */
    Equation thenAsIs(String markup, Style style) {
        return then("", markup.isEmpty() ? MathText.none() : MathText.symbol(markup), style);
    }

    @Override
    public List<Strip> strips(double width) {
        List<List<MathBox>> lines = new ArrayList<>();
        List<MathBox> line = new ArrayList<>();
        double used = 0;
        for (Side side : sides) {
            List<MathBox> boxes = boxes(side.text(), side.style(), width - 3 * INDENT);
            double whole = MathBox.row(boxes).width();
            boolean starts = true;
            for (MathBox word : words(boxes, width - INDENT)) {
                if (!line.isEmpty() && used + (starts ? whole : word.width()) > width) {
                    lines.add(line);
                    used = starts ? 0 : INDENT;
                    line = new ArrayList<>(List.of(space(used)));
                }
                line.add(word);
                used += word.width();
                starts = false;
            }
            line.add(space(3));
            used += 3;
        }
        lines.add(line);
        return lines.stream()
                .filter(boxes -> !boxes.isEmpty())
                .map(MathBox::row)
                .map(box -> new Strip(
                        box.above() + box.below() + LINE_GAP,
                        (canvas, left, top) -> box.painter().paint(canvas, left, top - box.above() - LINE_GAP + 0.1)))
                .toList();
    }

    private static MathBox space(double width) {
        return new MathBox(width, 0, 0, false, (canvas, left, baseline) -> {});
    }

    /** The stretches between the places where a line may end. */
    private static List<MathBox> words(List<MathBox> boxes, double room) {
        List<MathBox> words = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= boxes.size(); end++) {
            if (end == boxes.size() || boxes.get(end - 1).breaksAfter()) {
                List<MathBox> parts = boxes.subList(start, end);
                MathBox word = MathBox.row(parts);
                words.addAll(word.width() <= room ? List.of(word) : parts);
                start = end;
            }
        }
        return words;
    }

    private List<MathBox> boxes(MathText text, Style style, double room) {
        List<MathBox> boxes = new ArrayList<>();
        add(text, style, room, boxes);
        return boxes;
    }

    private MathBox whole(MathText text, Style style) {
        return MathBox.row(boxes(text, style, Double.POSITIVE_INFINITY));
    }

    /** A fraction or a root that is wider than the room is written on the line, where it can be wrapped. */
    private void add(MathText text, Style style, double room, List<MathBox> boxes) {
        if (text instanceof MathText.Sign sign && sign.role() == MathText.Role.WORDS) {
            for (String word : language.say(sign.text()).split("(?<= )", -1)) {
                boxes.add(MathBox.of(Text.of(word, style), style, word.endsWith(" ")));
            }
        } else if (text instanceof MathText.Sign sign) {
            boxes.add(MathBox.of(
                    Text.marked(language.markup(sign), style), style, sign.role() == MathText.Role.OPERATOR));
        } else if (text instanceof MathText.Run run) {
            run.parts().forEach(part -> add(part, style, room, boxes));
        } else if (text instanceof MathText.Fraction fraction) {
            MathBox box = whole(fraction.above(), style).over(whole(fraction.below(), style), style);
            if (box.width() <= room) {
                boxes.add(box);
            } else {
                add(
                        MathText.of(
                                MathText.bracketed(fraction.above()),
                                MathText.operator("/"),
                                MathText.bracketed(fraction.below())),
                        style,
                        room,
                        boxes);
            }
        } else if (text instanceof MathText.Root root) {
            MathBox box = whole(root.inner(), style).underRoot(style);
            if (box.width() <= room) {
                boxes.add(box);
            } else {
                add(MathText.of(MathText.symbol("√"), MathText.bracketed(root.inner())), style, room, boxes);
            }
        } else if (text instanceof MathText.Power power) {
            List<MathBox> base = boxes(power.base(), style, room);
            boxes.addAll(base);
            boxes.add(whole(power.exponent(), style.sized(Markup.SMALL * style.size()))
                    .raisedBeside(MathBox.row(base).above()));
        } else if (text instanceof MathText.Fenced fenced) {
            List<MathBox> inner = boxes(fenced.inner(), style, room);
            MathBox size = MathBox.row(inner);
            boxes.add(size.fence(fenced.bars(), true, style));
            boxes.addAll(inner);
            boxes.add(size.fence(fenced.bars(), false, style));
        }
    }
}
