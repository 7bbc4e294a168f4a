package org.jointcheck.calibrate;

/** Whether the scatter of the tests counts as known beforehand; it picks the row of the fractile factors. */
public enum Fractile {
    KNOWN,
    UNKNOWN
}
