package org.jointcheck.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The names of the rule files as a typesetter writes them: {@code FcWcRd} is F with the index c,wc,Rd. A name that does
 * not spell its symbol, such as {@code pryingArm}, has it in {@code symbols.txt}.
 */
final class Symbols {
    private static final Pattern LOOKUP = Pattern.compile("(\\w+)\\((.*)\\)");
    private static final Pattern LETTERS = Pattern.compile("[a-z]{3,}|at$|(to|on|by|no|is|in)(?=[A-Z][a-z]{2})");
    private static final Pattern LETTER_WITH_INDEX =
            Pattern.compile("[^aeiou]{3,}|.(eff|eq|min|max|el|net|req|ini)|fu.?|e[^aeiou]{2}");
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_");
    private static final Map<String, String> KNOWN = new ConcurrentHashMap<>();

    private static final Pattern INDEXED = Pattern.compile("([^_]+)(?:_(.+))?");
    private static final Properties LISTED = listed();

    private Symbols() {}

    private static Properties listed() {
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(Symbols.class.getResourceAsStream("symbols.txt")), UTF_8)) {
            Properties listed = new Properties();
            listed.load(text);
            return listed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of a formula whose argument is true or false, where the two are listed apart. */
    static String variant(String name, boolean argument) {
        String variant = name + "(" + argument + ")";
        return LISTED.containsKey(variant) ? variant : name;
    }

    /** Whether a name is made of words, such as {@code hiddenSeamWelded}, and is no letter with an index. */
    static boolean isWord(String name) {
        Matcher letters = LETTERS.matcher(name);
        return !Notation.GREEK_START.matcher(name).lookingAt()
                && letters.lookingAt()
                && !LETTER_WITH_INDEX.matcher(letters.group()).matches();
    }

    static String markup(String name, @Nullable String qualifier) {
        return KNOWN.computeIfAbsent(name + " " + qualifier, unused -> spell(name, qualifier));
    }

    private static String spell(String name, @Nullable String qualifier) {
        Matcher listed = INDEXED.matcher(LISTED.getProperty(name, ""));
        if (listed.matches()) {
            return indexed(listed.group(1), Objects.requireNonNullElse(listed.group(2), ""), qualifier);
        }
        Matcher lookup = LOOKUP.matcher(name);
        if (lookup.matches()) {
            String base = switch (lookup.group(1)) {
                case "resistance" -> "R";
                case "utilisation" -> "u";
                case "value" -> "x";
                default -> lookup.group(1);
            };
            return indexed(base, lookup.group(2).replace('-', ' ').replace("*", "all"), null);
        }
        Matcher greek = Notation.GREEK_START.matcher(name);
        if (greek.lookingAt()) {
            return indexed(
                    Notation.GREEK.getOrDefault(greek.group(1), ""), parts(name.substring(greek.end())), qualifier);
        }
        Matcher letters = LETTERS.matcher(name);
        if (isWord(name) && letters.lookingAt()) {
            String rest = parts(name.substring(letters.end()));
            boolean isPhrase = rest.matches("[a-z,]{3,}") && !name.contains("_");
            return isPhrase
                    ? indexed(letters.group() + " " + rest.replace(',', ' '), "", qualifier)
                    : indexed(letters.group(), rest, qualifier);
        }
        return indexed(name.substring(0, 1), parts(name.substring(1)), qualifier);
    }

    private static String parts(String index) {
        return HUMP.splitAsStream(index)
                .filter(part -> !part.isEmpty())
                .map(part -> part.matches("(?!Rd|Ed|Rk|Mu$)[A-Z][a-z]+\\d*") ? part.toLowerCase(Locale.ROOT) : part)
                .collect(Collectors.joining(","));
    }

    private static String indexed(String base, String index, @Nullable String qualifier) {
        String whole = qualifier == null ? index : index.isEmpty() ? qualifier : index + "," + qualifier;
        return whole.isEmpty() ? base : base + "_{" + whole + "}";
    }
}
