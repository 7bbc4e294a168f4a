package org.jointcheck.input.export;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.frame.Vector;

/** The joints and frames of a SAP2000 or ETABS model. Z is up, and a frame's axis 2 is the neutral z. */
final class CsiMembers {
    static final String[] NAME = {"Frame", "Unique Name"};
    static final String[] CONNECTIVITY = {
        "Connectivity - Frame", "Beam Object Connectivity", "Column Object Connectivity", "Brace Object Connectivity"
    };

    static final String[] JOINTS = {"Joint Coordinates", "Point Object Connectivity"};
    private static final String[] OFFSETS = {
        "Frame Offset Along Length Assignments", "Frame Assignments - End Length Offsets"
    };
    static final String[] TURNS = {"Frame Local Axes Assignments 1 - Typical", "Frame Assignments - Local Axes"};

    static final List<String> TABLES = Stream.of(CONNECTIVITY, JOINTS, OFFSETS, TURNS)
            .flatMap(Arrays::stream)
            .toList();

    private final Units units;
    private final Map<String, Vector> nodes;
    private final Map<String, TableRow> connectivity;
    private final Map<String, TableRow> offsets;
    private final Map<String, TableRow> turns;

    CsiMembers(ModelTables model, Units units) {
        this.units = units;
        this.nodes = model.points(row -> row.key(CsiNodes.NAME), row -> point(row, units), JOINTS);
        this.connectivity = model.by(row -> row.key(NAME), CONNECTIVITY);
        this.offsets = model.by(row -> row.key(NAME), OFFSETS);
        this.turns = model.by(row -> row.key(NAME), TURNS);
    }

    /** The keys of a frame's two joints. */
    static List<String> ends(TableRow row) {
        return List.of(row.key("JointI", "UniquePtI"), row.key("JointJ", "UniquePtJ"));
    }

    static boolean hasAdvancedAxes(TableRow turn) {
        return turn.says("AdvanceAxes", "Yes") || turn.says("Advanced", "Yes");
    }

    static Optional<Vector> point(TableRow row, Units units) {
        boolean global = row.text("CoordSys").equalsIgnoreCase("GLOBAL") && row.says("CoordType", "Cartesian");
        return row.point(units, "Global").or(() -> global ? row.point(units, "XorR", "Y", "Z") : row.point(units, ""));
    }

    Map<String, Vector> nodes() {
        return nodes;
    }

    /** The members that any table describes; {@code columns} are known to stand upright. */
    Map<String, FrameMember> with(Set<String> columns) {
        return Stream.of(connectivity.keySet(), offsets.keySet(), turns.keySet(), columns)
                .flatMap(Set::stream)
                .distinct()
                .collect(Collectors.toMap(name -> name, name -> member(name, columns.contains(name))));
    }

    private FrameMember member(String name, boolean isColumn) {
        Optional<TableRow> row = Optional.ofNullable(connectivity.get(name));
        List<String> ends =
                row.map(CsiMembers::ends).filter(joints -> !joints.contains("")).orElse(List.of());
        Optional<Vector> span = FrameMember.span(ends, nodes);
        double length = row.map(known -> known.length(units, "Length"))
                .filter(given -> given > 0)
                .or(() -> span.filter(unused -> !row.orElseThrow().says("IsCurved", "Yes"))
                        .map(Vector::length))
                .orElse(Double.NaN);
        return new FrameMember(
                ends, List.of(), length, offsets(name), isColumn ? Orientation.OPEN : orientation(name, span));
    }

    /** The table lists only the members that have offsets. */
    private FrameMember.Offsets offsets(String name) {
        TableRow row = offsets.get(name);
        if (row == null) {
            return offsets.isEmpty() ? FrameMember.Offsets.UNKNOWN : FrameMember.Offsets.NONE;
        }
        return new FrameMember.Offsets(
                row.length(units, "LengthI", "Offset I"), row.length(units, "LengthJ", "Offset J"));
    }

    private Orientation orientation(String name, Optional<Vector> span) {
        TableRow row = turns.get(name);
        if (row != null && hasAdvancedAxes(row)) {
            return Orientation.OPEN;
        }
        double turn = row == null ? 0 : row.number("Angle").orElse(0);
        Orientation shown = span.map(along ->
                        Orientation.of(Axes.withZTowards(along, Vector.Z).map(axes -> axes.turned(turn)), Vector.Z))
                .orElse(Orientation.ofTurn(turn));
        return shown == Orientation.UPRIGHT && turns.isEmpty() ? Orientation.UNSTATED : shown;
    }
}
