package org.jointcheck.family.common;

/** Where on a column a joint sits. */
public enum Position {
    WITHIN,
    TOP
}
