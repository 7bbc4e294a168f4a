package org.jointcheck.model;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.input.frame.Support;

/** A place where a model's members must be joined to each other, or to what holds them. */
public sealed interface Connection permits Connection.OfStub, Connection.Splice, Connection.Bearing, Lattice {
    Junction junction();

    Kind kind();

    /** Those that it fastens; of a lattice joint, its braces by their numbers. */
    List<Stub> stubs();

    /** The item type that suits it; empty if none does. */
    String proposedType();

    /** The one that gives it its name and its section. */
    default Stub stub() {
        return stubs().get(0);
    }

    default Fixity fixity() {
        return stubs().stream().map(Stub::fixity).reduce(Fixity.FREE, Fixity::orFirmer);
    }

    default boolean isHinged() {
        return fixity() == Fixity.FREE;
    }

    /** Every stub whose section, axes or forces it rests on. */
    default List<Stub> involved() {
        return Stream.concat(stubs().stream(), junction().carrierStubs().stream())
                .distinct()
                .toList();
    }

    /** One stub, fastened to the carrier or to the others of its node. */
    record OfStub(Junction junction, Kind kind, Stub stub) implements Connection {
        @Override
        public List<Stub> stubs() {
            return List.of(stub);
        }

        @Override
        public String proposedType() {
            return switch (kind) {
                case BRACE -> stub.form() == Outline.Form.ANGLE ? "gusset" : "brace-end";
                case BEAM_FLANGE -> isHinged() ? "fin-plate" : "end-plate";
                case BEAM_WEB, BEAM_BEAM -> "fin-plate";
                default -> "";
            };
        }
    }

    /** A stub, and the one that it continues. */
    record Splice(Junction junction, Stub stub, Stub other) implements Connection {
        @Override
        public Kind kind() {
            return Kind.SPLICE;
        }

        @Override
        public List<Stub> stubs() {
            return List.of(stub);
        }

        @Override
        public Fixity fixity() {
            return stub.fixity().orLooser(other.fixity());
        }

        @Override
        public String proposedType() {
            if (stub.isI()) {
                return isHinged() ? "fin-plate" : "end-plate";
            }
            return stub.isTube() ? "flange-splice" : "";
        }
    }

    /** All the stubs of a node, on whatever holds it. It takes the sum of their forces, in the axes of {@code stub}. */
    record Bearing(Junction junction, Kind kind, Stub stub) implements Connection {
        @Override
        public List<Stub> stubs() {
            return List.of(stub);
        }

        @Override
        public Fixity fixity() {
            Support support = junction.node().support();
            return kind == Kind.BASE && support.exists()
                    ? stub.fixity().orLooser(support.about(stub.axes().y()))
                    : stub.fixity();
        }

        @Override
        public String proposedType() {
            return kind == Kind.BASE ? "base-plate" : "";
        }
    }
}
