package org.jointcheck.report;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.input.forces.ForceSummary;
import org.jointcheck.result.Provenance;
import org.jointcheck.text.Counts;

/** What a report says of the force tables: which loads were used, and which were left out and why. */
public final class ForceWording {
    /** The label of the lines about loads that were left out. */
    public static final String LEFT_OUT = "Left out";

    private static final String FORCES = "Forces";
    private static final String USED = "Loads used";
    private static final String FORMED = "Formed";
    private static final String NONE_USED = "none; form design loads with --combinations, or choose them with --loads";
    private static final int MOST_NAMED = 100;

    private ForceWording() {}

    /** The lines, each with a short label; a list of more than {@code mostNamed} loads is cut short. */
    public static List<Particular> of(Provenance provenance, int mostNamed) {
        return provenance.forces().stream()
                .flatMap(table -> of(table, mostNamed).stream())
                .toList();
    }

    static List<Particular> of(ForceSummary table, int mostNamed) {
        List<Particular> lines = new ArrayList<>();
        table.files().forEach(file -> lines.add(new Particular(FORCES, file(file))));
        lines.add(new Particular(USED, table.used().isEmpty() ? NONE_USED : Counts.first(table.used(), mostNamed)));
        List<String> sums = table.formed().stream()
                .map(load -> load.name() + " = " + load.sum())
                .toList();
        if (!sums.isEmpty()) {
            lines.add(new Particular(FORMED, Counts.first(sums, mostNamed)));
        }
        table.leftOut()
                .forEach(group -> lines.add(new Particular(
                        LEFT_OUT,
                        Counts.first(group.loads(), mostNamed) + ": "
                                + group.why().explanation())));
        return lines;
    }

    /** Whether a line holds only the user's names of loads. */
    static boolean namesLoads(Particular line) {
        return line.name().equals(FORMED)
                || (line.name().equals(USED) && !line.value().equals(NONE_USED));
    }

    /** The same for a format without labels of its own. */
    public static List<String> sentences(Provenance provenance) {
        return sentences(provenance, Voice.ENGLISH);
    }

    static List<String> sentences(Provenance provenance, Voice voice) {
        return of(provenance, MOST_NAMED).stream()
                .map(line -> line.name().equals(FORCES)
                        ? voice.say(line.value())
                        : voice.particular(line).sentence())
                .toList();
    }

    private static String file(ForceSummary.File file) {
        return file.name() + ": " + file.format().description()
                + (file.otherTables() == 0 ? "" : "; " + Counts.of(file.otherTables(), "other table") + " not needed");
    }
}
