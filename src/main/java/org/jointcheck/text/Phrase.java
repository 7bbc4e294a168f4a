package org.jointcheck.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An English text and its translation. The English may have gaps, <code>{}</code>, which the translation fills by their
 * number: <code>{1}</code> as it stands, <code>{#1}</code> as figures, <code>{*1}</code> translated in turn,
 * <code>{&amp;1}</code> as a list with "and" or "or", and <code>{&#64;1}</code> as a place in a file.
 */
public final class Phrase {
    private static final String GAP = "{}";
    private static final Pattern FILLER = Pattern.compile("\\{([#*&@]?)([1-9])}");

    /** A gap holds no end of a sentence, so that a phrase cannot swallow its neighbour. */
    private static final Pattern SENTENCE_END = Pattern.compile("[.?] \\p{Lu}");

    /** Nor does it hold the end of a clause, unless it is translated in turn. */
    private static final Pattern CLAUSE_END = Pattern.compile(";( |$)");

    /** A user's text may hold anything. */
    private static final Pattern QUOTED = Pattern.compile("(?s)(?<!\\w)'.*?'(?!\\w)");

    private final String english;
    private final String translation;
    private final List<String> texts;

    /** Throws an {@link IllegalArgumentException} if the translation drops a gap, or names one that there is not. */
    public Phrase(String english, String translation) {
        this.english = english;
        this.translation = translation;
        this.texts = List.of(english.split(Pattern.quote(GAP), -1));
        Set<Integer> filled = FILLER.matcher(translation)
                .results()
                .map(filler -> Integer.valueOf(filler.group(2)))
                .collect(Collectors.toSet());
        if (!filled.equals(IntStream.range(1, texts.size()).boxed().collect(Collectors.toSet()))) {
            throw new IllegalArgumentException(
                    "the translation must fill each of the " + (texts.size() - 1) + " gaps, and no other");
        } else if (fixedLength() == 0) {
            throw new IllegalArgumentException("the English text is empty but for its gaps");
        }
    }

    String english() {
        return english;
    }

    String translation() {
        return translation;
    }

    boolean hasGaps() {
        return texts.size() > 1;
    }

    int fixedLength() {
        return english.length() - GAP.length() * (texts.size() - 1);
    }

    /** Empty if the text is not this phrase. */
    Optional<String> applyTo(String text, Language language) {
        String last = texts.get(texts.size() - 1);
        if (text.length() < fixedLength() || !text.startsWith(texts.get(0)) || !text.endsWith(last)) {
            return Optional.empty();
        }
        List<String> gaps = new ArrayList<>();
        int start = texts.get(0).length();
        int limit = text.length() - last.length();
        for (int i = 1; i < texts.size(); i++) {
            int end = i == texts.size() - 1 ? limit : text.indexOf(texts.get(i), start);
            if (end < start || end > limit || !fits(text.substring(start, end), i)) {
                return Optional.empty();
            }
            gaps.add(text.substring(start, end));
            start = end + texts.get(i).length();
        }
        return Optional.of(FILLER.matcher(translation).replaceAll(filler -> {
            String gap = gaps.get(Integer.parseInt(filler.group(2)) - 1);
            return Matcher.quoteReplacement(
                    switch (filler.group(1)) {
                        case "#" -> language.figures(gap);
                        case "*" -> language.say(gap);
                        case "&" -> language.list(gap);
                        case "@" -> language.place(gap);
                        default -> language.names(gap);
                    });
        }));
    }

    private boolean fits(String filling, int gap) {
        String own =
                filling.indexOf('\'') < 0 ? filling : QUOTED.matcher(filling).replaceAll("");
        return !SENTENCE_END.matcher(own).find()
                && (!CLAUSE_END.matcher(own).find() || translation.contains("{*" + gap + "}"));
    }
}
