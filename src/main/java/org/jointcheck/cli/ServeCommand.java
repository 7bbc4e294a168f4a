package org.jointcheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.web.Bundle;
import org.jointcheck.web.WebServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Start a page for the browser, and an HTTP API, on this computer only.")
final class ServeCommand extends Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Input for the page to open with.")
    private List<Path> files = List.of();

    @Option(names = "--port", paramLabel = "N", description = "The port: 8993 by default, 0 for any that is free.")
    private int port = 8993;

    @Option(names = "--forces", paramLabel = "FILE", description = "Member forces to go with FILE; may be repeated.")
    private List<Path> forces = List.of();

    @Option(names = "--waivers", paramLabel = "FILE", description = "Waivers to go with FILE; may be repeated.")
    private List<Path> waivers = List.of();

    @Option(names = "--annex", paramLabel = "NAME", description = "The national annex that the page starts with.")
    private @Nullable String annex;

    @Option(names = "--lang", paramLabel = "CODE", description = "The language that the page starts in: en or de.")
    private String language = "en";

    @Option(names = "--open", description = "Show the page in the browser.")
    private boolean open;

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw badUsage("--port must be from 0 to " + HIGHEST_PORT);
        }
        Environment environment = environment();
        Rules rules = ruleOptions.load(environment);
        if (annex != null && rules.annexNames().stream().noneMatch(annex::equalsIgnoreCase)) {
            throw badUsage("--annex must be " + String.join(" or ", rules.annexNames()));
        }
        choice("--lang", language, rules.translations().codes());
        Bundle opened = new Bundle(readable(files), readable(forces), readable(waivers), annex);
        try (WebServer server = WebServer.start(JointCheck.with(rules), port, opened, voice().language())) {
            environment.out().write((server.address() + "\n").getBytes(StandardCharsets.UTF_8));
            environment.out().flush();
            boolean shown = open && Browser.open(server.address());
            complain((shown ? "" : "open this address in a browser; ") + "Ctrl-C stops the server");
            rules.compile(); // Now, so that the first check need not wait for it.
            server.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.OK;
    }

    private static List<InputSource> readable(List<Path> paths) {
        return paths.stream()
                .map(path -> Survey.of(InputSource.of(path)).source())
                .toList();
    }
}
