package org.jointcheck.cli;

import java.io.PrintStream;
import org.jointcheck.Progress;

/** Shows how far a check has got, once it has taken long enough for someone to wonder. */
final class ProgressBar implements Progress {
    private static final int QUIET_CALLS = 20;
    private static final int WIDTH = 30;

    private final PrintStream terminal;
    private int calls;
    private int drawn;

    ProgressBar(PrintStream terminal) {
        this.terminal = terminal;
    }

    @Override
    public void reached(int done, int total) {
        if (done == total) {
            terminal.print(drawn == 0 ? "" : "\r" + " ".repeat(drawn) + "\r");
            calls = 0;
            drawn = 0;
        } else if (++calls > QUIET_CALLS && done > 0) {
            int filled = (int) ((long) WIDTH * done / total);
            String bar =
                    "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total + " items";
            terminal.print("\r" + bar);
            drawn = bar.length();
        }
    }
}
