package org.jointcheck.input.frame;

import java.util.Optional;

/** Whether a member's neutral z points upwards. Only then do its forces tell down from up, and hogging from sagging. */
public enum Orientation {
    /** It does not, or the file's signs are not known. */
    OPEN,
    UPRIGHT,
    /** The file does not show it. */
    UNSTATED;

    /** Of a member with these axes; open if it has none. */
    public static Orientation of(Optional<Axes> axes, Vector up) {
        return axes.filter(known -> known.z().dot(up) > Axes.ALIGNED).isPresent() ? UPRIGHT : OPEN;
    }

    /** Of a member of unknown direction, which is upright unless it is turned. */
    public static Orientation ofTurn(double degrees) {
        return Math.cos(Math.toRadians(degrees)) > Axes.ALIGNED ? UNSTATED : OPEN;
    }
}
