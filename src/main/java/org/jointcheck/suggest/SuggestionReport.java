package org.jointcheck.suggest;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Scalars;
import org.jointcheck.report.JsonLayout;
import org.jointcheck.report.JsonReport;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A suggestion as text or as JSON. */
public final class SuggestionReport {
    private static final int INDENT = 2;

    private SuggestionReport() {}

    public static void writeText(Suggestion suggestion, Terminal out) throws IOException {
        ItemResult result = suggestion.result();
        out.line(
                new Terminal.Span(result.id() + ": ", Terminal.Ink.BOLD),
                standing(suggestion.original()),
                Terminal.Span.plain(" as given"));
        out.line("");
        out.line(headline(suggestion));
        out.table(suggestion.changes().stream()
                .map(change -> Stream.of(
                                " ".repeat(INDENT) + change.field(), shown(change.from()), "→", shown(change.to()))
                        .map(Terminal.Span::plain)
                        .toList())
                .toList());
        out.line("");
        out.line(
                Terminal.Span.plain("Result: "),
                standing(result),
                Terminal.Span.plain(result.governing()
                        .map(finding -> "; " + Wording.title(finding) + " governs")
                        .orElse("")));
        result.errors()
                .forEach(error -> out.indented(INDENT, Terminal.Span.plain(error.field() + ": " + error.message())));
        Stream<Finding> warnings =
                result.findings().stream().filter(finding -> suggestion.found() && finding.status() == Status.WARNING);
        Stream.concat(suggestion.obstacles().stream(), warnings).forEach(finding -> finding(finding, out));
        if (!suggestion.kept().isEmpty()) {
            out.hanging(
                    Terminal.Span.plain("Kept: "),
                    Terminal.Span.plain(String.join(", ", suggestion.kept())
                            + ". They came from the old design; see that they still hold."));
        }
        result.basis()
                .caveats()
                .forEach(caveat -> out.hanging(Terminal.Span.plain("Scope: "), Terminal.Span.plain(caveat)));
        if (!suggestion.provenance().shippedRules()) {
            out.line("Rules: " + Wording.rules(suggestion.provenance()));
        }
        out.line(new Terminal.Span(
                Counts.of(suggestion.checks(), "check") + " (annex "
                        + suggestion.provenance().annex() + ")",
                Terminal.Ink.FAINT));
        out.flush();
    }

    private static String headline(Suggestion suggestion) {
        boolean unchanged = suggestion.changes().isEmpty();
        if (suggestion.found()) {
            return unchanged ? "It needs no change." : "It passes with:";
        }
        return (suggestion.cutShort()
                        ? "The search was cut short at its limit, before any candidate passed; raise it with --limit."
                        : "No candidate passes.")
                + (unchanged ? "" : " It got as far as:");
    }

    private static Terminal.Span standing(ItemResult item) {
        return new Terminal.Span(
                item.verdict().key()
                        + (item.governing().isPresent() ? ", utilisation " + Wording.utilisation(item) : ""),
                Terminal.Ink.of(item.verdict()));
    }

    private static String shown(@Nullable String value) {
        return value == null ? "–" : value;
    }

    private static void finding(Finding finding, Terminal out) {
        // A check that passes is in the way only if it is a proposal.
        String label = " ".repeat(INDENT)
                + Terminal.pad(
                        finding.status() == Status.PASS
                                ? "proposal"
                                : finding.status().key(),
                        Status.NOT_CHECKED.key().length() + INDENT);
        String context = Wording.context(finding);
        out.hanging(
                new Terminal.Span(label, Terminal.Ink.of(finding.status())),
                Terminal.Span.plain(finding.reason() + (context.isEmpty() ? "" : " [" + context + "]")));
        out.indented(label.length(), new Terminal.Span(Wording.reference(finding.rule()), Terminal.Ink.FAINT));
    }

    public static void writeJson(Suggestion suggestion, OutputStream out) throws IOException {
        JsonLayout.writeDocument(out, json -> {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", JsonReport.SCHEMA_VERSION);
            JsonReport.write(suggestion.provenance(), json);
            json.writeObjectFieldStart("original");
            json.writeStringField("verdict", suggestion.original().verdict().key());
            if (suggestion.original().utilisation().isPresent()) {
                json.writeNumberField(
                        "utilisation", suggestion.original().utilisation().getAsDouble());
            }
            json.writeEndObject();
            json.writeNumberField("checks", suggestion.checks());
            json.writeBooleanField("cutShort", suggestion.cutShort());
            json.writeArrayFieldStart("changes");
            for (Suggestion.Change change : suggestion.changes()) {
                json.writeStartObject();
                json.writeStringField("field", change.field());
                value("from", change.field(), change.from(), json);
                value("to", change.field(), change.to(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            texts("kept", suggestion.kept(), json);
            texts(
                    "obstacles",
                    suggestion.obstacles().stream()
                            .map(finding -> finding.rule().id())
                            .distinct()
                            .toList(),
                    json);
            json.writeFieldName("item");
            new JsonMapper().writeValue(json, suggestion.item().orElse(null));
            json.writeFieldName("result");
            JsonReport.write(suggestion.result(), json);
            json.writeEndObject();
        });
    }

    /** A bolt's class reads like a number, but is a name. */
    private static void value(String key, String field, @Nullable String value, JsonGenerator json) throws IOException {
        OptionalDouble number = value == null || FieldPath.name(field).equals("class")
                ? OptionalDouble.empty()
                : Scalars.decimal(value);
        json.writeFieldName(key);
        if (number.isPresent()) {
            json.writeNumber(Numbers.exact(number.getAsDouble()));
        } else {
            json.writeString(value);
        }
    }

    private static void texts(String key, List<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
