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
        Project project = result.project();
        Provenance provenance = result.provenance();
        List<Particular> all = new ArrayList<>();
        add(all, "project", Stream.of(project.name()));
        add(all, "number", Stream.of(project.number()));
        add(all, "revision", Stream.of(project.revision()));
        add(all, "checkedBy", Stream.of(project.checkedBy()));
        add(all, "date", Stream.of(project.date()));
        add(all, "totals", Stream.of(Wording.totals(result) + WaiverWording.totals(result)));
        add(all, "notRead", result.errors().stream());
        add(all, "tool", Stream.of(provenance.tool()));
        add(all, "annex", Stream.of(provenance.annex()));
        add(all, "rules", Stream.of(Wording.rules(provenance)));
        add(all, "rulesSha256", Stream.of(provenance.rulesSha256()));
        add(all, "overlay", provenance.overlays().stream());
        add(all, "input", provenance.inputs().stream().map(input -> input.file() + ", SHA-256 " + input.sha256()));
        add(all, "model", ModelWording.of(provenance).stream().map(line -> line.name() + ": " + line.value()));
        add(all, "forces", ForceWording.sentences(provenance).stream());
        add(all, "unreadSheets", Wording.unreadSheets(provenance).stream());
        add(all, "scope", Wording.caveats(result).stream());
        add(all, "acceptedVerdict", result.acceptedVerdicts().stream().map(Verdict::key));
        add(all, "unusedWaiver", result.idleWaivers().stream().map(Wording::idle));
        RunNotes.of(result)
                .forEach(note -> all.add(new Particular(CaseUtils.toCamelCase(note.name(), false), note.value())));
        add(all, "since", RevisionWording.summary(result).stream());
        return all;
    }

    public String sentence() {
        return name + ": " + value;
    }

    private static void add(List<Particular> all, String name, Stream<?> values) {
        values.filter(Objects::nonNull).forEach(value -> all.add(new Particular(name, value.toString())));
    }
}
