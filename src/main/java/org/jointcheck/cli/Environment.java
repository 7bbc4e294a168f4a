package org.jointcheck.cli;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jointcheck.Progress;
import org.jointcheck.Rules;
import org.jointcheck.cache.Once;
import org.jointcheck.report.Terminal;
import org.jointcheck.rulebook.RuleFolder;

/**
 * What a command needs from the process that it runs in.
 *
 * @param screen what of its output a person sees
 * @param defaultRules the rules to use without {@code --rules}
 */
public record Environment(
        InputStream in, OutputStream out, PrintStream err, Screen screen, Supplier<Rules> defaultRules) {

    /**
     * What a person sees.
     *
     * @param output whether standard output is a terminal
     * @param colour whether that may be coloured
     * @param messages whether standard error is a terminal
     */
    public record Screen(boolean output, boolean colour, boolean messages) {
        public static final Screen NONE = new Screen(false, false, false);
    }

    /** Java cannot tell that standard error alone is a terminal, so the launcher sets this property. */
    private static final String PROGRESS_PROPERTY = "jointcheck.progress";

    /** The launcher sets this property to the rule folder beside it. */
    private static final String RULES_PROPERTY = "jointcheck.rules";

    /** The launcher sets this property to a folder beside the jar, if it may write there. */
    private static final String PRECEDENTS_PROPERTY = "jointcheck.precedents";

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    static Environment ofProcess() {
        boolean terminal = System.console() != null && isTerminal(System.console());
        boolean colour = terminal
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
        return new Environment(
                System.in,
                new BufferedOutputStream(new PipeEnd(new FileOutputStream(FileDescriptor.out)), 1 << 16),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                new Screen(
                        terminal,
                        colour,
                        Boolean.getBoolean(PROGRESS_PROPERTY)
                                || (terminal && System.getProperty(PROGRESS_PROPERTY) == null)),
                Once.of(Environment::installedRules));
    }

    /** From Java 22 on there is a console even when the output is redirected. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    private static Rules installedRules() {
        String folder = System.getProperty(RULES_PROPERTY);
        String precedents = System.getProperty(PRECEDENTS_PROPERTY, "");
        RuleFolder files = folder == null ? RuleFolder.shipped() : RuleFolder.read(Path.of(folder), "rules");
        return precedents.isEmpty() ? Rules.of(files) : Rules.of(files, Path.of(precedents));
    }

    boolean colour() {
        return screen.colour();
    }

    Terminal terminal() {
        return new Terminal(out, colour());
    }

    Progress progress() {
        return screen.messages() ? new ProgressBar(err) : Progress.NONE;
    }

    /** A message for the user, on standard error. */
    void complain(String message) {
        message.lines().forEach(line -> err.print("jointcheck: " + Terminal.harmless(line) + "\n"));
    }
}
