package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.result.Step;
import org.jointcheck.result.Working;
import org.jointcheck.text.MathText;

/** Which lines of a calculation matter most, where there is no room for all. */
final class Excerpt {

    private Excerpt() {}

    /** Its steps: first those that the comparison names, then those that these name, and so on. */
    static List<Working> byNearness(List<Working> lines) {
        List<Working> rest = new ArrayList<>(lines);
        rest.removeIf(line -> line.kind() != Step.Kind.DEFINITION);
        List<Working> ranked = new ArrayList<>();
        List<Working> level = lines.stream()
                .filter(line -> line.kind() == Step.Kind.COMPARISON)
                .toList();
        while (!level.isEmpty()) {
            List<MathText> named =
                    level.stream().flatMap(line -> line.formula().pieces()).toList();
            level = rest.stream()
                    .filter(line -> Renamings.symbols(line).anyMatch(named::contains))
                    .toList();
            ranked.addAll(level);
            rest.removeAll(level);
        }
        return Stream.concat(ranked.stream(), rest.stream()).toList();
    }
}
