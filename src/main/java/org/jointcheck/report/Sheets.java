package org.jointcheck.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.input.InputError;
import org.jointcheck.result.Audit;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Language;
import org.jspecify.annotations.Nullable;

/** The columns and rows that the CSV file and the workbook are made of. Their names are the keys of the JSON; the cells take a language. */
final class Sheets {
    /** A finding, or an error of an invalid item, or the error of a file, which belongs to no item. */
    record Line(
            @Nullable ItemResult item,
            @Nullable Finding finding,
            @Nullable InputError error) {}

    private Sheets() {}

    static List<Column<ItemResult>> itemColumns(CheckResult result, Voice voice) {
        List<Column<ItemResult>> columns = new ArrayList<>(ownColumns(result, voice));
        columns.add(new Column<>(
                "fingerprint",
                18,
                item -> item.fingerprints() == null ? null : item.fingerprints().design()));
        columns.add(new Column<>(
                "loadsFingerprint",
                18,
                item -> item.fingerprints() == null ? null : item.fingerprints().loads()));
        if (result.since() != null) {
            columns.add(new Column<>("since", 60, item -> RevisionWording.sentence(result, item, voice)));
        }
        return columns;
    }

    /** Those that only some runs have. They come last, so that the others keep their places. */
    static List<Column<Line>> auditColumns(CheckResult result, Voice voice) {
        List<Column<Line>> columns = new ArrayList<>();
        if (!WaiverWording.of(result).isEmpty()) {
            columns.add(new Column<>(
                    "waiverCaution",
                    40,
                    line -> line.item() == null || line.finding() == null
                            ? null
                            : voice.say(WaiverWording.caution(result, line.item(), line.finding()))));
        }
        if (result.since() != null) {
            columns.add(ofItem("since", 60, item -> RevisionWording.sentence(result, item, voice)));
        }
        return columns;
    }

    private static List<Column<ItemResult>> ownColumns(CheckResult result, Voice voice) {
        return List.of(
                new Column<>("item", 14, ItemResult::id),
                new Column<>("type", 14, ItemResult::type),
                new Column<>("verdict", 16, item -> voice.say(item.verdict().key())),
                new Column<>("accepted", 11, item -> voice.say(Wording.clearance(result, item))),
                new Column<>("utilisation", 12, item -> boxed(item.utilisation())),
                new Column<>(
                        "claimed", 10, item -> Audit.claimedUtilisation(item).orElse(null)),
                new Column<>(
                        "governing",
                        40,
                        item -> item.governing()
                                .map(finding -> finding.rule().id())
                                .orElse(null)),
                new Column<>(
                        "loadCase",
                        14,
                        item -> item.governing().map(Finding::loadCase).orElse(null)),
                new Column<>("marks", 14, item -> voice.marks(Wording.marks(item))),
                new Column<>("reason", 80, item -> Headline.of(item, Notation.PLAIN, voice)),
                new Column<>(
                        "assumptions",
                        40,
                        item -> joined(item.assumptions().stream().map(voice::assumption))),
                new Column<>(
                        "notes",
                        30,
                        item -> joined(
                                item.notes().entrySet().stream().map(each -> each.getKey() + ": " + each.getValue()))),
                new Column<>("source", 30, item -> voice.place(item.location().toString())),
                new Column<>(
                        "forceSource",
                        30,
                        item -> item.governing()
                                .flatMap(item::forceSource)
                                .map(voice::place)
                                .orElse(null)));
    }

    static List<Column<Line>> findingColumns(CheckResult result, Voice voice) {
        return List.of(
                ofItem("item", 14, ItemResult::id),
                ofItem("type", 14, ItemResult::type),
                ofItem("verdict", 16, item -> voice.say(item.verdict().key())),
                ofItem("accepted", 11, item -> voice.say(Wording.clearance(result, item))),
                ofItem("itemUtilisation", 16, item -> boxed(item.utilisation())),
                ofFinding("rule", 44, finding -> finding.rule().id()),
                new Column<>(
                        "status",
                        13,
                        line -> voice.say(
                                line.finding() == null
                                        ? Verdict.INVALID.key()
                                        : line.finding().status().key())),
                ofFinding("part", 10, finding -> finding.part() == null ? null : voice.part(finding.part())),
                ofFinding("loadCase", 14, Finding::loadCase),
                ofFinding(
                        "demand",
                        11,
                        finding -> finding.measure() instanceof Measure.Resistance check ? check.demand() : null),
                ofFinding(
                        "resistance",
                        12,
                        finding -> finding.measure() instanceof Measure.Resistance check ? check.resistance() : null),
                ofFinding("utilisation", 12, finding -> boxed(finding.utilisation())),
                ofFinding(
                        "value",
                        10,
                        finding -> finding.measure() instanceof Measure.Limit limit ? limit.value() : null),
                ofFinding("min", 9, finding -> finding.measure() instanceof Measure.Limit limit ? limit.min() : null),
                ofFinding("max", 9, finding -> finding.measure() instanceof Measure.Limit limit ? limit.max() : null),
                ofFinding("unit", 8, finding -> finding.measure().unit().symbol()),
                ofFinding(
                        "clause",
                        32,
                        finding -> voice.language().clause(finding.rule().clause())),
                ofFinding(
                        "authority",
                        14,
                        finding -> finding.rule().authority() == null
                                ? null
                                : voice.language()
                                        .term(
                                                "authority",
                                                finding.rule().authority().key())),
                ofFinding(
                        "unverified",
                        12,
                        finding -> finding.rule().unverified() ? voice.value("unverified", "true") : null),
                ofFinding("supersededBy", 16, Finding::supersededBy),
                ofFinding("waived", 24, finding -> finding.waiver() == null ? null : voice.waiver(finding.waiver())),
                new Column<>(
                        "forceSource",
                        24,
                        line -> line.item() == null || line.finding() == null
                                ? null
                                : line.item()
                                        .forceSource(line.finding())
                                        .map(voice::place)
                                        .orElse(null)),
                new Column<>(
                        "message",
                        100,
                        line -> line.finding() == null
                                ? voice.error(Objects.requireNonNull(line.error()))
                                : voice.message(line.finding())));
    }

    static List<Column<Particular>> provenanceColumns(Language language) {
        return List.of(
                new Column<>("name", 22, line -> language.term("column", line.name())),
                new Column<>("value", 120, Particular::value));
    }

    /** Made as they are asked for. */
    static Iterator<Line> lines(CheckResult result, Iterable<ItemResult> whole) {
        Iterator<ItemResult> items = whole.iterator();
        Deque<Line> waiting = new ArrayDeque<>();
        result.errors().forEach(error -> waiting.add(new Line(null, null, error)));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                while (waiting.isEmpty() && items.hasNext()) {
                    ItemResult item = items.next();
                    item.errors().forEach(error -> waiting.add(new Line(item, null, error)));
                    item.findings().forEach(finding -> waiting.add(new Line(item, finding, null)));
                }
                return !waiting.isEmpty();
            }

            @Override
            public Line next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return waiting.remove();
            }
        };
    }

    private static Column<Line> ofItem(String name, int width, Function<ItemResult, @Nullable Object> cell) {
        return new Column<>(name, width, line -> line.item() == null ? null : cell.apply(line.item()));
    }

    private static Column<Line> ofFinding(String name, int width, Function<Finding, @Nullable Object> cell) {
        return new Column<>(name, width, line -> line.finding() == null ? null : cell.apply(line.finding()));
    }

    private static @Nullable Double boxed(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : null;
    }

    private static String joined(Stream<String> texts) {
        return texts.collect(Collectors.joining("; "));
    }
}
