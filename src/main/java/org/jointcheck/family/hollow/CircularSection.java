package org.jointcheck.family.hollow;

import org.jointcheck.fact.Fact;

@Fact("A member is a circular hollow section. The joint then has no other fact.")
public record CircularSection() {}
