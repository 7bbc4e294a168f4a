package org.jointcheck.fact;

/** A fact that was read from one of several like groups of fields, such as the two bolt groups of cleats. */
public interface Grouped {
    /** The name of those fields. */
    String group();
}
