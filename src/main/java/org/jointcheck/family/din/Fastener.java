package org.jointcheck.family.din;

import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.pinned.BoltsInput;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.BoltTable;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

/** A bolt as DIN 18800-1 knows it: a fitted one has a thicker shank and a closer hole. */
public record Fastener(Bolt bolt, double shank, boolean punched) {
    public static Fastener read(BoltsInput input, Catalogue catalogue, Remarks remarks) {
        Bolt plain = input.bolt().read("bolts", catalogue, remarks);
        boolean punched = remarks.orAssume(input.punched(), "bolts.punched", false);
        if (!remarks.orAssume(input.fitted(), "bolts.fitted", false)) {
            return new Fastener(plain, plain.d(), punched);
        }
        BoltTable table = catalogue.bolts();
        BoltTable.Fitted fitted = table.findSize(plain.size())
                .flatMap(table::findFitted)
                .orElseThrow(() -> remarks.stop("bolts.fitted", "no fitted bolt " + plain.size() + " is tabulated"));
        Bolt bolt = input.bolt().read("bolts", catalogue, remarks, size -> fitted.hole());
        remarks.require(
                Tolerance.atMost(fitted.shank(), bolt.d0()),
                "bolts.d0",
                "is too small for a fitted bolt, whose shank is " + Unit.LENGTH.format(fitted.shank()));
        return new Fastener(bolt, fitted.shank(), punched);
    }
}
