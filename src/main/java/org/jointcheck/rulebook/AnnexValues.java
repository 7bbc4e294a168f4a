package org.jointcheck.rulebook;

import java.util.Map;

/** The nationally determined values of one annex. */
public record AnnexValues(String name, Map<String, Double> values) {

    /** The name of the annex that holds the recommended values. */
    public static final String RECOMMENDED = "EN";
}
