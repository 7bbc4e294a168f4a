package org.jointcheck.input.forces;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.input.export.CombinationTable;
import org.jointcheck.input.frame.Loading;

/**
 * What the user says about the loads of the force tables.
 *
 * @param combinations to be formed from those loads
 * @param patterns that choose the design loads by name; none leaves the choice to the files
 */
public record LoadRequest(List<CombinationTable.Combination> combinations, List<String> patterns) {

    boolean chooses(Loading loading) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, loading));
    }

    /** {@code *} stands for any text, and {@code ?} for one character. */
    static boolean matches(String pattern, Loading loading) {
        String expression = Pattern.quote(pattern.strip().replaceAll("\\*+", "*"))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q");
        Pattern compiled = Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return loading.role() != Loading.Role.MODE
                && (compiled.matcher(loading.name()).matches()
                        || compiled.matcher(loading.label()).matches());
    }

    /** The combinations as loadings. */
    Stream<Loading> loadings() {
        return combinations.stream()
                .map(own -> Loading.defined(
                        own.name(), Loading.Role.ULTIMATE, false, new Loading.Recipe(own.terms(), true)));
    }
}
