package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("A finding that another method has set aside, so that it no longer decides whether the joint is a hinge.")
public record Excused(
        @Symbol("the id of its rule") String rule,
        @Symbol("its part") String part,
        @Symbol("the name of its status") String status) {}
