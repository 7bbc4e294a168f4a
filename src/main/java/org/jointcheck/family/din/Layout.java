package org.jointcheck.family.din;

import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.family.pinned.Plate;
import org.jointcheck.family.pinned.Support;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.family.pinned.WebSide;
import org.jspecify.annotations.Nullable;

/**
 * Where the plate of a joint is.
 *
 * @param gap from the support to the end of the beam
 * @param z from the support to the bolts of a fin plate
 */
record Layout(
        Kind kind,
        BeamEnd beam,
        Support support,
        Plate plate,
        BoltGrid bolts,
        double width,
        double gap,
        @Nullable Double z) {

    enum Kind {
        FIN_PLATE,
        HEADER_PLATE,
        SEAT
    }

    static Layout ofFinPlate(WebSide side) {
        return new Layout(
                Kind.FIN_PLATE,
                side.beam(),
                side.support(),
                side.plate(),
                side.bolts(),
                side.projection(),
                side.gap(),
                side.z());
    }

    static Layout ofEndPlate(Kind kind, SupportSide side) {
        BoltGrid bolts = side.bolts();
        return new Layout(
                kind,
                side.beam(),
                side.support(),
                side.plate(),
                bolts,
                bolts.width() + 2 * bolts.e2(),
                side.plate().t(),
                null);
    }
}
