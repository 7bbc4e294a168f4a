package org.jointcheck.input.table.xlsx;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a cell's format, such as {@code 0.00" MN"}, adds to the meaning of its number. */
public final class NumberFormat {
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*\"?|[\\\\_*].|\\[[^]]*]|(?i:general|standard|e[-+]0+)|[0#?][0#?.,]*|.", Pattern.DOTALL);
    private static final Pattern DIGITS = Pattern.compile("[0#?].*|(?i:general|standard|e[-+]0+)");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]|\\[[hms]+]");
    private static final Pattern CONDITION = Pattern.compile("\\[[<>=].*");
    private static final Pattern PUNCTUATION = Pattern.compile("^[-+.,()\\[\\]\\h]+|[-+.,()\\[\\]\\h]+$");

    static final NumberFormat GENERAL = new NumberFormat("General");

    /**
     * How a number is shown.
     *
     * @param before the words before it; empty if there are none, like {@code after}
     * @param thousands how often it is divided by 1000 to be shown
     */
    public record Look(String before, String after, boolean isPercentage, int thousands) {
        private static final Look BARE = new Look("", "", false, 0);
    }

    private final boolean isDate;
    private final Look positive;
    private final Look negative;

    NumberFormat(String code) {
        List<List<String>> sections = sections(code);
        this.isDate = sections.stream().anyMatch(NumberFormat::isDate);
        List<Look> looks = sections.stream()
                .filter(tokens -> tokens.stream().anyMatch(DIGITS.asMatchPredicate()))
                .map(NumberFormat::look)
                .toList();
        boolean conditional = sections.stream().flatMap(List::stream).anyMatch(CONDITION.asMatchPredicate());
        if (looks.isEmpty()) {
            positive = negative = Look.BARE;
        } else if (conditional && looks.stream().distinct().count() > 1) {
            positive = negative = new Look("", code, false, 0); // No unit is spelt so, and the cell is refused.
        } else {
            positive = looks.get(0);
            negative = looks.get(Math.min(1, looks.size() - 1));
        }
    }

    /** The formats that a file names by their number alone (ECMA-376 Part 1, 18.8.30). */
    static NumberFormat builtIn(int id) {
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        return date ? new NumberFormat("yyyy-mm-dd") : id == 9 || id == 10 ? new NumberFormat("0%") : GENERAL;
    }

    boolean isDate() {
        return isDate;
    }

    /** Zero is zero in any unit. */
    public Look lookOf(BigDecimal number) {
        return number.signum() == 0 ? Look.BARE : number.signum() > 0 ? positive : negative;
    }

    /** Semicolons part the formats of positive numbers, negative ones, zero and text. */
    private static List<List<String>> sections(String code) {
        List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (String token :
                TOKEN.matcher(code).results().map(MatchResult::group).toList()) {
            if (token.equals(";")) {
                sections.add(new ArrayList<>());
            } else {
                sections.get(sections.size() - 1).add(token);
            }
        }
        return sections;
    }

    /** Scripts leave the quotation marks out, as in {@code 0.0 mm}, so letters after digits are no date. */
    private static boolean isDate(List<String> tokens) {
        return tokens.stream().takeWhile(DIGITS.asMatchPredicate().negate()).anyMatch(DATE_PART.asMatchPredicate());
    }

    private static Look look(List<String> tokens) {
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        String digits = "";
        for (String token : tokens) {
            if (DIGITS.matcher(token).matches()) {
                digits = token;
                after.setLength(0); // What stands between digits only groups them.
            } else {
                (digits.isEmpty() ? before : after).append(shown(token));
            }
        }
        return new Look(
                PUNCTUATION.matcher(before).replaceAll(""),
                PUNCTUATION.matcher(after).replaceAll(""),
                tokens.contains("%"),
                digits.length() - digits.replaceFirst(",+$", "").length());
    }

    private static String shown(String token) {
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            case '[' -> token.startsWith("[$") ? token.substring(2).replaceFirst("(-.*)?]$", "") : "";
            case '_', '*', '%', '@' -> "";
            default -> token;
        };
    }
}
