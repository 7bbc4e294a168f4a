package org.jointcheck.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.cli.Run;
import org.jointcheck.report.pdf.Pdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the manual's audit in their order, and looks for each line that it says they print. */
class AuditWalkThroughTest {
    private static final Pattern COMMAND =
            Pattern.compile("^\\$ (?<command>.+)\n(?<printed>(?:[^$`\n].*\n)*)", Pattern.MULTILINE);
    private static final String ALL_TABLES = "*.csv";
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

    @TempDir
    Path out;

    @Test
    void everyCommandPrintsWhatTheManualSays() throws IOException {
        Matcher step = COMMAND.matcher(Files.readString(Path.of("docs", "audit.md")));
        List<Run> runs = new ArrayList<>();
        while (step.find()) {
            if (step.group("command").equals("echo $?")) {
                assertThat(runs.get(runs.size() - 1).exitCode())
                        .hasToString(step.group("printed").strip());
                continue;
            }
            List<String> arguments = arguments(step.group("command"));
            if (step.group("command").startsWith("cp ")) {
                copy(arguments.subList(0, arguments.size() - 1));
                continue;
            }
            Run run = Run.of(arguments.toArray());
            String printed = spaced((run.out() + run.err()).replace(out + File.separator, "out/"));
            assertThat(run.exitCode()).as(printed).isLessThan(2);
            assertThat(step.group("printed").lines().filter(line -> !line.equals("…")))
                    .allSatisfy(line -> assertThat(printed).contains(spaced(line)));
            runs.add(run);
        }
        assertThat(runs).hasSizeGreaterThan(9);
        assertThat(spaced(Pdf.text(Files.readAllBytes(out.resolve("report.pdf")))))
                .contains("revision C", "Signature", "see letter 12", "2 changed, 0 added, 0 removed, 8 unchanged")
                .doesNotContain("stale");
    }

    /** As a shell would make them. */
    private List<String> arguments(String command) throws IOException {
        List<String> arguments = new ArrayList<>();
        for (String word :
                WORD.matcher(command).results().map(MatchResult::group).skip(1).toList()) {
            String placed = word.startsWith("out/")
                    ? out + File.separator + word.substring("out/".length())
                    : word.replace("'", "");
            if (placed.endsWith(ALL_TABLES)) {
                try (Stream<Path> files = Files.list(Path.of(placed.replace(ALL_TABLES, "")))) {
                    files.map(Path::toString)
                            .filter(name -> name.endsWith(".csv"))
                            .sorted()
                            .forEach(arguments::add);
                }
            } else {
                arguments.add(placed);
            }
        }
        return arguments;
    }

    private void copy(List<String> files) throws IOException {
        for (String file : files) {
            Files.copy(Path.of(file), out.resolve(Path.of(file).getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static String spaced(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
