package org.jointcheck.report;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a table for spreadsheets. A cell is a text, a number, or null for nothing; the width is in characters. */
record Column<T>(String name, int width, Function<T, @Nullable Object> cell) {}
