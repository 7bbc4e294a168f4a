package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.RowSink;
import org.jspecify.annotations.Nullable;

/** The model of RFEM or RSTAB. A member is joined to the nodes of its line, and to no other that it passes. */
final class RfemStructure implements StructureReader {
    private static final Pattern AXIAL = Pattern.compile("(truss|tension|compression|buckling|cable).*");
    private static final Pattern LINK = Pattern.compile("(rigid|coupling|spring).*");
    private static final Set<String> NONE = Set.of("", "--", "0");

    private final ModelTables model = new ModelTables();

    /** Its own axes, before any turn: z points down; that of a vertical member follows from y = +Y. */
    static Axes ownAxes(Vector span, Vector up) {
        return Axes.withZTowards(span, up.times(-1))
                .or(() -> Axes.withYTowards(span, Vector.Y))
                .or(() -> Axes.withYTowards(span, Vector.Z))
                .orElseThrow();
    }

    /** The numbers of a list such as {@code 1,4-7}. */
    static List<String> numbers(TableRow row, String... names) {
        int column = row.header().column(names);
        List<String> numbers = new ArrayList<>();
        for (String entry : row.text(column).split("\\s*[,;.]\\s*", -1)) {
            if (entry.matches("\\d{1,6}\\s*-\\s*\\d{1,6}")) {
                String[] ends = entry.split("\\s*-\\s*", -1);
                int first = Integer.parseInt(ends[0]);
                int last = Integer.parseInt(ends[1]);
                IntStream.rangeClosed(0, Math.abs(last - first))
                        .forEach(i -> numbers.add(Integer.toString(first + i * Integer.signum(last - first))));
            } else if (!NONE.contains(entry)) {
                numbers.add(entry);
            }
        }
        return numbers;
    }

    @Override
    public Optional<RowSink> open(Header row) {
        String name = RfemTables.name(row.table());
        return RfemTables.isKnown(row.table())
                        && !name.endsWith("forces")
                        && RfemTables.isFirstHeading(row.heading(0).text())
                ? Optional.of(new RfemTable(row, header -> model.open(name, header)))
                : Optional.empty();
    }

    @Override
    public Optional<Structure> structure() {
        if (!model.has(RfemModel.NODES) || !model.has(RfemModel.MEMBERS)) {
            return Optional.empty();
        }
        boolean zIsUp = RfemModel.zIsUp(model);
        Vector up = Vector.Z.times(zIsUp ? 1 : -1);
        StructureBuilder builder = new StructureBuilder(up);
        builder.assume(
                "axes",
                "Z points " + (zIsUp ? "up" : "down") + ", each member's own z down, and no section is"
                        + " turned in itself; the tables show none of this");
        Map<String, TableRow> lines = model.by(RfemModel::number, RfemModel.LINES);
        RfemNodes nodes = new RfemNodes(model, lines, builder);
        nodes.addAll();
        RfemSections sections = new RfemSections(model);
        Map<String, TableRow> hinges = model.by(RfemModel::number, "Member Hinges");
        for (TableRow row : model.by(RfemModel::number, RfemModel.MEMBERS).values()) {
            TableRow line = lines.getOrDefault(row.key("Line No."), row);
            List<String> path = line.header().hasAny("Nodes No.")
                    ? numbers(line, "Nodes No.")
                    : List.of(row.key("Node No. Start", "Node Start i"), row.key("Node No. End", "Node End j"));
            String type = row.key("Member Type");
            boolean link = LINK.matcher(type).matches();
            builder.mark(link ? path : List.of(), FrameNode.Mark.LINK);
            builder.addMember(new ModelMember(
                    row.text(0),
                    row.location(),
                    builder.through(row, path, nodes.placedOn(row)),
                    path.size() == 2 && List.of("", "polyline", "line").contains(line.key("Line Type")),
                    axes(row, ownAxes(builder.span(row, path), up), sections),
                    link ? List.of(RfemSections.none(row)) : sections.of(row),
                    AXIAL.matcher(type).matches(),
                    end(row, hinges, "Start", "i"),
                    end(row, hinges, "End", "j")));
        }
        return Optional.of(builder.build(false, !zIsUp));
    }

    /** Null for a member that is turned towards a node. The neutral y and z are the opposites of RFEM's. */
    private static @Nullable Axes axes(TableRow row, Axes own, RfemSections sections) {
        String turn = row.text("β [deg] / Node No.", "β", "beta");
        OptionalDouble degrees = turn.isEmpty() ? OptionalDouble.of(0) : TableRow.ungrouped(turn);
        boolean byAngle = row.text("Type").isEmpty() || row.says("Type", "Angle");
        return degrees.isPresent() && byAngle ? own.turned(180 + degrees.getAsDouble() + sections.turnOf(row)) : null;
    }

    private static ModelMember.End end(TableRow row, Map<String, TableRow> hinges, String end, String index) {
        String number = RfemModel.referred(row.text("Hinge " + end + " " + index, "Hinge No. " + end));
        TableRow hinge = hinges.get(number);
        if (hinge == null && !NONE.contains(number)) {
            throw row.fault("the table Member Hinges has no hinge " + number);
        }
        return new ModelMember.End(
                hinge == null ? Fixity.RIGID : RfemNodes.fixity(hinge.text("Cφ,y", "phiy"), Fixity.FREE),
                !NONE.contains(row.text("Eccentricity " + end + " " + index, "Eccentr. No.")));
    }
}
