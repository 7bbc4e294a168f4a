package org.jointcheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointcheck.engine.Ruling;
import org.jointcheck.engine.WorstCase;
import org.jointcheck.input.Node;
import org.jointcheck.input.TreeEdit;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Finding;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** Lets a default stand in only on the safe side: checks an item once more, with the worst values of its absent fields. */
final class Defaults {
    private static final RuleInfo RULE =
            RuleInfo.builtIn("jointcheck/input/default", "The result depends on a field that is not given", "");

    /** The worst cases of one absent field, in all load cases. */
    private record Absence(String field, List<WorstCase> cases) {
        int choices() {
            return cases.get(0).choices().size();
        }
    }

    /** An absent field with one of its choices. */
    private record Fear(Absence absence, int choice) {
        Node.Group applyTo(Node.Group tree) {
            Node.Group changed = tree;
            for (WorstCase worst : absence.cases()) {
                changed = TreeEdit.with(changed, worst.field(), worst.choices().get(choice));
            }
            return changed;
        }

        String describe() {
            WorstCase first = absence.cases().get(0);
            boolean oneValue =
                    absence.cases().stream().map(WorstCase::choices).distinct().count() == 1;
            return inAnyLoad(first.field())
                    + (oneValue ? " = " + first.choices().get(choice) : " at its worst");
        }
    }

    private record Subject(String rule, String part) {
        static Subject of(Finding finding) {
            return new Subject(finding.rule().id(), Objects.requireNonNullElse(finding.part(), ""));
        }
    }

    private final Node.Group item;
    private final Function<Node.Group, Optional<Assessment>> check;
    private final Set<Subject> objectedTo;

    private Defaults(Node.Group item, Assessment first, Function<Node.Group, Optional<Assessment>> check) {
        this.item = item;
        this.check = check;
        this.objectedTo = first.findings().stream()
                .filter(Defaults::objects)
                .map(Subject::of)
                .collect(Collectors.toSet());
    }

    /**
     * The finding, if the worst values raise an objection that the item as it stands does not.
     *
     * @param check assesses a variant of the item; empty if that is invalid
     */
    static Optional<Finding> judge(Node.Group item, Ruling first, Function<Node.Group, Optional<Assessment>> check) {
        if (first.worstCases().isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<WorstCase>> byField = first.worstCases().stream()
                .filter(worst -> worst.concerns(item))
                .collect(Collectors.groupingBy(
                        worst -> inAnyLoad(worst.lacking()) + " " + inAnyLoad(worst.field()),
                        TreeMap::new,
                        Collectors.toList()));
        List<Absence> absences = byField.values().stream()
                .map(cases -> new Absence(inAnyLoad(cases.get(0).lacking()), cases))
                .toList();
        return absences.isEmpty() ? Optional.empty() : new Defaults(item, first.assessment(), check).judge(absences);
    }

    private static String inAnyLoad(String path) {
        return path.replaceFirst("^loads\\.\\d+\\.", "loads.");
    }

    private static boolean objects(Finding finding) {
        return finding.verdict().compareTo(Verdict.INCOMPLETE) >= 0;
    }

    private Optional<Finding> judge(List<Absence> absences) {
        List<Fear> fears =
                absences.stream().map(absence -> new Fear(absence, 0)).toList();
        Optional<Assessment> worst = checkWith(fears);
        if (worst.isEmpty()) {
            fears = thatCanExist(absences);
            worst = checkWith(fears);
        }
        List<Fear> together = fears;
        return worst.flatMap(this::newObjection).map(objection -> finding(culprits(together), objection));
    }

    private List<Fear> thatCanExist(List<Absence> absences) {
        List<Fear> fears = new ArrayList<>();
        for (Absence absence : absences) {
            for (int choice = 0; choice < absence.choices(); choice++) {
                fears.add(new Fear(absence, choice));
                if (checkWith(fears).isPresent()) {
                    break;
                }
                fears.remove(fears.size() - 1);
            }
        }
        return fears;
    }

    /** Those that raise an objection by themselves; all, if it takes several. */
    private List<Fear> culprits(List<Fear> fears) {
        List<Fear> alone = fears.size() == 1
                ? fears
                : fears.stream()
                        .filter(fear -> checkWith(List.of(fear))
                                .flatMap(this::newObjection)
                                .isPresent())
                        .toList();
        return alone.isEmpty() ? fears : alone;
    }

    private Optional<Assessment> checkWith(List<Fear> fears) {
        Node.Group variant = item;
        for (Fear fear : fears) {
            variant = fear.applyTo(variant);
        }
        return check.apply(variant);
    }

    private Optional<Finding> newObjection(Assessment worst) {
        return worst.findings().stream()
                .filter(finding -> objects(finding) && !objectedTo.contains(Subject.of(finding)))
                .max(Comparator.comparing(Finding::status));
    }

    private static Finding finding(List<Fear> culprits, Finding objection) {
        String fields =
                culprits.stream().map(fear -> fear.absence().field()).distinct().collect(Collectors.joining(", "));
        String values = culprits.stream().map(Fear::describe).collect(Collectors.joining(" and "));
        return Finding.remark(
                RULE,
                Status.NOT_CHECKED,
                "Give " + fields + ": with " + values + ", the result of "
                        + objection.rule().id() + " (" + objection.rule().title() + ") would be "
                        + objection.status().key() + ".");
    }
}
