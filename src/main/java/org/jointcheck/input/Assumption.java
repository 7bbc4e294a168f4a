package org.jointcheck.input;

/** What stood in for an absent field and can change the result. */
public record Assumption(String field, String value) {}
