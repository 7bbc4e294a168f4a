package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.text.Numbers;

/**
 * How well the forces at a node add up to nothing. It is the proof that axes and signs were read right, and that the
 * results belong to the model.
 *
 * @param remark what is out of balance, and under which load; empty if nothing is
 */
public record Balance(State state, String remark) {
    private static final Balance UNTESTED = new Balance(State.UNTESTED, "");
    private static final Balance HOLDS = new Balance(State.HOLDS, "");

    public enum State {
        /** Something holds the node, or its forces are not all known. */
        UNTESTED,
        HOLDS,
        OFF,
        FAR_OFF
    }

    /** What remains of the stubs' forces, or of their moments, under one load. */
    private record Rest(int load, boolean ofMoments, double size, double largest) {}

    public boolean isOff() {
        return state == State.OFF || state == State.FAR_OFF;
    }

    public static Balance of(Junction junction, Geometry geometry, Actions actions) {
        List<Stub> stubs = Stream.concat(junction.stubs().stream(), junction.foreign().stream())
                .toList();
        boolean known = stubs.stream()
                .allMatch(stub -> stub.member().straight()
                        && stub.member().axes() != null
                        && actions.faults(stub).isEmpty());
        if (junction.isHeld() || !known) {
            return UNTESTED;
        }
        FrameNode node = junction.node();
        // The load on an end offset reaches the node, and is in no stub's forces.
        boolean unloaded = geometry.structure().showsLoads()
                && !node.has(FrameNode.Mark.FORCE)
                && stubs.stream().allMatch(stub -> actions.forces(stub).offset() == 0);
        Tolerances tolerances = geometry.tolerances();
        List<Rest> rests = new ArrayList<>();
        for (int load = 0; load < actions.loads().size(); load++) {
            List<Action> acting = atNode(stubs, actions, load);
            if (!node.has(FrameNode.Mark.MOMENT)) {
                rests.add(rest(load, true, acting));
            }
            if (unloaded) {
                rests.add(rest(load, false, acting));
            }
        }
        return rests.isEmpty() ? UNTESTED : judge(rests, actions.loads(), tolerances);
    }

    private static List<Action> atNode(List<Stub> stubs, Actions actions, int load) {
        return stubs.stream()
                .map(stub -> actions.of(stub, load)
                        .carried(stub.direction().times(actions.forces(stub).offset())))
                .toList();
    }

    private static Rest rest(int load, boolean ofMoments, List<Action> acting) {
        Vector sum = Vector.ZERO;
        double largest = 0;
        for (Action action : acting) {
            Vector each = ofMoments ? action.moment() : action.force();
            sum = sum.plus(each);
            largest = Math.max(largest, each.length());
        }
        return new Rest(load, ofMoments, sum.length(), largest);
    }

    private static Balance judge(List<Rest> rests, List<String> loads, Tolerances tolerances) {
        Predicate<Rest> isFarOff = rest -> rest.size() > tolerances.balanceRefused(rest.largest());
        ToDoubleFunction<Rest> excess = rest -> rest.size() / tolerances.balanceNoted(rest.largest());
        // Nearly every rest is below what is allowed without any force; that spares a formula for each.
        double least = tolerances.balanceNoted(0);
        return rests.stream()
                .filter(rest -> rest.size() > least && excess.applyAsDouble(rest) > 1)
                .max(Comparator.comparing(isFarOff::test).thenComparingDouble(excess))
                .map(worst -> new Balance(isFarOff.test(worst) ? State.FAR_OFF : State.OFF, describe(worst, loads)))
                .orElse(HOLDS);
    }

    private static String describe(Rest rest, List<String> loads) {
        String unit = rest.ofMoments() ? " kNm" : " kN";
        return "Under " + loads.get(rest.load()) + " the " + (rest.ofMoments() ? "moments" : "forces")
                + " at the node leave " + Numbers.significant(rest.size(), 3) + unit + "; the largest is "
                + Numbers.significant(rest.largest(), 3) + unit + ".";
    }
}
