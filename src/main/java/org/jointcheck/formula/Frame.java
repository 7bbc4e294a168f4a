package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@link Sheet} in one load case. A quantity is worked out when it is first asked for; on moving to
 * another load case, those that do not depend on the load are kept.
 */
public final class Frame implements LoadCase {
    /** Supplies the inputs. The load case after the last is the idle one, in which no force acts. */
    @FunctionalInterface
    public interface Readings {
        double read(Input input, int load);
    }

    /** A NaN that no operation yields, for a slot that is not worked out. */
    private static final long UNSET_BITS = 0x7ff8_0000_0000_beefL;

    private static final double UNSET = Double.longBitsToDouble(UNSET_BITS);

    private final Sheet sheet;
    private final double[] values;
    private final int loadCount;
    private @Nullable Readings readings;
    private int load;

    Frame(Sheet sheet, @Nullable Readings readings, int loadCount) {
        this.sheet = sheet;
        this.readings = readings;
        this.loadCount = loadCount;
        this.load = loadCount;
        this.values = new double[sheet.slots()];
        Arrays.fill(values, UNSET);
    }

    /** Moves to a load case. */
    public Frame at(int load) {
        this.load = load;
        for (int slot : sheet.perLoadSlots()) {
            values[slot] = UNSET;
        }
        return this;
    }

    @Override
    public double valueOf(Term term) {
        return term.valueIn(this);
    }

    /** The absent inputs that leave a term without a value. */
    public Set<Input> absentInputs(Term term) {
        Set<Input> absent = new LinkedHashSet<>();
        Terms.blame(term, this, absent);
        return absent;
    }

    /** Lets go of the facts and keeps the values as they are, to be printed later by any thread. */
    public void freeze() {
        readings = null;
    }

    /** The steps that were worked out, each after those that it needs. */
    public List<Quantity> steps() {
        List<Quantity> steps = new ArrayList<>();
        for (Quantity quantity : sheet.steps()) {
            if (has(quantity.slot())) {
                steps.add(quantity);
            }
        }
        return steps;
    }

    /** The values of the national annex that were read, by symbol. */
    public Map<String, Double> annexValues() {
        Map<String, Double> read = new LinkedHashMap<>();
        for (Quantity value : sheet.annexValues()) {
            if (has(value.slot())) {
                read.put(value.name(), known(value.slot()));
            }
        }
        return read;
    }

    /** The other steps of the sheet that have the same name. */
    public List<Quantity> namesakesOf(Quantity step) {
        return sheet.namesakesOf(step);
    }

    /** Whether a step that was worked out rests on an unverified formula. */
    public boolean isUnverified() {
        for (Quantity step : sheet.unverifiedSteps()) {
            if (has(step.slot())) {
                return true;
            }
        }
        return false;
    }

    boolean has(int slot) {
        return Double.doubleToRawLongBits(values[slot]) != UNSET_BITS;
    }

    double known(int slot) {
        return values[slot];
    }

    double recall(int slot, Term term) {
        if (has(slot)) {
            return values[slot];
        }
        if (readings == null) {
            return Values.ABSENT;
        }
        double value = term.valueIn(this);
        values[slot] = value;
        return value;
    }

    double read(Input input) {
        return readings == null ? Values.ABSENT : readings.read(input, load);
    }

    /** An input in every load case but the idle one. */
    double[] readAll(Input input) {
        if (readings == null) {
            return new double[] {Values.ABSENT};
        }
        double[] all = new double[loadCount];
        for (int each = 0; each < loadCount; each++) {
            all[each] = readings.read(input, each);
        }
        return all;
    }

    int slots() {
        return values.length;
    }

    int loadCount() {
        return loadCount;
    }

    Frame fresh() {
        return new Frame(sheet, readings, loadCount);
    }
}
