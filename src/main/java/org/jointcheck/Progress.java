package org.jointcheck;

/** Hears how far a long check has got, on the thread that asked for the check. */
@FunctionalInterface
public interface Progress {

    Progress NONE = (done, total) -> {};

    /** Called about ten times a second, and at the end with {@code done == total}. */
    void reached(int done, int total);

    /** Called now and then before that, while the results of a frame model are read. */
    default void read(long rows) {}
}
