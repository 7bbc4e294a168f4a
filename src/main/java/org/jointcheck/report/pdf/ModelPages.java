package org.jointcheck.report.pdf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jointcheck.input.InputError;
import org.jointcheck.report.ByDetail;
import org.jointcheck.report.ModelWording;
import org.jointcheck.report.Voice;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Placement;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Counts;
import org.jspecify.annotations.Nullable;

/** What the check report says of a frame model: its details, its key plans, and a register of its connections. */
final class ModelPages {
    private static final int MOST_NAMED = 12;
    private static final double NAME_WIDTH = 70;

    private final CheckResult result;
    private final ByDetail byDetail;
    private final Flow flow;
    private final Voice voice;

    ModelPages(CheckResult result, ByDetail byDetail, Flow flow) {
        this.result = result;
        this.byDetail = byDetail;
        this.flow = flow;
        this.voice = flow.voice();
    }

    /** A line for each detail. The chapters from 1 on are those of their worst connections, if {@code pageOf} is given. */
    void details(@Nullable IntFunction<Content> pageOf) {
        List<ByDetail.Entry> entries = byDetail.details();
        if (entries.isEmpty()) {
            return;
        }
        flow.heading("Details, each with its worst connection");
        Table<ByDetail.Entry> table = new Table<ByDetail.Entry>()
                .column(
                        "Detail",
                        NAME_WIDTH,
                        entry -> Content.stack(
                                Text.of(entry.title(voice), Style.STRONG), Text.of(entry.types(), Style.NOTE)))
                .figures(
                        "Count",
                        30,
                        entry -> Text.of(String.valueOf(entry.connections().size()), Style.BODY))
                .column("Verdicts", Table.REST, entry -> Text.of(entry.verdicts(voice), Style.BODY))
                .column("Worst", NAME_WIDTH, entry -> Text.of(entry.worst().id(), Style.BODY))
                .column("Its verdict", Badges.VERDICT_WIDTH, entry -> Badges.verdict(result, entry.worst(), voice))
                .column("Utilisation", Badges.BAR_WIDTH, entry -> Badges.utilisation(entry.worst(), voice));
        if (pageOf == null) {
            table.addTo(flow, entries);
        } else {
            table.column(
                            flow.said("Page", Style.NOTE.bold()).right(),
                            30,
                            entry -> pageOf.apply(entries.indexOf(entry) + 1))
                    .addTo(flow, entries, (entry, row) -> row.leadingTo(entries.indexOf(entry) + 1));
        }
        objections();
        flow.heading("The model");
        ModelWording.of(result.provenance())
                .forEach(line -> flow.labelled(voice.say(line.name()), flow.said(line.value(), Style.BODY)));
        keyPlans();
    }

    private void objections() {
        List<Map.Entry<String, ByDetail.Objection>> all = byDetail.details().stream()
                .flatMap(
                        entry -> entry.objections().stream().map(objection -> Map.entry(entry.title(voice), objection)))
                .sorted(Comparator.comparing(each -> each.getValue().finding().status(), Comparator.reverseOrder()))
                .toList();
        Map<InputError, List<String>> errors = byDetail.errors();
        if (!all.isEmpty() || !errors.isEmpty()) {
            flow.heading("What stands in their way, and warnings");
        }
        errors.forEach((error, ids) ->
                flow.add(Row.of(Text.of(voice.language().names(Counts.first(ids, MOST_NAMED)) + ": ", Style.STRONG)
                                .then(voice.error(error), Style.BODY))
                        .tinted(Tone.BAD.tint())));
        if (!all.isEmpty()) {
            new Table<Map.Entry<String, ByDetail.Objection>>()
                    .column("Detail", NAME_WIDTH, each -> Text.of(each.getKey(), Style.STRONG))
                    .column(
                            "Status",
                            Badges.STATUS_WIDTH,
                            each -> Badges.status(each.getValue().finding(), voice))
                    .column(
                            "Finding of the first connection named",
                            Table.REST,
                            each -> Content.stack(
                                    Text.of(voice.reason(each.getValue().finding()), Style.BODY),
                                    Text.of(
                                            voice.language()
                                                    .names(Counts.first(
                                                            each.getValue().ids(), MOST_NAMED)),
                                            Style.NOTE)))
                    .addTo(flow, all);
        }
    }

    private void keyPlans() {
        flow.heading("Key plans");
        flow.hold(Row.of(Text.of(
                voice.say(
                                "In a section, each node has a mark for each of its connections, in the order of the register:")
                        + " "
                        + Arrays.stream(Verdict.values())
                                .map(verdict -> Badges.label(verdict, voice))
                                .collect(Collectors.joining(", "))
                        + ".",
                Style.NOTE)));
        for (KeyPlan plan :
                new KeyPlans(Objects.requireNonNull(result.provenance().model()), result.items()).all()) {
            flow.hold(Row.of(flow.said(plan.title(), Style.STRONG)));
            flow.add(Row.of(plan.content()).withRule());
        }
    }

    /** The last chapter. */
    void register() {
        List<ItemResult> connections =
                result.items().stream().filter(item -> item.placement() != null).toList();
        if (connections.isEmpty()) {
            return;
        }
        flow.chapter(voice.say("Register of connections"));
        flow.heading("Register of connections");
        new Table<ItemResult>()
                .column("Connection", NAME_WIDTH, item -> Text.of(item.id(), Style.STRONG))
                .column("Kind", 56, item -> Text.of(ByDetail.placement(item).kind(), Style.BODY))
                .column(
                        "Members, and carrier",
                        Table.REST,
                        item -> Text.of(members(ByDetail.placement(item)), Style.BODY))
                .column(
                        "Detail",
                        NAME_WIDTH,
                        item -> Text.of(ByDetail.placement(item).detail(), Style.BODY))
                .column("Verdict", Badges.VERDICT_WIDTH, item -> Badges.verdict(result, item, voice))
                .column("Utilisation", Badges.BAR_WIDTH, item -> Badges.utilisation(item, voice))
                .addTo(flow, connections);
    }

    private String members(Placement placement) {
        boolean onOthers =
                !placement.carrier().isEmpty() && !placement.carrier().equals(placement.members());
        return String.join(", ", placement.members())
                + (onOthers ? " " + voice.say("on") + " " + String.join(", ", placement.carrier()) : "");
    }
}
