package org.jointcheck.model.item;

import java.util.Optional;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.model.Angles;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Stub;

/**
 * How a beam stands to the plate or the wall that it is fastened to, in degrees.
 *
 * @param slope positive if it rises away from it
 * @param sideways how far it is off square in plan
 * @param offSquare both together
 */
record Seat(double slope, double sideways, double offSquare) {

    /** Empty unless it is a beam on its support, or a splice. A ridge's plate halves the kink. */
    static Optional<Seat> of(Connection connection) {
        Stub stub = connection.stub();
        Carrier carrier = connection.junction().carrier();
        if (connection instanceof Connection.Splice splice) {
            return Optional.of(
                    of(stub, stub.direction().minus(splice.other().direction()).unit()));
        }
        return carrier != null && connection.kind().isBeamEnd()
                ? Optional.of(of(stub, normal(connection, carrier)))
                : Optional.empty();
    }

    /** Of the flange or the web that a beam meets, towards the beam. */
    static Vector normal(Connection beam, Carrier carrier) {
        Vector normal =
                beam.kind() == Kind.BEAM_FLANGE ? carrier.web() : carrier.web().cross(carrier.axis());
        return normal.times(Math.signum(normal.dot(beam.stub().direction())));
    }

    private static Seat of(Stub stub, Vector normal) {
        return new Seat(
                Math.toDegrees(Math.atan2(-normal.dot(stub.top()), normal.dot(stub.direction()))),
                Angles.rounded(Angles.SQUARE
                        - Angles.exactBetweenLines(normal, stub.axes().y())),
                Angles.between(normal, stub.direction()));
    }
}
