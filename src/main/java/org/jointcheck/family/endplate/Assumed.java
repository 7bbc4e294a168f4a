package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jspecify.annotations.Nullable;

@Fact("The classes that the frame analysis relied on, numbered as in JointStiffness and JointStrength.")
public record Assumed(
        @Symbol("the class by stiffness") @Nullable Double assumedStiffness,
        @Symbol("the class by strength") @Nullable Double assumedStrength) {}
