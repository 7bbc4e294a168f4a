package org.jointcheck.report.pdf;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.drawing.Point;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Project;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The top of a report's first page: the project, a place to sign, and the totals. */
final class TitleBlock {
    private final CheckResult result;
    private final Flow flow;
    private final Voice voice;

    TitleBlock(CheckResult result, Flow flow) {
        this.result = result;
        this.flow = flow;
        this.voice = flow.voice();
    }

    void write(String title) {
        Project project = result.project();
        Provenance provenance = result.provenance();
        flow.add(Row.of(Content.stack(flow.said(title, Style.TITLE), Content.space(3)))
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
                                        flow.said("Rules " + Wording.rules(provenance), rules))))
                .withRule());
        flow.add(Row.of(
                        thirds,
                        List.of(
                                entry("Checked by", project.checkedBy()),
                                entry("Date", project.date()),
                                Content.stack(entry("Signature", null), Content.space(22))))
                .withRule());
        totals();
    }

    private String numberAndRevision(Project project) {
        return Stream.concat(
                        Stream.ofNullable(project.number()),
                        Stream.ofNullable(project.revision()).map(revision -> voice.say("revision") + " " + revision))
                .collect(Collectors.joining(", "));
    }

    private Content entry(String label, @Nullable String value) {
        return Content.stack(
                flow.said(label, Style.NOTE), Text.of(Objects.requireNonNullElse(value, ""), Style.STRONG.sized(9)));
    }

    private void totals() {
        flow.headingAsIs(voice.totals(result) + voice.waiverTotals(result));
        List<Content> tiles = result.summary().entrySet().stream()
                .map(count -> tile(count.getKey(), count.getValue()))
                .toList();
        flow.add(Row.of(Collections.nCopies(tiles.size(), Flow.WIDTH / tiles.size()), tiles));
        for (InputError error : result.errors()) {
            flow.add(Row.of(Text.of(
                            voice.say("Not read, and so not checked:") + " " + voice.error(error),
                            Style.STRONG.in(Tone.BAD.ink())))
                    .tinted(Tone.BAD.tint()));
        }
    }

    private Content tile(Verdict verdict, int count) {
        int ink = count == 0 ? Style.GREY : Tone.of(verdict).ink();
        int tint = count == 0 ? Style.SHADE : Tone.of(verdict).tint();
        Text number = Text.of(
                Integer.toString(count),
                (count == 0 ? Style.BODY : Style.STRONG).sized(14).in(ink));
        Text label = Text.of(Badges.label(verdict, voice), (count == 0 ? Style.NOTE : Style.NOTE.bold()).in(ink));
        return width -> List.of(new Content.Strip(34, (canvas, left, top) -> {
            canvas.box(left, top, width, 34, tint);
            canvas.write(number.spans(), Point.at(left + (width - number.width()) / 2, top - 17), 0);
            canvas.write(label.spans(), Point.at(left + (width - label.width()) / 2, top - 28), 0);
        }));
    }
}
