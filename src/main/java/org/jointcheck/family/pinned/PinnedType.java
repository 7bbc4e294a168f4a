package org.jointcheck.family.pinned;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.common.Beam;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.ClassDiagram;
import org.jointcheck.family.common.Column;
import org.jointcheck.family.common.ExposedSpacing;
import org.jointcheck.family.common.FilletPair;
import org.jointcheck.family.common.Framing;
import org.jointcheck.family.common.FurtherForces;
import org.jointcheck.family.common.Notch;
import org.jointcheck.family.common.Spacing;
import org.jointcheck.family.common.Unrestrained;
import org.jointcheck.family.common.Weld;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** What the three pinned joints share under EN 1993. */
abstract class PinnedType<I extends Record> implements ItemType<I> {

    private static final List<Class<? extends Record>> FACTS = List.of(
            PinnedJoint.class,
            Beam.class,
            Cutout.class,
            Notch.class,
            Unrestrained.class,
            BoltGroup.class,
            Bolt.class,
            Spacing.class,
            ExposedSpacing.class,
            Weld.class,
            FilletPair.class,
            Wall.class,
            Column.class,
            Framing.class,
            EndForces.class,
            FurtherForces.class,
            FullWeld.class,
            Excused.class);

    @Override
    public final String code() {
        return PinnedJoints.CODE;
    }

    @Override
    public final List<Class<? extends Record>> factTypes() {
        return FACTS;
    }

    @Override
    public final List<Figure> figures(CheckedItem<I> item) {
        return Stream.concat(
                        Stream.of(sketch(item.input(), item.catalogue(), item.unheardRemarks())),
                        ClassDiagram.of("Classes by Gossens 2022, as a second opinion", item).stream())
                .toList();
    }

    abstract Figure sketch(I input, Catalogue catalogue, Remarks remarks);

    @Override
    public final Optional<String> resistanceKey() {
        return Optional.of("VRd");
    }

    @Override
    public final List<String> caveats() {
        return List.of(
                "The members themselves, room to erect the beam and to turn a spanner, slip, fatigue and fire are not checked.");
    }
}
