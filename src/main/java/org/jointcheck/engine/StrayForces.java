package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Values;
import org.jointcheck.result.Explanation;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Measure;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Judges the forces that no method covers: in each load case they are either stray, or keep the item from passing. */
final class StrayForces {
    /** The named formula with the largest sum of shares that is still stray. */
    static final String LIMIT = "strayLimit";

    static final RuleInfo STRAY = RuleInfo.builtIn("jointcheck/loads/stray", "Stray forces", "");
    static final RuleInfo NO_METHOD = RuleInfo.builtIn(
            "jointcheck/loads/no-method",
            "Forces that no method covers",
            "Show by other means that the item carries them, or release them in the frame model.");

    /**
     * A force without a method.
     *
     * @param share of a lower bound of its resistance; 0 where it does not act, unlimited where there is no such bound
     * @param refusedBy the rule that also objects to it, if one does
     */
    record Force(String name, Series share, @Nullable String refusedBy) {}

    /** A load case's forces, and the highest utilisation of its checks. */
    private record Load(int index, List<Force> forces, double sum, double utilisation) {
        /** The rule that objects to all of its forces, if one does. */
        @Nullable
        String refusedBy() {
            String first = forces.get(0).refusedBy();
            return forces.stream().allMatch(force -> Objects.equals(force.refusedBy(), first)) ? first : null;
        }
    }

    private final List<Load> loads = new ArrayList<>();
    private final List<String> names;
    private final double limit;

    /** {@code limit} is absent if the rules have none: then no force is stray. */
    StrayForces(List<Force> forces, Series utilisation, List<String> loadCases, double limit) {
        this.names = loadCases;
        this.limit = limit;
        List<Force> byName = new ArrayList<>(forces);
        byName.sort(Comparator.comparing(Force::name));
        for (int index = 0; index < loadCases.size() && !forces.isEmpty(); index++) {
            addLoad(index, byName, utilisation.at(index));
        }
    }

    private void addLoad(int index, List<Force> forces, double utilisation) {
        List<Force> acting =
                forces.stream().filter(force -> force.share().at(index) > 0).toList();
        double sum =
                acting.stream().mapToDouble(force -> force.share().at(index)).sum();
        if (sum > 0) {
            loads.add(new Load(index, acting, sum, utilisation));
        }
    }

    /** True in each load case that has such forces, if they are stray. */
    Series onlyStray() {
        boolean[] stray = new boolean[names.size() + 1];
        loads.forEach(load -> stray[load.index()] = isStray(load));
        return Series.of(names.size(), index -> Values.of(stray[index]));
    }

    private boolean isStray(Load load) {
        return isSmall(load) && Tolerance.atMost(load.sum() + load.utilisation(), 1);
    }

    private boolean isSmall(Load load) {
        return Double.isFinite(load.sum()) && Tolerance.atMost(load.sum(), limit);
    }

    /** One for each load case, or else the worst of each kind. */
    List<Finding> findings(boolean allCases) {
        if (allCases || loads.isEmpty()) {
            return loads.stream().map(this::finding).toList();
        }
        // A load case that another rule's waiver would cover must not hide one that it would not.
        Comparator<Load> severity = Comparator.<Load, Boolean>comparing(
                        load -> !isStray(load) && load.refusedBy() == null)
                .thenComparingDouble(Load::sum);
        return loads.stream()
                .collect(Collectors.partitioningBy(this::isStray, Collectors.maxBy(severity)))
                .values()
                .stream()
                .flatMap(worst -> worst.map(this::finding).stream())
                .toList();
    }

    private Finding finding(Load load) {
        boolean stray = isStray(load);
        Measure sum = Double.isFinite(load.sum())
                ? new Measure.Limit(load.sum(), null, Values.isAbsent(limit) ? null : limit, Unit.NONE)
                : Measure.NONE;
        return new Finding(
                        stray ? STRAY : NO_METHOD,
                        stray ? Status.INFO : Status.NOT_CHECKED,
                        null,
                        names.get(load.index()),
                        sum,
                        Explanation.about("S", remark(load)),
                        null)
                .alsoWaivedAs(stray ? null : load.refusedBy());
    }

    private String remark(Load load) {
        String forces = load.forces().stream().map(Force::name).distinct().collect(Collectors.joining(", "));
        if (!Double.isFinite(load.sum())) {
            return "There is no method for " + forces + ", and no lower bound of the resistance.";
        }
        String share = "There is no method for " + forces + "; S is their share of a lower bound of the resistance.";
        if (isStray(load)) {
            return share + " It is small enough to neglect.";
        }
        return isSmall(load)
                ? share + " It is small, but the checks already use " + Numbers.brief(load.utilisation()) + "."
                : share;
    }
}
