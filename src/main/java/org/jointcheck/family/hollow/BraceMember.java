package org.jointcheck.family.hollow;

import java.util.function.Function;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.HollowSection;
import org.jointcheck.steel.Steel;
import org.jspecify.annotations.Nullable;

/** A brace, with its angle and its weld settled. */
record BraceMember(Member member, double theta, BraceInput.@Nullable BraceWeld weld) {
    static final double RIGHT_ANGLE = 90;

    /** A smaller angle betrays radians, and its sine would overflow the formulas. */
    private static final double LEAST_ANGLE = 0.01;

    static BraceMember read(String part, BraceInput input, JointInput joint, Catalogue catalogue, Remarks remarks) {
        remarks.require(
                input.theta() >= LEAST_ANGLE && input.theta() <= RIGHT_ANGLE,
                part + ".theta",
                "must be the acute angle to the chord in degrees, above 0 and at most 90");
        BraceInput.BraceWeld weld = input.weld() != null ? input.weld() : joint.weld();
        if (weld != null && weld.isButt() && weld.a() != null) {
            remarks.invalid(
                    (input.weld() != null ? part + "." : "") + "weld.a",
                    "is the throat of a fillet, but the weld is a butt weld");
        }
        return new BraceMember(Member.read(part, input.tube(), catalogue, remarks), input.theta(), weld);
    }

    HollowSection section() {
        return member.section();
    }

    double sin() {
        return StrictMath.sin(Math.toRadians(theta));
    }

    /** The length along the chord that the brace covers. */
    double footprint() {
        return section().h() / sin();
    }

    <L extends LoadInput> Brace fact(LoadCases<L> loads, Function<L, BraceLoad> own) {
        HollowSection section = section();
        Steel steel = member.steel();
        return new Brace(
                member.part(),
                section.h(),
                section.b(),
                section.t(),
                section.ro(),
                steel.fy(),
                steel.fu(),
                steel.nominalFy(),
                theta,
                section.area(),
                section.plasticModulus(),
                section.turned().plasticModulus(),
                weld != null && weld.isButt(),
                weld == null ? null : weld.a(),
                loads.force(load -> own.apply(load).N()),
                loads.force(load -> own.apply(load).Mip()),
                loads.force(load -> own.apply(load).Mop()),
                loads.force(load -> own.apply(load).Vip()),
                loads.force(load -> own.apply(load).Vop()),
                loads.force(load -> own.apply(load).T()));
    }
}
