package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.Support;
import org.jointcheck.input.frame.Vector;

/** The nodes of an RFEM model, and what holds them. */
final class RfemNodes {
    private static final List<String> AXES = List.of("X", "Y", "Z");

    private final ModelTables model;
    private final Map<String, TableRow> lines;
    private final StructureBuilder builder;
    private final List<TableRow> placed = new ArrayList<>();

    RfemNodes(ModelTables model, Map<String, TableRow> lines, StructureBuilder builder) {
        this.model = model;
        this.lines = lines;
        this.builder = builder;
    }

    /** {@code ticked} is what RFEM 5's {@code +} means: held in a support, and released in a hinge. */
    static Fixity fixity(String cell, Fixity ticked) {
        if (cell.equals("+")) {
            return ticked;
        } else if (cell.equals("-")) {
            return ticked == Fixity.FREE ? Fixity.RIGID : Fixity.FREE;
        } else if (cell.equalsIgnoreCase("inf")) {
            return Fixity.RIGID;
        }
        return TableRow.ungrouped(cell).orElse(0) > 0 ? Fixity.SPRING : Fixity.FREE;
    }

    void addAll() {
        for (TableRow row : model.by(RfemModel::number, RfemModel.NODES).values()) {
            builder.addNode(row, row.text(0), point(row));
            if (row.says("Node Type", "On ")) {
                placed.add(row);
            }
        }
        model.rows("Nodal Supports")
                .forEach(row -> RfemStructure.numbers(row, "Assigned to Nodes No.", "On Nodes No.")
                        .forEach(node -> builder.addSupport(row, node, support(row))));
        model.rows("Line Supports")
                .forEach(row -> nodesOfLines(row, "Assigned to Lines No.", "On Lines No.")
                        .forEach(node -> builder.addSupport(row, node, support(row))));
        model.rows("Surfaces").forEach(row -> {
            builder.addSlab(nodesOfLines(row, "Boundary Lines No."));
            builder.mark(nodesOfLines(row, "Lines No."), FrameNode.Mark.SLAB);
            builder.mark(RfemStructure.numbers(row, "Nodes No."), FrameNode.Mark.SLAB);
        });
        model.by(RfemModel::number, "Rigid Links")
                .keySet()
                .forEach(link -> builder.leaveOut("Rigid link " + link, "a link between lines, without a node"));
        model.rows("Nodal Loads")
                .filter(row -> !row.says("Load Type", "Force"))
                .forEach(row -> builder.mark(
                        RfemStructure.numbers(row, "Assigned to Nodes No.", "On Nodes No."), FrameNode.Mark.MOMENT));
    }

    /** The nodes of the types On Member and On Line that lie on a member. Those are joined to it. */
    List<String> placedOn(TableRow member) {
        TableRow line = lines.get(member.key("Line No."));
        List<String> ends = line == null || placed.isEmpty() ? List.of() : RfemStructure.numbers(line, "Nodes No.");
        if (line == null || ends.size() != 2) {
            return List.of();
        }
        List<String> between = builder.nodesBetween(builder.point(line, ends.get(0)), builder.point(line, ends.get(1)));
        return placed.stream().map(RfemModel::number).filter(between::contains).toList();
    }

    /** RFEM 5 gives only what was typed, which may count from another node. */
    private static Optional<Vector> point(TableRow row) {
        boolean global = row.key("System").matches("|cartesian|.*global.*")
                && row.text("Node").matches("|0|--")
                && !row.key("Type").matches(".*(polar|cylindrical).*");
        return row.point(Units.STATED, "Global Coordinates ")
                .or(() -> global ? row.point(Units.STATED, "") : Optional.empty());
    }

    private static Support support(TableRow row) {
        return new Support(Stream.concat(
                        AXES.stream().map(axis -> row.text("Cu," + axis, "u" + axis)),
                        AXES.stream().map(axis -> row.text("Cφ," + axis, "phi" + axis)))
                .map(cell -> fixity(cell, Fixity.RIGID))
                .toList());
    }

    private List<String> nodesOfLines(TableRow row, String... names) {
        return RfemStructure.numbers(row, names).stream()
                .map(lines::get)
                .filter(Objects::nonNull)
                .flatMap(line -> RfemStructure.numbers(line, "Nodes No.").stream())
                .distinct()
                .toList();
    }
}
