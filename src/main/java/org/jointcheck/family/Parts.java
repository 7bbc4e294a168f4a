package org.jointcheck.family;

import java.util.List;
import java.util.Map;
import org.jointcheck.family.common.Action;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.family.common.ClassDiagram;
import org.jointcheck.family.common.Fasteners;
import org.jointcheck.family.common.Notch;
import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.family.common.Profiles;
import org.jointcheck.family.common.Steels;
import org.jointcheck.family.din.BearingBolt;
import org.jointcheck.family.din.Bolts;
import org.jointcheck.family.din.Fastener;
import org.jointcheck.family.din.FinPlate;
import org.jointcheck.family.din.ShearedBolt;
import org.jointcheck.family.endplate.Alpha;
import org.jointcheck.family.endplate.BeamFlange;
import org.jointcheck.family.endplate.BoltForce;
import org.jointcheck.family.endplate.BoltLayout;
import org.jointcheck.family.endplate.BoltRows;
import org.jointcheck.family.endplate.Component;
import org.jointcheck.family.endplate.Compression;
import org.jointcheck.family.endplate.Corner;
import org.jointcheck.family.endplate.Equilibrium;
import org.jointcheck.family.endplate.HardestPull;
import org.jointcheck.family.endplate.Moment;
import org.jointcheck.family.endplate.NearestPair;
import org.jointcheck.family.endplate.Need;
import org.jointcheck.family.endplate.PlateForces;
import org.jointcheck.family.endplate.Row;
import org.jointcheck.family.endplate.RowDepths;
import org.jointcheck.family.endplate.RowForce;
import org.jointcheck.family.endplate.RowSides;
import org.jointcheck.family.endplate.RowSpring;
import org.jointcheck.family.endplate.Run;
import org.jointcheck.family.endplate.Sense;
import org.jointcheck.family.endplate.Site;
import org.jointcheck.family.endplate.SiteInput;
import org.jointcheck.family.endplate.Springs;
import org.jointcheck.family.endplate.Stub;
import org.jointcheck.family.endplate.Tension;
import org.jointcheck.family.endplate.TensionRow;
import org.jointcheck.family.endplate.YieldLines;
import org.jointcheck.family.member.AnglesInput;
import org.jointcheck.family.member.CrossSections;
import org.jointcheck.family.member.Mode;
import org.jointcheck.family.member.PropertiesInput;
import org.jointcheck.family.member.SectionInput;
import org.jointcheck.family.member.Tie;
import org.jointcheck.family.member.TubeSize;
import org.jointcheck.family.member.Wall;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.type.Library;

/** The steel parts and the algorithms that Java offers to type files. */
public final class Parts {
    public static final Library LIBRARY = new Library(
            Map.of(
                    "steel",
                    SteelInput.class,
                    "iSection",
                    ProfileInput.class,
                    "beam",
                    BeamInput.class,
                    "notch",
                    BeamInput.Cut.class,
                    "tube",
                    TubeSize.class,
                    "angles",
                    AnglesInput.class,
                    "section",
                    SectionInput.class,
                    "properties",
                    PropertiesInput.class,
                    "bolt",
                    BoltInput.class,
                    "boltSites",
                    SiteInput.class),
            List.of(
                    Action.class,
                    Bolt.class,
                    Notch.class,
                    BearingBolt.class,
                    Bolts.class,
                    FinPlate.class,
                    ShearedBolt.class,
                    Mode.class,
                    Tie.class,
                    Wall.class,
                    Alpha.class,
                    BeamFlange.class,
                    BoltForce.class,
                    BoltLayout.class,
                    Component.class,
                    Compression.class,
                    Corner.class,
                    Equilibrium.class,
                    Moment.class,
                    NearestPair.class,
                    Need.class,
                    PlateForces.class,
                    Row.class,
                    RowDepths.class,
                    RowForce.class,
                    RowSides.class,
                    RowSpring.class,
                    Run.class,
                    Sense.class,
                    Site.class,
                    Springs.class,
                    Stub.class,
                    Tension.class,
                    TensionRow.class,
                    YieldLines.class),
            List.of(
                    Steels.class,
                    Profiles.class,
                    CrossSections.class,
                    Fasteners.class,
                    Fastener.class,
                    BoltRows.class,
                    HardestPull.class,
                    ClassDiagram.class));

    private Parts() {}
}
