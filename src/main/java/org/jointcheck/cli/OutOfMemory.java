package org.jointcheck.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jointcheck.input.InputException;
import org.jspecify.annotations.Nullable;

/** Says once that memory has run out, whichever threads meet it and whatever a library wraps it in. */
final class OutOfMemory {
    private static final int MOST_CAUSES = 20;

    /** All that is needed later is made and loaded now, while there is memory for it. */
    private final byte[] message = "jointcheck: out of memory; give Java more, as with JOINTCHECK_OPTS=-Xmx4g\n"
            .getBytes(StandardCharsets.UTF_8);

    private final Class<OutOfMemoryError> error = OutOfMemoryError.class;
    private final String errorName = error.getName();
    private final PrintStream err;
    private boolean told;

    OutOfMemory(PrintStream err) {
        this.err = err;
    }

    /** Whether a fault comes from a lack of memory, or follows one; if so, the user has been told. */
    synchronized boolean explains(Throwable fault) {
        if (!told && isCauseOf(fault)) {
            told = true;
            err.write(message, 0, message.length);
        }
        return told;
    }

    /** A class that could not be initialised, and Drools' errors, keep only the name of their cause. */
    private boolean isCauseOf(Throwable fault) {
        @Nullable Throwable cause = fault;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (error.isInstance(cause)
                    || (!(cause instanceof InputException)
                            && cause.getMessage() != null
                            && cause.getMessage().contains(errorName))) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }
}
