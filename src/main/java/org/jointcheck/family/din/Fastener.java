package org.jointcheck.family.din;

import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.family.common.Fasteners;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.BoltTable;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

/** A bolt as DIN 18800-1 knows it: a fitted one has a thicker shank and a closer hole. */
public record Fastener(Bolt bolt, double shank) {
    public static Fastener dinBolt(Placed<BoltInput> bolts, boolean isFitted, Catalogue catalogue, Remarks remarks) {
        Bolt plain = Fasteners.bolt(bolts, catalogue, remarks);
        if (!isFitted) {
            return new Fastener(plain, plain.d());
        }
        BoltTable table = catalogue.bolts();
        BoltTable.Fitted fitted = table.findSize(plain.size())
                .flatMap(table::findFitted)
                .orElseThrow(() ->
                        remarks.stop(bolts.prefix() + "fitted", "no fitted bolt " + plain.size() + " is tabulated"));
        Bolt bolt = bolts.fields().read(bolts.group(), catalogue, remarks, size -> fitted.hole());
        remarks.require(
                Tolerance.atMost(fitted.shank(), bolt.d0()),
                bolts.prefix() + "d0",
                "is too small for a fitted bolt, whose shank is " + Unit.LENGTH.format(fitted.shank()));
        return new Fastener(bolt, fitted.shank());
    }
}
