package org.jointcheck.family.common;

/** Whether the bracing of a frame cuts its sway by at least 80 %. */
public enum Bracing {
    BRACED,
    UNBRACED
}
