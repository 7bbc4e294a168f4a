package org.jointcheck.fingerprint;

import java.util.List;

/**
 * One load case.
 *
 * @param name {@code LC1}, {@code LC2}, … by position if it has none
 * @param essence the same for two loads that differ only in their names
 */
public record Load(String name, List<Value> values, String essence) {}
