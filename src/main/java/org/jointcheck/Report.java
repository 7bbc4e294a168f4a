package org.jointcheck;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;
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

/**
 * A result with all that it takes to write it in any format.
 *
 * @param portraits from {@link JointCheck#portraits}; only the PDF asks for them
 */
public record Report(CheckResult result, Function<ItemResult, Optional<Portrait>> portraits, PdfDetail pdfDetail) {
    /** Leaves {@code out} open. */
    public void write(ReportFormat format, OutputStream out) throws IOException {
        switch (format) {
            case TEXT -> TextReport.write(result, new Terminal(out, false));
            case JSON -> JsonReport.write(result, out);
            case CSV -> CsvReport.write(result, out);
            case XLSX -> XlsxReport.write(result, out);
            case JUNIT -> JunitReport.write(result, out);
            case SARIF -> SarifReport.write(result, out);
            case PDF -> PdfReport.write(result, portraits, pdfDetail, out);
        }
    }
}
