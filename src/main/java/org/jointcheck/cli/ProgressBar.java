package org.jointcheck.cli;

import java.io.PrintStream;
import java.util.Locale;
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
    public void read(long rows) {
        draw(String.format(Locale.ROOT, "%,d rows of forces read", rows));
    }

    @Override
    public void reached(int done, int total) {
        if (done == total) {
            terminal.print(drawn == 0 ? "" : "\r" + " ".repeat(drawn) + "\r");
            calls = 0;
            drawn = 0;
        } else if (++calls > QUIET_CALLS && done > 0) {
            int filled = (int) ((long) WIDTH * done / total);
            draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total + " items");
        }
    }

    private void draw(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        drawn = Math.max(drawn, line.length());
    }
}
