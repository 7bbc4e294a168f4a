package org.jointcheck.family.endplate;

import static org.jointcheck.unit.Unit.ANGLE;
import static org.jointcheck.unit.Unit.LENGTH;
import static org.jointcheck.unit.Unit.STRESS;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jspecify.annotations.Nullable;

@Fact("A flange of the beam, or of its haunch, as it presses on the support.")
public record BeamFlange(
        @Symbol("top or bottom") String part,
        @Symbol("whether it is the top flange") boolean upper,

        @Symbol("whether it is compressed in the lead sense")
        boolean leads,

        @Symbol(value = "projection of the plate beyond it", unit = LENGTH)
        double u,

        @Symbol("whether the column has stiffeners in line with it")
        boolean stiffened,

        @Symbol(value = "its width", unit = LENGTH) double bFlange,
        @Symbol(value = "its thickness", unit = LENGTH) double tFlange,

        @Symbol(value = "its thickness along the plate", unit = LENGTH)
        double tAlong,

        @Symbol(value = "the width that its web and root fillets take", unit = LENGTH)
        double bRoot,

        @Symbol(value = "its yield strength", unit = STRESS) double fyFlange,

        @Symbol(value = "throat of its fillets", unit = LENGTH, field = "weld.af") @Nullable
        Double aFlange,

        @Symbol(value = "its angle to the normal of the plate", unit = ANGLE)
        double phi,

        @Symbol("its share of an axial force") double shareN)
        implements Part {}
