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
import org.jointcheck.report.Voice;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Provenance;
import org.jointcheck.text.Language;

/** The check report for the project file, on A4. The same result gives the same bytes. */
public final class PdfReport {
    private static final int HASH_DIGITS = 12;

    private PdfReport() {}

    /** In English. */
    public static void write(
            CheckResult result, Function<ItemResult, Optional<Portrait>> portraits, PdfDetail detail, OutputStream out)
            throws IOException {
        write(result, result.items(), portraits, detail, Language.ENGLISH, out);
    }

    /**
     * Asks {@code portraits} for the input and the drawings of the items. For a summary, the result's own
     * items may be abridged.
     */
    public static void write(
            CheckResult result,
            Iterable<ItemResult> whole,
            Function<ItemResult, Optional<Portrait>> portraits,
            PdfDetail detail,
            Language language,
            OutputStream out)
            throws IOException {
        Provenance provenance = result.provenance();
        Voice voice = new Voice(language);
        String title = title(detail == PdfDetail.OBJECTIONS ? "Objections" : "Check report", result.project(), voice);
        try (Book book = new Book()) {
            Flow flow = new Flow(book, voice);
            ByDetail byDetail = ByDetail.of(result);
            if (detail == PdfDetail.OBJECTIONS) {
                new Objections(result, flow).write(byDetail, portraits);
            } else {
                new Summary(result, byDetail, detail, flow, book::pageOf).write(whole);
            }
            if (detail != PdfDetail.SUMMARY && detail != PdfDetail.OBJECTIONS) {
                for (ItemResult item : byDetail.shown()) {
                    if (detail == PdfDetail.SHEET) {
                        new OneSheet(result, item, flow).write(portraits.apply(item));
                    } else {
                        new ItemPages(result, item, detail, flow).write(portraits.apply(item));
                    }
                }
                new ModelPages(result, byDetail, flow).register();
            }
            String footer = provenance.tool() + " · " + voice.say("annex " + provenance.annex()) + " · "
                    + voice.say("rules " + provenance.rulesSha256().substring(0, HASH_DIGITS))
                    + (provenance.shippedRules() ? "" : ", " + voice.say("not as shipped"));
            book.finish(title, footer, voice, provenance.toString().hashCode(), out);
        }
    }

    private static String title(String kind, Project project, Voice voice) {
        return Stream.of(voice.say(kind), project.number(), project.name())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }
}
