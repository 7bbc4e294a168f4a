package org.jointcheck.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.StaleWaiver;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Counts;

/** What every report says of waivers that are stale, bound to no design, or came with the input. */
public final class WaiverWording {

    /**
     * A waiver that counts for an item, and would whatever became of it.
     *
     * @param findings those that it covers now
     */
    record Unbound(Waiver waiver, String item, List<Finding> findings) {}

    private WaiverWording() {}

    /** The lines about stale and unbound waivers. */
    public static List<Particular> of(CheckResult result) {
        return Stream.concat(
                        stale(result.staleWaivers()).stream().map(line -> new Particular("Stale waiver", line)),
                        unbound(result).stream()
                                .map(each -> new Particular(
                                        "Unbound waiver",
                                        subject(each.waiver(), each.item()) + " is " + unbound(each.findings()))))
                .toList();
    }

    static List<Unbound> unbound(CheckResult result) {
        List<Unbound> all = new ArrayList<>();
        for (ItemResult item : result.items()) {
            Map<Waiver, List<Finding>> covered = new LinkedHashMap<>();
            item.findings().stream()
                    .filter(WaiverWording::isUnbound)
                    .forEach(finding -> covered.computeIfAbsent(finding.waiver(), unused -> new ArrayList<>())
                            .add(finding));
            covered.forEach((waiver, findings) -> all.add(new Unbound(waiver, item.id(), findings)));
        }
        return all;
    }

    private static boolean isUnbound(Finding finding) {
        return finding.waiver() != null && finding.waiver().isUnbound();
    }

    static String unbound(List<Finding> findings) {
        return "bound to no design"
                + Finding.highest(findings)
                        .map(utilisation -> "now at " + Wording.utilisation(utilisation))
                        .or(() -> findings.stream()
                                .max(Finding.BY_SEVERITY)
                                .map(worst -> worst.figures(Notation.PLAIN))
                                .filter(figures -> !figures.isEmpty())
                                .map(figures -> "now " + figures))
                        .map(present -> "; " + present)
                        .orElse("");
    }

    /** The waiver of a finding, with the present figure beside one that is unbound; empty if it has none. */
    public static String of(Finding finding) {
        return Voice.ENGLISH.waiver(finding);
    }

    /** What is to be known about the waivers of a finding: that its own is unbound, or another stale; may be empty. */
    static String caution(CheckResult result, ItemResult item, Finding finding) {
        if (finding.waiver() != null) {
            return isUnbound(finding) ? unbound(List.of(finding)) : "";
        }
        return !finding.isObjection()
                ? ""
                : result.staleWaivers().stream()
                        .filter(stale ->
                                stale.item().equals(item.id()) && stale.waiver().covers(finding))
                        .map(stale -> "stale: " + cause(stale))
                        .findFirst()
                        .orElse("");
    }

    /** One sentence for the waivers of an item that are stale for one cause: an approval may take many. */
    public static List<String> stale(List<StaleWaiver> all) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        stale -> List.of(
                                stale.item(),
                                stale.cause(),
                                stale.waiver().location().file()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(WaiverWording::sentence)
                .toList();
    }

    private static String sentence(List<StaleWaiver> alike) {
        StaleWaiver worst = Collections.max(
                alike, Comparator.comparingDouble(stale -> Objects.requireNonNullElse(stale.utilisation(), 0.0)));
        String others = alike.size() == 1 ? " is" : ", and " + (alike.size() - 1) + " more for it, are";
        return subject(worst.waiver(), worst.item()) + others + " stale: " + cause(worst);
    }

    private static String subject(Waiver waiver, String item) {
        return waiver.location() + ": the waiver of " + waiver.rule() + " for " + item;
    }

    static String cause(StaleWaiver stale) {
        Double upTo = stale.waiver().binding().upTo();
        String given = upTo == null ? "" : "given up to " + Wording.utilisation(upTo) + ", ";
        String figures = stale.utilisation() == null
                ? ""
                : " (" + given + "now at " + Wording.utilisation(stale.utilisation()) + ")";
        return switch (stale.cause()) {
            case DESIGN_CHANGED -> "the design has changed, so its fingerprint differs" + figures;
            case LOADS_CHANGED -> "the loads have changed, so its loadsFingerprint differs" + figures;
            case EXCEEDED -> "a finding lies above its upTo" + figures;
            case LOADS_UNBOUND -> "a finding without a utilisation needs a loadsFingerprint too";
            case UNBOUND -> "it is bound to no design; in the input's own sheet, a waiver needs a fingerprint";
        };
    }

    /** Such as {@code ; 2 waivers from the sheet Waivers; 1 stale waiver}, to follow the totals; may be empty. */
    public static String totals(CheckResult result) {
        return (result.sheetWaivers() == 0
                        ? ""
                        : "; " + Counts.of(result.sheetWaivers(), "waiver") + " from the sheet Waivers")
                + (result.staleWaivers().isEmpty()
                        ? ""
                        : "; " + Counts.of(result.staleWaivers().size(), "stale waiver"));
    }
}
