package org.jointcheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.Version;
import org.jointcheck.cache.Background;
import org.jointcheck.input.InputException;
import org.jointcheck.report.Voice;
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
            JointsCommand.class,
            ExplainCommand.class,
            WaiveCommand.class,
            DiffCommand.class,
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
    private final OutOfMemory outOfMemory;
    private final Outputs outputs = new Outputs();

    /** That of the command that failed. */
    private Voice voice = Voice.ENGLISH;

    private Main(Environment environment) {
        this.environment = environment;
        this.outOfMemory = new OutOfMemory(environment.err());
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // MVEL would log to standard error. An empty configuration stops that, without loading the logging.
        System.setProperty("java.util.logging.config.class", Object.class.getName());
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*"); // No flag takes one.
        Environment environment = Environment.ofProcess();
        if (isCheck(arguments)) {
            Background.make(environment.defaultRules());
        }
        Main main = new Main(environment);
        // Left to itself, Java would print a stack trace, and exit with the code of a joint that fails.
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> main.abort(fault));
        System.exit(main.run(arguments));
    }

    /** Runs a command and returns its exit code. */
    public static int run(Environment environment, String... arguments) {
        return new Main(environment).run(arguments);
    }

    private int run(String[] arguments) {
        try {
            int code = execute(commandLine(arguments), arguments);
            environment.out().flush();
            return code;
        } catch (IOException | RuntimeException | Error e) {
            return failed(e);
        } finally {
            outputs.warnOfStale(environment, voice);
        }
    }

    /** Not picocli's own execute, which prints the stack trace of what it does not expect and returns 1. */
    private int execute(CommandLine commandLine, String[] arguments) {
        try {
            return commandLine.getExecutionStrategy().execute(commandLine.parseArgs(arguments));
        } catch (CommandLine.ParameterException e) {
            return badUsage(e);
        } catch (CommandLine.ExecutionException e) {
            Throwable fault = Objects.requireNonNullElse(e.getCause(), e);
            if (fault instanceof InputException || fault instanceof IOException) {
                voice = voiceOf(e.getCommandLine());
            }
            return failed(fault);
        }
    }

    /** Faulty rules have no language, and must not hide the fault that came first. */
    private static Voice voiceOf(CommandLine command) {
        try {
            return command.<Object>getCommand() instanceof Subcommand own ? own.voice() : Voice.ENGLISH;
        } catch (RuleException e) {
            return Voice.ENGLISH;
        }
    }

    /** Ends the process with a proper code, even if there is no memory left to do so in good order. */
    private void abort(Throwable fault) {
        int code = ExitCode.BAD_INPUT;
        try {
            code = failed(fault);
            outputs.warnOfStale(environment, voice);
            System.exit(code);
        } finally {
            Runtime.getRuntime().halt(code);
        }
    }

    private CommandLine commandLine(String[] arguments) {
        CommandLine commandLine = new CommandLine(this);
        // Reading the options of the other commands would delay every check.
        (isCheck(arguments) ? List.of(CheckCommand.class) : COMMANDS).forEach(commandLine::addSubcommand);
        return commandLine
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        environment.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(environment.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(environment.err(), true, StandardCharsets.UTF_8));
    }

    private static boolean isCheck(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals(CheckCommand.NAME);
    }

    Environment environment() {
        return environment;
    }

    Outputs outputs() {
        return outputs;
    }

    private int badUsage(CommandLine.ParameterException fault) {
        if (outOfMemory.explains(fault)) {
            return ExitCode.BAD_INPUT;
        } else if (fault.getMessage() != null && fault.getMessage().startsWith("Missing required subcommand")) {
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

    private int failed(Throwable fault) {
        if (outOfMemory.explains(fault)) {
            return ExitCode.BAD_INPUT;
        }
        if (fault instanceof InputException refusal) {
            refusal.errors().forEach(error -> environment.complain(voice.error(error)));
            return ExitCode.BAD_INPUT;
        } else if (fault instanceof RuleException || fault instanceof IOException) {
            environment.complain(voice.say(String.valueOf(fault.getMessage())));
            return fault instanceof RuleException ? ExitCode.BAD_RULES : ExitCode.BAD_INPUT;
        }
        environment.complain("internal error; please report it with the input that caused it");
        fault.printStackTrace(environment.err());
        return ExitCode.BAD_RULES;
    }
}
