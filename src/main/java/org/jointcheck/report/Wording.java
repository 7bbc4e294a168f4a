package org.jointcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.result.Authority;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.text.Numbers;

/** Phrases that every format for people shares. */
public final class Wording {
    private Wording() {}

    /** The clause, and what lessens its weight: {@code Fleischer 2014, eq. 8.2 (proposal)}. */
    public static String citation(RuleInfo rule) {
        List<String> marks = marks(rule);
        return (rule.clause() + (marks.isEmpty() ? "" : " (" + String.join(", ", marks) + ")")).strip();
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
        OptionalDouble utilisation = finding.utilisation();
        return utilisation.isPresent()
                ? Numbers.utilisation(utilisation.getAsDouble())
                : finding.isBindingCheck() && finding.status() == Status.FAIL ? "∞" : "–";
    }

    /** Such as {@code 9 items: 4 pass, 2 fail}. */
    public static String totals(CheckResult result) {
        int count = result.items().size();
        return count
                + (count == 1 ? " item: " : " items: ")
                + result.summary().entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> each.getValue() + " " + each.getKey().key())
                        .collect(Collectors.joining(", "));
    }
}
