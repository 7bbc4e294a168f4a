package org.jointcheck.engine;

import org.jointcheck.fact.Classification;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("A class that a rule has given the item with calc.classify.")
public record Classified(
        @Symbol("what is classified: the key in the result") String topic,
        @Symbol("the class") String name) implements Classification {
    @Override
    public String key() {
        return topic;
    }
}
