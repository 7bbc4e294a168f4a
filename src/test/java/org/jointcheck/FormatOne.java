package org.jointcheck;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.jointcheck.rulebook.RuleFolder;

/** The rule folder as release 0.1.0 exported it. */
public final class FormatOne {
    public static final RuleFolder RULES = read();
    public static final JointCheck CHECKER = JointCheck.with(Rules.of(RULES));

    private FormatOne() {}

    private static RuleFolder read() {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/resources/format-1/rules.zip"))) {
            return RuleFolder.read(zip.getPath("/"), "rules-0.1.0");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
