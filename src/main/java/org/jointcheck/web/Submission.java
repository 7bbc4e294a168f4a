package org.jointcheck.web;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.Report;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;

/** What a request asks to have checked: its body as one file, or the files of its parts. */
record Submission(Bundle files, List<InputSource> combinations, Query query) {
    /** What messages call a request. */
    static final String NAME = "request";

    static final int MOST_BYTES = 64 * 1024 * 1024;

    /** With the threshold at the limit, no upload touches the disk. */
    private static final MultipartConfigElement IN_MEMORY =
            new MultipartConfigElement("", MOST_BYTES, MOST_BYTES, MOST_BYTES);

    private static final List<String> INPUT_PARTS = List.of(Bundle.INPUT, "files", "input");

    record Checked(Job job, Report report) {}

    static Submission of(Context context) throws IOException {
        if (context.req().getContentLengthLong() > MOST_BYTES) {
            throw tooLarge();
        }
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        context.queryParamMap().forEach((name, values) -> parameters.put(name, new ArrayList<>(values)));
        return context.isMultipartFormData()
                ? parts(context, parameters)
                : new Submission(body(context), List.of(), new Query(parameters));
    }

    private static Bundle body(Context context) throws IOException {
        byte[] body = context.bodyInputStream().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw tooLarge();
        }
        String name = String.valueOf(context.contentType()).contains("json") ? NAME + ".json" : NAME;
        return new Bundle(List.of(InputSource.of(name, body)), List.of(), List.of(), null);
    }

    /** A part that is no file is a parameter. */
    private static Submission parts(Context context, Map<String, List<String>> parameters) throws IOException {
        Bundle files = new Bundle(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), null);
        List<InputSource> combinations = new ArrayList<>();
        for (Part part : parsed(context)) {
            String role = String.valueOf(part.getName());
            byte[] content;
            try (InputStream in = part.getInputStream()) {
                content = in.readAllBytes();
            }
            if (part.getSubmittedFileName() == null) {
                parameters
                        .computeIfAbsent(role, unused -> new ArrayList<>())
                        .add(new String(content, StandardCharsets.UTF_8));
            } else {
                (role.equals(Bundle.COMBINATIONS) ? combinations : listFor(role, files))
                        .add(InputSource.of(part.getSubmittedFileName(), content));
            }
        }
        return new Submission(files, combinations, new Query(parameters));
    }

    private static List<InputSource> listFor(String role, Bundle files) {
        if (INPUT_PARTS.contains(role)) {
            return files.inputs();
        }
        return switch (role) {
            case Bundle.FORCES -> files.forces();
            case Bundle.WAIVERS -> files.waivers();
            default -> throw refusal(role, "unknown part; use file, forces, combinations or waivers");
        };
    }

    private static Collection<Part> parsed(Context context) throws IOException {
        context.req().setAttribute(ServletContextRequest.MULTIPART_CONFIG_ELEMENT, IN_MEMORY);
        try {
            return context.req().getParts();
        } catch (ServletException | IllegalStateException e) {
            throw refusal("", "is not valid multipart/form-data of at most 64 MB");
        }
    }

    /** Unlike the command line, it checks nothing if one file cannot be read: a status cannot say "in part". */
    Checked check(JointCheck checker) {
        CheckOptions options = query.options().withForces(files.forces()).withCombinations(combinations);
        Acceptance acceptance = Acceptance.read(query.accepted(), files.waivers());
        Job job = checker.readAndPrepare(files.inputs(), options);
        if (!job.errors().isEmpty()) {
            throw new InputException(job.errors());
        }
        CheckResult result =
                acceptance.applyTo(checker.check(job, options), options.items()).withProject(query.project());
        return new Checked(job, new Report(result, checker.portraits(job), query.pdfDetail()));
    }

    static InputException refusal(String field, String message) {
        return new InputException(Location.of(NAME), field, message);
    }

    private static ContentTooLargeResponse tooLarge() {
        return new ContentTooLargeResponse("is larger than the limit of 64 MB; use the command line");
    }
}
