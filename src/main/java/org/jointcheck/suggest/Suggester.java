package org.jointcheck.suggest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.LeftOut;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.type.ItemType;

/** Looks for the least change that makes an item pass. Every candidate is judged by the checker's ordinary rules. */
public final class Suggester {
    public static final int USUAL_LIMIT = 20_000;

    private final JointCheck checker;
    private final int limit;

    public Suggester(JointCheck checker) {
        this(checker, USUAL_LIMIT);
    }

    /** {@code limit} is the number of checks after which a search gives up. */
    public Suggester(JointCheck checker, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be at least 1");
        }
        this.checker = checker;
        this.limit = limit;
    }

    /**
     * Searches for the one item of a job.
     *
     * @throws InputException if the item is invalid, or a free field does not suit it
     */
    public Suggestion suggest(Job job, List<FreeField> free) {
        if (job.items().size() != 1) {
            throw new IllegalArgumentException(
                    "the job must have one item, not " + job.items().size());
        }
        CheckResult checked = checker.check(job, CheckOptions.DEFAULT);
        ItemResult original = checked.items().get(0);
        List<InputError> errors = Stream.concat(checked.errors().stream(), original.errors().stream())
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }

        InputItem given = job.items().get(0);
        ItemType type = checker.rules().types().find(given.type(), given.code()).orElseThrow();
        Shape shape = type.shape();
        Design item = new Design(withAllLoads(given, shape)).without("claimed");
        Set<String> paths = vet(free, shape, item);

        Catalogue catalogue = checker.rules().catalogue();
        Trials trials = new Trials(checker, job, limit);
        Optional<Sizing> sizing = Sizing.of(new Sizing.Brief(item, type, paths, catalogue, trials));
        List<Loop> own = sizing.map(Sizing::loops).orElse(List.of()).stream()
                .filter(loop -> free.contains(new FreeField(loop.field(), List.of())))
                .toList();
        boolean sizingOnly = own.size() == free.size();
        Search search = new Search(
                sizingOnly ? own : loops(free, own, new Stock(catalogue, shape, item, original)),
                design -> sizing.isPresent() ? sizing.get().complete(design) : Optional.of(design),
                trials);

        Optional<Trial> answer = search.run(item);
        Trial shown = answer.or(sizingOnly ? search::last : search::closest).orElse(new Trial(item, original));
        List<Suggestion.Change> changes = changes(item, shown.design());
        return new Suggestion(
                checked.provenance(),
                original,
                answer.map(trial -> ItemJson.of(trial.design().tree(), shape)),
                shown.result(),
                changes,
                changes.isEmpty() ? List.of() : Alteration.analysed(shown.design()),
                shown.obstacles(),
                trials.count(),
                search.wasCutShort());
    }

    /** A suggestion is written out with its loads, and would no longer show that one was left out. */
    private static Node.Group withAllLoads(InputItem item, Shape shape) {
        Remarks remarks = new Remarks(item.location());
        Node.Group fields = item.fields(shape, remarks);
        remarks.leftOut().filter(LeftOut::mayGovern).ifPresent(loads -> {
            throw new InputException(
                    item.location(),
                    "nothing can be suggested while the force table leaves out a load that may govern. "
                            + loads.explanation() + " Choose the design loads with --loads");
        });
        return fields;
    }

    private static Set<String> vet(List<FreeField> free, Shape shape, Design item) {
        Set<String> paths = new HashSet<>();
        for (FreeField field : free) {
            field.vet(shape, item);
            if (!paths.add(field.path())) {
                throw FreeField.fault(field.path(), "is named twice");
            }
        }
        return paths;
    }

    /** In the user's order, but for the loops of a sizing that must lie within the others. */
    private static List<Loop> loops(List<FreeField> free, List<Loop> sizing, Stock stock) {
        Stream<Loop> outer = free.stream()
                .map(field -> sizing.stream()
                        .filter(loop -> loop.field().equals(field.path()))
                        .findFirst()
                        .orElseGet(() -> Loop.over(
                                field.path(),
                                field.values().isEmpty() ? stock.valuesOf(field.path()) : field.values())));
        return Stream.concat(
                        outer.filter(loop -> !loop.dependent()), sizing.stream().filter(Loop::dependent))
                .toList();
    }

    private static List<Suggestion.Change> changes(Design before, Design after) {
        Map<String, String> values = after.values();
        return Stream.concat(values.keySet().stream(), before.values().keySet().stream())
                .distinct()
                .filter(path -> !Remarks.isNote(FieldPath.name(path)))
                .map(path -> new Suggestion.Change(
                        path,
                        Alteration.present(before, path).orElse(null),
                        after.text(path).orElse(null)))
                .filter(change ->
                        change.from() == null || change.to() == null || !Alteration.same(change.from(), change.to()))
                .toList();
    }
}
