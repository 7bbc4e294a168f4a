package org.jointcheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jointcheck.Rules;
import org.jointcheck.Version;
import org.jointcheck.input.InputException;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "jointcheck",
        description = "Checks steel joints against the standards in its rule files.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        sortOptions = false,
        versionProvider = Main.Release.class)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            ExplainCommand.class,
            InitCommand.class,
            RulesCommand.class,
            CalibrateCommand.class,
            SuggestCommand.class,
            SchemaCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Version.TOOL};
        }
    }

    private final Environment environment;

    private Main(Environment environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        if (isCheck(arguments)) {
            Rules.warmUp();
        }
        System.exit(run(Environment.ofProcess(), arguments));
    }

    /** Runs a command and returns its exit code. */
    public static int run(Environment environment, String... arguments) {
        Main main = new Main(environment);
        CommandLine commandLine = new CommandLine(main);
        // Reading the options of the other commands would delay every check.
        (isCheck(arguments) ? List.of(CheckCommand.class) : COMMANDS).forEach(commandLine::addSubcommand);
        commandLine
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        environment.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(environment.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(environment.err(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((fault, unused) -> main.badUsage(fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> main.failed(fault));
        try {
            int code = commandLine.execute(arguments);
            environment.out().flush();
            return code;
        } catch (IOException e) {
            return main.failed(e);
        } catch (OutOfMemoryError e) {
            environment.complain("out of memory; give Java more, as with JAVA_TOOL_OPTIONS=-Xmx4g");
            return ExitCode.BAD_INPUT;
        }
    }

    private static boolean isCheck(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals(CheckCommand.NAME);
    }

    Environment environment() {
        return environment;
    }

    private int badUsage(CommandLine.ParameterException fault) {
        if (fault.getMessage() != null && fault.getMessage().startsWith("Missing required subcommand")) {
            fault.getCommandLine().usage(fault.getCommandLine().getErr());
            return ExitCode.BAD_INPUT;
        }
        CommandLine.Model.CommandSpec command = fault.getCommandLine().getCommandSpec();
        List<String> known = Stream.concat(
                        command.optionsMap().keySet().stream(), command.subcommands().keySet().stream())
                .toList();
        String hint = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? Spelling.hint(unmatched.getUnmatched().get(0), known)
                : "";
        environment.complain(fault.getMessage() + hint);
        environment.complain("see " + command.qualifiedName() + " --help");
        return ExitCode.BAD_INPUT;
    }

    private int failed(Exception fault) {
        if (fault instanceof IOException && "Broken pipe".equals(fault.getMessage())) {
            return ExitCode.BAD_INPUT; // The reader has seen enough, as head does.
        }
        if (fault instanceof RuleException || fault instanceof InputException || fault instanceof IOException) {
            environment.complain(String.valueOf(fault.getMessage()));
            return fault instanceof RuleException ? ExitCode.BAD_RULES : ExitCode.BAD_INPUT;
        }
        environment.complain("internal error; please report it with the input that caused it");
        fault.printStackTrace(environment.err());
        return ExitCode.BAD_RULES;
    }
}
