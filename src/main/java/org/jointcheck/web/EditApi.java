package org.jointcheck.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.Document;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.json.JsonInput;
import org.jointcheck.input.table.RevisedTable;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Waiver;
import org.jointcheck.suggest.FreeField;
import org.jointcheck.suggest.Suggester;
import org.jointcheck.suggest.Suggestion;
import org.jointcheck.waive.Grant;
import org.jointcheck.waive.WaiverBook;
import org.jspecify.annotations.Nullable;

/** The routes by which the page has something changed: a design, a file of waivers, or a joint table. */
final class EditApi {
    /** Someone is waiting, and cannot stop the search. */
    private static final int MOST_CHECKS = 3000;

    private static final String BYTES = "application/octet-stream";

    /** {@code item} is null if no candidate passes; {@code row} is then that of the closest. */
    private record Proposal(
            @Nullable ObjectNode item,
            List<Suggestion.Change> changes,
            ItemRow row,
            List<String> kept,
            boolean cutShort) {}

    private final JointCheck checker;

    EditApi(JointCheck checker) {
        this.checker = checker;
    }

    void suggest(Context context) throws IOException {
        Submission submission = Submission.of(context, "free");
        Job job = submission.job(checker);
        if (job.items().size() != 1) {
            throw Submission.refusal("item", "must name one item");
        }
        Suggestion found = new Suggester(checker, MOST_CHECKS)
                .suggest(
                        job,
                        submission.query().all("free").stream()
                                .map(FreeField::parse)
                                .toList());
        CheckResult result = new CheckResult(found.provenance(), job.project(), List.of(found.result()), List.of());
        context.json(new Proposal(
                found.item().orElse(null),
                found.changes(),
                ItemRow.of(result, found.result(), PageWords.voice(context, checker.rules())),
                found.kept(),
                found.cutShort()));
    }

    /** Answers with the last file of waivers that was sent, or a new one, and the waivers in it. */
    void waive(Context context) throws IOException {
        Submission submission = Submission.of(context, "rule", "reason", "by");
        Query query = submission.query();
        List<Waiver> asked = query.all("rule").stream()
                .map(rule -> new Waiver(
                        query.textOrEmpty("item"),
                        rule,
                        query.textOrEmpty("reason"),
                        query.textOrEmpty("by"),
                        Location.of(Submission.NAME)))
                .toList();
        Grant grant = Grant.of(
                asked,
                checker.check(submission.job(checker), submission.options().withAllCases(true)));
        if (grant.bound().isEmpty()) {
            throw Submission.refusal("rule", "nothing to waive: no finding of it objects to this item");
        }
        List<InputSource> files = submission.files(Bundle.WAIVERS);
        InputSource file = files.isEmpty() ? WaiverBook.empty("waivers.csv") : files.get(files.size() - 1);
        context.contentType(BYTES).result(WaiverBook.with(grant, file));
    }

    /** Answers with the original table, and the edited items in it. */
    void table(Context context) throws IOException {
        Submission submission = Submission.of(context, "origins");
        Document edited = JsonInput.read(only(submission, Bundle.INPUT));
        List<Integer> origins = Pattern.compile(",")
                .splitAsStream(submission.query().textOrEmpty("origins"))
                .map(origin -> origin.matches("\\d{1,9}") ? Integer.parseInt(origin) : -1)
                .toList();
        if (origins.size() != edited.items().size()) {
            throw Submission.refusal("origins", "expected one for each item");
        }
        RevisedTable table = new RevisedTable(
                checker.rules().types()::shape,
                submission.options().decimalMark().orElse(null));
        context.contentType(BYTES).result(table.of(only(submission, Bundle.ORIGINAL), edited, origins));
    }

    private static Survey only(Submission submission, String part) {
        if (submission.files(part).size() != 1) {
            throw Submission.refusal(part, "expected one file");
        }
        return Survey.of(submission.files(part).get(0));
    }
}
