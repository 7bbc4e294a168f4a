package org.jointcheck.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.forces.ModelForces;
import org.jointcheck.input.forces.NodeForces;

/** The forces of every stub of a model. It keeps them packed, so that the rows they were read from can be let go. */
public final class Actions {
    private final List<String> loads;
    private final boolean areDesignLoads;
    private final List<Assumption> assumptions;
    private final Map<Stub, NodeForces> forces = new ConcurrentHashMap<>();
    private final Map<Stub, List<InputError>> faults = new ConcurrentHashMap<>();

    public Actions(Geometry geometry, ModelForces results) {
        this.loads = results.loads();
        this.areDesignLoads = results.hasDesignLoads();
        this.assumptions = results.assumptions();
        geometry.junctions().stream()
                .flatMap(junction -> Stream.concat(junction.stubs().stream(), junction.foreign().stream()))
                .toList()
                .parallelStream()
                .forEach(stub -> read(stub, results));
    }

    private void read(Stub stub, ModelForces results) {
        try {
            forces.put(stub, results.at(stub.member(), stub.index(), stub.forward()));
        } catch (InputException e) {
            faults.put(stub, e.errors());
        }
    }

    /** The names of the loads that there are forces for; a load's number is its place among them, from 0. */
    public List<String> loads() {
        return loads;
    }

    /** The same, or none if they are only load cases and the like. */
    public List<String> designLoads() {
        return areDesignLoads ? loads : List.of();
    }

    public List<Assumption> assumptions() {
        return assumptions;
    }

    /** Why a stub has no forces; empty if it has. */
    public List<InputError> faults(Stub stub) {
        return faults.getOrDefault(stub, List.of());
    }

    /** Only for a stub without {@link #faults}. */
    public NodeForces forces(Stub stub) {
        return Objects.requireNonNull(forces.get(stub));
    }

    /** At the node, or at the end offset. */
    public Action of(Stub stub, int load) {
        NodeForces packed = forces(stub);
        return Action.of(stub, force -> packed.get(load, force));
    }

    public Action sum(List<Stub> stubs, int load) {
        Action sum = Action.NONE;
        for (Stub stub : stubs) {
            sum = sum.plus(of(stub, load));
        }
        return sum;
    }
}
