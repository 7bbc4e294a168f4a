package org.jointcheck.input.table.xlsx;

import org.jointcheck.input.Location;

/**
 * What a cell is to hold.
 *
 * @param text empty to clear it; a number has a decimal point
 */
public record CellEdit(Location cell, String text, boolean isNumber) {}
