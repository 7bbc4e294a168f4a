package org.jointcheck.engine;

import java.util.Set;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.result.Status;

@Fact("The worst finding of one rule for one part, for later rules to match.")
public record Outcome(
        @Symbol("the rule's id") String rule,
        @Symbol("the part; empty for the whole item") String part,

        @Symbol("Status.PASS, FAIL, OUTSIDE, NOT_CHECKED, WARNING or INFO")
        Status status,

        @Symbol("the rule's @tags") Set<String> tags) {}
