package org.jointcheck.fact;

@Fact("The item takes loads and has none.")
public record NoLoads() {}
