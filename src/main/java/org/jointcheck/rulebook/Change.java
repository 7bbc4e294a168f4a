package org.jointcheck.rulebook;

/**
 * One thing that an overlay changes.
 *
 * @param action such as {@code replaces rule}
 * @param subject such as the rule's id
 */
public record Change(String overlay, String action, String subject) {}
