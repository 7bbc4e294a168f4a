package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jointcheck.web.Bundle;
import org.jointcheck.web.WebServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial on rules word for word, in an empty folder and with only the jar. */
class TutorialIT {
    private static final Pattern STEP = Pattern.compile(
            "as\\s+`(?<file>[\\w/-]+\\.\\w+)`[^`]*```\\w+\n(?<content>.*?)```"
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

        try (PDDocument report = Loader.loadPDF(folder.resolve("hangers.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report)).contains("Elevation", "b = 60", "Net section");
        }
        JointCheck checker = JointCheck.with(Fixtures.RULES.withOverlays(List.of(folder.resolve("ours"))));
        try (WebServer server = WebServer.start(checker, 0, Bundle.NONE)) {
            // The page builds its form from these three.
            assertThat(page(server, "page/setup")).contains("Flat bar on one bolt");
            assertThat(page(server, "api/schema/input")).contains("Width of the bar", "Load cycles in the design life");
            assertThat(page(server, "page/starter/hanger/en1993")).contains("H1");
        }
    }

    private static String page(WebServer server, String path) throws IOException {
        try (InputStream in = URI.create(server.address()).resolve(path).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
