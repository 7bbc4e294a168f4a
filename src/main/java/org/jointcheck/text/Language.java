package org.jointcheck.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The language of a report. The program and the rules speak English; a language says their texts in its own words, and
 * leaves one that it does not know as it is. Safe to share.
 */
public final class Language {
    public static final Language ENGLISH = new Language("en", List.of(), missing -> {});

    /** The entry that gives the decimal mark. */
    private static final String DECIMAL_MARK = "0.5";

    /** A word that stands for a symbol, as in {@code class = 2}. */
    private static final Pattern SYMBOL_WORD = Pattern.compile("^[a-z]{4,}(?=$|_| =)");

    private static final Pattern POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}\\.?");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.?;]) ");
    private static final int MOST_SENTENCES = 30;

    private final String code;
    private final List<Phrase> phrases;
    private final Map<String, String> fixed = new HashMap<>();
    private final List<Phrase> patterns;
    private final Consumer<String> onMissing;

    /** Of two phrases for the same text, the later one counts. */
    public Language(String code, List<Phrase> phrases, Consumer<String> onMissing) {
        this.code = code;
        this.phrases = List.copyOf(phrases);
        this.onMissing = onMissing;
        Map<String, Phrase> open = new LinkedHashMap<>();
        for (Phrase phrase : phrases) {
            if (phrase.hasGaps()) {
                open.put(phrase.english(), phrase);
            } else {
                fixed.put(phrase.english(), phrase.translation());
            }
        }
        this.patterns = open.values().stream()
                .sorted(Comparator.comparingInt(Phrase::fixedLength).reversed())
                .toList();
    }

    /** The same language, which tells of each text that it leaves in English. */
    public Language telling(Consumer<String> missing) {
        return new Language(code, phrases, missing);
    }

    /** Such as {@code de}. */
    public String code() {
        return code;
    }

    /** For a text of the program or the rules, and never for a user's. */
    public String say(String english) {
        if (phrases.isEmpty() || english.isBlank()) {
            return english;
        }
        String known = fixed.get(english);
        if (known != null) {
            return known;
        }
        String[] sentences = SENTENCE_END.split(english, MOST_SENTENCES);
        List<String> said = new ArrayList<>();
        for (int start = 0; start < sentences.length; ) {
            start = sayFrom(sentences, start, said);
        }
        return String.join(" ", said);
    }

    /** Takes the most sentences that one phrase covers, and returns where they end. */
    private int sayFrom(String[] sentences, int start, List<String> said) {
        for (int end = sentences.length; end > start; end--) {
            Optional<String> found =
                    find(String.join(" ", Arrays.asList(sentences).subList(start, end)));
            if (found.isPresent()) {
                said.add(found.get());
                return end;
            }
        }
        onMissing.accept(sentences[start]);
        said.add(sentences[start]);
        return start + 1;
    }

    private Optional<String> find(String english) {
        return Optional.ofNullable(fixed.get(english))
                .or(() -> patterns.stream()
                        .flatMap(phrase -> phrase.applyTo(english, this).stream())
                        .findFirst());
    }

    /** For a keyword or a name that may need no translation; {@code kind} tells its entry from a text that reads the same. */
    public String term(String kind, String name) {
        return fixed.getOrDefault(kind + ": " + name, name);
    }

    /** A clause, whose numbers keep their points. */
    public String clause(String clause) {
        return phrases.isEmpty() ? clause : translateEach(WORD, "clause", clause);
    }

    /** Numbers or a formula with this language's decimal mark. Beside a decimal comma, a list takes semicolons. */
    public String figures(String text) {
        return decimals(phrases.isEmpty() ? text : translateEach(SYMBOL_WORD, "symbol", text));
    }

    private String translateEach(Pattern words, String kind, String text) {
        return words.matcher(text).replaceAll(word -> Matcher.quoteReplacement(term(kind, word.group())));
    }

    private String decimals(String text) {
        return fixed.getOrDefault(DECIMAL_MARK, DECIMAL_MARK).contains(",")
                ? POINT.matcher(text.replace(", ", "; ")).replaceAll(",")
                : text;
    }

    /** A sign of a formula, in {@link Markup}. */
    public String markup(MathText.Sign sign) {
        return sign.role() == MathText.Role.WORDS ? Markup.literal(say(sign.text())) : figures(sign.text());
    }
}
