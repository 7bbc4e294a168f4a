package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointcheck.fact.Series;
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

        /** An input that differs from load case to load case. */
        default Series readAll(Input input, int loadCount) {
            return Series.of(loadCount, load -> read(input, load));
        }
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
        // Nearly all terms are of these kinds, and to name them costs far less than a call through the interface.
        if (term instanceof Terms.Reference reference) {
            return reference.valueIn(this);
        } else if (term instanceof Terms.Constant constant) {
            return constant.value();
        } else if (term instanceof Terms.Binary binary) {
            return binary.valueIn(this);
        } else if (term instanceof Terms.Reading reading) {
            return read(reading.input());
        }
        return term instanceof Terms.Bracket bracket ? valueOf(bracket.inner()) : term.valueIn(this);
    }

    /** Whether two frozen frames would print the same. */
    public boolean isLike(Frame other) {
        boolean isLike = sheet.equals(other.sheet);
        for (int slot = 0; isLike && slot < values.length; slot++) {
            isLike = Double.doubleToRawLongBits(values[slot]) == Double.doubleToRawLongBits(other.values[slot]);
        }
        return isLike;
    }

    /** The same for frames that are {@linkplain #isLike alike}. */
    public int likenessHash() {
        return 31 * sheet.hashCode() + Arrays.hashCode(values);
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
        double value = valueOf(term);
        values[slot] = value;
        return value;
    }

    double read(Input input) {
        return readings == null ? Values.ABSENT : readings.read(input, load);
    }

    /** An input in every load case but the idle one. */
    Column readAll(Input input) {
        return readings == null || !input.perLoad()
                ? Column.of(read(input))
                : Column.of(readings.readAll(input, loadCount));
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
