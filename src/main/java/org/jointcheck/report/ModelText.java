package org.jointcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.Counts;

/** The connections of a model for the terminal: a line for each detail, and then what stands in the way of each. */
final class ModelText {
    private static final int MOST_NAMED = 12;

    private final ByDetail byDetail;
    private final Voice voice;
    private final Terminal out;

    ModelText(ByDetail byDetail, Voice voice, Terminal out) {
        this.voice = voice;
        this.byDetail = byDetail;
        this.out = out;
    }

    void overview() {
        if (byDetail.details().isEmpty()) {
            return;
        }
        List<List<Terminal.Span>> rows = new ArrayList<>();
        rows.add(Stream.of("Detail", "Count", "Verdicts", "Worst", "Util.", "Reason, or governing check")
                .map(title -> new Terminal.Span(voice.say(title), Terminal.Ink.BOLD))
                .toList());
        for (ByDetail.Entry entry : byDetail.details()) {
            ItemResult worst = entry.worst();
            rows.add(List.of(
                    Terminal.Span.plain(entry.title(voice)),
                    Terminal.Span.plain(String.valueOf(entry.connections().size())),
                    new Terminal.Span(entry.verdicts(voice), Terminal.Ink.of(worst.verdict())),
                    Terminal.Span.plain(worst.id()),
                    Terminal.Span.plain(voice.utilisation(worst)),
                    Terminal.Span.plain(worst.decisive().map(voice::title).orElse("–"))));
        }
        out.table(rows);
        if (!byDetail.plain().isEmpty()) {
            out.line("");
        }
    }

    /** Each rule is told in full for the worst connection that it objects to, and names the others. */
    void objections(Consumer<Finding> sourceAndRemedy) {
        Map<InputError, List<String>> errors = byDetail.errors();
        if (!errors.isEmpty()) {
            heading(voice.say("Invalid connections"));
        }
        errors.forEach((error, ids) -> out.hanging(
                TextReport.label(voice.say("invalid"), Terminal.Ink.RED),
                Terminal.Span.plain(names(ids) + ": " + voice.error(error))));
        for (ByDetail.Entry entry : byDetail.details()) {
            List<ByDetail.Objection> objections = entry.objections();
            if (!objections.isEmpty()) {
                heading(entry.title(voice) + (entry.types().isEmpty() ? "" : " (" + entry.types() + ")"));
            }
            for (ByDetail.Objection objection : objections) {
                tell(objection);
                sourceAndRemedy.accept(objection.finding());
            }
        }
    }

    private void tell(ByDetail.Objection objection) {
        Finding finding = objection.finding();
        List<String> ids = List.copyOf(objection.ids());
        String context = voice.context(finding);
        out.hanging(
                TextReport.label(voice.say(finding.status().key()), Terminal.Ink.of(finding.status())),
                Terminal.Span.plain(
                        ids.get(0) + ": " + voice.reason(finding) + (context.isEmpty() ? "" : " [" + context + "]")));
        if (ids.size() > 1) {
            out.indented(
                    TextReport.LABEL_WIDTH,
                    Terminal.Span.plain(voice.say("Also") + " " + names(ids.subList(1, ids.size()))));
        }
    }

    private String names(List<String> ids) {
        return voice.language().names(Counts.first(ids, MOST_NAMED));
    }

    private void heading(String title) {
        out.line("");
        out.line(new Terminal.Span(title, Terminal.Ink.BOLD));
    }
}
