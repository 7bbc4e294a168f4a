package org.jointcheck.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Step;

/** Findings that differ only in their part, such as those of two equal braces, to be told once. */
public record Alike(List<Finding> findings) {
    /** Groups the findings that read the same. */
    public static List<Alike> among(List<Finding> findings) {
        return among(findings, finding -> "");
    }

    /** Groups the findings that read the same and are worked out alike, up to their last comparison. */
    public static List<Alike> byCalculation(List<Finding> findings, Function<Finding, List<Step>> steps) {
        return among(
                findings,
                finding -> steps.apply(finding).stream()
                        .filter(step -> step.kind() != Step.Kind.COMPARISON)
                        .toList());
    }

    private static List<Alike> among(List<Finding> findings, Function<Finding, ?> respect) {
        Map<List<?>, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            List<?> likeness = Arrays.asList(
                    finding.rule(),
                    finding.status(),
                    finding.loadCase(),
                    finding.supersededBy(),
                    finding.reason(),
                    Wording.utilisation(finding),
                    respect.apply(finding));
            groups.computeIfAbsent(likeness, unused -> new ArrayList<>()).add(finding);
        }
        return groups.values().stream().map(Alike::new).toList();
    }

    /** The one that stands for all. */
    public Finding finding() {
        return findings.get(0);
    }

    /** The steps of them all, each once, without a last one that only repeats a symbol. */
    public List<Step> steps(Function<Finding, List<Step>> ofOne) {
        List<Step> steps = findings.stream()
                .flatMap(finding -> ofOne.apply(finding).stream())
                .distinct()
                .toList();
        Set<String> symbols = steps.stream().map(Step::symbol).collect(Collectors.toSet());
        return steps.stream()
                .filter(step -> step.kind() != Step.Kind.COMPARISON || !symbols.contains(step.formula()))
                .toList();
    }

    /** All that there is to say, as one paragraph. */
    String inFull() {
        Finding finding = finding();
        return finding.message()
                + (finding.utilisation().isPresent() ? " Utilisation " + Wording.utilisation(finding) + "." : "")
                + (context().isEmpty() ? "" : " For " + context() + ".")
                + " " + Wording.reference(finding.rule())
                + (finding.waiver() == null ? "" : ". " + WaiverWording.of(finding));
    }

    /** The parts and the load case, as far as there are any. */
    public String context() {
        return Stream.concat(
                        findings.stream().map(Finding::part),
                        Stream.of(finding().loadCase()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }
}
