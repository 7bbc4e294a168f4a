package org.jointcheck.model.item;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.model.Action;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Stub;
import org.jointcheck.steel.ISection;
import org.jointcheck.unit.Unit;

/** What the other members of its node do to a beam's support. Each figure is the worst over the design loads. */
final class Neighbours {

    private final Stub beam;
    private final List<Stub> opposite;
    private final Surveyed model;

    Neighbours(Connection connection, Surveyed model) {
        this.beam = connection.stub();
        this.opposite = model.opposite(connection);
        this.model = model;
    }

    /** Whether a beam meets the opposite side. */
    boolean exist() {
        return !opposite.isEmpty();
    }

    /** In kN, in size. */
    double shear() {
        return model.loads()
                .mapToDouble(load -> Math.abs(sum(opposite, load, Action.Components::v)))
                .max()
                .orElse(0);
    }

    /** The transformation parameter of the web panel; a load without a moment in this beam needs none. */
    double beta() {
        return model.loads()
                .filter(load -> Loads.denoised(moment(List.of(beam), load)) != 0)
                .mapToDouble(load ->
                        exist() ? model.tolerances().panelBeta(moment(List.of(beam), load), moment(opposite, load)) : 1)
                .max()
                .orElse(1);
    }

    /** In N/mm²: the largest compression along a column, at the root of its web. */
    double webStress(Carrier column) {
        return column.stubs().stream()
                .filter(stub -> stub.profile().outline().hasDimensions())
                .flatMapToDouble(stub -> model.loads().mapToDouble(load -> webStress(stub, load)))
                .reduce(0, Math::max);
    }

    private double webStress(Stub stub, int load) {
        Outline o = stub.profile().outline();
        ISection section = new ISection(o.h(), o.b(), o.tw(), o.tf(), o.r());
        Action.Components forces = model.actions().of(stub, load).on(stub);
        return -Unit.FORCE.toBase(forces.n()) / section.area()
                + Unit.MOMENT.toBase(Math.abs(forces.m())) * section.straightDepth() / 2 / section.inertia();
    }

    private double moment(List<Stub> stubs, int load) {
        return sum(stubs, load, Action.Components::m);
    }

    private double sum(List<Stub> stubs, int load, ToDoubleFunction<Action.Components> force) {
        return stubs.stream()
                .map(stub -> model.actions().of(stub, load).on(stub))
                .mapToDouble(force)
                .sum();
    }
}
