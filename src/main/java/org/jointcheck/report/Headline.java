package org.jointcheck.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Markup;

/** Why an item does not pass, in one line. */
public final class Headline {
    private Headline() {}

    /** In English; empty for an item that passes. */
    public static String of(ItemResult item, Notation notation) {
        return of(item, notation, Voice.ENGLISH);
    }

    public static String of(ItemResult item, Notation notation, Voice voice) {
        UnaryOperator<String> words = notation == Notation.MARKUP ? Markup::literal : UnaryOperator.identity();
        if (!item.errors().isEmpty()) {
            return words.apply(voice.error(item.errors().get(0)))
                    + more(item.errors().size(), voice);
        } else if (item.verdict() == Verdict.NEEDS_APPROVAL) {
            return words.apply(voice.say("Holds only by a method that is no standard:") + " " + sources(item) + " ("
                    + voice.say("proposal") + ").");
        }
        List<Finding> obstacles = item.obstacles().stream()
                .filter(finding -> finding.status() != Status.PASS)
                .toList();
        if (obstacles.isEmpty()) {
            return "";
        }
        Finding worst = obstacles.get(0);
        String figures = voice.figures(worst, notation);
        String citation = voice.citation(worst.rule());
        boolean needsComment =
                figures.isEmpty() || !worst.explanation().missingFields().isEmpty();
        return words.apply(voice.title(worst.rule()))
                + (figures.isEmpty() ? "." : ": " + figures + ".")
                + words.apply(needsComment && !worst.comment().isEmpty() ? " " + voice.say(worst.comment()) : "")
                + words.apply(citation.isEmpty() ? "" : " " + citation + ".")
                + more(
                        obstacles.stream()
                                .map(finding -> finding.rule().id())
                                .distinct()
                                .count(),
                        voice);
    }

    /** What {@code needs-approval} means for an item, with every clause that it rests on. */
    public static String approval(ItemResult item, Voice voice) {
        return voice.say("Every check holds, but only by a method that is no standard:") + " "
                + clauses(item).map(voice.language()::clause).collect(Collectors.joining("; ")) + ". "
                + voice.say("Using it needs an approval.");
    }

    /** The publications, without the places in them. */
    private static String sources(ItemResult item) {
        return clauses(item)
                .map(clause -> clause.replaceFirst(",.*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static Stream<String> clauses(ItemResult item) {
        return item.obstacles().stream()
                .map(finding -> finding.rule().clause())
                .distinct()
                .sorted();
    }

    private static String more(long reasons, Voice voice) {
        return reasons > 1 ? " " + voice.say("(+" + (reasons - 1) + " more)") : "";
    }
}
