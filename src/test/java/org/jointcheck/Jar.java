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
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(javaFlags);
        command.addAll(List.of(
                "-jar", Path.of("target", "jointcheck.jar").toAbsolutePath().toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return run(folder, command);
    }

    static Jar run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().remove("JAVA_TOOL_OPTIONS");
        return new Jar(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
