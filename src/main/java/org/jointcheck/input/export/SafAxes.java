package org.jointcheck.input.export;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.Vector;

/** The neutral axes of SAF's members. */
final class SafAxes {

    private final SafSettings settings;
    private final StructureBuilder builder;

    /** Dlubal writes one vector for every member, and means its own rule. */
    private final boolean byDlubal;

    SafAxes(SafSettings settings, List<TableRow> members, StructureBuilder builder) {
        this.settings = settings;
        this.builder = builder;
        Set<Optional<Vector>> vectors = members.stream()
                .map(row -> row.point(settings.units(), SafMembers.COORDINATE))
                .map(vector -> vector.map(v -> new Vector(Math.abs(v.x()), Math.abs(v.y()), Math.abs(v.z()))))
                .collect(Collectors.toSet());
        this.byDlubal = settings.hasDlubalSectionAxes() && vectors.size() == 1;
        if (byDlubal) {
            builder.assume("axes", "by the rule of RFEM and RSTAB, since the file gives every member the same vector");
        }
    }

    /** The axes that a member's row gives, before its turn; {@code start} is the point of its first node. */
    static Optional<Axes> given(TableRow row, Vector vector, Vector start, Vector span) {
        Vector direction = row.key("LCS").endsWith("point") ? vector.minus(start) : vector;
        return row.says("LCS", "Y") ? Axes.withYTowards(span, direction) : Axes.withZTowards(span, direction);
    }

    /** Empty if the member lies along its own vector. */
    Optional<Axes> of(TableRow row, String start, Vector span) {
        double turn = row.number("LCS Rotation").orElse(0) - (settings.hasWebAlongY() ? 90 : 0);
        return unturned(row, start, span).map(axes -> axes.turned(turn));
    }

    private Optional<Axes> unturned(TableRow row, String start, Vector span) {
        if (byDlubal) {
            return Optional.of(RfemStructure.ownAxes(span, settings.requireUp()));
        }
        Optional<Vector> vector = row.point(settings.units(), SafMembers.COORDINATE);
        if (vector.isEmpty() || row.text("LCS").isEmpty()) {
            builder.assume("axes", "z points up where a member has no LCS");
            return Axes.withZTowards(span, settings.requireUp());
        }
        return given(row, vector.get(), builder.point(row, start), span);
    }
}
