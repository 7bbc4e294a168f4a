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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.Report;
import org.jointcheck.diff.Diff;
import org.jointcheck.diff.Side;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;

/**
 * What a request asks to have checked: its body as one file, or the files of its parts.
 *
 * @param files by the names of their parts
 */
record Submission(Map<String, List<InputSource>> files, Query query) {
    /** What messages call a request. */
    static final String NAME = "request";

    static final int MOST_BYTES = 64 * 1024 * 1024;

    /** With the threshold at the limit, no upload touches the disk. */
    private static final MultipartConfigElement IN_MEMORY =
            new MultipartConfigElement("", MOST_BYTES, MOST_BYTES, MOST_BYTES);

    private static final List<String> INPUT_PARTS = List.of(Bundle.INPUT, "files", "input");
    private static final List<String> OTHER_PARTS = List.of(
            Bundle.FORCES,
            Bundle.COMBINATIONS,
            Bundle.WAIVERS,
            Bundle.SINCE,
            Bundle.SINCE_FORCES,
            Bundle.AMENDED_DETAILS,
            Bundle.SHEET_WAIVERS,
            Bundle.ORIGINAL);

    record Checked(Job job, Report report) {}

    /** {@code own} are the names of the parameters that the route takes besides those of a check. */
    static Submission of(Context context, String... own) throws IOException {
        if (context.req().getContentLengthLong() > MOST_BYTES) {
            throw tooLarge();
        }
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        context.queryParamMap().forEach((name, values) -> parameters.put(name, new ArrayList<>(values)));
        Map<String, List<InputSource>> files = context.isMultipartFormData()
                ? parts(context, parameters)
                : Map.of(Bundle.INPUT, List.of(body(context)));
        return new Submission(files, Query.of(parameters, List.of(own)));
    }

    List<InputSource> files(String part) {
        return files.getOrDefault(part, List.of());
    }

    private static InputSource body(Context context) throws IOException {
        byte[] body = context.bodyInputStream().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw tooLarge();
        }
        String name = String.valueOf(context.contentType()).contains("json") ? NAME + ".json" : NAME;
        return InputSource.of(name, body);
    }

    /** A part that is no file is a parameter. */
    private static Map<String, List<InputSource>> parts(Context context, Map<String, List<String>> parameters)
            throws IOException {
        Map<String, List<InputSource>> files = new HashMap<>();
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
                files.computeIfAbsent(known(role), unused -> new ArrayList<>())
                        .add(InputSource.of(part.getSubmittedFileName(), content));
            }
        }
        return files;
    }

    private static String known(String part) {
        if (!INPUT_PARTS.contains(part) && !OTHER_PARTS.contains(part)) {
            throw refusal(part, "unknown part; use file, forces, combinations, waivers, since or since-forces");
        }
        return INPUT_PARTS.contains(part) ? Bundle.INPUT : part;
    }

    private static Collection<Part> parsed(Context context) throws IOException {
        context.req().setAttribute(ServletContextRequest.MULTIPART_CONFIG_ELEMENT, IN_MEMORY);
        try {
            return context.req().getParts();
        } catch (ServletException | IllegalStateException e) {
            throw refusal("", "is not valid multipart/form-data of at most 64 MB");
        }
    }

    CheckOptions options() {
        return query.options()
                .withForces(files(Bundle.FORCES))
                .withCombinations(files(Bundle.COMBINATIONS))
                .withAmendedDetails(files(Bundle.AMENDED_DETAILS));
    }

    /** Unlike the command line, it refuses all if one file cannot be read: a status cannot say "in part". */
    Job job(JointCheck checker) {
        Job job = checker.readAndPrepare(files(Bundle.INPUT), options());
        if (!job.errors().isEmpty()) {
            throw new InputException(job.errors());
        }
        return job;
    }

    Checked check(JointCheck checker) {
        CheckOptions options = options();
        Acceptance given = Acceptance.read(query.accepted(), files(Bundle.WAIVERS));
        Job job = job(checker);
        CheckResult result = job.acceptance(given)
                .and(SheetWaivers.read(files(Bundle.SHEET_WAIVERS)), List.of())
                .applyTo(checker.check(job, options), options.items())
                .withProject(query.project());
        if (!files(Bundle.SINCE).isEmpty()) {
            List<InputSource> forces = files(Bundle.SINCE_FORCES);
            Side earlier = Side.read(
                    files(Bundle.SINCE), checker, forces.isEmpty() ? options : options.withForces(forces), given);
            result = result.withSince(Diff.of(earlier, Side.of(checker, job, result)));
        }
        return new Checked(job, new Report(result, checker.portraits(job), query.pdfDetail(result)));
    }

    static InputException refusal(String field, String message) {
        return new InputException(Location.of(NAME), field, message);
    }

    private static ContentTooLargeResponse tooLarge() {
        return new ContentTooLargeResponse("is larger than the limit of 64 MB; use the command line");
    }
}
