package org.jointcheck.family.member;

import org.jointcheck.family.common.Strength;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Steel;
import org.jointcheck.steel.SteelInput;

/**
 * The steel of a wall that may be thicker than the table of grades goes. That is outside the scope, not invalid.
 *
 * @param known false for such a wall; its strengths are then those of a thin one, for the scope rule alone
 */
record WallSteel(Steel steel, boolean known) {

    static WallSteel read(SteelInput input, double thickness, String prefix, Catalogue catalogue, Remarks remarks) {
        boolean known = !input.isBeyondTable(thickness, catalogue);
        return new WallSteel(input.read(known ? thickness : 0, prefix, catalogue, remarks), known);
    }

    /** Both strengths, which a bolted or welded part needs. */
    Strength strength(String prefix, Remarks remarks) {
        return new Strength(
                steel.fy(),
                remarks.required(steel.fu(), prefix + "fu", "is required where no grade gives it"),
                steel.nominalFy());
    }
}
