package org.jointcheck.calibrate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jointcheck.report.JsonLayout;
import org.jointcheck.report.JsonReport;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.report.Wording;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Keywords;

/** A calibration as text and as JSON. */
public final class CalibrationReport {
    private record Figure(String key, double value, String meaning) {}

    private CalibrationReport() {}

    private static List<Figure> figures(Calibration calibration) {
        String row = ", V " + Keywords.of(calibration.settings().fractile());
        return List.of(
                new Figure("b", calibration.meanCorrection(), "mean correction"),
                new Figure("vDelta", calibration.scatter(), "scatter of the tests about the mean"),
                new Figure("vrt", calibration.settings().vrt(), "scatter of the rule's variables, as given"),
                new Figure("kn", calibration.kn(), "fractile factor" + row),
                new Figure("kdn", calibration.kdn(), "design fractile factor" + row),
                new Figure(
                        "rk",
                        calibration.characteristic(),
                        "characteristic resistance, as a multiple of the rule's value"),
                new Figure("rd", calibration.design(), "design resistance found directly, likewise"),
                new Figure("nominalRatio", calibration.nominalRatio(), "nominal over mean yield strength"),
                new Figure("gammaM", calibration.settings().gammaM(), "partial factor, as given"),
                new Figure("designFactor", calibration.designFactor(), "rk / nominalRatio / gammaM"));
    }

    public static void writeText(Calibration calibration, Terminal terminal) throws IOException {
        Sample sample = calibration.sample();
        terminal.line(
                new Span(sample.rule().title(), Ink.BOLD),
                Span.plain("  " + sample.rule().id() + "  " + Wording.citation(sample.rule())));
        terminal.line("Against test." + sample.test() + " of "
                + Counts.of(sample.specimens().size(), "specimen") + ", by EN 1990 Annex D. "
                + (sample.leftOut().isEmpty() ? "" : "Left out: " + sample.omissions() + "."));
        sample.provenance().overlays().forEach(change -> terminal.line(change.toString()));
        terminal.line("");
        terminal.table(Stream.concat(
                        Stream.of(row(Ink.FAINT, "Specimen", "Test re", "Rule rt", "re/rt")),
                        sample.specimens().stream()
                                .map(each -> row(
                                        Ink.PLAIN,
                                        each.id(),
                                        sample.unit().format(each.tested()),
                                        sample.unit().format(each.predicted()),
                                        rounded(each.tested() / each.predicted()))))
                .toList());
        terminal.line("");
        terminal.table(figures(calibration).stream()
                .map(figure -> row(Ink.PLAIN, figure.key(), rounded(figure.value()), figure.meaning()))
                .toList());
        terminal.line("");
        terminal.line(
                calibration.supportsTheRule()
                        ? new Span("These tests support the rule as it stands.", Ink.GREEN)
                        : new Span("These tests do not support the rule: its design factor is below 1.", Ink.RED));
        terminal.flush();
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private static List<Span> row(Ink ink, String... cells) {
        return Arrays.stream(cells).map(cell -> new Span(cell, ink)).toList();
    }

    public static void writeJson(Calibration calibration, OutputStream out) throws IOException {
        Sample sample = calibration.sample();
        JsonLayout.writeDocument(out, json -> {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", JsonReport.SCHEMA_VERSION);
            JsonReport.write(sample.provenance(), json);
            json.writeStringField("rule", sample.rule().id());
            json.writeStringField("test", sample.test());
            json.writeStringField("unit", sample.unit().symbol());
            json.writeStringField("fractile", Keywords.of(calibration.settings().fractile()));
            json.writeNumberField("n", sample.specimens().size());
            for (Figure figure : figures(calibration)) {
                json.writeNumberField(figure.key(), figure.value());
            }
            json.writeObjectFieldStart("leftOut");
            for (Sample.Omission omission : Sample.Omission.values()) {
                json.writeNumberField(omission.key(), sample.leftOut().getOrDefault(omission, 0));
            }
            json.writeEndObject();
            json.writeArrayFieldStart("specimens");
            for (Specimen specimen : sample.specimens()) {
                json.writeStartObject();
                json.writeStringField("id", specimen.id());
                json.writeNumberField("re", specimen.tested());
                json.writeNumberField("rt", specimen.predicted());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }
}
