package org.jointcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jointcheck.Fixtures;

/** A run of the command line within the test's own process. */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
public record Run(int exitCode, byte[] bytes, String err) {
    public static Run of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    public static Run withInput(byte[] in, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        var environment = new Environment(
                new ByteArrayInputStream(in),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Environment.Screen.NONE,
                () -> Fixtures.RULES);
        int exitCode = Main.run(
                environment, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    public String out() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The output with each run of white space as one space, so that wrapping does not matter. */
    public String prose() {
        return out().replaceAll("\\s+", " ");
    }

    public JsonNode json() {
        return Fixtures.json(out());
    }
}
