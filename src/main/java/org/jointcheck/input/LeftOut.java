package org.jointcheck.input;

/**
 * The loads of a force table that an item was not checked for.
 *
 * @param explanation which they are, and why, in sentences
 * @param mayGovern whether one of them could be worse than those that it was checked for
 */
public record LeftOut(String explanation, boolean mayGovern) {}
