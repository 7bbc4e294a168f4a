package org.jointcheck.calibrate;

/**
 * A test and what the rule predicts for it, in the unit of the rule.
 *
 * @param tested r_e
 * @param predicted r_t
 */
public record Specimen(String id, double tested, double predicted) {}
