package org.jointcheck.result;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.forces.ForceSummary;
import org.jspecify.annotations.Nullable;

/**
 * What a result was made with, so that it can be made again.
 *
 * @param shippedRules whether the rules are exactly those that come with this release
 * @param overlays what each overlay changed, in the order in which they were laid
 * @param forces for each force table, the loads that were used and those that were left out
 * @param overruled what the input says, and a flag has replaced
 * @param model null unless a frame model was read
 */
public record Provenance(
        String tool,
        String annex,
        String rulesSha256,
        boolean shippedRules,
        List<OverlayChange> overlays,
        List<InputFile> inputs,
        List<ForceSummary> forces,
        List<Overruled> overruled,
        @Nullable ModelSummary model) {

    /** Of a run without force tables. */
    public Provenance(
            String tool,
            String annex,
            String rulesSha256,
            boolean shippedRules,
            List<OverlayChange> overlays,
            List<InputFile> inputs) {
        this(tool, annex, rulesSha256, shippedRules, overlays, inputs, List.of(), List.of(), null);
    }

    /** A setting such as {@code annex}, as the input states it and as it was used. */
    public record Overruled(String key, String stated, String used) {}

    /**
     * One change by an overlay.
     *
     * @param change such as {@code replaces rule} or {@code switches off rule}
     * @param subject such as the rule's id
     */
    public record OverlayChange(String overlay, String change, String subject) {
        @Override
        public String toString() {
            return overlay + " " + change + " " + subject;
        }
    }

    /**
     * A file that was read.
     *
     * @param unreadSheets the names of those sheets of a workbook that have content, and were not read
     * @param unreadKeys those of its sheet Project that were not read
     */
    public record InputFile(String file, String sha256, List<String> unreadSheets, List<String> unreadKeys) {
        public InputFile(String file, String sha256, List<String> unreadSheets) {
            this(file, sha256, unreadSheets, List.of());
        }

        public InputFile(String file, String sha256) {
            this(file, sha256, List.of());
        }
    }

    Provenance alsoReading(List<InputFile> more) {
        return new Provenance(
                tool,
                annex,
                rulesSha256,
                shippedRules,
                overlays,
                Stream.concat(inputs.stream(), more.stream()).toList(),
                forces,
                overruled,
                model);
    }

    Provenance alsoOverruling(List<Overruled> more) {
        return new Provenance(
                tool,
                annex,
                rulesSha256,
                shippedRules,
                overlays,
                inputs,
                forces,
                Stream.concat(overruled.stream(), more.stream()).toList(),
                model);
    }
}
