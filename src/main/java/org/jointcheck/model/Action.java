package org.jointcheck.model;

import java.util.function.ToDoubleFunction;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.Vector;

/** What stubs do to their node, in the model's global axes, in kN and kNm. */
public record Action(Vector force, Vector moment) {
    public static final Action NONE = new Action(Vector.ZERO, Vector.ZERO);

    /** The six forces of a joint, with the signs of its item. */
    public record Components(double n, double v, double vy, double m, double mz, double t) {}

    /** From a stub's section forces. */
    static Action of(Stub stub, ToDoubleFunction<Force> section) {
        Vector x = stub.axes().x();
        Vector y = stub.axes().y();
        Vector z = stub.axes().z();
        Vector force = x.times(section.applyAsDouble(Force.N))
                .minus(y.times(section.applyAsDouble(Force.VY)))
                .minus(z.times(section.applyAsDouble(Force.VZ)));
        Vector moment = z.times(section.applyAsDouble(Force.MZ))
                .minus(x.times(section.applyAsDouble(Force.MX)))
                .minus(y.times(section.applyAsDouble(Force.MY)));
        double side = stub.forward() ? 1 : -1;
        return new Action(force.times(side), moment.times(side));
    }

    public Action plus(Action other) {
        return new Action(force.plus(other.force), moment.plus(other.moment));
    }

    /** The same about a point, from which the present one lies at {@code lever}. */
    Action carried(Vector lever) {
        return new Action(force, moment.plus(lever.cross(force)));
    }

    /**
     * As a stub's joint takes it: N in tension, V where it pushes down on its support, and M where its top is in tension.
     */
    public Components on(Stub stub) {
        return along(stub.direction(), stub.top());
    }

    /** The same with V and M in the plane that has this normal, however the stub's own axes are turned. */
    public Components inPlane(Stub stub, Vector normal) {
        return along(stub.direction(), stub.direction().cross(normal).unit());
    }

    private Components along(Vector direction, Vector top) {
        Vector side = top.cross(direction);
        return new Components(
                force.dot(direction),
                -force.dot(top),
                -force.dot(side),
                moment.dot(side),
                moment.dot(top),
                -moment.dot(direction));
    }
}
