package org.jointcheck.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a {@link Sight} sees of one fact. */
final class Look {
    private final Class<?> type;
    private final FactType.Component[] components;
    private final @Nullable Object[] values;

    Look(Object fact, FactType.Component[] components) {
        this.type = fact.getClass();
        this.components = components;
        this.values = new Object[components.length];
        Arrays.setAll(values, i -> components[i].of(fact));
    }

    /** {@code facts} are those of the rules for which it was written. */
    Look(DataInput in, Map<String, FactType> facts) throws IOException {
        String name = in.readUTF();
        FactType fact = facts.get(name);
        if (fact == null) {
            throw new IOException("the rules have no fact " + name);
        }
        this.type = fact.type();
        this.components = new FactType.Component[in.readInt()];
        for (int i = 0; i < components.length; i++) {
            components[i] = fact.component(in.readUTF()).orElseThrow();
        }
        this.values = Stored.readValues(in);
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(type.getSimpleName());
        Stored.writeAll(Arrays.asList(components), out, component -> out.writeUTF(component.name()));
        Stored.writeValues(values, out);
    }

    boolean fits(Object fact) {
        boolean fits = fact.getClass() == type;
        for (int i = 0; fits && i < values.length; i++) {
            fits = Objects.equals(values[i], components[i].of(fact));
        }
        return fits;
    }
}
