package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.Report;
import org.jointcheck.ReportFormat;
import org.jointcheck.input.Project;
import org.jointcheck.report.TextReport;
import org.jointcheck.report.pdf.PdfDetail;
import org.jointcheck.result.CheckResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which reports are written, and where. */
final class ReportOptions {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "text, json, csv, xlsx, junit, sarif or pdf; by default what the name of --output says, or else text.")
    private @Nullable ReportFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file in place of standard output.")
    private @Nullable Path output;

    @Option(names = "--pdf", paramLabel = "FILE", description = "Also write the check report to this file.")
    private @Nullable Path pdf;

    @Option(
            names = "--pdf-detail",
            paramLabel = "DETAIL",
            description =
                    "objections, summary, sheet, governing or full; by default full, and governing for a frame model.")
    private @Nullable PdfDetail detail;

    @Option(names = "--project", paramLabel = "NAME", description = "The project's name, in place of the input's.")
    private @Nullable String project;

    @Option(names = "--project-number", paramLabel = "TEXT", description = "The project's number, likewise.")
    private @Nullable String number;

    @Option(names = "--revision", paramLabel = "TEXT", description = "The revision of the design, likewise.")
    private @Nullable String revision;

    @Option(names = "--checked-by", paramLabel = "NAME", description = "The checking engineer, likewise.")
    private @Nullable String checkedBy;

    @Option(names = "--date", paramLabel = "DATE", description = "The date that the report shows, likewise.")
    private @Nullable String date;

    /** Where the reports go; a file that is null is not written. */
    record Targets(
            ReportFormat format,
            @Nullable OutputFile output,
            @Nullable OutputFile pdf) {
        void write(Report report, Environment environment) throws IOException {
            if (pdf != null) {
                pdf.write(out -> report.write(ReportFormat.PDF, out));
            }
            if (output == null && format == ReportFormat.TEXT) {
                TextReport.write(report.result(), report.language(), environment.terminal());
            } else {
                write(out -> report.write(format, out), environment);
            }
        }

        void write(OutputFile.Content content, Environment environment) throws IOException {
            if (output == null) {
                content.writeTo(environment.out());
            } else {
                output.write(content);
            }
        }

        boolean areOnlyJson() {
            return format == ReportFormat.JSON && pdf == null;
        }
    }

    @Option(
            names = "--lang",
            paramLabel = "CODE",
            description = "en or de, for text, PDF and xlsx; by default the input's, or else en.")
    private @Nullable String language;

    /** Whether any report is named. */
    boolean areAskedFor() {
        return format != null || output != null || pdf != null;
    }

    /** Call this before the work, so that a bad name is told at once. */
    Targets targets(List<Path> inputs, Outputs outputs, Environment environment) throws IOException {
        OutputFile outputFile = output == null || output.equals(STANDARD_OUTPUT)
                ? null
                : outputs.add(output, OutputFile.Replaces.ANY, inputs);
        if (outputFile != null && pdf != null && outputFile.is(pdf)) {
            throw new IOException(pdf + ": is named by both --output and --pdf");
        }
        if (STANDARD_OUTPUT.equals(pdf)) {
            throw new IOException("--pdf needs a file; --format pdf writes to standard output");
        }
        ReportFormat chosen = format != null
                ? format
                : ReportFormat.ofFile(String.valueOf(output)).orElse(ReportFormat.TEXT);
        if (chosen.isBinary() && outputFile == null && environment.screen().output()) {
            throw new IOException(chosen.extension() + " cannot be shown on a terminal; name a file with --output");
        }
        return new Targets(chosen, outputFile, pdf == null ? null : outputs.add(pdf, OutputFile.Replaces.PDF, inputs));
    }

    /** Whether a PDF is asked for that needs more of the items than a summary does. */
    boolean showCalculations(Targets targets) {
        return (targets.pdf() != null || targets.format() == ReportFormat.PDF) && detail != PdfDetail.SUMMARY;
    }

    Report report(CheckResult result, JointCheck checker, Job job) {
        return Report.of(named(result), checker, job, detail != null ? detail : PdfDetail.usualFor(result));
    }

    /** The result with the project data of the flags. */
    CheckResult named(CheckResult result) {
        return result.withProject(new Project(project, number, revision, checkedBy, date, language));
    }
}
