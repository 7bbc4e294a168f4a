package org.jointcheck.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jointcheck.input.frame.Vector;

/**
 * What the other stubs of a node are fastened to.
 *
 * @param stubs one; or the two of a run, as they sort
 */
public record Carrier(List<Stub> stubs) {

    public Stub first() {
        return stubs.get(0);
    }

    public boolean isRun() {
        return stubs.size() == 2;
    }

    public boolean has(Stub stub) {
        return stubs.contains(stub);
    }

    /** The stub that continues one of its own; empty unless it is a run. */
    public Optional<Stub> beyond(Stub own) {
        return stubs.stream().filter(stub -> !stub.equals(own)).findFirst();
    }

    /** The stub whose section counts. */
    public Stub thinner() {
        return Collections.min(stubs, Comparator.comparing(Stub::profile, Profile.BY_WALL));
    }

    public Profile profile() {
        return stubs.stream().map(Stub::profile).reduce(thinner().profile(), Profile::noStrongerThan);
    }

    /** A unit vector, towards its first stub. */
    public Vector axis() {
        return isRun() ? first().direction().minus(stubs.get(1).direction()).unit() : first().direction();
    }

    /** The direction of its web, square to its axis. */
    public Vector web() {
        return thinner().axes().z().across(axis()).unit();
    }

    public boolean isColumn() {
        return stubs.stream().allMatch(Stub::isColumn);
    }

    public boolean isI() {
        return first().isI();
    }

    public boolean isTube() {
        return first().isTube();
    }

    /** The direction of a stub, seen along the carrier. */
    public Vector face(Stub stub) {
        return stub.direction().across(axis()).unit();
    }
}
