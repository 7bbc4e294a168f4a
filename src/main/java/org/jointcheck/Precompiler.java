package org.jointcheck;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.engine.WarmUp;
import org.jointcheck.rulebook.RuleFolder;
import org.jointcheck.type.ItemType;

/** A step of the build: compiles and hashes the shipped rules into the jar, so that a check need not. */
final class Precompiler {
    private static final String HASH = "org/jointcheck/shipped/compiled/sha256.txt";

    private Precompiler() {}

    /** The one argument is the folder of classes that becomes the jar. */
    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Rules rules = Rules.shipped();
        for (ItemType type : rules.types().all()) {
            rules.precompile(type, jar);
        }
        WarmUp.precompile(jar);
        Files.writeString(jar.resolve(HASH), rules.sha256());
    }

    /** Worked out anew where the program runs without this step, as in a unit test. */
    static String shippedHash() {
        try (InputStream stored = Precompiler.class.getClassLoader().getResourceAsStream(HASH)) {
            return stored == null
                    ? RuleFolder.sha256(List.of(RuleFolder.shipped()))
                    : new String(stored.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
