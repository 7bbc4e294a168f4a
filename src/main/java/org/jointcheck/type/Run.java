package org.jointcheck.type;

import java.util.ArrayList;
import java.util.List;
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
    private int load;
    private boolean done;

    /** {@code services} are what parts and algorithms may ask for, such as the catalogue. */
    Run(Fields item, List<?> loads, Remarks remarks, List<?> services, int slotCount) {
        this.item = item;
        this.loads = loads;
        this.remarks = remarks;
        this.services = services;
        this.slots = new Object[slotCount];
        this.load = loads.size();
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

    int loadCount() {
        return loads.size();
    }

    /** The index of the present load case; {@link #loadCount} for the idle one. */
    int load() {
        return load;
    }

    boolean isIdle() {
        return load == loads.size();
    }

    /** The fields of the present load case; null for the idle one. */
    @Nullable
    Object loadFields() {
        return isIdle() ? null : loads.get(load);
    }

    Run at(int index) {
        load = index;
        return this;
    }

    /** Without the idle one. */
    void forEachLoad(Runnable action) {
        int outer = load;
        for (load = 0; load < loads.size(); load++) {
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
