package org.jointcheck.fingerprint;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
        List<String> loads = new ArrayList<>();
        forces.forEach((name, force) -> loads.add(name + "=" + SixDigits.of(force)));
        return new Fingerprints(hash(new ArrayList<>(design.toList())), hash(loads));
    }

    /** Of lines in any order, which it sorts. */
    static String hash(List<String> lines) {
        Collections.sort(lines);
        return Sha256.of(String.join("\n", lines)).substring(0, 2 * BYTES);
    }

    static String hash(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }
}
