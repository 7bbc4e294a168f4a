package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jointcheck.cache.Memo;
import org.jointcheck.result.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Writes the findings of a large job. Most depend on no load and recur in every item of the same sections, so their JSON
 * is made once. Safe to share.
 */
final class JsonFindings {
    private static final int MOST_REMEMBERED = 10_000;

    /** A finding stands in the list of an item, which stands in the list of the result. */
    private static final int LEVELS_ROUND_A_FINDING = 4;

    /** Equal for findings that read the same. */
    private record Reading(Finding finding) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Reading reading && finding.readsLike(reading.finding);
        }

        @Override
        public int hashCode() {
            return 31 * finding.explanation().likenessHash() + Objects.hashCode(finding.part());
        }
    }

    private final Memo<Reading, SerializedString> encoded = new Memo<>(MOST_REMEMBERED);

    void write(Finding finding, JsonGenerator json) throws IOException {
        if (finding.loadCase() == null) {
            json.writeRawValue(encoded.get(new Reading(finding), JsonFindings::encode));
        } else {
            JsonReport.write(finding, json);
        }
    }

    private static SerializedString encode(Reading reading) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonLayout.generator(bytes, LEVELS_ROUND_A_FINDING)) {
            JsonReport.write(reading.finding(), json);
        } catch (IOException e) {
            throw new UncheckedIOException("a stream in memory cannot fail", e);
        }
        return new SerializedString(bytes.toString(StandardCharsets.UTF_8));
    }
}
