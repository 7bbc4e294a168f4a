package org.jointcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.Audit;
import org.jointcheck.result.Authority;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Markup;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Phrases that every format for people shares. */
public final class Wording {
    private Wording() {}

    /** The clause, and what lessens its weight: {@code Fleischer 2014, eq. 8.2 (proposal)}. */
    public static String citation(RuleInfo rule) {
        return Voice.ENGLISH.citation(rule);
    }

    /** Empty for a verified formula of a current standard. */
    public static List<String> marks(RuleInfo rule) {
        List<String> marks = new ArrayList<>();
        Authority authority = rule.authority();
        if (authority != null && authority != Authority.STANDARD) {
            marks.add(authority.key().replace('-', ' '));
        }
        if (rule.unverified()) {
            marks.add("unverified");
        }
        return marks;
    }

    /** The marks of all the findings that an item's verdict rests on. */
    public static List<String> marks(ItemResult item) {
        return item.findings().stream()
                .filter(finding -> finding.status() != Status.INFO && finding.status() != Status.OUTSIDE)
                .flatMap(finding -> marks(finding.rule()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The citation and the id of a rule. */
    public static String reference(RuleInfo rule) {
        return Voice.ENGLISH.reference(rule);
    }

    /** Such as {@code Chord face failure (brace1)}. */
    public static String title(Finding finding) {
        return finding.rule().title() + (finding.part() == null ? "" : " (" + finding.part() + ")");
    }

    /** The part and the load case of a finding, as far as it has them. */
    public static String context(Finding finding) {
        return Stream.of(finding.part(), finding.loadCase())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    /** Rounded up; a dash where there is none, and {@code ∞} where a resistance of 0 governs. */
    public static String utilisation(ItemResult item) {
        return item.governing().map(Wording::utilisation).orElse("–");
    }

    public static String utilisation(Finding finding) {
        return utilisation(Finding.highest(List.of(finding)).orElse(null));
    }

    /** Rounded up; a dash for none, and {@code ∞} for that of a resistance of 0. */
    public static String utilisation(@Nullable Double figure) {
        return figure == null ? "–" : figure.isInfinite() ? "∞" : Numbers.utilisation(figure);
    }

    /** The utilisation that the designer claims; empty if there is no such claim. */
    public static String claimed(ItemResult item) {
        return Audit.claimedUtilisation(item).map(Numbers::claimed).orElse("");
    }

    /** Why an item that does not pass is let through; empty if it passes or is not. */
    public static String clearance(CheckResult result, ItemResult item) {
        return item.accepted()
                ? "waived"
                : result.acceptedVerdicts().contains(item.verdict()) && item.verdict() != Verdict.PASS
                        ? "accepted"
                        : "";
    }

    /** Why a finding does not weigh as its status says; empty if it does. */
    public static String standing(Finding finding) {
        return finding.waiver() != null ? "waived" : finding.supersededBy() != null ? "superseded" : "";
    }

    public static String waiver(Waiver waiver) {
        return Voice.ENGLISH.waiver(waiver);
    }

    public static String idle(Waiver waiver) {
        return waiver.location() + ": the waiver of " + waiver.rule() + " for " + waiver.item() + " matches no finding";
    }

    /** Whether the rules are the shipped ones. */
    public static String rules(Provenance provenance) {
        return (provenance.shippedRules() ? "as shipped with " : "differ from those shipped with ") + provenance.tool();
    }

    /** The key of a value as {@link Markup}: {@code gammaM5} is γ with an index. */
    public static String symbol(String key) {
        return key.matches("[A-Za-z]\\w*") ? Notation.MARKUP.symbol(key) : Markup.literal(key);
    }

    /** Each force table that was used, with its layout and its sign convention. */
    public static List<String> forceTables(CheckResult result) {
        return result.items().stream()
                .flatMap(item -> item.assumptions().stream())
                .filter(assumption -> assumption.field().equals("forces"))
                .map(Assumption::value)
                .distinct()
                .toList();
    }

    /** Such as {@code hall.xlsx: Notes, Sketch}, for each workbook with sheets that were not read. */
    public static List<String> unreadSheets(Provenance provenance) {
        return provenance.inputs().stream()
                .filter(input -> !input.unreadSheets().isEmpty())
                .map(input -> input.file() + ": " + String.join(", ", input.unreadSheets()))
                .distinct()
                .toList();
    }

    /** Such as {@code 9 items: 4 pass, 2 fail}. */
    public static String totals(CheckResult result) {
        return Voice.ENGLISH.totals(result);
    }
}
