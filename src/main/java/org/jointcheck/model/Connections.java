package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.Vector;

/** Finds the connections of one node. Each stub that is no part of the carrier belongs to exactly one. */
public final class Connections {
    private final Junction junction;
    private final Vector up;
    private final Tolerances tolerances;

    Connections(Junction junction, Vector up, Tolerances tolerances) {
        this.junction = junction;
        this.up = up;
        this.tolerances = tolerances;
    }

    /**
     * Those of the stubs as they sort, then the carrier's splice, then its support.
     *
     * @param isAskedFor whether the user wants a splice in a run that the model shows no need for
     */
    public List<Connection> find(Predicate<Connection> isAskedFor) {
        if (junction.isTip()) {
            return List.of();
        }
        Carrier carrier = junction.carrier();
        if (carrier == null) {
            boolean lone = junction.stubs().size() == 1 && junction.isHeld();
            return junction.stubs().stream()
                    .<Connection>map(stub -> lone
                            ? new Connection.Bearing(junction, Kind.OTHER, stub)
                            : new Connection.OfStub(junction, braceOrOther(stub), stub))
                    .toList();
        }
        List<Connection> all = ofStubs(carrier);
        all.sort(Comparator.comparing(Connection::stub, Stub.ORDER));
        ownSplice(carrier)
                .filter(splice -> isNeeded(splice) || isAskedFor.test(splice))
                .ifPresent(all::add);
        bearing(carrier).ifPresent(all::add);
        return all;
    }

    private List<Connection> ofStubs(Carrier carrier) {
        Optional<Stub> spliced = continuation(carrier);
        List<Connection> all = new ArrayList<>();
        List<Stub> braces = new ArrayList<>();
        for (Stub stub : junction.fastened()) {
            Kind kind = kind(stub, carrier);
            if (spliced.equals(Optional.of(stub))) {
                all.add(new Connection.Splice(junction, stub, carrier.first()));
            } else if (kind == Kind.LATTICE) {
                braces.add(stub);
            } else {
                all.add(new Connection.OfStub(junction, kind, stub));
            }
        }
        all.addAll(new Lattices(junction, carrier, tolerances).of(braces));
        return all;
    }

    /** The stub that best continues a single carrier. */
    Optional<Stub> continuation(Carrier carrier) {
        Stub single = carrier.first();
        return junction.fastened().stream()
                .filter(stub -> !carrier.isRun() && stub.member().straight() && splices(stub, single))
                .min(Comparator.comparingDouble(stub -> Angles.kink(stub, single)));
    }

    private boolean splices(Stub stub, Stub single) {
        double angle = Angles.between(stub.direction(), single.direction());
        boolean beamsInOnePlane = stub.isI()
                && !stub.isColumn()
                && !single.isColumn()
                && Angles.betweenLines(stub.axes().y(), single.axes().y()) <= tolerances.plane();
        return stub.form() == single.form()
                && (angle > tolerances.splice() || (beamsInOnePlane && angle >= tolerances.ridge()));
    }

    /** Of a stub that is no splice. */
    public Kind kind(Stub stub, Carrier carrier) {
        if (!stub.member().straight() || Angles.betweenLines(stub.direction(), carrier.axis()) <= tolerances.run()) {
            return braceOrOther(stub);
        }
        double toWeb = Angles.betweenLines(carrier.face(stub), carrier.web());
        boolean onFlangeOfChord = carrier.isI() && !carrier.isColumn() && toWeb <= tolerances.plane();
        if (stub.isTube() && (carrier.isTube() || onFlangeOfChord)) {
            return Kind.LATTICE;
        } else if (!stub.isI() || !carrier.isI()) {
            return braceOrOther(stub);
        } else if (carrier.isColumn()) {
            return toWeb <= tolerances.flange() ? Kind.BEAM_FLANGE : Kind.BEAM_WEB;
        }
        return !stub.isColumn() && toWeb > tolerances.flange() ? Kind.BEAM_BEAM : Kind.OTHER;
    }

    private static Kind braceOrOther(Stub stub) {
        boolean brace = (stub.isTube() && !stub.isColumn()) || stub.form().isSlight();
        return brace && stub.member().straight() ? Kind.BRACE : Kind.OTHER;
    }

    private Optional<Connection.Splice> ownSplice(Carrier carrier) {
        Stub smaller = Collections.min(
                carrier.stubs(),
                Comparator.comparingDouble(stub -> stub.profile().area()));
        return carrier.beyond(smaller).map(other -> new Connection.Splice(junction, smaller, other));
    }

    private boolean isNeeded(Connection.Splice splice) {
        return !splice.stub().profile().isSameAs(splice.other().profile())
                || Angles.kink(splice.stub(), splice.other()) > tolerances.kink();
    }

    private Optional<Connection> bearing(Carrier carrier) {
        Stub first = carrier.first();
        boolean rises =
                !carrier.isRun() && first.isColumn() && first.direction().dot(up) > 0;
        boolean held = junction.onBearing()
                || junction.node().has(FrameNode.Mark.LINK)
                || !junction.foreign().isEmpty()
                || junction.stubs().size() == 1;
        return held
                ? Optional.of(
                        new Connection.Bearing(junction, rises && junction.onBearing() ? Kind.BASE : Kind.OTHER, first))
                : Optional.empty();
    }
}
