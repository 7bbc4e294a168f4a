package org.jointcheck.report;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Provenance;

/** What every report says of how a run was set up, and of its waivers. */
public final class RunNotes {
    private RunNotes() {}

    public static List<Particular> of(CheckResult result) {
        Provenance provenance = result.provenance();
        return Stream.of(
                        provenance.overruled().stream()
                                .map(each -> new Particular(
                                        "Overridden",
                                        each.key() + " is " + each.used() + " by a flag, in place of the input's "
                                                + each.stated())),
                        provenance.inputs().stream()
                                .filter(input -> !input.unreadKeys().isEmpty())
                                .map(input -> new Particular(
                                        "Keys not read",
                                        input.file() + ", sheet Project: " + String.join(", ", input.unreadKeys()))),
                        WaiverWording.of(result).stream())
                .flatMap(lines -> lines)
                .toList();
    }
}
