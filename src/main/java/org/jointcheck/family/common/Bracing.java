package org.jointcheck.family.common;

/** Whether the bracing of a frame cuts its sway by at least 80 %. */
public enum Bracing {
    BRACED,
    UNBRACED;

    /** The meaning of the field {@code frame}. */
    public static final String MEANING = "Whether bracing cuts the sway of the frame by at least 80 %";
}
