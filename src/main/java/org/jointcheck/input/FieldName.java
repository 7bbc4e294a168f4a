package org.jointcheck.input;

/** The path of the field that an error is to name. */
public record FieldName(String path) {}
