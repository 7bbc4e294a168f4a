package org.jointcheck.report.pdf;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.ByDetail;
import org.jointcheck.report.Headline;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Audit;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;

/** The first chapter: the project, the totals, what does not pass, every item, and what it was all made with. */
final class Summary {
    private static final double PAGE_WIDTH = 30;
    private static final double MOST_NAME_WIDTH = 95;
    private static final double CLAIM_WIDTH = 46;

    private final CheckResult result;
    private final ByDetail byDetail;
    private final PdfDetail detail;
    private final Flow flow;
    private final Voice voice;
    private final IntFunction<Content> pageOfChapter;
    private final IdentityHashMap<ItemResult, Integer> chapters = new IdentityHashMap<>();
    private final double idWidth;
    private final double typeWidth;

    Summary(CheckResult result, ByDetail byDetail, PdfDetail detail, Flow flow, IntFunction<Content> pageOfChapter) {
        this.result = result;
        this.byDetail = byDetail;
        this.detail = detail;
        this.flow = flow;
        this.voice = flow.voice();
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

    void write(Iterable<ItemResult> whole) {
        flow.chapter(voice.say("Summary"));
        new TitleBlock(result, flow).write("Check report");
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
        new Groundwork(result, flow).write(whole);
        new Colophon(result, detail, flow).write();
    }

    private void notPassed(List<ItemResult> items) {
        Table<ItemResult> table = byItem().column(
                        "Verdict", Badges.VERDICT_WIDTH, item -> Badges.verdict(result, item, voice))
                .column(
                        "Reason",
                        Table.REST,
                        item -> Content.stack(
                                Text.marked(Headline.of(item, Notation.MARKUP, voice), Style.BODY),
                                disputed(item, voice)))
                .figures("Util.", 34, item -> Text.of(voice.utilisation(item), Style.STRONG));
        list("Items that do not pass, worst first", withClaims(table), items);
    }

    private void disputes(List<ItemResult> items) {
        list(
                "Items that pass, but not as claimed",
                byItem().column("Claim", Table.REST, item -> disputed(item, voice)),
                items);
    }

    static Content disputed(ItemResult item, Voice voice) {
        return Content.stack(Audit.disputes(item).stream()
                .map(dispute -> Text.of(voice.say(dispute.comment()), Style.STRONG)
                        .then(dispute.waiver() == null ? "" : " (" + voice.say("waived") + ")", Style.LABEL))
                .toList());
    }

    private void allItems() {
        Table<ItemResult> table = byItem().column("Type", typeWidth, item -> Text.of(item.type(), Style.BODY))
                .column("Verdict", Badges.VERDICT_WIDTH, item -> Badges.verdict(result, item, voice))
                .column("Utilisation", Badges.BAR_WIDTH, item -> Badges.utilisation(item, voice))
                .column("Reason, or governing check", Table.REST, this::governing);
        list("All items", table, byDetail.plain());
    }

    private Content governing(ItemResult item) {
        Optional<Finding> governing = item.decisive();
        List<String> own =
                governing.map(finding -> Wording.marks(finding.rule())).orElse(List.of());
        List<String> others =
                Wording.marks(item).stream().filter(mark -> !own.contains(mark)).toList();
        return Content.stack(
                Text.of(governing.map(finding -> voice.title(finding.rule())).orElse(voice.say("none")), Style.BODY)
                        .then(Badges.marks(own, voice)),
                Text.of(
                                governing.map(voice::context).orElse("")
                                        + governing
                                                .flatMap(item::forceSource)
                                                .map(voice::place)
                                                .map(source -> " (" + source + ")")
                                                .orElse(""),
                                Style.NOTE)
                        .then(
                                others.isEmpty()
                                        ? Text.EMPTY
                                        : Text.of(
                                                        (governing.isPresent() ? "; " : "")
                                                                + voice.say("other findings"),
                                                        Style.NOTE)
                                                .then(Badges.marks(others, voice))));
    }

    private Table<ItemResult> byItem() {
        return new Table<ItemResult>().column("Item", idWidth, item -> Text.of(item.id(), Style.STRONG));
    }

    private Table<ItemResult> withClaims(Table<ItemResult> table) {
        boolean anyClaim =
                result.items().stream().anyMatch(item -> !Wording.claimed(item).isEmpty());
        return anyClaim
                ? table.figures(
                        "Claimed", CLAIM_WIDTH, item -> Text.of(voice.figures(Wording.claimed(item)), Style.BODY))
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
                            flow.said("Page", Style.NOTE.bold()).right(),
                            PAGE_WIDTH,
                            item -> pageOfChapter.apply(chapter(item)))
                    .addTo(flow, items, (item, row) -> row.leadingTo(chapter(item)));
        }
    }

    private int chapter(ItemResult item) {
        return Objects.requireNonNull(chapters.get(item));
    }
}
