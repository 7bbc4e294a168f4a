package org.jointcheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The methods of {@link Calc} that matter when a rule is vetted, and what their leading text arguments hold. */
public enum CalcMethod {
    LET("let", false, Text.LINES),
    WHERE("where", false, Text.CONDITION),
    NEEDS("needs", false, Text.FORMULA),
    FOR_LOADS("forLoads", false, Text.CONDITION),
    OTHERWISE_WHERE("otherwiseWhere", false, Text.CONDITION),
    STATUS_WHERE("statusWhere", false, Text.CONDITION),
    SAYING("saying", false, Text.SENTENCE),
    SAYING_WHERE("sayingWhere", false, Text.CONDITION, Text.SENTENCE),
    NOTING("noting", false),
    IF_VIOLATED("ifViolated", false, Text.SENTENCE),
    CLAUSE_WHERE("clauseWhere", false, Text.CONDITION),
    UNVERIFIED_WHERE("unverifiedWhere", false, Text.CONDITION),
    ONLY_IF_VIOLATED("onlyIfViolated", false),
    ONLY_IF_HELD("onlyIfHeld", false),
    INFORMATIVE("informative", false),
    CHECK("check", true, Text.UPPER_BOUND),
    INTERACTION("interaction", true, Text.UPPER_BOUND),
    LIMIT("limit", true, Text.CRITERION),
    VALUE("value", true, Text.FORMULA),
    RESISTANCE("resistance", true, Text.FORMULA),
    REPORT("report", true),
    WITHOUT_METHOD("withoutMethod", true, Text.UPPER_BOUND),
    GIVEN("given", true, Text.CRITERION, Text.FORMULA),
    WORST_CASE("worstCase", true),
    WORST_NUMBER("worstNumber", true, Text.FORMULA),
    INVALID("invalid", true, Text.SENTENCE),
    CONCLUDE("conclude", true),
    CLASSIFY("classify", true),
    CLASSIFY_BY("classifyBy", true, Text.FORMULA),
    CLASSIFY_NUMBER("classifyNumber", true, Text.FORMULA),
    PUBLISH("publish", true, Text.SYMBOLS),
    PUBLISH_AS("publishAs", true, Text.SYMBOLS),
    ASSUME("assume", true, Text.SYMBOLS),
    BIND("bind", true),
    COMPARE("compare", true),
    SUPERSEDE("supersede", true),
    RESTATE("restate", true),
    WAIVE("waive", true),
    ALL("all", true),
    WEAKEST("weakest", true),
    HOLDS("holds", true, Text.CONDITION),
    NUMBER("number", true, Text.FORMULA),
    FUNCTION("function", true, Text.FORMULA),
    SERIES("series", true, Text.FORMULA);

    enum Text {
        LINES,
        CONDITION,
        FORMULA,
        SYMBOLS,
        CRITERION,
        UPPER_BOUND,
        SENTENCE
    }

    private final String written;
    private final boolean acts;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Text> texts;

    CalcMethod(String written, boolean acts, Text... texts) {
        this.written = written;
        this.acts = acts;
        this.texts = List.of(texts);
    }

    static Optional<CalcMethod> named(String name) {
        return Arrays.stream(values())
                .filter(method -> method.written.equals(name))
                .findFirst();
    }

    String written() {
        return written;
    }

    /** Whether it ends a chain of calls; the others only prepare. */
    boolean acts() {
        return acts;
    }

    List<Text> texts() {
        return texts;
    }
}
