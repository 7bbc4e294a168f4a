package org.jointcheck.input.frame;

/** A part of a model that gives no connection, or a load that none is checked for. */
public record Omitted(String what, String why) {}
