package org.jointcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.JointCheck;
import org.jointcheck.Report;
import org.jointcheck.ReportFormat;
import org.jointcheck.Rules;
import org.jointcheck.Version;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Project;
import org.jointcheck.report.ForceWording;
import org.jointcheck.report.ModelWording;
import org.jointcheck.report.RevisionWording;
import org.jointcheck.report.RunNotes;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.schema.Schema;
import org.jointcheck.starter.Choices;
import org.jointcheck.starter.Starter;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Language;
import org.jointcheck.type.ItemType;
import org.jspecify.annotations.Nullable;

/** What only the page asks for. These routes change with it. */
final class PageApi {
    private static final int MOST_NAMED_LOADS = 8;

    private record Link(String name, String role, String url) {}

    private record Offer(String title, String description, List<Link> files) {}

    private record Kind(String type, String code, String title) {}

    private record Setup(
            String tool,
            String rules,
            boolean shippedRules,
            List<String> overlays,
            Set<String> annexes,
            @Nullable String annex,
            List<String> verdicts,
            List<Kind> kinds,
            Map<String, List<String>> names,
            List<Offer> examples,
            List<Link> opened,
            PageWords words) {}

    /** How an item differs from the earlier revision; the mark is empty if it does not. */
    private record Change(String mark, List<String> lines) {}

    private record Entry(ItemRow row, JsonNode input, Change change) {}

    /** {@code unread} says the errors that the inputs keep in English. */
    private record Overview(
            Project project,
            String annex,
            List<String> notices,
            List<String> since,
            List<ObjectNode> sheetWaivers,
            List<Entry> items,
            Map<String, String> unread,
            @Nullable ModelView model) {}

    private final JointCheck checker;
    private final Language usual;
    private final List<Example> examples = Example.shipped();

    /** The one that was opened, then the examples. */
    private final List<Bundle> bundles;

    /** {@code usual} is the language that the page starts in. */
    PageApi(JointCheck checker, Bundle opened, Language usual) {
        this.usual = usual;
        this.checker = checker;
        this.bundles = Stream.concat(Stream.of(opened), examples.stream().map(Example::files))
                .toList();
    }

    void setup(Context context) {
        Rules rules = checker.rules();
        Language language = PageWords.asked(context, rules).orElse(usual);
        context.json(new Setup(
                Version.TOOL,
                rules.sha256(),
                rules.areShipped(),
                rules.changes().stream().map(String::valueOf).map(language::say).toList(),
                rules.annexNames(),
                bundles.get(0).annex(),
                Keywords.all(Verdict.class),
                rules.types().all().stream()
                        .map(type -> new Kind(type.name(), type.code(), language.say(type.title())))
                        .toList(),
                Choices.names(rules),
                examples.stream()
                        .map(example -> new Offer(
                                language.say(example.title()),
                                language.say(example.description()),
                                links(bundles.indexOf(example.files()))))
                        .toList(),
                links(0),
                PageWords.of(language, rules)));
    }

    /** The schema of the input, with the meanings of its fields in the page's language. */
    void schema(Context context) throws IOException {
        ByteArrayOutputStream english = new ByteArrayOutputStream();
        Schema.INPUT.write(checker.rules().types(), english);
        JsonNode schema = new ObjectMapper().readTree(english.toByteArray());
        PageWords.describe(schema, PageWords.voice(context, checker.rules()));
        context.json(schema);
    }

    private List<Link> links(int bundle) {
        List<Bundle.Part> parts = bundles.get(bundle).parts();
        return IntStream.range(0, parts.size())
                .mapToObj(index -> new Link(
                        parts.get(index).source().name(),
                        parts.get(index).role(),
                        "/page/file/" + bundle + "/" + index))
                .toList();
    }

    /** A file is named by its place in a list, never by a path. */
    void file(Context context) {
        InputSource source = element(
                        element(bundles, context.pathParam("bundle")).parts(), context.pathParam("index"))
                .source();
        try {
            context.contentType("application/octet-stream").result(source.open());
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private static <T> T element(List<T> list, String index) {
        if (!index.matches("\\d{1,6}") || Integer.parseInt(index) >= list.size()) {
            throw new NotFoundResponse("there is no such file");
        }
        return list.get(Integer.parseInt(index));
    }

    void starter(Context context) throws IOException {
        ItemType type = checker.rules()
                .types()
                .find(context.pathParam("type"), context.pathParam("code"))
                .orElseThrow(() -> new NotFoundResponse("there is no such type"));
        Starter.of(type, type.name())
                .writeJson(context.contentType(ReportFormat.JSON.mediaType()).outputStream());
    }

    /** For each file that was sent, the part that it belongs in. */
    void roles(Context context) throws IOException {
        context.json(Submission.of(context).files(Bundle.INPUT).stream()
                .map(file -> FileRole.of(file, checker.rules().types()).part())
                .toList());
    }

    void overview(Context context) throws IOException {
        Submission.Checked checked = Submission.of(context).check(checker);
        CheckResult result = checked.report().result();
        Voice voice = PageWords.voice(context, checker.rules());
        Map<String, String> unread = new HashMap<>();
        Consumer<InputError> onUnread = error -> unread.put(error.toString(), voice.error(error));
        List<Entry> entries = IntStream.range(0, result.items().size())
                .mapToObj(i -> entry(
                        result, result.items().get(i), checked.job().items().get(i), voice, onUnread))
                .toList();
        context.json(new Overview(
                result.project(),
                result.provenance().annex(),
                notices(result, voice),
                RevisionWording.summary(result, voice),
                SheetWaivers.of(checked.job()),
                entries,
                unread,
                ModelView.of(result)));
    }

    private static List<String> notices(CheckResult result, Voice voice) {
        return Stream.of(
                        ModelWording.of(result.provenance()).stream()
                                .map(line -> voice.particular(line).sentence()),
                        Wording.forceTables(result).stream()
                                .map(table -> voice.say("Forces from") + " " + voice.say(table)),
                        ForceWording.of(result.provenance(), MOST_NAMED_LOADS).stream()
                                .filter(line -> line.name().equals(ForceWording.LEFT_OUT))
                                .map(line -> voice.particular(line).sentence()),
                        Wording.unreadSheets(result.provenance()).stream()
                                .map(sheets -> voice.say("Sheets not read in") + " " + sheets),
                        result.idleWaivers().stream().map(Wording::idle).map(voice::say),
                        RunNotes.of(result).stream()
                                .map(line -> voice.particular(line).sentence()),
                        Stream.of(result.sheetWaivers())
                                .filter(count -> count > 0)
                                .map(count -> voice.say(Counts.of(count, "waiver") + " from the sheet Waivers")))
                .flatMap(lines -> lines)
                .toList();
    }

    private Entry entry(
            CheckResult result, ItemResult item, InputItem input, Voice voice, Consumer<InputError> onUnread) {
        return new Entry(
                ItemRow.of(result, item, voice),
                item.placement() == null
                        ? EditableInput.of(input, checker.rules().types(), onUnread)
                        : JsonNodeFactory.instance.objectNode().put("id", item.id()),
                new Change(
                        RevisionWording.mark(result.since(), item.id()),
                        RevisionWording.lines(result.since(), item.id(), voice)));
    }

    void items(Context context) throws IOException {
        Report report = Submission.of(context).check(checker).report();
        Voice voice = PageWords.voice(context, checker.rules());
        context.json(report.result().items().stream()
                .map(item -> ItemSheet.of(report, item, checker.rules(), voice))
                .toList());
    }
}
