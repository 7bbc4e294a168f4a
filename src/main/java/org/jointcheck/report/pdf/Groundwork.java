package org.jointcheck.report.pdf;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointcheck.input.Material;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What all the checks of a report rest on, said once: steels, factors, publications, and what is not checked. */
final class Groundwork {
    private static final int MOST_NAMED = 12;

    /** A name with its year or number, as in {@code EN 1993-1-8:2005} or {@code Fleischer 2014}. */
    private static final Pattern PUBLICATION =
            Pattern.compile("(?!Tables? |Figures? |El\\. |Annex )\\p{Lu}[^,]* [^,]*\\d[^,]*");

    private final CheckResult result;
    private final Flow flow;
    private final Voice voice;
    private final Map<Material, Set<String>> uses = new LinkedHashMap<>();
    private final Map<String, Double> annexValues = new TreeMap<>();
    private final Set<String> clauses = new HashSet<>();
    private boolean anyWithoutMaterial;

    Groundwork(CheckResult result, Flow flow) {
        this.result = result;
        this.flow = flow;
        this.voice = flow.voice();
    }

    /** Goes through the items once, as a large job checks them again for each pass. */
    void write(Iterable<ItemResult> items) {
        for (ItemResult item : items) {
            noteMaterials(item);
            item.findings().forEach(this::noteSources);
            item.assessment().decisions().forEach(this::noteSources);
        }
        materials();
        factors();
        references();
        notChecked();
    }

    void notChecked() {
        List<String> caveats = voice.caveats(result);
        if (!caveats.isEmpty()) {
            flow.heading("What is not checked");
        }
        caveats.forEach(caveat -> flow.add(Row.of(Text.of(caveat, Style.BODY)).withRule()));
    }

    private void noteMaterials(ItemResult item) {
        List<Material> own = item.materials();
        anyWithoutMaterial |= own.isEmpty() && item.governing().isPresent();
        own.stream()
                .collect(Collectors.groupingBy(
                        each -> new Material("", each.grade(), each.fy(), each.fu()),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> voice.part(each.part()), Collectors.joining(", "))))
                .forEach((steel, parts) -> uses.computeIfAbsent(steel, unused -> new LinkedHashSet<>())
                        .add(item.id() + (parts.isEmpty() ? "" : " (" + parts + ")")));
    }

    private void noteSources(Finding finding) {
        annexValues.putAll(finding.explanation().annexValues());
        clauses.add(finding.rule().clause());
    }

    private void materials() {
        if (uses.isEmpty()) {
            return;
        }
        flow.heading("Materials");
        new Table<Map.Entry<Material, Set<String>>>()
                .column(
                        "Steel",
                        70,
                        use -> Text.of(
                                use.getKey().grade().isEmpty()
                                        ? "–"
                                        : use.getKey().grade(),
                                Style.STRONG))
                .column(strengthTitle("y"), 58, use -> strength(use.getKey().fy()))
                .column(strengthTitle("u"), 58, use -> strength(use.getKey().fu()))
                .column(
                        "Used for",
                        Table.REST,
                        use -> Text.of(
                                voice.language().names(Counts.first(use.getValue(), MOST_NAMED)),
                                Style.NOTE.in(Style.INK)))
                .addTo(flow, List.copyOf(uses.entrySet()));
        if (anyWithoutMaterial) {
            flow.add(Row.of(
                    flow.said("An item that is not named here has its strengths in its own calculation.", Style.NOTE)));
        }
    }

    private static Text strengthTitle(String index) {
        return Text.marked("f_{" + index + "} [N/mm²]", Style.NOTE.bold());
    }

    private Text strength(@Nullable Double value) {
        return Text.of(value == null ? "–" : voice.figures(Numbers.brief(value)), Style.BODY);
    }

    private void factors() {
        if (annexValues.isEmpty()) {
            return;
        }
        flow.heading("Partial factors and other values of annex "
                + result.provenance().annex() + " that the formulas use");
        List<Text> values = annexValues.entrySet().stream()
                .sorted(Comparator.comparing(each -> !each.getKey().startsWith("gamma")))
                .map(each -> Text.marked(Wording.symbol(each.getKey()) + " = ", Style.BODY)
                        .then(voice.figures(Numbers.exact(each.getValue())), Style.STRONG)
                        .unbroken())
                .toList();
        flow.add(Row.of(Text.joined(values, "   ·   ")).withRule());
    }

    private void references() {
        Set<String> cited = clauses.stream()
                .flatMap(Pattern.compile("; ")::splitAsStream)
                .map(PUBLICATION::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::group)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!cited.isEmpty()) {
            flow.heading("Standards and publications cited by the checks");
            flow.add(Row.of(Text.joined(
                            cited.stream()
                                    .map(name -> Text.of(voice.language().clause(name), Style.BODY)
                                            .unbroken())
                                    .toList(),
                            "   ·   "))
                    .withRule());
        }
    }
}
