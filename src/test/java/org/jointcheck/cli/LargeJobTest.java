package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.Report;
import org.jointcheck.ReportFormat;
import org.jointcheck.diff.Diff;
import org.jointcheck.diff.Side;
import org.jointcheck.input.InputSource;
import org.jointcheck.report.pdf.PdfDetail;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A large job does not hold its findings, which must not show in any format. */
class LargeJobTest {
    private static final int AUDIT_ITEMS = 9;

    @TempDir
    Path folder;

    /** Copies of a truss with faults, claims and warnings. */
    private Path trusses(String name, int copies) throws IOException {
        List<String> audit = Files.readAllLines(Fixtures.example("roof-truss-audit.csv"));
        List<String> rows = new ArrayList<>(List.of(audit.get(0)));
        for (int copy = 0; copy < copies; copy++) {
            for (String row : audit.subList(1, audit.size())) {
                rows.add("T" + copy + row);
            }
        }
        return Files.write(folder.resolve(name), rows);
    }

    private static Run check(List<Path> files, ReportFormat format, Object... flags) {
        return Run.of(Stream.of(
                        Stream.of("check", "--format", format, "--pdf-detail", "summary"),
                        files.stream(),
                        Stream.of(flags))
                .flatMap(words -> words)
                .toArray());
    }

    private static Job read(List<Path> files, CheckOptions options) {
        Job job = Fixtures.CHECKER.readAndPrepare(
                files.stream().map(InputSource::of).toList(), options);
        assertThat(job.items()).hasSizeGreaterThan(CheckCommand.MOST_ITEMS_IN_MEMORY);
        return job;
    }

    private static void assertWrites(Run run, CheckResult whole, Job job, ReportFormat format) throws IOException {
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        new Report(whole, Fixtures.CHECKER.portraits(job), PdfDetail.SUMMARY).write(format, expected);
        if (format == ReportFormat.XLSX) {
            assertThat(rowsOf(run.bytes())).isEqualTo(rowsOf(expected.toByteArray()));
        } else {
            assertThat(run.bytes()).isEqualTo(expected.toByteArray());
        }
        assertThat(run.exitCode()).isEqualTo(ExitCode.of(whole));
    }

    private static List<String> rowsOf(byte[] workbook) throws IOException {
        List<String> rows = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheet.read().forEach(row -> rows.add(row.toString()));
            }
        }
        return rows;
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeWithWaiversAndARevision(ReportFormat format) throws IOException {
        List<Path> files = List.of(
                Fixtures.everyType(folder), trusses("joints.csv", 2 * CheckCommand.MOST_ITEMS_IN_MEMORY / AUDIT_ITEMS));
        Path earlier = trusses("earlier.csv", 2);
        Path waivers = Files.writeString(
                folder.resolve("waivers.csv"), "item,rule,reason\nT1*,*,approved\nX1,*,matches nothing\n");
        CheckOptions options = CheckOptions.DEFAULT.withCompare(true);
        Acceptance acceptance = Acceptance.read(Set.of(Verdict.NOT_COVERED), List.of(InputSource.of(waivers)));
        Job job = read(files, options);
        CheckResult whole = acceptance.applyTo(Fixtures.CHECKER.check(job, options));
        Side before = Side.read(List.of(InputSource.of(earlier)), Fixtures.CHECKER, CheckOptions.DEFAULT, acceptance);

        Run run =
                check(files, format, "--compare", "--waivers", waivers, "--accept", "not-covered", "--since", earlier);

        assertWrites(run, whole.withSince(Diff.of(before, Side.of(Fixtures.CHECKER, job, whole))), job, format);
    }

    @ParameterizedTest
    @EnumSource
    void theConnectionsOfAModel(ReportFormat format) throws IOException {
        List<Path> files = List.of(Fixtures.example("hall.xlsx"), Fixtures.example("hall-details.csv"));
        Job job = read(files, CheckOptions.DEFAULT);

        assertWrites(check(files, format), Fixtures.CHECKER.check(job, CheckOptions.DEFAULT), job, format);
    }
}
