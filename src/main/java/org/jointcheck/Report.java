package org.jointcheck;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.report.CsvReport;
import org.jointcheck.report.JsonReport;
import org.jointcheck.report.JunitReport;
import org.jointcheck.report.SarifReport;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.TextReport;
import org.jointcheck.report.XlsxReport;
import org.jointcheck.report.pdf.PdfDetail;
import org.jointcheck.report.pdf.PdfReport;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.text.Language;

/**
 * A result with all that it takes to write it in any format.
 *
 * @param portraits from {@link JointCheck#portraits}; only the PDF asks for them
 * @param language of the text, the PDF and the workbook; the formats for programs are the same in every language
 * @param wholeItems those of the result with all their findings
 */
public record Report(
        CheckResult result,
        Function<ItemResult, Optional<Portrait>> portraits,
        PdfDetail pdfDetail,
        Language language,
        Iterable<ItemResult> wholeItems) {
    /** Of a result that has all its findings. */
    public Report(
            CheckResult result,
            Function<ItemResult, Optional<Portrait>> portraits,
            PdfDetail pdfDetail,
            Language language) {
        this(result, portraits, pdfDetail, language, result.items());
    }

    /** In English. */
    public Report(CheckResult result, Function<ItemResult, Optional<Portrait>> portraits, PdfDetail pdfDetail) {
        this(result, portraits, pdfDetail, Language.ENGLISH);
    }

    /**
     * In the language that the result's project names, or else in English.
     *
     * @throws InputException if the rules have no such language
     */
    public static Report of(CheckResult result, JointCheck checker, Job job, PdfDetail pdfDetail) {
        String code = result.project().language();
        Language language = code == null
                ? Language.ENGLISH
                : checker.rules()
                        .translations()
                        .find(code)
                        .orElseThrow(() -> new InputException(
                                Location.of("project"),
                                "language",
                                "expected one of "
                                        + String.join(
                                                ", ",
                                                checker.rules().translations().codes()) + ", not "
                                        + Scalars.quote(code)));
        return new Report(result, checker.portraits(job), pdfDetail, language);
    }

    /** The same for a result of {@link JointCheck#checkAbridged}. Its PDF is a summary. */
    public static Report ofAbridged(CheckResult result, JointCheck checker, Job job, Iterable<ItemResult> wholeItems) {
        Report summary = of(result, checker, job, PdfDetail.SUMMARY);
        return new Report(result, summary.portraits, summary.pdfDetail, summary.language, wholeItems);
    }

    /** Leaves {@code out} open. */
    public void write(ReportFormat format, OutputStream out) throws IOException {
        switch (format) {
            case TEXT -> TextReport.write(result, language, new Terminal(out, false));
            case JSON -> JsonReport.write(result, wholeItems, out);
            case CSV -> CsvReport.write(result, wholeItems, out);
            case XLSX -> XlsxReport.write(result, wholeItems, language, out);
            case JUNIT -> JunitReport.write(result, out);
            case SARIF -> SarifReport.write(result, wholeItems, out);
            case PDF -> PdfReport.write(result, wholeItems, portraits, pdfDetail, language, out);
        }
    }
}
