package org.jointcheck.fact;

/** A fact about one part of an item. A rule that matches exactly one such fact reports on that part. */
public interface Part {
    /** Empty for the whole item. */
    String part();
}
