package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Headline;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Basis;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Placement;
import org.jointcheck.result.Verdict;

/** What opens the pages of an item: its name, its verdict, and what a reader must know first. */
final class ItemHead {
    private ItemHead() {}

    static void startChapter(ItemResult item, Flow flow) {
        flow.chapter(name(item, flow.voice()) + ": "
                + flow.voice().say(item.verdict().key()));
    }

    /** A connection of a model stands for its detail. */
    static String name(ItemResult item, Voice voice) {
        Placement placement = item.placement();
        return placement == null || placement.detail().isEmpty()
                ? item.id()
                : placement.detail() + " " + voice.say("at") + " " + item.id();
    }

    static void write(CheckResult result, ItemResult item, Flow flow) {
        flow.add(title(result, item, name(item, flow.voice()), flow.voice()));
        standing(result, item, flow)
                .forEach(line -> flow.add(
                        Row.of(line).tinted(Tone.of(item.verdict()).tint()).padded(2.5)));
    }

    static Row title(CheckResult result, ItemResult item, String name, Voice voice) {
        Basis basis = item.basis();
        String kind = Stream.of(voice.say(basis.title()), item.type(), basis.code())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        List<String> marks = Wording.marks(item);
        Content left = Content.stack(
                Text.of(name, Style.TITLE.sized(14)),
                Text.of(kind, Style.BODY)
                        .then(marks.isEmpty() ? "" : "; " + voice.say("some findings:"), Style.NOTE)
                        .then(Badges.marks(marks, voice)),
                Text.of(voice.place(item.location().toString()), Style.NOTE));
        Content outcome = Content.stack(
                Content.space(3),
                Text.of(
                                Badges.label(item.verdict(), voice),
                                Style.STRONG
                                        .sized(11)
                                        .in(Tone.of(item.verdict()).ink()))
                        .right(),
                Text.of(
                                item.governing().isPresent()
                                        ? voice.say("utilisation") + " " + voice.utilisation(item)
                                        : "",
                                Style.STRONG)
                        .right(),
                Text.of(voice.say(Wording.clearance(result, item)), Style.LABEL).right());
        return Row.of(List.of(Flow.WIDTH - 140, 140.0), List.of(left, outcome)).padded(3);
    }

    /** Why it does not pass, or else what governs. */
    private static List<Content> standing(CheckResult result, ItemResult item, Flow flow) {
        Voice voice = flow.voice();
        List<Content> lines = new ArrayList<>();
        if (item.verdict() == Verdict.INVALID) {
            item.errors().forEach(error -> lines.add(Text.of(voice.error(error), Style.BODY)));
        } else if (item.verdict() == Verdict.PASS) {
            lines.add(flow.said("Every required check was made and holds.", Style.BODY)
                    .then(
                            item.governing()
                                    .map(finding -> " " + voice.say("Governing:") + " " + voice.title(finding) + ".")
                                    .orElse(""),
                            Style.BODY));
        } else {
            lines.add(Text.marked(Headline.of(item, Notation.MARKUP, voice), Style.BODY));
        }
        lines.add(Summary.disputed(item, voice));
        lines.add(RevisionPages.ofItem(result.since(), item.id(), voice));
        return lines.stream().filter(line -> !line.strips(Flow.WIDTH).isEmpty()).toList();
    }
}
