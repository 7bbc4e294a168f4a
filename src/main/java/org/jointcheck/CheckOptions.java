package org.jointcheck;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.forces.ForceFormat;
import org.jointcheck.input.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/** How a check is to be made. Immutable: each {@code with…} returns a changed copy. */
public final class CheckOptions {
    /** The annex of the input, every item, and the worst load case of each rule and part. */
    public static final CheckOptions DEFAULT = new CheckOptions();

    private @Nullable String annex;
    private boolean compare;
    private boolean allCases;
    private Set<String> items = Set.of();
    private @Nullable DecimalMark decimalMark;

    private List<InputSource> forces = List.of();
    private @Nullable ForceFormat forceFormat;
    private List<InputSource> combinations = List.of();
    private List<String> loads = List.of();
    private List<InputSource> sections = List.of();
    private List<InputSource> amendedDetails = List.of();

    private Progress progress = Progress.NONE;

    private CheckOptions() {}

    private CheckOptions with(Consumer<CheckOptions> change) {
        CheckOptions copy = new CheckOptions();
        copy.annex = annex;
        copy.compare = compare;
        copy.allCases = allCases;
        copy.items = items;
        copy.decimalMark = decimalMark;
        copy.forces = forces;
        copy.forceFormat = forceFormat;
        copy.combinations = combinations;
        copy.loads = loads;
        copy.sections = sections;
        copy.amendedDetails = amendedDetails;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** The national annex, in place of the one that the input names; null leaves it to the input. */
    public CheckOptions withAnnex(@Nullable String name) {
        return with(copy -> copy.annex = name);
    }

    /** Whether the methods that do not bind an item report too, as info. */
    public CheckOptions withCompare(boolean on) {
        return with(copy -> copy.compare = on);
    }

    /** Whether every load case is listed, and not only the worst. */
    public CheckOptions withAllCases(boolean on) {
        return with(copy -> copy.allCases = on);
    }

    /** Only the items with these ids; none means all. */
    public CheckOptions withItems(Collection<String> ids) {
        return with(copy -> copy.items = Collections.unmodifiableSet(new LinkedHashSet<>(ids)));
    }

    /** The decimal mark of tables; null finds it from their numbers. */
    public CheckOptions withDecimalMark(@Nullable DecimalMark mark) {
        return with(copy -> copy.decimalMark = mark);
    }

    /** Tables of member forces, for the items that name members in place of loads. */
    public CheckOptions withForces(List<InputSource> tables) {
        return with(copy -> copy.forces = List.copyOf(tables));
    }

    /** The layout of the force tables; null finds it from their headers. */
    public CheckOptions withForceFormat(@Nullable ForceFormat format) {
        return with(copy -> copy.forceFormat = format);
    }

    /** Tables of combination, load case and factor, by which design loads are formed from those of the force tables. */
    public CheckOptions withCombinations(List<InputSource> tables) {
        return with(copy -> copy.combinations = List.copyOf(tables));
    }

    /** The names of the force tables' design loads, with {@code *} and {@code ?}; none leaves the choice to the tables. */
    public CheckOptions withLoads(List<String> patterns) {
        return with(copy -> copy.loads = List.copyOf(patterns));
    }

    /** Tables of name, section and grade, which say what the names in a frame model stand for. */
    public CheckOptions withSections(List<InputSource> tables) {
        return with(copy -> copy.sections = List.copyOf(tables));
    }

    /** Tables of a model's details, with decimal points. Each row takes the place of the input's detail of its name. */
    public CheckOptions withAmendedDetails(List<InputSource> tables) {
        return with(copy -> copy.amendedDetails = List.copyOf(tables));
    }

    /** Who hears how far the check has got. */
    public CheckOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    public Progress progress() {
        return progress;
    }

    public List<InputSource> forces() {
        return forces;
    }

    public List<InputSource> combinations() {
        return combinations;
    }

    public List<InputSource> amendedDetails() {
        return amendedDetails;
    }

    public List<InputSource> sections() {
        return sections;
    }

    public List<String> loads() {
        return loads;
    }

    public Optional<ForceFormat> forceFormat() {
        return Optional.ofNullable(forceFormat);
    }

    public Optional<String> annex() {
        return Optional.ofNullable(annex);
    }

    public boolean compare() {
        return compare;
    }

    public boolean allCases() {
        return allCases;
    }

    public Set<String> items() {
        return items;
    }

    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }
}
