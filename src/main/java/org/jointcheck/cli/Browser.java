package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Shows an address in the user's browser. */
final class Browser {
    private Browser() {}

    /** False if the system has no command for it. */
    static boolean open(String address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> command = system.startsWith("windows")
                ? List.of(System.getenv("SystemRoot") + "\\explorer.exe", address)
                : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
