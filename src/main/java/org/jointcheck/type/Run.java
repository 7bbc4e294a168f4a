package org.jointcheck.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jointcheck.fact.Series;
import org.jointcheck.input.Fields;
import org.jointcheck.input.Remarks;
import org.jspecify.annotations.Nullable;

/** The state of one item while its type's lines are carried out. */
final class Run {
    private final Fields item;
    private final List<?> loads;
    private final List<?> services;
    private final Remarks remarks;
    private final @Nullable Object[] slots;
    private final List<Record> facts = new ArrayList<>();
    private final Set<String> writtenInAnyLoad = new HashSet<>();
    private int load;

    /** Counts what is read that may differ from load case to load case. */
    private long loadReadings;

    private boolean done;

    /** {@code services} are what parts and algorithms may ask for, such as the catalogue. */
    Run(Fields item, List<?> loads, Remarks remarks, List<?> services, int slotCount) {
        this.item = item;
        this.loads = loads;
        this.remarks = remarks;
        this.services = services;
        this.slots = new Object[slotCount];
        this.load = loads.size();
        for (Object each : loads) {
            writtenInAnyLoad.addAll(((Fields) each).writtenNames());
        }
    }

    Fields item() {
        return item;
    }

    Remarks remarks() {
        return remarks;
    }

    <T> T service(Class<T> type) {
        for (Object service : services) {
            if (type.isInstance(service)) {
                return type.cast(service);
            }
        }
        throw new IllegalArgumentException("this belongs in a sketch file");
    }

    @Nullable
    Object get(int slot) {
        return slots[slot];
    }

    void set(int slot, @Nullable Object value) {
        slots[slot] = value;
    }

    /** The index of the present load case; that after the last for the idle one. */
    int load() {
        loadReadings++;
        return load;
    }

    boolean isIdle() {
        return load == loads.size();
    }

    /** The fields of the present load case; null for the idle one. */
    @Nullable
    Object loadFields() {
        loadReadings++;
        return isIdle() ? null : loads.get(load);
    }

    /** The same for reading one field. If no load case gives it, they all have the same. */
    @Nullable
    Object loadFields(String name) {
        loadReadings += writtenInAnyLoad.contains(name) ? 1 : 0;
        return isIdle() ? null : loads.get(load);
    }

    /** A figure in every load case. Most read only fields that no load case gives, and are worked out once. */
    Series series(ToDoubleFunction<Run> figure) {
        int outer = load;
        long before = loadReadings;
        load = 0;
        double first = figure.applyAsDouble(this);
        boolean differs = loadReadings != before;
        Series series = Series.of(loads.size(), index -> {
            load = index;
            return index > 0 && (differs || isIdle()) ? figure.applyAsDouble(this) : first;
        });
        load = outer;
        return series;
    }

    /** Without the idle one; only the first, if the action cannot tell them apart. */
    void forEachLoad(Runnable action) {
        int outer = load;
        long before = loadReadings;
        for (load = 0; load < loads.size() && (load == 0 || loadReadings != before); load++) {
            action.run();
        }
        load = outer;
    }

    void add(Record fact) {
        facts.add(fact);
    }

    List<Record> facts() {
        return facts;
    }

    /** No further line is carried out. */
    void finish() {
        done = true;
    }

    boolean isDone() {
        return done;
    }
}
