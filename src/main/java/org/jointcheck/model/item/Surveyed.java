package org.jointcheck.model.item;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.Shape;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.model.Actions;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Geometry;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Profiles;
import org.jointcheck.model.Stub;
import org.jointcheck.model.Tolerances;
import org.jointcheck.rulebook.Trait;

/**
 * All that is known of a model, for building the items of its connections.
 *
 * @param shapes gives the fields of a type, if the rules have that type
 * @param traits tells whether a type has one
 */
public record Surveyed(
        Geometry geometry,
        Profiles profiles,
        Actions actions,
        Function<String, Optional<Shape>> shapes,
        BiPredicate<String, Trait> traits) {

    Tolerances tolerances() {
        return geometry.tolerances();
    }

    /** The numbers of the design loads. */
    IntStream loads() {
        return IntStream.range(0, actions.designLoads().size());
    }

    /** The other beams of a node that meet the opposite side of a beam's support. */
    List<Stub> opposite(Connection beam) {
        Carrier carrier = beam.junction().carrier();
        if (carrier == null || !beam.kind().isBeamEnd()) {
            return List.of();
        }
        Vector normal = Seat.normal(beam, carrier);
        return beam.junction().fastened().stream()
                .filter(stub -> stub.direction().dot(normal) < 0
                        && geometry.at(beam.junction()).kind(stub, carrier) == beam.kind())
                .toList();
    }

    /** The stubs whose forces reach a connection's item. */
    List<Stub> loading(Connection connection) {
        Stream<Stub> further;
        if (connection instanceof Lattice lattice) {
            further = Stream.concat(lattice.chord().stubs().stream(), lattice.surroundings().braces().stream());
        } else if (connection instanceof Connection.Bearing) {
            further = connection.junction().stubs().stream();
        } else {
            further = Stream.concat(
                    opposite(connection).stream(),
                    connection.kind() == Kind.BEAM_FLANGE
                            ? connection.junction().carrierStubs().stream()
                            : Stream.empty());
        }
        return Stream.concat(connection.stubs().stream(), further).distinct().toList();
    }
}
