package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.input.frame.Vector;

/** Sorts the braces of one node into lattice joints. */
final class Lattices {
    private final Junction junction;
    private final Carrier chord;
    private final Tolerances tolerances;

    Lattices(Junction junction, Carrier chord, Tolerances tolerances) {
        this.junction = junction;
        this.chord = chord;
        this.tolerances = tolerances;
    }

    /** {@code braces} are in the order in which they sort. Those that form no joint come back one by one. */
    List<Connection> of(List<Stub> braces) {
        List<Lattice> joints = new ArrayList<>();
        List<Connection> all = new ArrayList<>();
        for (List<Stub> face : faces(braces)) {
            joint(face)
                    .ifPresentOrElse(
                            joint -> add(joint, joints),
                            () -> face.forEach(brace -> all.add(new Connection.OfStub(junction, Kind.OTHER, brace))));
        }
        boolean alone = all.isEmpty();
        joints.forEach(
                joint -> all.add(joint.among(alone ? surroundings(joint, joints) : Lattice.Surroundings.SPATIAL)));
        return all;
    }

    private List<List<Stub>> faces(List<Stub> braces) {
        List<List<Stub>> faces = new ArrayList<>();
        for (Stub brace : braces) {
            faces.stream()
                    .filter(face -> face.stream()
                            .allMatch(other ->
                                    Angles.between(chord.face(other), chord.face(brace)) <= tolerances.plane()))
                    .findFirst()
                    .ifPresentOrElse(face -> face.add(brace), () -> faces.add(new ArrayList<>(List.of(brace))));
        }
        return faces;
    }

    private Optional<Lattice> joint(List<Stub> face) {
        List<Stub> numbered =
                face.stream().sorted(Comparator.comparing(this::isUpright)).toList();
        Vector normal = chord.axis().cross(chord.face(numbered.get(0))).unit();
        boolean askew = Stream.concat(chord.stubs().stream(), face.stream()).anyMatch(stub -> isAskew(stub, normal));
        return layout(numbered)
                .filter(unused -> !askew)
                .map(layout -> new Lattice(junction, chord, layout, numbered, normal, Lattice.Surroundings.PLANE));
    }

    private Optional<Lattice.Layout> layout(List<Stub> numbered) {
        long uprights = numbered.stream().filter(this::isUpright).count();
        boolean leanApart = numbered.size() - uprights == 2
                && Lattice.lean(chord, numbered.get(0)) * Lattice.lean(chord, numbered.get(1)) < 0;
        if (numbered.size() == 1) {
            return Optional.of(Lattice.Layout.Y);
        } else if (numbered.size() == 2 && (leanApart || uprights == 1)) {
            return Optional.of(Lattice.Layout.K);
        }
        return leanApart && uprights == 1 && !chord.isI() ? Optional.of(Lattice.Layout.KT) : Optional.empty();
    }

    private boolean isUpright(Stub brace) {
        return Math.abs(Lattice.lean(chord, brace)) <= tolerances.square();
    }

    private boolean isAskew(Stub stub, Vector normal) {
        double turn = Angles.betweenLines(stub.axes().z(), normal.across(stub.direction()));
        return stub.form() == Outline.Form.RHS
                && Angles.rounded(Math.min(turn, Angles.SQUARE - turn)) > tolerances.plane();
    }

    /** Two Y joints whose braces continue each other become one X joint. */
    private void add(Lattice joint, List<Lattice> joints) {
        for (int i = 0; i < joints.size(); i++) {
            Lattice earlier = joints.get(i);
            if (earlier.layout() == Lattice.Layout.Y
                    && joint.layout() == Lattice.Layout.Y
                    && earlier.stub().profile().isSameAs(joint.stub().profile())
                    && continues(earlier.stub(), joint.stub())
                    && isTurnedAlike(earlier, joint)) {
                List<Stub> both = List.of(earlier.stub(), joint.stub());
                joints.set(
                        i,
                        new Lattice(junction, chord, Lattice.Layout.X, both, earlier.normal(), earlier.surroundings()));
                return;
            }
        }
        joints.add(joint);
    }

    /** An oblong tube that is turned against its fellow meets the chord with another width. */
    private static boolean isTurnedAlike(Lattice one, Lattice other) {
        Outline outline = one.stub().profile().outline();
        return outline.h() == outline.b() || one.isRotated(one.stub()) == other.isRotated(other.stub());
    }

    private boolean continues(Stub one, Stub other) {
        return Angles.kink(one, other) <= tolerances.tubeRun();
    }

    private Lattice.Surroundings surroundings(Lattice joint, List<Lattice> all) {
        if (all.size() == 1) {
            return Lattice.Surroundings.PLANE;
        }
        Lattice other = all.get(all.get(0).stub().equals(joint.stub()) ? 1 : 0);
        if (all.size() > 2 || !chord.isTube() || other.layout() != joint.layout()) {
            return Lattice.Surroundings.SPATIAL;
        }
        boolean runsThrough = joint.stubs().stream()
                .allMatch(brace -> other.stubs().stream().anyMatch(facing -> continues(brace, facing)));
        Lattice.Arrangement arrangement = switch (joint.layout()) {
            case Y -> Lattice.Arrangement.TT;
            case X -> Lattice.Arrangement.XX;
            case K -> runsThrough ? Lattice.Arrangement.DK : Lattice.Arrangement.KK;
            case KT -> Lattice.Arrangement.SPATIAL;
        };
        return new Lattice.Surroundings(
                arrangement, Angles.between(chord.face(joint.stub()), chord.face(other.stub())), other.stubs());
    }
}
