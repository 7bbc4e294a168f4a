package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * An end plate in its place, vetted. Depths are below the top of the beam.
 *
 * @param top the depth of the top of the plate; negative where it projects
 * @param depths of the rows, from the top
 * @param webThroat null if it is not given
 * @param flangeThroat null if it is not given; 0 for a butt weld
 */
record EndPlateGeometry(
        BeamEnd end,
        Backing backing,
        EndPlateInput.Plate plate,
        double top,
        Bolt bolt,
        List<Double> depths,
        double gauge,
        @Nullable Double webThroat,
        @Nullable Double flangeThroat) {
    /** Every group of rows is worked out, and their number grows with the square. */
    private static final int MOST_ROWS = 30;

    static EndPlateGeometry read(EndPlateInput input, Catalogue catalogue, Remarks remarks) {
        StubBolts.vetMethod(input.method(), remarks);
        BeamEnd end = input.beam().read(catalogue, remarks);
        EndPlateInput.Bolts bolts = input.bolts();
        EndPlateInput.Welds weld = input.weld();
        double top = remarks.orAssume(
                input.plate().top(),
                "plate.top",
                (end.shape().h() - input.plate().h()) / 2);
        var geometry = new EndPlateGeometry(
                end,
                Backing.read(input.support(), catalogue, remarks),
                input.plate(),
                top,
                bolts.kind().read(input.method(), catalogue, remarks),
                depths(bolts, top, remarks),
                bolts.p2(),
                weld == null ? null : weld.a(),
                weld == null ? null : flangeThroat(weld, remarks));
        geometry.vetRows(remarks);
        geometry.vetGauge(bolts, remarks);
        remarks.stopIfInvalid();
        return geometry;
    }

    private static @Nullable Double flangeThroat(EndPlateInput.Welds weld, Remarks remarks) {
        if (weld.flange() == EndPlateInput.FlangeWeld.BUTT) {
            return 0.0;
        }
        return weld.a() == null ? weld.af() : remarks.orAssume(weld.af(), "weld.af", weld.a());
    }

    private static List<Double> depths(EndPlateInput.Bolts bolts, double top, Remarks remarks) {
        int gaps = bolts.n1() - 1;
        if (bolts.n1() > MOST_ROWS) {
            throw remarks.stop("bolts.n1", "must be at most " + MOST_ROWS);
        }
        List<Double> pitches = gaps == 0
                ? Objects.requireNonNullElse(bolts.p1(), List.of())
                : remarks.required(bolts.p1(), "bolts.p1", "is required: it is the distance between the rows");
        if (pitches.size() != 1 && pitches.size() != gaps) {
            throw remarks.stop(
                    "bolts.p1",
                    "has " + pitches.size() + " pitches for " + bolts.n1() + " rows; give one, or one for each gap");
        }
        List<Double> depths = new ArrayList<>(List.of(top + bolts.e1()));
        for (int gap = 0; gap < gaps; gap++) {
            depths.add(depths.get(gap) + pitches.get(pitches.size() == 1 ? 0 : gap));
        }
        return List.copyOf(depths);
    }

    private void vetRows(Remarks remarks) {
        bolt.requireClear(e1(), "the top edge of the plate", "bolts.e1", remarks);
        bolt.requireClear(e1u(), "the bottom edge of the plate", "bolts.e1", remarks);
        pitches().forEach(pitch -> bolt.requireApart(pitch, "bolts.p1", remarks));
        faces().forEach(face -> face.vet(bolt, remarks));
    }

    private void vetGauge(EndPlateInput.Bolts bolts, Remarks remarks) {
        String field = "bolts.p2";
        bolt.requireClear(e(), "the side edge of the plate", field, remarks);
        bolt.requireClear((gauge - beam().tw()) / 2 - Weld.leg(webThroat), "the beam web or its weld", field, remarks);
        if (bolts.n2() == 2 && bolts.e2() != null) {
            remarks.require(
                    Spacing.agrees(bolts.e2(), e()),
                    "bolts.e2",
                    "contradicts the plate: (b − p2)/2 = " + Unit.LENGTH.format(e()));
        }
        column().ifPresent(column ->
                bolt.requireClear((column.b() - gauge) / 2, "the edge of the column flange", field, remarks));
    }

    /** A hole may reach into the thin foot of the column's root fillet, but not to the hinge line that the rules put there. */
    void vetRoot(NamedFormulas formulas, Remarks remarks) {
        column().ifPresent(column -> formulas.value("pastRoot", (gauge - column.tw()) / 2, column.r())
                .ifPresent(toHinge -> bolt.requireClear(
                        toHinge, "the hinge line in the root fillet of the column", "bolts.p2", remarks)));
    }

    ISection beam() {
        return end.shape();
    }

    Optional<ISection> column() {
        return Optional.ofNullable(backing.column()).map(Profile::shape);
    }

    double bottom() {
        return top + plate.h();
    }

    /** How far the plate reaches beyond a flange. */
    double projection(boolean topFlange) {
        return topFlange ? 0 - top : Tolerance.equal(bottom(), beam().h()) ? 0 : bottom() - beam().h();
    }

    double e() {
        return (plate.b() - gauge) / 2;
    }

    double e1() {
        return depths.get(0) - top;
    }

    /** From the last row to the lower edge of the plate. */
    double e1u() {
        return bottom() - depths.get(depths.size() - 1);
    }

    DoubleStream pitches() {
        return IntStream.range(1, depths.size()).mapToDouble(row -> depths.get(row) - depths.get(row - 1));
    }

    /** The depth of the middle of a flange. */
    double flangeDepth(boolean topFlange) {
        return topFlange ? beam().tf() / 2 : beam().h() - beam().tf() / 2;
    }

    Face plateFace() {
        List<Face.Rib> flanges = Stream.of(true, false)
                .map(upper -> new Face.Rib(
                        upper ? "the top flange" : "the bottom flange",
                        flangeDepth(upper),
                        beam().tf(),
                        Objects.requireNonNullElse(flangeThroat, 0.0)))
                .toList();
        return new Face(false, depths, flanges, top, bottom());
    }

    Face columnFace() {
        EndPlateInput.Stiffeners stiffeners = backing.stiffeners();
        List<Face.Rib> ribs = stiffeners == null
                ? List.of()
                : Stream.of(true, false)
                        .filter(stiffeners::stiffen)
                        .map(upper -> new Face.Rib("a stiffener", flangeDepth(upper), stiffeners.t(), stiffeners.a()))
                        .toList();
        return new Face(true, depths, ribs, backing.end() == null ? null : top - backing.end(), null);
    }

    /** A splice has only that of the plate. */
    List<Face> faces() {
        return backing.isColumnFlange() ? List.of(plateFace(), columnFace()) : List.of(plateFace());
    }
}
