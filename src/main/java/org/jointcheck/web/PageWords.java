package org.jointcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jointcheck.Rules;
import org.jointcheck.report.Voice;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Language;

/**
 * What the page needs to say its own texts in a language. Each map goes by the English, or by the key.
 *
 * @param languages the name of each that there is, in its own words
 */
record PageWords(
        String language,
        Map<String, String> languages,
        boolean decimalComma,
        Map<String, String> texts,
        Map<String, String> statuses,
        Map<String, String> fields,
        Map<String, String> values) {
    /** A header, as the parameter {@code lang} is the language of a report, and leaves a refusal as it is. */
    static final String HEADER = "Jointcheck-Page-Language";

    static PageWords of(Language language, Rules rules) {
        Map<String, String> languages = new TreeMap<>();
        for (String code : rules.translations().codes()) {
            String name = rules.translations().find(code).orElseThrow().term("page", "English");
            languages.put(code, name.equals("English") && !code.equals(Language.ENGLISH.code()) ? code : name);
        }
        Map<String, String> statuses = new TreeMap<>();
        Stream.of(
                        Keywords.all(Verdict.class).stream(),
                        Keywords.all(Status.class).stream(),
                        Stream.of("waived", "accepted", "superseded"))
                .flatMap(keys -> keys)
                .forEach(key -> statuses.put(key, language.say(key)));
        return new PageWords(
                language.code(),
                languages,
                language.hasDecimalComma(),
                language.terms("page"),
                statuses,
                language.terms("field"),
                language.terms("value"));
    }

    /** Empty for a request that is not the page's, or names no language of the rules. */
    static Optional<Language> asked(Context context, Rules rules) {
        return Optional.ofNullable(context.header(HEADER)).flatMap(rules.translations()::find);
    }

    static Voice voice(Context context, Rules rules) {
        return asked(context, rules).map(Voice::new).orElse(Voice.ENGLISH);
    }

    /** Translates the meaning of every field in a schema, in place. */
    static void describe(JsonNode schema, Voice voice) {
        if (schema instanceof ObjectNode field && field.path("description").isTextual()) {
            String unit = field.has("x-unit") ? " [" + field.path("x-unit").asText() + "]" : "";
            String description = field.path("description").asText();
            field.put("description", voice.say(description.substring(0, description.length() - unit.length())) + unit);
        }
        schema.forEach(inner -> describe(inner, voice));
    }
}
