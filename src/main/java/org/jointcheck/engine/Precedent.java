package org.jointcheck.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A point in the run of a family's rules, after some facts and firings, with what has followed it in earlier items. The
 * points of a family form a tree that only grows. Safe to share.
 */
final class Precedent {
    /** Facts that all look different are not worth a search. */
    private static final int MOST_BRANCHES = 64;

    /** What Drools did next: it fired a rule, or with a null {@code match} found none left in the agenda group. */
    record Decision(@Nullable RecordedMatch match, Precedent after) {}

    private record Branch(
            Look look, Precedent after, @Nullable Branch other, int count) {}

    private volatile @Nullable Branch branches;
    private volatile @Nullable Decision decision;

    /** Null if no fact of that look has been inserted here. */
    @Nullable
    Precedent afterInserting(Object fact) {
        for (Branch branch = branches; branch != null; branch = branch.other()) {
            if (branch.look().fits(fact)) {
                return branch.after();
            }
        }
        return null;
    }

    /** Null if there is no room for another look. */
    synchronized @Nullable Precedent addInsertion(Object fact, Sight sight) {
        Precedent known = afterInserting(fact);
        Branch others = branches;
        int count = others == null ? 0 : others.count();
        if (known != null || count == MOST_BRANCHES) {
            return known;
        }
        Branch added = new Branch(sight.lookOf(fact), new Precedent(), others, count + 1);
        branches = added;
        return added.after();
    }

    @Nullable
    Decision decision() {
        return decision;
    }

    /** Null if Drools has once chosen otherwise here, between matches of equal rank. */
    synchronized @Nullable Precedent addDecision(@Nullable RecordedMatch match) {
        Decision known = decision == null ? new Decision(match, new Precedent()) : decision;
        decision = known;
        return Objects.equals(known.match(), match) ? known.after() : null;
    }

    /** Writes the steps that lead on from here, and adds the points that they lead to. */
    synchronized void write(DataOutput out, Queue<Precedent> following) throws IOException {
        out.writeInt(branches == null ? 0 : branches.count());
        for (Branch branch = branches; branch != null; branch = branch.other()) {
            branch.look().write(out);
            following.add(branch.after());
        }
        Decision known = decision;
        out.writeBoolean(known != null);
        if (known != null) {
            out.writeBoolean(known.match() != null);
            if (known.match() != null) {
                known.match().write(out);
            }
            following.add(known.after());
        }
    }

    /** The reverse, for a point that has no steps yet. */
    synchronized void read(DataInput in, Map<String, FactType> facts, Queue<Precedent> following) throws IOException {
        int looks = in.readInt();
        for (int count = 1; count <= looks; count++) {
            Branch branch = new Branch(new Look(in, facts), new Precedent(), branches, count);
            branches = branch;
            following.add(branch.after());
        }
        if (in.readBoolean()) {
            Decision known = new Decision(in.readBoolean() ? new RecordedMatch(in) : null, new Precedent());
            decision = known;
            following.add(known.after());
        }
    }
}
