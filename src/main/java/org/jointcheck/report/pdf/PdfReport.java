package org.jointcheck.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.Project;
import org.jointcheck.report.ByDetail;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Provenance;

/** The check report for the project file, on A4. The same result gives the same bytes. */
public final class PdfReport {
    private static final int HASH_DIGITS = 12;

    private PdfReport() {}

    /** Asks {@code portraits} for the input and the drawings of each item that gets pages of its own. */
    public static void write(
            CheckResult result, Function<ItemResult, Optional<Portrait>> portraits, PdfDetail detail, OutputStream out)
            throws IOException {
        Provenance provenance = result.provenance();
        try (Book book = new Book()) {
            Flow flow = new Flow(book);
            ByDetail byDetail = ByDetail.of(result);
            new Summary(result, byDetail, detail, flow, book::pageOf).write();
            if (detail != PdfDetail.SUMMARY) {
                for (ItemResult item : byDetail.shown()) {
                    new ItemPages(result, item, detail, flow).write(portraits.apply(item));
                }
                new ModelPages(result, byDetail, flow).register();
            }
            String footer = provenance.tool() + " · annex " + provenance.annex() + " · rules "
                    + provenance.rulesSha256().substring(0, HASH_DIGITS)
                    + (provenance.shippedRules() ? "" : ", not as shipped");
            book.finish(title(result.project()), footer, provenance.toString().hashCode(), out);
        }
    }

    private static String title(Project project) {
        return Stream.of("Check report", project.number(), project.name())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }
}
