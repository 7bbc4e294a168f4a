package org.jointcheck.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.ReportFormat;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.report.Voice;
import org.jointcheck.starter.Choices;
import org.jointcheck.starter.ScheduleFile;

/** What the page asks for about a frame model. */
final class ModelApi {
    /** One cell of a detail's row; {@code choices} is empty where any text will do. */
    private record Entry(
            String name,
            String value,
            boolean numeric,
            String unit,
            String meaning,
            String fallback,
            boolean required,
            List<String> choices) {}

    private final JointCheck checker;

    ModelApi(JointCheck checker) {
        this.checker = checker;
    }

    void route(RoutesConfig routes) {
        routes.post("/page/detail", this::detail);
        routes.post("/page/schedule", this::schedule);
        routes.get("/page/orbit-controls.js", ModelApi::orbitControls);
    }

    /** The row of the schedule for one connection, or the one that would be added for it. */
    private void detail(Context context) throws IOException {
        Job job = Submission.of(context).job(checker);
        if (job.items().size() != 1 || !(job.items().get(0) instanceof ConnectionItem connection)) {
            throw Submission.refusal("item", "expected one connection of a frame model");
        }
        Voice voice = PageWords.voice(context, checker.rules());
        context.json(scheduleOf(job).rowOf(connection).stream()
                .map(cell -> entry(cell, voice))
                .toList());
    }

    private Entry entry(ScheduleFile.Cell cell, Voice voice) {
        FieldSpec field = cell.field();
        return new Entry(
                cell.name(),
                cell.value(),
                field.isNumeric(),
                field.unit().symbol(),
                voice.say(field.meaning()),
                field.fallback(),
                cell.required(),
                cell.name().equals("type")
                        ? List.copyOf(checker.rules().types().names())
                        : Choices.of(field, checker.rules()));
    }

    private void schedule(Context context) throws IOException {
        scheduleOf(Submission.of(context).job(checker))
                .writeWorkbook(
                        context.contentType(ReportFormat.XLSX.mediaType()).outputStream());
    }

    private ScheduleFile scheduleOf(Job job) {
        FrameModel model = job.model();
        if (model == null) {
            throw Submission.refusal(Bundle.INPUT, "none of the files is a frame model");
        }
        return new ScheduleFile(model, checker.rules());
    }

    /** It imports three.js by a bare name. That needs an inline import map, which the page's security policy forbids. */
    private static void orbitControls(Context context) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(ModelApi.class.getResourceAsStream("page/three/OrbitControls.js"))) {
            context.contentType("text/javascript; charset=utf-8")
                    .result(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("from 'three';", "from '/three/three.module.min.js';"));
        }
    }
}
