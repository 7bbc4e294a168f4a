package org.jointcheck.family.din;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.common.Beam;
import org.jointcheck.family.common.FurtherForces;
import org.jointcheck.family.common.Notch;
import org.jointcheck.family.common.Unrestrained;

/** What the three types have in common. */
abstract class DinType<I extends Record> implements ItemType<I> {
    private static final List<Class<? extends Record>> SHARED_FACTS = List.of(
            Joint.class,
            Beam.class,
            Notch.class,
            Unrestrained.class,
            Piece.class,
            Bolts.class,
            Distance.class,
            PlateEnd.class,
            FilletWeld.class,
            EndForces.class,
            FurtherForces.class,
            ShearedBolt.class,
            BearingBolt.class);

    private final List<Class<? extends Record>> factTypes;

    DinType(List<Class<? extends Record>> ownFacts) {
        this.factTypes = Stream.concat(SHARED_FACTS.stream(), ownFacts.stream()).toList();
    }

    @Override
    public final String code() {
        return DinJoints.CODE;
    }

    @Override
    public final List<Class<? extends Record>> factTypes() {
        return factTypes;
    }

    @Override
    public final List<String> caveats() {
        return List.of(
                "DIN 18800-1 is withdrawn. It serves to audit existing structures, not for new designs.",
                "The supporting member beyond bolt bearing, the beam away from the joint, and block tearing are not checked.");
    }
}
