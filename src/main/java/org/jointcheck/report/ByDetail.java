package org.jointcheck.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Placement;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.NaturalOrder;

/**
 * The items of a result, with a model's connections gathered under their details.
 *
 * @param details as they sort; last, by their kind, the connections that have none
 * @param plain the items that are no part of the model
 */
public record ByDetail(List<Entry> details, List<ItemResult> plain) {

    /**
     * The connections of one detail.
     *
     * @param name the detail's; empty for connections without one
     * @param connections the worst first
     */
    public record Entry(String name, List<ItemResult> connections) {
        public ItemResult worst() {
            return connections.get(0);
        }

        public String title() {
            return title(Voice.ENGLISH);
        }

        public String title(Voice voice) {
            return name.isEmpty()
                    ? voice.say("no detail") + ": "
                            + voice.value("kind", placement(worst()).kind())
                    : name;
        }

        public String types() {
            return connections.stream()
                    .map(ItemResult::type)
                    .filter(type -> !type.isEmpty())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
        }

        /** Such as {@code 2 fail, 14 pass}. */
        public String verdicts() {
            return verdicts(Voice.ENGLISH);
        }

        public String verdicts(Voice voice) {
            return connections.stream()
                    .collect(Collectors.groupingBy(
                            item -> voice.say(item.verdict().key())
                                    + (item.accepted() ? " (" + voice.say("waived") + ")" : ""),
                            LinkedHashMap::new,
                            Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(each -> each.getValue() + " " + each.getKey())
                    .collect(Collectors.joining(", "));
        }

        /** Each rule that objects to any of them, the worst first. */
        public List<Objection> objections() {
            Map<List<?>, Objection> byRule = new LinkedHashMap<>();
            for (ItemResult item : connections) {
                item.findings().stream()
                        .filter(finding -> finding.verdict() != Verdict.PASS || finding.status() == Status.WARNING)
                        .filter(finding -> finding.status() != Status.PASS)
                        .forEach(finding -> byRule.computeIfAbsent(
                                        List.of(finding.rule().id(), finding.status(), finding.waiver() == null),
                                        unused -> new Objection(finding, new LinkedHashSet<>()))
                                .ids()
                                .add(item.id()));
            }
            return byRule.values().stream()
                    .sorted(Comparator.comparing(
                                    (Objection each) -> each.finding().status())
                            .reversed())
                    .toList();
        }
    }

    /** {@code finding} is that of the first of the connections with these {@code ids}. */
    public record Objection(Finding finding, Set<String> ids) {}

    /** Of two with one verdict, one that is not waived needs the reader more. */
    private static final Comparator<ItemResult> WORST_FIRST = Comparator.comparing(ItemResult::verdict)
            .reversed()
            .thenComparing(ItemResult::accepted)
            .thenComparing(ItemResult.WORST_FIRST);

    public static ByDetail of(CheckResult result) {
        Map<List<String>, List<ItemResult>> gathered = result.items().stream()
                .filter(item -> item.placement() != null)
                .sorted(WORST_FIRST)
                .collect(Collectors.groupingBy(item -> List.of(
                        placement(item).detail(),
                        placement(item).detail().isEmpty() ? placement(item).kind() : "")));
        return new ByDetail(
                gathered.entrySet().stream()
                        .map(each -> new Entry(each.getKey().get(0), each.getValue()))
                        .sorted(Comparator.comparing(
                                        (Entry entry) -> entry.name().isEmpty())
                                .thenComparing(Entry::title, NaturalOrder.OF_NAMES))
                        .toList(),
                result.items().stream().filter(item -> item.placement() == null).toList());
    }

    /** Those that a report calculates in full: the worst connection of each detail, and the plain items. */
    public List<ItemResult> shown() {
        return Stream.concat(details.stream().map(Entry::worst), plain.stream()).toList();
    }

    /** Of an item that is a connection. */
    public static Placement placement(ItemResult connection) {
        return Objects.requireNonNull(connection.placement());
    }

    /** Each error of the connections once, with their ids: one name that is not understood may spoil hundreds. */
    public Map<InputError, List<String>> errors() {
        Map<InputError, List<String>> errors = new LinkedHashMap<>();
        details.stream()
                .flatMap(entry -> entry.connections().stream())
                .forEach(item -> item.errors()
                        .forEach(error -> errors.computeIfAbsent(error, unused -> new ArrayList<>())
                                .add(item.id())));
        return errors;
    }
}
