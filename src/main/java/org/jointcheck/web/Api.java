package org.jointcheck.web;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jointcheck.JointCheck;
import org.jointcheck.Report;
import org.jointcheck.ReportFormat;
import org.jointcheck.schema.Schema;
import org.jointcheck.text.Keywords;

/** The routes that other programs may rely on. */
final class Api {
    private final JointCheck checker;

    Api(JointCheck checker) {
        this.checker = checker;
    }

    /** The report is made whole before it is sent, so that a fault cannot leave half of one with the status 200. */
    void check(Context context) throws IOException {
        Submission submission = Submission.of(context);
        ReportFormat format = submission.query().format();
        Report report = submission.check(checker).report();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(format, out);
        if (format.isBinary()) {
            context.header("Content-Disposition", "attachment; filename=\"jointcheck." + format.extension() + "\"");
        }
        context.header("Jointcheck-Cleared", Boolean.toString(report.result().clears()))
                .contentType(format.mediaType())
                .result(out.toByteArray());
    }

    void schema(Context context) throws IOException {
        Schema schema = Keywords.parse(Schema.class, context.pathParam("which"))
                .orElseThrow(() -> new NotFoundResponse("the schemas are input and result"));
        schema.write(
                checker.rules().types(),
                context.contentType("application/schema+json").outputStream());
    }
}
