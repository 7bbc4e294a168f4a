package org.jointcheck.family.hollow;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

/**
 * Where the two braces of a K joint meet the chord.
 *
 * @param gap negative for an overlap
 * @param firstOnTop whether brace 1 is the one that overlaps, if they do
 */
record KGeometry(Member chord, BraceMember first, BraceMember second, double gap, boolean firstOnTop) {
    /** How far two ways of giving the gap may disagree, in mm. */
    private static final double AGREEMENT = 1;

    static KGeometry read(KJointInput input, Catalogue catalogue, Remarks remarks) {
        JointInput joint = input.joint();
        Member chord = Member.read(Chord.PART, joint.chord().tube(), catalogue, remarks);
        BraceMember first = BraceMember.read("brace1", joint.brace1(), joint, catalogue, remarks);
        BraceMember second = BraceMember.read("brace2", input.brace2(), joint, catalogue, remarks);
        remarks.require(
                first.theta() < BraceMember.RIGHT_ANGLE || second.theta() < BraceMember.RIGHT_ANGLE,
                "brace2.theta",
                "two braces at 90° never meet; check them as two rhs-y joints");
        Integer overlapping = input.overlapping();
        remarks.require(overlapping == null || overlapping <= 2, "overlapping", "must be 1 or 2");
        remarks.stopIfInvalid();

        boolean firstOnTop = overlapping == null ? liesOnTop(first, second) : overlapping == 1;
        double gap = new KGeometry(chord, first, second, 0, firstOnTop).gapFrom(input, remarks);
        if (gap < 0 && overlapping == null) {
            remarks.assume("overlapping", firstOnTop ? "1" : "2");
        }
        if (gap < 0 && input.hiddenSeamWelded() == null) {
            remarks.assume("hiddenSeamWelded", "false");
        }
        return new KGeometry(chord, first, second, gap, firstOnTop);
    }

    private static boolean liesOnTop(BraceMember one, BraceMember other) {
        return Comparator.<BraceMember>comparingDouble(brace -> brace.section().b())
                        .thenComparingDouble(brace ->
                                brace.section().t() * brace.member().steel().fy())
                        .compare(one, other)
                <= 0;
    }

    private double gapFrom(KJointInput input, Remarks remarks) {
        Map<String, Double> gaps = new LinkedHashMap<>();
        if (input.gap() != null) {
            gaps.put("gap", input.gap());
        }
        if (input.overlap() != null) {
            gaps.put("overlap", 0 - input.overlap() / 100 * onTop().footprint());
        }
        if (input.eccentricity() != null) {
            gaps.put(
                    "eccentricity",
                    (input.eccentricity() + chord.section().h() / 2) / convergence() - halfFootprints());
        }
        gaps.forEach((field, one) -> gaps.forEach((otherField, other) -> {
            if (field.compareTo(otherField) < 0 && !Tolerance.atMost(Math.abs(one - other), AGREEMENT)) {
                remarks.invalid(
                        field,
                        "means a gap of " + Unit.LENGTH.format(one) + ", but " + otherField + " means "
                                + Unit.LENGTH.format(other));
            }
        }));
        return gaps.values().stream()
                .findFirst()
                .orElseThrow(() -> remarks.stop("gap", "is required, or else eccentricity or overlap"));
    }

    double eccentricity() {
        return (halfFootprints() + gap) * convergence() - chord.section().h() / 2;
    }

    /** λov in per cent. */
    double overlap() {
        return 100 * -gap / onTop().footprint();
    }

    BraceMember onTop() {
        return firstOnTop ? first : second;
    }

    private double halfFootprints() {
        return (first.footprint() + second.footprint()) / 2;
    }

    /** The depth at which the brace axes meet, for each mm between them on the chord's face. */
    private double convergence() {
        return first.sin() * second.sin() / StrictMath.sin(Math.toRadians(first.theta() + second.theta()));
    }
}
