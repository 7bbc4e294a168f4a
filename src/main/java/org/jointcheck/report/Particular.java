package org.jointcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.jointcheck.input.Project;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Verdict;

/** One thing to know about a run as a whole, for the formats that keep such things as names and values. */
public record Particular(String name, String value) {
    public static List<Particular> of(CheckResult result) {
        return of(result, Voice.ENGLISH);
    }

    static List<Particular> of(CheckResult result, Voice voice) {
        Project project = result.project();
        Provenance provenance = result.provenance();
        List<Particular> all = new ArrayList<>();
        add(all, "project", Stream.of(project.name()));
        add(all, "number", Stream.of(project.number()));
        add(all, "revision", Stream.of(project.revision()));
        add(all, "checkedBy", Stream.of(project.checkedBy()));
        add(all, "date", Stream.of(project.date()));
        add(all, "totals", Stream.of(voice.totals(result) + voice.waiverTotals(result)));
        add(all, "notRead", result.errors().stream().map(voice::error));
        add(all, "tool", Stream.of(provenance.tool()));
        add(all, "annex", Stream.of(provenance.annex()));
        add(all, "rules", Stream.of(voice.say(Wording.rules(provenance))));
        add(all, "rulesSha256", Stream.of(provenance.rulesSha256()));
        add(all, "overlay", provenance.overlays().stream().map(String::valueOf).map(voice::say));
        add(all, "input", provenance.inputs().stream().map(input -> input.file() + ", SHA-256 " + input.sha256()));
        add(
                all,
                "model",
                ModelWording.of(provenance).stream().map(voice::particular).map(Particular::sentence));
        add(all, "forces", ForceWording.sentences(provenance, voice).stream());
        add(all, "unreadSheets", Wording.unreadSheets(provenance).stream());
        add(all, "scope", voice.caveats(result).stream());
        add(
                all,
                "acceptedVerdict",
                result.acceptedVerdicts().stream().map(Verdict::key).map(voice::say));
        add(
                all,
                "unusedWaiver",
                result.idleWaivers().stream().map(Wording::idle).map(voice::say));
        RunNotes.of(result)
                .forEach(note ->
                        all.add(new Particular(CaseUtils.toCamelCase(note.name(), false), voice.say(note.value()))));
        add(all, "since", RevisionWording.summary(result, voice).stream());
        return all;
    }

    public String sentence() {
        return name + ": " + value;
    }

    private static void add(List<Particular> all, String name, Stream<?> values) {
        values.filter(Objects::nonNull).forEach(value -> all.add(new Particular(name, value.toString())));
    }
}
