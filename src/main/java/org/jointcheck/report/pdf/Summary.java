package org.jointcheck.report.pdf;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.drawing.Point;
import org.jointcheck.formula.Notation;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Project;
import org.jointcheck.report.ByDetail;
import org.jointcheck.report.Headline;
import org.jointcheck.report.WaiverWording;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Audit;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The first chapter: the project, the totals, what does not pass, every item, and what it was all made with. */
final class Summary {
    private static final double PAGE_WIDTH = 30;
    private static final double MOST_NAME_WIDTH = 95;
    private static final double CLAIM_WIDTH = 42;

    private final CheckResult result;
    private final ByDetail byDetail;
    private final PdfDetail detail;
    private final Flow flow;
    private final IntFunction<Content> pageOfChapter;
    private final IdentityHashMap<ItemResult, Integer> chapters = new IdentityHashMap<>();
    private final double idWidth;
    private final double typeWidth;

    Summary(CheckResult result, ByDetail byDetail, PdfDetail detail, Flow flow, IntFunction<Content> pageOfChapter) {
        this.result = result;
        this.byDetail = byDetail;
        this.detail = detail;
        this.flow = flow;
        this.pageOfChapter = pageOfChapter;
        byDetail.shown().forEach(item -> chapters.put(item, chapters.size() + 1));
        this.idWidth = widthFor(ItemResult::id);
        this.typeWidth = widthFor(ItemResult::type);
    }

    private double widthFor(Function<ItemResult, String> name) {
        double longest = result.items().stream()
                .mapToDouble(item -> Text.of(name.apply(item), Style.STRONG).width())
                .max()
                .orElse(0);
        return Math.min(MOST_NAME_WIDTH, Math.max(PAGE_WIDTH, longest + 3 * Row.INSET));
    }

    void write() {
        flow.chapter("Summary");
        titleBlock();
        totals();
        new ModelPages(result, byDetail, flow).details(detail == PdfDetail.SUMMARY ? null : pageOfChapter);
        List<ItemResult> worstFirst =
                byDetail.plain().stream().sorted(ItemResult.WORST_FIRST).toList();
        notPassed(worstFirst.stream()
                .filter(item -> item.verdict() != Verdict.PASS)
                .toList());
        disputes(worstFirst.stream()
                .filter(item ->
                        item.verdict() == Verdict.PASS && !Audit.disputes(item).isEmpty())
                .toList());
        if (result.since() != null) {
            RevisionPages.summary(result.since(), flow);
        }
        allItems();
        new Colophon(result, detail, flow).write();
    }

    private void titleBlock() {
        Project project = result.project();
        Provenance provenance = result.provenance();
        flow.add(Row.of(Content.stack(Text.of("Check report", Style.TITLE), Content.space(3)))
                .withRule());
        Style rules = provenance.shippedRules() ? Style.BODY : Style.STRONG.in(Tone.BAD.ink());
        List<Double> thirds = List.of(0.44 * Flow.WIDTH, 0.2 * Flow.WIDTH, 0.36 * Flow.WIDTH);
        flow.add(Row.of(
                        thirds,
                        List.of(
                                entry("Project", project.name()),
                                entry("Number", numberAndRevision(project)),
                                Content.stack(
                                        entry("National annex", provenance.annex()),
                                        Text.of("Rules " + Wording.rules(provenance), rules))))
                .withRule());
        flow.add(Row.of(
                        thirds,
                        List.of(
                                entry("Checked by", project.checkedBy()),
                                entry("Date", project.date()),
                                Content.stack(entry("Signature", null), Content.space(22))))
                .withRule());
    }

    private static String numberAndRevision(Project project) {
        return Stream.concat(
                        Stream.ofNullable(project.number()),
                        Stream.ofNullable(project.revision()).map(revision -> "revision " + revision))
                .collect(Collectors.joining(", "));
    }

    private static Content entry(String label, @Nullable String value) {
        return Content.stack(
                Text.of(label, Style.NOTE), Text.of(Objects.requireNonNullElse(value, ""), Style.STRONG.sized(9)));
    }

    private void totals() {
        flow.heading(Wording.totals(result) + WaiverWording.totals(result));
        List<Content> tiles = result.summary().entrySet().stream()
                .map(count -> tile(count.getKey(), count.getValue()))
                .toList();
        flow.add(Row.of(Collections.nCopies(tiles.size(), Flow.WIDTH / tiles.size()), tiles));
        for (InputError error : result.errors()) {
            flow.add(Row.of(Text.of("Not read, and so not checked: " + error, Style.STRONG.in(Tone.BAD.ink())))
                    .tinted(Tone.BAD.tint()));
        }
    }

