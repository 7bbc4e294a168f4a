package org.jointcheck.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.report.Voice;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Language;
import org.jspecify.annotations.Nullable;

/** The page and the HTTP API, on this computer only. It keeps nothing from one request to the next. */
public final class WebServer implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private final Javalin javalin;

    private WebServer(Javalin javalin) {
        this.javalin = javalin;
    }

    /** With the page in English at first. */
    public static WebServer start(JointCheck checker, int port, Bundle opened) throws IOException {
        return start(checker, port, opened, Language.ENGLISH);
    }

    /**
     * Starts to listen.
     *
     * @param port 0 for any that is free
     * @param opened what the page shows first
     * @param language the one that the page starts in
     * @throws IOException if the port cannot be had
     */
    public static WebServer start(JointCheck checker, int port, Bundle opened, Language language) throws IOException {
        Javalin javalin = Javalin.create(config -> {
            configure(config);
            route(config.routes, new Api(checker), new PageApi(checker, opened, language), new EditApi(checker));
            new ModelApi(checker).route(config.routes);
            explainFaults(config.routes, checker.rules());
        });
        try {
            return new WebServer(javalin.start(HOST, port));
        } catch (JavalinBindException e) {
            throw new IOException(
                    "port " + port
                            + " is in use or not allowed; choose another with --port, or any free one with --port 0",
                    e);
        }
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.staticFiles.add("/org/jointcheck/web/page");
    }

    private static void route(RoutesConfig routes, Api api, PageApi page, EditApi edit) {
        routes.before(Guard::admit);
        routes.post("/api/check", api::check);
        routes.get("/api/schema/{which}", api::schema);
        routes.get("/page/setup", page::setup);
        routes.get("/page/schema", page::schema);
        routes.get("/page/file/{bundle}/{index}", page::file);
        routes.get("/page/starter/{type}/{code}", page::starter);
        routes.post("/page/roles", page::roles);
        routes.post("/page/overview", page::overview);
        routes.post("/page/items", page::items);
        routes.post("/page/suggest", edit::suggest);
        routes.post("/page/waive", edit::waive);
        routes.post("/page/table", edit::table);
    }

    private static void explainFaults(RoutesConfig routes, Rules rules) {
        routes.exception(
                InputException.class,
                (fault, context) ->
                        refuse(context, HttpStatus.BAD_REQUEST, fault.errors(), PageWords.voice(context, rules)));
        routes.exception(
                HttpResponseException.class,
                (fault, context) -> refuse(
                        context,
                        HttpStatus.forStatus(fault.getStatus()),
                        Submission.NAME,
                        PageWords.voice(context, rules).say(String.valueOf(fault.getMessage()))));
        routes.exception(
                RuleException.class,
                (fault, context) -> refuse(context, HttpStatus.INTERNAL_SERVER_ERROR, "rules", fault.getMessage()));
        routes.exception(
                Exception.class,
                (fault, context) -> refuse(
                        context,
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "jointcheck",
                        "internal error; please report it with the input that caused it: " + fault));
    }

    private static void refuse(Context context, HttpStatus status, String culprit, @Nullable String message) {
        refuse(
                context,
                status,
                List.of(new InputError(Location.of(culprit), "", String.valueOf(message))),
                Voice.ENGLISH);
    }

    private static void refuse(Context context, HttpStatus status, List<InputError> errors, Voice voice) {
        context.status(status)
                .json(Map.of(
                        "errors",
                        errors.stream().map(error -> Fault.of(error, voice)).toList()));
    }

    public String address() {
        return "http://" + HOST + ":" + javalin.port() + "/";
    }

    /** Waits until the server is closed. */
    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
