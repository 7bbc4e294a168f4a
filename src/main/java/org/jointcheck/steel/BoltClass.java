package org.jointcheck.steel;

/**
 * A bolt class of the table.
 *
 * @param alphaThread the factor for shear through the thread
 */
public record BoltClass(String name, double fub, double alphaThread) {}
