package org.jointcheck.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.Report;
import org.jointcheck.ReportFormat;
import org.jointcheck.cases.CaseFiles;
import org.jointcheck.cases.ReferenceCase;
import org.jointcheck.input.InputSource;
import org.jointcheck.report.Voice;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.Language;
import org.junit.jupiter.api.Test;

/** Finds what a German report would leave in English. Each test also writes its finds to a file in {@code target/}. */
class TranslationsTest {
    private final Set<String> missing = new TreeSet<>();
    private final Language german =
            Fixtures.RULES.translations().find("de").orElseThrow().telling(missing::add);

    @Test
    void everyTitleAndRemedyHasItsGerman() throws IOException {
        Fixtures.RULES.types().all().forEach(type -> german.say(type.title()));
        Fixtures.RULES.all().forEach(rule -> {
            german.say(rule.info().title());
            german.say(rule.info().remedy());
        });
        assertNothingIsMissing("titles");
    }

    @Test
    void everyMessageOfTheReferenceCasesHasItsGerman() throws IOException {
        Voice voice = new Voice(german);
        for (ReferenceCase reference : CaseFiles.shipped()) {
            ObjectNode item = reference.item().deepCopy();
            item.put("id", "case");
            ItemResult result = Fixtures.CHECKER
                    .check(
                            List.of(InputSource.of("case.json", "[" + item + "]")),
                            reference.options().withAnnex(reference.annex()))
                    .items()
                    .get(0);
            result.findings().forEach(voice::message);
            result.errors().forEach(voice::error);
            result.basis().caveats().forEach(voice::say);
            result.assumptions().forEach(voice::assumption);
            result.findings().stream()
                    .map(Finding::part)
                    .filter(part -> part != null
                            && part.matches(".*\\p{Ll}{3}.*")
                            && voice.part(part).equals(part))
                    .filter(part -> !part.matches("k[yz]{2}|leff\\d|phi|e1bBottom")) // Symbols.
                    .forEach(part -> missing.add("part: " + part));
        }
        assertNothingIsMissing("messages");
    }

    @Test
    void everyReportOfTheExamplesIsGerman() throws IOException {
        List<Path> files = new ArrayList<>(Fixtures.typeExamples());
        files.add(Fixtures.example("roof-truss-audit.csv"));
        for (Path file : files) {
            Job job = Fixtures.CHECKER.readAndPrepare(List.of(InputSource.of(file)), CheckOptions.DEFAULT);
            CheckResult result = Fixtures.CHECKER.check(job, CheckOptions.DEFAULT);
            for (PdfDetail detail : List.of(PdfDetail.SHEET, PdfDetail.OBJECTIONS, PdfDetail.FULL)) {
                new Report(result, Fixtures.CHECKER.portraits(job), detail, german)
                        .write(ReportFormat.PDF, OutputStream.nullOutputStream());
            }
            new Report(result, item -> Optional.empty(), PdfDetail.FULL, german)
                    .write(ReportFormat.TEXT, OutputStream.nullOutputStream());
        }
        assertNothingIsMissing("reports");
    }

    private void assertNothingIsMissing(String name) throws IOException {
        Files.write(Files.createDirectories(Path.of("target")).resolve("missing-de-" + name + ".txt"), missing);
        assertThat(missing).as("texts without a line in rules/languages/de/").isEmpty();
    }
}