    private static Content tile(Verdict verdict, int count) {
        int ink = count == 0 ? Style.GREY : Tone.of(verdict).ink();
        int tint = count == 0 ? Style.SHADE : Tone.of(verdict).tint();
        Text number = Text.of(
                Integer.toString(count),
                (count == 0 ? Style.BODY : Style.STRONG).sized(14).in(ink));
        Text label = Text.of(Badges.label(verdict), (count == 0 ? Style.NOTE : Style.NOTE.bold()).in(ink));
        return width -> List.of(new Content.Strip(34, (canvas, left, top) -> {
            canvas.box(left, top, width, 34, tint);
            canvas.write(number.spans(), Point.at(left + (width - number.width()) / 2, top - 17), 0);
            canvas.write(label.spans(), Point.at(left + (width - label.width()) / 2, top - 28), 0);
        }));
    }

    private void notPassed(List<ItemResult> items) {
        Table<ItemResult> table = byItem().column("Verdict", Badges.VERDICT_WIDTH, item -> Badges.verdict(result, item))
                .column(
                        "Reason",
                        Table.REST,
                        item -> Content.stack(
                                Text.marked(Headline.of(item, Notation.MARKUP), Style.BODY), disputed(item)))
                .figures("Util.", 34, item -> Text.of(Wording.utilisation(item), Style.STRONG));
        list("Items that do not pass, worst first", withClaims(table), items);
    }

    private void disputes(List<ItemResult> items) {
        list("Items that pass, but not as claimed", byItem().column("Claim", Table.REST, Summary::disputed), items);
    }

    static Content disputed(ItemResult item) {
        return Content.stack(Audit.disputes(item).stream()
                .map(dispute -> Text.of(dispute.comment(), Style.STRONG)
                        .then(dispute.waiver() == null ? "" : " (waived)", Style.LABEL))
                .toList());
    }

    private void allItems() {
        Table<ItemResult> table = byItem().column("Type", typeWidth, item -> Text.of(item.type(), Style.BODY))
                .column("Verdict", Badges.VERDICT_WIDTH, item -> Badges.verdict(result, item))
                .column("Utilisation", Badges.BAR_WIDTH, Badges::utilisation)
                .column("Governing check", Table.REST, Summary::governing);
        list("All items", table, byDetail.plain());
    }

    private static Content governing(ItemResult item) {
        Optional<Finding> governing = item.governing();
        List<String> own =
                governing.map(finding -> Wording.marks(finding.rule())).orElse(List.of());
        List<String> others =
                Wording.marks(item).stream().filter(mark -> !own.contains(mark)).toList();
        return Content.stack(
                Text.of(governing.map(finding -> finding.rule().title()).orElse("none"), Style.BODY)
                        .then(Badges.marks(own)),
                Text.of(
                                governing.map(Wording::context).orElse("")
                                        + governing
                                                .flatMap(item::forceSource)
                                                .map(source -> " (" + source + ")")
                                                .orElse(""),
                                Style.NOTE)
                        .then(
                                others.isEmpty()
                                        ? Text.EMPTY
                                        : Text.of(
                                                        governing.isPresent() ? "; other findings" : "other findings",
                                                        Style.NOTE)
                                                .then(Badges.marks(others))));
    }

    private Table<ItemResult> byItem() {
        return new Table<ItemResult>().column("Item", idWidth, item -> Text.of(item.id(), Style.STRONG));
    }

    private Table<ItemResult> withClaims(Table<ItemResult> table) {
        boolean anyClaim =
                result.items().stream().anyMatch(item -> !Wording.claimed(item).isEmpty());
        return anyClaim
                ? table.figures("Claimed", CLAIM_WIDTH, item -> Text.of(Wording.claimed(item), Style.BODY))
                : table;
    }

    private void list(String heading, Table<ItemResult> table, List<ItemResult> items) {
        if (items.isEmpty()) {
            return;
        }
        flow.heading(heading);
        if (detail == PdfDetail.SUMMARY) {
            table.addTo(flow, items);
        } else {
            table.column(
                            Text.of("Page", Style.NOTE.bold()).right(),
                            PAGE_WIDTH,
                            item -> pageOfChapter.apply(chapter(item)))
                    .addTo(flow, items, (item, row) -> row.leadingTo(chapter(item)));
        }
    }

    private int chapter(ItemResult item) {
        return Objects.requireNonNull(chapters.get(item));
    }
}
