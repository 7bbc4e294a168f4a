package org.jointcheck.engine;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("The national annex in force. Its values are symbols in every rule, whether or not the rule matches this fact.")
public record Annex(
        @Symbol("EN, DE, or the name of your own annex file")
        String name) {}
