package org.jointcheck.engine;

import org.jointcheck.rulebook.AnnexValues;

/**
 * How the rules are to run.
 *
 * @param compare whether methods that do not bind an item report too
 * @param allCases whether every load case is listed, and not only the worst of each rule and part
 */
public record RunOptions(AnnexValues annex, boolean compare, boolean allCases, Watchdog watchdog) {}
