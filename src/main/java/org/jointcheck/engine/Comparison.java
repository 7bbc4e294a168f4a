package org.jointcheck.engine;

import org.jointcheck.fact.Fact;

@Fact("Present under --compare.")
public record Comparison() {}
