package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial on rules word for word, in an empty folder and with only the jar. */
class TutorialIT {
    private static final Pattern STEP = Pattern.compile(
            "as\\s+`(?<file>ours/[^`]+)`[^`]*```\\w+\n(?<content>.*?)```"
                    + "|Replace `(?<old>[^`]+)` with `(?<new>[^`]+)` in `(?<edited>[^`]+)`"
                    + "|\\$ jointcheck (?<command>[^\n]+)\n(?<printed>(?:[^$`][^\n]*\n)*)",
            Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void everyStepPrintsWhatTheManualSays() throws Exception {
        Matcher step = STEP.matcher(Files.readString(Path.of("docs", "writing-rules.md")));
        int commands = 0;
        while (step.find()) {
            if (step.group("file") != null) {
                Files.createDirectories(folder.resolve(step.group("file")).getParent());
                Files.writeString(folder.resolve(step.group("file")), step.group("content"));
            } else if (step.group("edited") != null) {
                Path file = folder.resolve(step.group("edited"));
                Files.writeString(file, Files.readString(file).replace(step.group("old"), step.group("new")));
            } else {
                Jar run = Jar.run(
                        folder, List.of(), (Object[]) step.group("command").split(" ", -1));
                String printed = (run.out() + run.err()).replaceAll("\\s+", " ");
                assertThat(step.group("printed").lines())
                        .allSatisfy(line -> assertThat(printed).contains(line));
                commands++;
            }
        }
        assertThat(commands).isGreaterThan(10);
    }
}
