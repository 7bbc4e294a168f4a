package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits formula text into tokens. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        QUOTED,
        UNIT,
        SIGN,
        END
    }

    /** A token, with the comment lines that stand directly above it. */
    record Token(Kind kind, String text, Place place, int start, int end, String comment) {
        boolean is(String expected) {
            return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(expected);
        }

        String describe() {
            return kind == Kind.END ? "the end of the formula" : "'" + text + "'";
        }
    }

    private static final Pattern TOKEN = Pattern.compile("(?<NUMBER>\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)"
            + "|(?<NAME>[A-Za-z][A-Za-z0-9_]*)"
            + "|(?<QUOTED>'[^'\\n]*'|\"[^\"\\n]*\")"
            + "|(?<UNIT>\\[[^\\]\\n]*\\])"
            + "|(?<SIGN><=|>=|==|!=|[-+*/^(),.<>=@])");

    private final String text;
    private Place place;
    private int position;

    private Lexer(String text, Place place) {
        this.text = text;
        this.place = place;
    }

    static List<Token> tokens(String text, Place place) {
        return new Lexer(text, place).readAll();
    }

    private List<Token> readAll() {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        for (String comment = skipGap(); position < text.length(); comment = skipGap()) {
            if (!matcher.region(position, text.length()).lookingAt()) {
                throw new FormulaException(
                        place, "unexpected character '" + Character.toString(text.codePointAt(position)) + "'");
            }
            Kind kind = kindOf(matcher);
            boolean enclosed = kind == Kind.QUOTED || kind == Kind.UNIT;
            String content = enclosed ? text.substring(position + 1, matcher.end() - 1) : matcher.group();
            tokens.add(new Token(kind, content, place, position, matcher.end(), comment));
            position = matcher.end();
        }
        Place last = tokens.isEmpty() ? place : tokens.get(tokens.size() - 1).place();
        tokens.add(new Token(Kind.END, "", last, position, position, ""));
        return tokens;
    }

    private static Kind kindOf(Matcher matcher) {
        for (Kind kind : List.of(Kind.NAME, Kind.NUMBER, Kind.QUOTED, Kind.UNIT)) {
            if (matcher.start(kind.name()) >= 0) {
                return kind;
            }
        }
        return Kind.SIGN;
    }

    /** Skips white space and comments; returns the comment that no empty line parts from the next token. */
    private String skipGap() {
        StringBuilder comment = new StringBuilder();
        boolean lineIsEmpty = position == 0;
        while (position < text.length()) {
            char next = text.charAt(position);
            if (text.startsWith("//", position)) {
                int lineEnd = text.indexOf('\n', position);
                int end = lineEnd < 0 ? text.length() : lineEnd;
                if (lineIsEmpty) {
                    comment.append(' ').append(text.substring(position + 2, end).strip());
                }
                lineIsEmpty = false;
                position = end;
            } else if (Character.isWhitespace(next)) {
                if (next == '\n') {
                    if (lineIsEmpty) {
                        comment.setLength(0);
                    }
                    lineIsEmpty = true;
                    place = place.down(1);
                }
                position++;
            } else {
                break;
            }
        }
        return comment.toString().strip();
    }
}
