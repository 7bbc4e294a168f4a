package org.jointcheck.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    private static final Pattern CONJUNCTION = Pattern.compile("(?<= )(and|or)(?= )");
    private static final Pattern CUT_SHORT = Pattern.compile(" and (\\d+) more$");

    /** A word counts only before what it names, so that a file may be called {@code line 2.csv}. */
    private static final Pattern PLACE = Pattern.compile(
            "(?<=^|, )(line|rows?)(?= \\d+(,|;| to |$))|(?<=, )(cell|sheet|column)(?= )|^sheet(?= .*, row \\d+$)"
                    + "|(?<=(rows|,) \\d{1,9} )to(?= \\d)");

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

    /** A phrase also serves where a full stop or a further clause follows it. */
    private Optional<String> find(String english) {
        int last = english.length() - 1;
        return last > 0 && (english.endsWith(";") || english.endsWith("."))
                ? findWhole(english)
                        .or(() -> findWhole(english.substring(0, last)).map(said -> said + english.charAt(last)))
                : findWhole(english);
    }

    private Optional<String> findWhole(String english) {
        return Optional.ofNullable(fixed.get(english))
                .or(() -> patterns.stream()
                        .flatMap(phrase -> phrase.applyTo(english, this).stream())
                        .findFirst());
    }

    /** For a keyword or a name that may need no translation; {@code kind} tells its entry from a text that reads the same. */
    public String term(String kind, String name) {
        return fixed.getOrDefault(kind + ": " + name, name);
    }

    /** All entries of a kind, by their English; their gaps are left open. */
    public Map<String, String> terms(String kind) {
        String prefix = kind + ": ";
        Map<String, String> terms = new TreeMap<>();
        phrases.stream()
                .filter(phrase -> phrase.english().startsWith(prefix))
                .forEach(phrase -> terms.put(phrase.english().substring(prefix.length()), phrase.translation()));
        return terms;
    }

    /** A user's names, which stay as they are; only the end of a list that was {@link Counts#first cut short} is said. */
    public String names(String names) {
        Matcher end = CUT_SHORT.matcher(names);
        return end.find() ? names.substring(0, end.start()) + " " + say("and " + end.group(1) + " more") : names;
    }

    /** Such as {@code h, b or t}. */
    String list(String names) {
        return CONJUNCTION.matcher(names).replaceAll(word -> Matcher.quoteReplacement(say(word.group())));
    }

    /** A file with its line, cell or rows, or one of those alone. */
    public String place(String location) {
        return phrases.isEmpty()
                ? location
                : PLACE.matcher(location).replaceAll(word -> Matcher.quoteReplacement(term("place", word.group())));
    }

    public boolean hasDecimalComma() {
        return fixed.getOrDefault(DECIMAL_MARK, DECIMAL_MARK).contains(",");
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
        return hasDecimalComma() ? POINT.matcher(text.replace(", ", "; ")).replaceAll(",") : text;
    }

    /** A sign of a formula, in {@link Markup}. */
    public String markup(MathText.Sign sign) {
        return sign.role() == MathText.Role.WORDS ? Markup.literal(say(sign.text())) : figures(sign.text());
    }
}
