package org.jointcheck.report.pdf;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.text.Markup;

/** The keys and keywords of the input and the result, as words and symbols. */
record Terminology(Voice voice) {

    private static final Pattern HUMP = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[a-z]{3})(?=\\d)");
    private static final Pattern WORD_START = Pattern.compile("\\b\\p{Lu}(?=\\p{Ll})");

    /** In {@link Markup}: {@code hiddenSeamWelded} as words, and {@code sigmaCom} as a symbol. */
    String name(String key) {
        String said = translated(key);
        if (!said.equals(key)) {
            return Markup.literal(said);
        } else if (!Notation.isWord(key)) {
            return Wording.symbol(key);
        }
        return Markup.literal(words(key));
    }

    /** The key itself where the language has no word for it. A number behind it is kept. */
    String translated(String key) {
        String stem = key.replaceFirst("\\d+$", "");
        String said = voice.language().term("field", stem);
        return said.equals(stem) ? key : (said + " " + key.substring(stem.length())).strip();
    }

    /** In English. */
    String words(String key) {
        return WORD_START
                .matcher(HUMP.matcher(key).replaceAll(" "))
                .replaceAll(start -> start.group().toLowerCase(Locale.ROOT));
    }

    /** A keyword may read otherwise in one field than in the rest. */
    String keyword(String key, String keyword) {
        String lowerCase = keyword.toLowerCase(Locale.ROOT);
        if (lowerCase.equals("true") || lowerCase.equals("yes")) {
            return voice.say("yes");
        } else if (lowerCase.equals("false") || lowerCase.equals("no")) {
            return voice.say("no");
        }
        String inField = key + " " + keyword;
        String said = voice.language().term("value", inField);
        return said.equals(inField) ? voice.language().term("value", keyword) : said;
    }

    /** One of an item's classes. Where that is the rule that governs, it goes by its title. */
    Text classed(ItemResult item, String key, String name) {
        String value = item.findings().stream()
                .map(Finding::rule)
                .filter(rule -> rule.id().equals(name))
                .findFirst()
                .map(voice::title)
                .orElseGet(() -> keyword(key, name));
        return Text.marked(name(key) + ": ", Style.LABEL).then(value, Style.STRONG);
    }
}
