package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.Support;
import org.jointcheck.input.frame.Vector;

/** What holds the nodes of a SAF model, and what loads them. */
final class SafNodes {
    private static final List<String> MOVEMENTS = List.of("ux", "uy", "uz", "fix", "fiy", "fiz");
    private static final String POINT_FORCES = "StructuralPointAction";

    /** In m. */
    private static final double NEAR = 0.01;

    private final ModelTables model;
    private final Units units;
    private final StructureBuilder builder;

    SafNodes(ModelTables model, Units units, StructureBuilder builder) {
        this.model = model;
        this.units = units;
        this.builder = builder;
    }

    /** Of a support or a hinge, in one of its columns {@code ux} to {@code fiz}. */
    static Fixity fixity(TableRow row, String movement, Fixity ifEmpty) {
        if (row.text(movement).isEmpty()) {
            return ifEmpty;
        } else if (row.says(movement, "Free")) {
            return Fixity.FREE;
        } else if (row.says(movement, "Rigid")) {
            return Fixity.RIGID;
        }
        boolean limp = row.says(movement, "Flexible")
                && row.number("Stiffness " + movement.replace("u", "")).orElse(1) == 0;
        return limp ? Fixity.FREE : Fixity.SPRING;
    }

    /** Call once the members are added. */
    void addAll() {
        model.rows("StructuralPointSupport").forEach(this::addSupport);
        model.rows("StructuralSurfaceMember").forEach(row -> {
            builder.addSlab(SafMembers.list(row.text("Nodes")));
            builder.mark(SafMembers.list(row.text("Internal nodes")), FrameNode.Mark.SLAB);
        });
        model.rows("StructuralCurveEdge", "StructuralCurveMemberRib")
                .forEach(row -> builder.mark(SafMembers.list(row.text("Nodes")), FrameNode.Mark.SLAB));
        model.rows("RelConnectsRigidLink", "RelConnectsRigidMember")
                .forEach(row -> builder.mark(SafMembers.list(row.text("Nodes", "Node")), FrameNode.Mark.LINK));
        model.rows("RelConnectsRigidCross")
                .forEach(row -> builder.leaveOut(row.text("Name"), "a link between crossing members, without a node"));
        model.rows("StructuralCurveConnection")
                .forEach(row -> builder.leaveOut(row.text("Name"), "a support along a member"));
        model.rows(POINT_FORCES).forEach(row -> builder.mark(loadedBy(row), FrameNode.Mark.FORCE));
        model.rows("StructuralPointMoment").forEach(row -> builder.mark(loadedBy(row), FrameNode.Mark.MOMENT));
    }

    /** A free load, or a panel, may reach any node. */
    boolean showLoads() {
        return model.has(POINT_FORCES, "StructuralCurveAction")
                && model.rows("StructuralPointActionFree", "StructuralSurfaceActionDistri")
                        .findAny()
                        .isEmpty();
    }

    private List<String> loadedBy(TableRow load) {
        return load.text("Reference node").isEmpty()
                ? builder.nodesOf(load.key("Reference member"))
                : List.of(load.key("Reference node"));
    }

    private void addSupport(TableRow row) {
        boolean fixed = row.says("Type", "Fixed");
        boolean pinned = fixed || row.says("Type", "Hinged");
        Support support = new Support(MOVEMENTS.stream()
                .map(movement ->
                        fixity(row, movement, (movement.startsWith("u") ? pinned : fixed) ? Fixity.RIGID : Fixity.FREE))
                .toList());
        Optional<String> node = row.text("Node").isEmpty() ? nodeOnMember(row) : Optional.of(row.key("Node"));
        node.ifPresentOrElse(
                key -> builder.addSupport(row, key, support),
                () -> builder.leaveOut(row.text("Name"), "a support on a member, between its nodes"));
    }

    private Optional<String> nodeOnMember(TableRow support) {
        List<String> nodes = new ArrayList<>(builder.nodesOf(support.key("Member")));
        if (nodes.isEmpty()) {
            return Optional.empty();
        } else if (support.says("Origin", "From end")) {
            Collections.reverse(nodes);
        }
        Vector origin = builder.point(support, nodes.get(0));
        double position = support.says("Coordinate definition", "Relative")
                ? support.number("Position x").orElse(Double.NaN)
                        * builder.span(support, nodes).length()
                : support.length(units, "Position x");
        return nodes.stream()
                .filter(node ->
                        Math.abs(builder.point(support, node).minus(origin).length() - position) <= NEAR)
                .findFirst();
    }
}
