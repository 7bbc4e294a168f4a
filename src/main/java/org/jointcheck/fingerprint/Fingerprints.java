package org.jointcheck.fingerprint;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.text.Sha256;

/**
 * Two hashes by which an item is known again, whatever file it comes in. Waivers store them, so their recipe must never
 * change.
 *
 * @param design of its type and fields
 */
public record Fingerprints(String design, String loads) {
    private static final int BYTES = 8;
    private static final Pattern HASH = Pattern.compile("\\p{XDigit}{" + 2 * BYTES + "}");

    /** Whether a text has the form of either. */
    public static boolean isHash(String text) {
        return HASH.matcher(text).matches();
    }

    /** Of something that has no fields, from lines that describe it and from its largest forces. */
    public static Fingerprints of(Stream<String> design, Map<String, Double> forces) {
        return new Fingerprints(
                hash(design),
                hash(forces.entrySet().stream().map(force -> force.getKey() + "=" + SixDigits.of(force.getValue()))));
    }

    /** Of lines in any order. */
    static String hash(Stream<String> lines) {
        byte[] text = lines.sorted().collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8);
        return HexFormat.of().formatHex(Sha256.digest().digest(text), 0, BYTES);
    }
}
