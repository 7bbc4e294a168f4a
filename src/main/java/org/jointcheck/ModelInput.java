package org.jointcheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Node;
import org.jointcheck.input.Schedule;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jointcheck.input.export.CombinationTable;
import org.jointcheck.input.export.ModelFiles;
import org.jointcheck.input.export.Wanted;
import org.jointcheck.input.forces.ForceSummary;
import org.jointcheck.input.forces.ForceTable;
import org.jointcheck.input.forces.LoadRequest;
import org.jointcheck.input.forces.ModelForces;
import org.jointcheck.input.json.ScheduleJson;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.input.table.PlainTable;
import org.jointcheck.input.table.ScheduleTable;
import org.jointcheck.model.Actions;
import org.jointcheck.model.Aliases;
import org.jointcheck.model.Geometry;
import org.jointcheck.model.Profiles;
import org.jointcheck.model.detail.Details;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.model.item.Surveyed;
import org.jointcheck.result.Provenance;
import org.jointcheck.type.ItemTypes;
import org.jspecify.annotations.Nullable;

/** The frame model among the files of a run, with the details and the results that go with it. */
final class ModelInput {
    private static final int ROWS_A_CALL = 100_000;

    private final ModelFiles model;
    private final CheckOptions options;
    private final Map<Survey, Schedule> schedules = new LinkedHashMap<>();
    private final List<Provenance.InputFile> files = new ArrayList<>();
    private long rowsRead;

    /** What it adds to a job: the files that were read, and which of their loads are used. */
    record Read(@Nullable FrameModel model, List<Provenance.InputFile> files, List<ForceSummary> forces) {
        static final Read NONE = new Read(null, List.of(), List.of());

        List<ConnectionItem> connections() {
            return model == null ? List.of() : model.connections();
        }
    }

    private ModelInput(ModelFiles model, CheckOptions options) {
        this.model = model;
        this.options = options;
    }

    /** Empty if no file is a model. */
    static Optional<ModelInput> among(List<Survey> surveys, CheckOptions options, ItemTypes types) {
        Optional<ModelInput> found = ModelFiles.among(surveys).map(model -> new ModelInput(model, options));
        found.ifPresent(input -> surveys.forEach(survey -> input.readSchedule(survey, types)));
        return found.filter(input -> !input.onlySuppliesForces());
    }

    private void readSchedule(Survey survey, ItemTypes types) {
        if (survey.format() == Survey.Format.JSON) {
            schedules.put(survey, ScheduleJson.read(survey));
        } else if (survey.format() == Survey.Format.WORKBOOK || !model.files().contains(survey)) {

            schedules.put(
                    survey,
                    ScheduleTable.read(
                            survey, shapes(types), options.decimalMark().orElse(null)));
        }
    }

    /** A model's workbook may have a sheet of joints, and be given once for those and again for their forces. */
    private boolean onlySuppliesForces() {
        Survey file = model.files().get(0);
        return hasItems(file)
                && options.forces().stream()
                        .anyMatch(source -> Survey.of(source).sha256().equals(file.sha256()));
    }

    /** Whether a file is to be read like any other input, too. */
    boolean hasItems(Survey file) {
        Schedule schedule = schedules.get(file);
        return !model.files().contains(file) || (schedule != null && schedule.hasItems());
    }

    boolean hasSchedule(Survey file) {
        Schedule schedule = schedules.get(file);
        return schedule != null && schedule.hasTable();
    }

    Stream<Node.Scalar> annexes() {
        return schedules.values().stream().flatMap(schedule -> schedule.annexes().stream());
    }

    /** Its files, for plain items that name its members. */
    List<InputSource> sources() {
        return model.files().size() == 1 ? List.of(model.files().get(0).source()) : List.of();
    }

    /** Call once. */
    Read read(Rules rules, List<CombinationTable.Combination> combinations) {
        Aliases aliases = aliases();
        Profiles profiles = new Profiles(rules.catalogue(), aliases);
        Details details = new Details(details(rules.types()), profiles);
        Geometry geometry = new Geometry(model.structure(), profiles, rules.modelTolerances());
        ModelForces results = results(combinations);
        Surveyed surveyed = new Surveyed(
                geometry, profiles, new Actions(geometry, results), rules.types()::shape, rules.types()::has);

        return new Read(
                FrameModel.of(model.location().file(), surveyed, details, aliases),
                List.copyOf(files),
                List.of(results.summary()));
    }

    private List<Schedule.Entry> details(ItemTypes types) {
        List<Schedule.Entry> entries = new ArrayList<>();
        schedules.values().forEach(schedule -> entries.addAll(schedule.details()));
        for (InputSource source : options.amendedDetails()) {
            Survey survey = Survey.of(source);
            note(survey);
            for (Schedule.Entry amended :
                    ScheduleTable.read(survey, shapes(types), DecimalMark.POINT).details()) {
                Predicate<Schedule.Entry> isReplaced = entry -> entry.name().equals(amended.name());
                if (entries.stream().noneMatch(isReplaced)) {
                    entries.add(amended);
                }
                entries.replaceAll(entry -> isReplaced.test(entry) ? amended : entry);
            }
        }
        return entries;
    }

    private static List<Shape> shapes(ItemTypes types) {
        return types.names().stream()
                .flatMap(name -> types.shape(name).stream())
                .toList();
    }

    private Aliases aliases() {
        List<Node.Group> rows = new ArrayList<>();
        schedules.values().forEach(schedule -> rows.addAll(schedule.sections()));
        for (InputSource source : options.sections()) {
            Survey survey = Survey.of(source);
            rows.addAll(
                    survey.format() == Survey.Format.JSON
                            ? ScheduleJson.read(survey).sections()
                            : PlainTable.read(survey, List.of("name")));
            note(survey);
        }
        return Aliases.of(rows);
    }

    private ModelForces results(List<CombinationTable.Combination> combinations) {
        Function<String, Wanted> wanted =
                ModelForces.wantedOf(model.structure()).andThen(this::counted);
        DecimalMark mark = options.decimalMark().orElse(null);
        List<ForceTable> tables = new ArrayList<>(List.of(ForceTable.read(model.files(), null, mark, wanted)));
        model.files().forEach(this::note);
        for (InputSource source : options.forces()) {
            Survey survey = Survey.of(source);
            if (files.stream().noneMatch(file -> file.sha256().equals(survey.sha256()))) {
                ForceTable table =
                        ForceTable.read(List.of(survey), options.forceFormat().orElse(null), mark, wanted);
                tables.add(table);
                files.add(new Provenance.InputFile(table.file(), table.sha256(), table.unreadSheets()));
            }
        }
        return new ModelForces(model.structure(), tables, new LoadRequest(combinations, options.loads()));
    }

    /** The readers ask once for each row whether it is wanted. */
    private Wanted counted(Wanted answer) {
        if (++rowsRead % ROWS_A_CALL == 0) {
            options.progress().read(rowsRead);
        }
        return answer;
    }

    private void note(Survey file) {
        files.add(new Provenance.InputFile(file.source().name(), file.sha256()));
    }
}
