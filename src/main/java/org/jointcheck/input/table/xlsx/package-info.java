/**
 * Streams the cells of an xlsx file (ECMA-376, Transitional and Strict). It parses the XML itself, because the
 * streaming libraries tell neither merged ranges nor whether formulas were calculated, and cannot open Strict files.
 */
package org.jointcheck.input.table.xlsx;
