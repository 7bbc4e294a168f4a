package org.jointcheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run of the packaged jar, in a process of its own. */
record Jar(int exitCode, String out, String err) {

    static Jar run(Path folder, List<String> javaFlags, Object... arguments) throws IOException, InterruptedException {
        return run(folder, command(javaFlags, arguments));
    }

    static List<String> command(List<String> javaFlags, Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(javaFlags);
        command.addAll(List.of(
                "-jar", Path.of("target", "jointcheck.jar").toAbsolutePath().toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    static Jar run(Path folder, List<String> command) throws IOException, InterruptedException {
        return run(folder, new ProcessBuilder(command));
    }

    static Jar run(Path folder, ProcessBuilder process) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        quiet(process).directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Jar(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    /** Java would announce these options on standard error. */
    static ProcessBuilder quiet(ProcessBuilder process) {
        process.environment().remove("JAVA_TOOL_OPTIONS");
        return process;
    }
}
