package org.jointcheck.engine;

import org.jointcheck.fact.Classification;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("The range of validity that the item lies in.")
public record Zone(@Symbol("the zone") String name) implements Classification {
    @Override
    public String key() {
        return "zone";
    }
}
