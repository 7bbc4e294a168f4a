package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jointcheck.formula.Values;
import org.jointcheck.result.Finding;
import org.jointcheck.result.Status;
import org.jspecify.annotations.Nullable;

/** What one statement found for one part: the figures of every load case, and the findings that are listed. */
final class Entry {
    @FunctionalInterface
    interface FindingMaker {
        Finding make(int load, Status status);
    }

    /** A finding with what it is sorted and ranked by. */
    record Listed(int order, String part, int load, double strain, Finding finding) {
        Listed with(Finding other) {
            return new Listed(order, part, load, strain, other);
        }
    }

    private final VettedRule rule;
    private final String part;
    private final boolean binding;
    private final boolean classifies;
    private final @Nullable Status[] statuses;
    private final double[] strains;
    private final double[] figures;
    private final List<Listed> listed = new ArrayList<>(1);
    private boolean isResistance;
    private boolean isCheck;
    private int worst = -1;

    /** With one slot, the figures hold for every load case. */
    Entry(VettedRule rule, String part, int slots, boolean binding, boolean classifies) {
        this.rule = rule;
        this.part = part;
        this.binding = binding;
        this.classifies = classifies;
        this.statuses = new Status[slots];
        this.strains = new double[slots];
        this.figures = new double[slots];
    }

    void put(int load, Status status, Question.Answer answer, Question question) {
        int slot = slot(load);
        isCheck = question instanceof Question.Check;
        isResistance = isCheck || (question instanceof Question.Figure figure && figure.isResistance());
        statuses[slot] = status;
        strains[slot] = answer.strain();
        figures[slot] = isResistance ? answer.max() : answer.value();
        if (worst < 0
                || status.isWorseThan(worstStatus())
                || (status == worstStatus() && answer.strain() > strains[worst])) {
            worst = slot;
        }
    }

    /** Gives every load case but the idle one the figures of the first. */
    void repeatFirstLoad() {
        int idle = statuses.length - 1;
        if (!isEmpty()) {
            Arrays.fill(statuses, 1, idle, statuses[0]);
            Arrays.fill(strains, 1, idle, strains[0]);
            Arrays.fill(figures, 1, idle, figures[0]);
        }
    }

    private int slot(int load) {
        return statuses.length == 1 ? 0 : load;
    }

    boolean isEmpty() {
        return worst < 0;
    }

    Status worstStatus() {
        return Objects.requireNonNull(statuses[worst]);
    }

    void list(boolean allCases, FindingMaker maker) {
        for (int slot = allCases ? 0 : worst; slot < (allCases ? statuses.length : worst + 1); slot++) {
            Status status = statuses[slot];
            if (status != null) {
                listed.add(new Listed(rule.order(), part, slot, strains[slot], maker.make(slot, status)));
            }
        }
    }

    List<Listed> listed() {
        return listed;
    }

    VettedRule rule() {
        return rule;
    }

    /** Over all load cases; unlimited if it has none. */
    double leastResistance() {
        return IntStream.range(0, figures.length)
                .mapToDouble(slot -> figure(Source.Figure.RESISTANCE, slot))
                .filter(figure -> !Values.isAbsent(figure))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    String ruleId() {
        return rule.text().id();
    }

    String part() {
        return part;
    }

    boolean classifies() {
        return classifies;
    }

    /** Of a resistance check that passes or fails; else 0. */
    double bindingUtilisation(int load) {
        Status status = statuses[slot(load)];
        return isCheck && (status == Status.PASS || status == Status.FAIL) ? strains[slot(load)] : 0;
    }

    boolean fails(int load) {
        return statuses[slot(load)] == Status.FAIL;
    }

    /** A figure in base units; absent if this entry has none of that kind for the load case. */
    double figure(Source.Figure figure, int load) {
        int slot = slot(load);
        if (!binding || statuses[slot] == null || Values.isAbsent(figures[slot])) {
            return Values.ABSENT;
        }
        return switch (figure) {
            case RESISTANCE -> isResistance ? figures[slot] : Values.ABSENT;
            case UTILISATION -> isCheck && statuses[slot] != Status.INFO ? strains[slot] : Values.ABSENT;
            case FAILURE -> Values.of(fails(load));
            case VALUE -> isResistance ? Values.ABSENT : figures[slot];
        };
    }
}
