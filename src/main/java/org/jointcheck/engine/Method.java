package org.jointcheck.engine;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("A method whose checks are to be made. A rule that matches one that does not bind reports info.")
public record Method(
        @Symbol("the method") String name,
        @Symbol("false if it runs only for comparison") boolean binding) {}
