package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Spelling;

/** Finds the formula texts in the Java of a consequence, so that they can be vetted before any rule runs. */
final class ConsequenceScanner {
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|[\\w$]+|\\S",
            Pattern.DOTALL);
    private static final String TEXT_BLOCK = "\"\"\"";

    private record Token(String text, Place place) {}

    private final List<Token> tokens = new ArrayList<>();
    private final List<RuleException.Problem> problems;

    private ConsequenceScanner(String consequence, Place start, List<RuleException.Problem> problems) {
        this.problems = problems;
        Place place = start;
        int counted = 0;
        for (Matcher matcher = TOKEN.matcher(consequence); matcher.find(); counted = matcher.start()) {
            place = place.down((int) consequence
                    .substring(counted, matcher.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count());
            if (isCode(matcher.group())) {
                tokens.add(new Token(matcher.group(), place));
            }
        }
    }

    static List<CalcCall> scan(String consequence, Place start, List<RuleException.Problem> problems) {
        return new ConsequenceScanner(consequence, start, problems).calls();
    }

    /** The words, texts and signs of a piece of a rule. */
    static List<String> tokens(String code) {
        return TOKEN.matcher(code)
                .results()
                .map(MatchResult::group)
                .filter(ConsequenceScanner::isCode)
                .toList();
    }

    private static boolean isCode(String token) {
        return !token.startsWith("//") && !token.startsWith("/*");
    }

    private List<CalcCall> calls() {
        List<CalcCall> calls = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (text(i).equals("calc")
                    && List.of("", ";", "{", "}", ")", "else").contains(text(i - 1))) {
                requireAction(i);
            }
            Optional<CalcMethod> method =
                    text(i - 1).equals(".") && text(i + 1).equals("(") ? CalcMethod.named(text(i)) : Optional.empty();
            // $fact.value() is an accessor, not a call of calc.
            if (method.isPresent()
                    && (method.get().texts().isEmpty() || !text(i + 2).equals(")"))) {
                literals(method.get(), i).ifPresent(texts -> calls.add(new CalcCall(method.get(), texts)));
            }
        }
        return calls;
    }

    /** A statement that only prepares a check would leave no finding, and nobody would notice. */
    private void requireAction(int start) {
        String last = "";
        int depth = 0;
        for (int i = start; i < tokens.size() && !(depth == 0 && text(i).equals(";")); i++) {
            if (text(i).equals("(") && depth++ == 0) {
                last = text(i - 1);
            } else if (text(i).equals(")")) {
                depth--;
            }
        }
        if (!CalcMethod.named(last).map(CalcMethod::acts).orElse(false)) {
            List<String> actions = Arrays.stream(CalcMethod.values())
                    .filter(CalcMethod::acts)
                    .map(CalcMethod::written)
                    .toList();
            problems.add(new RuleException.Problem(
                    tokens.get(start).place(),
                    "this statement does nothing: it ends in " + last
                            + ", not in an action such as check, limit or report" + Spelling.hint(last, actions)));
        }
    }

    private Optional<List<CalcCall.Literal>> literals(CalcMethod method, int name) {
        List<CalcCall.Literal> literals = new ArrayList<>();
        for (int i = name + 2; literals.size() < method.texts().size(); i += 2) {
            if (!text(i).startsWith("\"")
                    || text(i).length() < 2
                    || !List.of(",", ")").contains(text(i + 1))) {
                problems.add(new RuleException.Problem(
                        tokens.get(name).place(), method.written() + " needs its formula as one text in quotes"));
                return Optional.empty();
            }
            try {
                literals.add(literal(tokens.get(i)));
            } catch (IllegalArgumentException e) {
                problems.add(new RuleException.Problem(tokens.get(i).place(), String.valueOf(e.getMessage())));
                return Optional.empty();
            }
        }
        return Optional.of(literals);
    }

    /** The value that the Java compiler gives the literal. */
    private static CalcCall.Literal literal(Token token) {
        String text = token.text();
        if (!text.startsWith(TEXT_BLOCK)) {
            return new CalcCall.Literal(text.substring(1, text.length() - 1).translateEscapes(), token.place());
        }
        if (!text.contains("\n")) {
            throw new IllegalArgumentException("the text after \"\"\" must start on a new line");
        }
        String content = text.substring(text.indexOf('\n') + 1, text.length() - TEXT_BLOCK.length());
        return new CalcCall.Literal(
                content.stripIndent().translateEscapes(), token.place().down(1));
    }

    private String text(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }
}
