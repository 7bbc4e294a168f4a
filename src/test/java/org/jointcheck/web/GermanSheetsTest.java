package org.jointcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.Report;
import org.jointcheck.ReportFormat;
import org.jointcheck.input.InputSource;
import org.jointcheck.report.Voice;
import org.jointcheck.report.pdf.PdfDetail;
import org.jointcheck.text.Language;
import org.junit.jupiter.api.Test;

/** Finds what the server would leave in English of an item on the page, and of a model's text report and workbook. */
class GermanSheetsTest {
    private final Set<String> missing = new TreeSet<>();
    private final Language german =
            Fixtures.RULES.translations().find("de").orElseThrow().telling(missing::add);

    @Test
    void theExampleOfEveryTypeAndTheHallAreGerman() throws IOException {
        for (Path example : Fixtures.typeExamples()) {
            word(List.of(example));
        }
        Report hall = word(Stream.of("hall.xlsx", "hall-details.csv")
                .map(Fixtures::example)
                .toList());
        hall.write(ReportFormat.TEXT, OutputStream.nullOutputStream());
        hall.write(ReportFormat.XLSX, OutputStream.nullOutputStream());

        Files.write(Files.createDirectories(Path.of("target")).resolve("missing-de-sheets.txt"), missing);
        assertThat(missing).as("texts without a line in rules/languages/de/").isEmpty();
    }

    private Report word(List<Path> files) {
        Job job = Fixtures.CHECKER.readAndPrepare(
                files.stream().map(InputSource::of).toList(), CheckOptions.DEFAULT);
        Report report = new Report(
                Fixtures.CHECKER.check(job, CheckOptions.DEFAULT),
                Fixtures.CHECKER.portraits(job),
                PdfDetail.FULL,
                german);
        report.result().items().forEach(item -> ItemSheet.of(report, item, Fixtures.RULES, new Voice(german)));
        return report;
    }
}
