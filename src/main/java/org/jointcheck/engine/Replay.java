package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fires the rules as Drools has for an earlier item, for as long as this one's facts look the same. */
final class Replay implements WorkingMemory {
    private final List<Object> inserted = new ArrayList<>();
    private @Nullable Precedent reached;

    Replay(Precedent start) {
        this.reached = start;
    }

    @Override
    public void insert(Object fact) {
        inserted.add(fact);
        reached = reached == null ? null : reached.afterInserting(fact);
    }

    @Override
    public void fire(Stage stage, int most, Session session) {
        for (RecordedMatch match = next(); match != null; match = next()) {
            try {
                match.fire(inserted, session);
            } catch (ReflectiveOperationException toldByDrools) {
                reached = null;
            }
        }
    }

    private @Nullable RecordedMatch next() {
        Precedent.Decision decision = reached == null ? null : reached.decision();
        reached = decision == null ? null : decision.after();
        return decision == null ? null : decision.match();
    }

    @Override
    public <F> List<F> all(Class<F> kind) {
        return inserted.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Whether the item has left every precedent, or a rule has failed. What the session has found is void then. */
    boolean isLost() {
        return reached == null;
    }
}
