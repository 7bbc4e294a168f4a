package org.jointcheck.result;

import java.util.List;
import java.util.Map;
import org.jointcheck.formula.Notation;

/** How a finding came about. Its texts are made only when they are asked for. */
public interface Explanation {
    /** An explanation that is one or more sentences and no calculation. */
    static Explanation of(String remark) {
        return () -> remark;
    }

    /** The same for a limit check of the figure that is called {@code subject}. */
    static Explanation about(String subject, String remark) {
        return new Explanation() {
            @Override
            public String remark() {
                return remark;
            }

            @Override
            public String subject(Notation notation) {
                return subject;
            }
        };
    }

    /** What the rule has to say beyond its figures; may be empty. */
    String remark();

    /** The input fields whose absence kept the check from being made. */
    default List<String> missingFields() {
        return List.of();
    }

    /** What a limit applies to, in symbols. */
    default String subject(Notation notation) {
        return "value";
    }

    /** The rule's own lines and its comparison, in symbols; may be empty. */
    default String formula() {
        return "";
    }

    /** The intermediate results by symbol, each in its own unit. */
    default Map<String, Double> values() {
        return Map.of();
    }

    /** The calculation for a typesetter, with only the branches that applied. */
    default List<Working> workings() {
        return List.of();
    }

    /** The values of the national annex that its formulas read, by symbol. */
    default Map<String, Double> annexValues() {
        return Map.of();
    }

    /** Whether it reads in every respect as another does; a writer may then use what it has made of that one. */
    default boolean isLike(Explanation other) {
        return equals(other);
    }

    /** The same for explanations that are {@linkplain #isLike alike}. */
    default int likenessHash() {
        return hashCode();
    }

    /** The whole calculation. */
    default List<Step> steps(Notation notation) {
        return List.of();
    }
}
