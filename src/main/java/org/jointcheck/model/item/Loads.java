package org.jointcheck.model.item;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.forces.NodeForces;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.model.Action;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Stub;
import org.jointcheck.unit.Unit;

/** The loads of one connection, under the names of its item's fields, in kN and kNm. */
public final class Loads {

    private final Connection connection;
    private final Surveyed model;
    private final List<String> names;
    private final Map<String, double[]> fields = new LinkedHashMap<>();

    /** Only for a connection all of whose stubs have their forces. */
    Loads(Connection connection, Surveyed model) {
        this.connection = connection;
        this.model = model;
        this.names = model.actions().designLoads();
        for (int load = 0; load < names.size(); load++) {
            if (connection instanceof Lattice lattice) {
                addLattice(lattice, load);
            } else {
                List<Stub> acting = connection instanceof Connection.Bearing
                        ? connection.junction().stubs()
                        : connection.stubs();
                addSingle(model.actions().sum(acting, load).on(connection.stub()), load);
            }
        }
    }

    /** Also drops the digits that only turning the axes has put there. */
    static double denoised(double force) {
        return Math.abs(force) < SectionForces.NOISE ? 0 : Math.round(force * 1e4) / 1e4;
    }

    private void addSingle(Action.Components forces, int load) {
        put("N", load, forces.n());
        put("V", load, forces.v());
        put("M", load, forces.m());
        put("Vy", load, forces.vy());
        put("Mz", load, forces.mz());
        put("T", load, forces.t());
    }

    private void addLattice(Lattice lattice, int load) {
        for (int i = 0; i < lattice.stubs().size(); i++) {
            int number = Math.min(i + 1, lattice.braces().size());
            Action.Components brace = inPlane(lattice, lattice.stubs().get(i), load);
            put("N" + number, load, brace.n());
            put("Mip" + number, load, brace.m());
            put("Mop" + number, load, brace.mz());
            put("Vip" + number, load, brace.v());
            put("Vop" + number, load, brace.vy());
            put("T" + number, load, brace.t());
        }
        put("N0a", load, axial(lattice.under(lattice.stub()), load));
        put("N0b", load, axial(lattice.behind(lattice.stub()), load));
        Lattice.Arrangement arrangement = lattice.surroundings().arrangement();
        for (Stub side : lattice.chord().stubs()) {
            Action.Components chord = inPlane(lattice, side, load);
            put("M0", load, chord.m());
            put("M0op", load, chord.mz());
            // Among several planes, a stub's shear is not that in the gap.
            if (arrangement == Lattice.Arrangement.PLANE || arrangement == Lattice.Arrangement.SPATIAL) {
                put("V0", load, chord.v());
            }
            put("V0op", load, chord.vy());
            put("T0", load, chord.t());
        }
        if (arrangement == Lattice.Arrangement.XX) {
            lattice.surroundings().braces().forEach(brace -> put("Nxx", load, axial(Optional.of(brace), load)));
        }
    }

    private Action.Components inPlane(Lattice lattice, Stub stub, int load) {
        return model.actions().of(stub, load).inPlane(stub, lattice.normal());
    }

    private double axial(Optional<Stub> stub, int load) {
        return stub.map(known -> model.actions().forces(known).get(load, Force.N))
                .orElse(0.0);
    }

    /** Of two stubs for one field, the force that is larger in size counts. */
    private void put(String field, int load, double force) {
        double[] values = fields.computeIfAbsent(field, unused -> new double[names.size()]);
        if (Math.abs(denoised(force)) > Math.abs(values[load])) {
            values[load] = denoised(force);
        }
    }

    /** For each field, its value of the largest size; none without loads. */
    public Map<String, Double> largest() {
        Map<String, Double> largest = new LinkedHashMap<>();
        fields.forEach((field, values) -> largest.put(
                field, Arrays.stream(values).reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one)));
        return largest;
    }

    public static Unit unitOf(String field) {
        return field.startsWith("M") || field.startsWith("T") ? Unit.MOMENT : Unit.FORCE;
    }

    /** Empty if there is no design load, or no force but 0. */
    List<Node> toNodes() {
        if (fields.values().stream().flatMapToDouble(Arrays::stream).allMatch(force -> force == 0)) {
            return List.of();
        }
        List<Node> loads = new ArrayList<>(names.size());
        NodeForces own = model.actions().forces(connection.stub());
        for (int load = 0; load < names.size(); load++) {
            Location row = own.firstRow(load);
            Map<String, Node> forces = new LinkedHashMap<>();
            forces.put("name", new Node.Scalar(names.get(load), row));
            for (Map.Entry<String, double[]> field : fields.entrySet()) {
                forces.put(field.getKey(), new Node.Scalar(Double.toString(field.getValue()[load]), row));
            }
            loads.add(new Node.Group(forces, row));
        }
        return loads;
    }
}
