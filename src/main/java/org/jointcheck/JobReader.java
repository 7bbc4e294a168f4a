package org.jointcheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.Document;
import org.jointcheck.input.FaultyItem;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Project;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jointcheck.input.export.ModelFiles;
import org.jointcheck.input.forces.LinkedItem;
import org.jointcheck.input.json.JsonInput;
import org.jointcheck.input.like.Inheritance;
import org.jointcheck.input.like.Models;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.input.table.JointTable;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Waiver;
import org.jointcheck.result.WaiverFile;
import org.jointcheck.rulebook.AnnexValues;
import org.jointcheck.text.Spelling;
import org.jointcheck.type.ItemTypes;
import org.jspecify.annotations.Nullable;

/** Reads the input files of a run, whatever their format. */
final class JobReader {
    private final CheckOptions options;
    private final Rules rules;
    private final ItemTypes types;
    private final List<Document> documents = new ArrayList<>();
    private final List<InputError> errors = new ArrayList<>();
    private final Consumer<String> typeMet;
    private @Nullable ModelInput model;

    private JobReader(CheckOptions options, Rules rules, Consumer<String> typeMet) {
        this.options = options;
        this.rules = rules;
        this.types = rules.types();
        this.typeMet = typeMet;
    }

    /** {@code typeMet} hears of the types in a table while its rows are still being read. */
    static Job read(List<InputSource> sources, CheckOptions options, Rules rules, Consumer<String> typeMet) {
        JobReader reader = new JobReader(options, rules, typeMet);
        reader.addAll(sources);
        return reader.job();
    }

    private void addAll(List<InputSource> sources) {
        List<Survey> surveys = new ArrayList<>();
        sources.forEach(source ->
                attempt(() -> ModelFiles.expand(source).forEach(file -> surveys.add(Survey.of(file)))));
        model = ModelInput.among(surveys, options, types).orElse(null);
        for (Survey survey : surveys) {
            if (model == null || model.hasItems(survey)) {
                attempt(() -> add(survey));
            }
        }
    }

    /** A file that cannot be read costs only its own items. */
    private void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            errors.addAll(e.errors());
        }
    }

    private void add(Survey survey) {
        DecimalMark mark = options.decimalMark().orElse(null);
        Document document = survey.format() == Survey.Format.JSON
                ? JsonInput.read(survey, model != null)
                : model == null
                        ? JointTable.read(survey, this::shape, mark)
                        : JointTable.readBesideModel(survey, this::shape, mark);
        if (document.items().isEmpty() && (model == null || !model.hasSchedule(survey))) {
            throw new InputException(survey.source().location(), "holds no item");
        }
        documents.add(document);
    }

    private Optional<Shape> shape(String type) {
        typeMet.accept(type);
        return types.shape(type);
    }

    private Job job() {
        if (documents.isEmpty() && model == null) {
            throw errors.isEmpty()
                    ? new InputException(Location.of("input"), "no file was given")
                    : new InputException(errors);
        }
        Project project = documents.stream()
                .map(Document::project)
                .filter(named -> !named.equals(Project.NONE))
                .findFirst()
                .orElse(Project.NONE);
        List<InputItem> read = Inheritance.resolve(all(Document::items), types::shape);
        List<Waiver> sheetWaivers = WaiverFile.ofSheet(all(Document::waivers), errors);
        ForceInput forces = new ForceInput(options, read, types, model);
        errors.addAll(forces.errors());
        ModelInput.Read frame = model == null ? ModelInput.Read.NONE : model.read(rules, forces.combinations());
        List<Provenance.InputFile> files = Stream.of(
                        frame.files(),
                        documents.stream()
                                .map(document -> new Provenance.InputFile(
                                        document.file(),
                                        document.sha256(),
                                        document.unreadSheets(),
                                        document.unreadKeys()))
                                .toList(),
                        forces.files())
                .flatMap(List::stream)
                .toList();
        List<InputItem> items = markTwins(Stream.<InputItem>concat(
                        frame.connections().stream(), read.stream().map(item -> new LinkedItem(item, forces.tables())))
                .toList());
        Stream<Provenance.InputFile> told = files.stream().map(file -> unreadByAll(file, files));
        return new Job(
                project,
                options.annex().orElseGet(this::annex),
                selected(items, files.get(0).file()),
                (model == null ? told : told.distinct()).toList(),
                List.copyOf(errors),
                Stream.concat(frame.forces().stream(), forces.tables().summaries().stream())
                        .distinct()
                        .toList(),
                annexes(),
                sheetWaivers,
                Models.among(items),
                frame.model());
    }

    private List<Node.Scalar> annexes() {
        return Stream.concat(
                        all(Document::annexes).stream(),
                        Stream.ofNullable(model).flatMap(ModelInput::annexes))
                .toList();
    }

    private <T> List<T> all(Function<Document, List<T>> part) {
        return documents.stream()
                .flatMap(document -> part.apply(document).stream())
                .toList();
    }

    /** One workbook may be given for its joints and again for its forces. */
    private static Provenance.InputFile unreadByAll(Provenance.InputFile file, List<Provenance.InputFile> all) {
        List<String> unread = new ArrayList<>(file.unreadSheets());
        all.stream()
                .filter(other -> other.sha256().equals(file.sha256()))
                .forEach(other -> unread.retainAll(other.unreadSheets()));
        return new Provenance.InputFile(file.file(), file.sha256(), List.copyOf(unread), file.unreadKeys());
    }

    private String annex() {
        List<Node.Scalar> named = annexes();
        if (named.isEmpty()) {
            return AnnexValues.RECOMMENDED;
        }
        Node.Scalar first = named.get(0);
        for (Node.Scalar other : named) {
            if (!other.text().equalsIgnoreCase(first.text())) {
                throw new InputException(
                        other.location(),
                        "annex",
                        "is " + other.text() + ", but " + first.location() + " has " + first.text()
                                + "; choose one with --annex");
            }
        }
        return first.text();
    }

    /** Neither of two items with one id can be trusted to be whole. */
    private static List<InputItem> markTwins(List<InputItem> items) {
        Map<String, List<InputItem>> byId = items.stream().collect(Collectors.groupingBy(InputItem::id));
        return items.stream()
                .map(item -> {
                    List<InputItem> twins = Objects.requireNonNull(byId.get(item.id()));
                    return twins.size() == 1
                            ? item
                            : new FaultyItem(
                                    item,
                                    "id",
                                    "also names the item at "
                                            + twins.get(twins.get(0) == item ? 1 : 0)
                                                    .location());
                })
                .toList();
    }

    private List<InputItem> selected(List<InputItem> items, String file) {
        if (options.items().isEmpty()) {
            return items;
        }
        Set<String> ids = items.stream().map(InputItem::id).collect(Collectors.toSet());
        for (String id : options.items()) {
            if (!ids.contains(id)) {
                errors.add(new InputError(Location.of(file), "", "has no item " + id + Spelling.hint(id, ids)));
                throw new InputException(errors);
            }
        }
        return items.stream()
                .filter(item -> options.items().contains(item.id()))
                .toList();
    }
}
