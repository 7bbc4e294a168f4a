package org.jointcheck.input.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.frame.Vector;

/** The nodes and members of a SAF model. */
final class SafMembers {
    static final String NODES = "StructuralPointConnection";
    static final String MEMBERS = "StructuralCurveMember";

    static final String COORDINATE = "Coordinate ";

    private final ModelTables model;
    private final SafSettings settings;
    private final Map<String, Vector> nodes;

    SafMembers(ModelTables model, SafSettings settings) {
        this.model = model;
        this.settings = settings;
        this.nodes = model.points(row -> row.key("Name"), row -> row.point(settings.units(), COORDINATE), NODES);
    }

    Map<String, Vector> nodes() {
        return nodes;
    }

    /** The members of the model, and those others that only the results name. */
    Map<String, FrameMember> with(Set<String> others) {
        Map<String, FrameMember> members = new HashMap<>();
        model.by(row -> row.key("Name"), MEMBERS).forEach((name, row) -> members.put(name, member(row)));
        FrameMember undescribed = settings.hasNeutralSectionAxes()
                ? FrameMember.WITHOUT_OFFSETS
                : FrameMember.WITHOUT_OFFSETS.and(FrameMember.between(List.of(), Orientation.OPEN));
        others.forEach(name -> members.putIfAbsent(name, undescribed));
        return members;
    }

    private FrameMember member(TableRow row) {
        List<String> listed = list(row.text("Nodes"));
        List<String> ends = listed.size() < 2 ? List.of() : List.of(listed.get(0), listed.get(listed.size() - 1));
        Optional<Vector> span = FrameMember.span(ends, nodes);
        double length = row.length(settings.units(), "Length");
        boolean straight = isStraight(row);
        return new FrameMember(
                ends,
                list(row.text("Internal nodes")),
                length > 0
                        ? length
                        : span.filter(unused -> straight).map(Vector::length).orElse(Double.NaN),
                FrameMember.Offsets.NONE,
                orientation(row, ends, span));
    }

    static boolean isStraight(TableRow row) {
        return list(row.text("Nodes")).size() == 2 && List.of("", "line").contains(row.key("Segments"));
    }

    /** The keys of the nodes in a cell. */
    static List<String> list(String cell) {
        return Arrays.stream(cell.split(";", -1))
                .map(Names::key)
                .filter(node -> !node.isEmpty())
                .toList();
    }

    private Orientation orientation(TableRow row, List<String> ends, Optional<Vector> span) {
        Optional<Vector> up = settings.up();
        if (!settings.hasNeutralSectionAxes() || up.isEmpty()) {
            return Orientation.OPEN;
        }
        double turn = row.number("LCS Rotation").orElse(0);
        Optional<Vector> given = row.point(settings.units(), COORDINATE);
        if (given.isEmpty() || row.text("LCS").isEmpty()) {
            return span.map(along -> Axes.withZTowards(along, up.get()).isEmpty())
                            .orElse(false)
                    ? Orientation.OPEN
                    : Orientation.ofTurn(turn);
        } else if (span.isEmpty()) {
            boolean upwards = row.says("LCS", "Z by vector") && given.get().dot(up.get()) > 0;
            return upwards ? Orientation.ofTurn(turn) : Orientation.OPEN;
        }
        Optional<Axes> axes =
                SafAxes.given(row, given.get(), Objects.requireNonNull(nodes.get(ends.get(0))), span.get());
        return Orientation.of(axes.map(unturned -> unturned.turned(turn)), up.get());
    }
}
