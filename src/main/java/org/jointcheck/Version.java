package org.jointcheck;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The release of this program. */
public final class Version {
    /** Such as {@code 0.1.0}. */
    public static final String NUMBER = read();

    /** Such as {@code jointcheck 0.1.0}. */
    public static final String TOOL = "jointcheck " + NUMBER;

    private Version() {}

    private static String read() {
        try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
