package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamEnd;

/** A bolted plate, or a pair of cleat legs, in its place between the beam and the support. */
public sealed interface Leg permits SupportSide, WebSide {
    BeamEnd beam();

    Support support();

    Plate plate();

    BoltGrid bolts();
}
