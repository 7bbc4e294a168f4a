package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Support;

/** What holds the joints of a SAP2000 or ETABS model, and what loads them. */
final class CsiNodes {
    static final String[] NAME = {"Joint", "Unique Name"};

    private static final String[] LOADS = {"Joint Loads - Force", "Joint Loads Assignments - Force"};
    private static final Pattern CORNER = Pattern.compile("(joint|uniquept)\\d+");

    /** Each as SAP2000 and as ETABS name it. */
    private static final List<List<String>> MOVEMENTS = List.of(
            List.of("U1", "UX"),
            List.of("U2", "UY"),
            List.of("U3", "UZ"),
            List.of("R1", "RX"),
            List.of("R2", "RY"),
            List.of("R3", "RZ"));

    private final ModelTables model;
    private final StructureBuilder builder;

    CsiNodes(ModelTables model, StructureBuilder builder) {
        this.model = model;
        this.builder = builder;
    }

    void addAll() {
        model.rows(
                        "Joint Restraint Assignments",
                        "Joint Assignments - Restraints",
                        "Joint Spring Assignments 1 - Uncoupled")
                .forEach(row -> builder.addSupport(row, row.key(NAME), support(row)));
        // These name a spring that is defined elsewhere, and that may hold any way.
        model.rows("Joint Assignments - Springs", "Joint Spring Assignments 2 - Coupled")
                .forEach(row -> builder.addSupport(
                        row, row.key(NAME), new Support(Collections.nCopies(MOVEMENTS.size(), Fixity.SPRING))));
        addAreas();
        model.rows("Joint Assignments - Diaphragms")
                .filter(row -> !row.says("Diaphragm", "From Shell") && !row.says("Diaphragm", "Disconnect"))
                .forEach(row -> mark(row, FrameNode.Mark.SLAB));
        model.rows("Joint Constraint Assignments")
                .forEach(row -> mark(row, row.says("Type", "Diaphragm") ? FrameNode.Mark.SLAB : FrameNode.Mark.LINK));
        model.rows("Connectivity - Link", "Connectivity - Cable", "Link Object Connectivity")
                .forEach(row -> builder.mark(CsiMembers.ends(row), FrameNode.Mark.LINK));
        model.rows(LOADS).forEach(this::addLoad);
        model.rows("Frame Loads - Point")
                .forEach(row -> builder.mark(
                        builder.nodesOf(row.key(CsiMembers.NAME)),
                        row.says("Type", "Moment") ? FrameNode.Mark.MOMENT : FrameNode.Mark.FORCE));
    }

    /** Wind and earthquakes that the program works out reach the joints without a table. */
    boolean showLoads() {
        return (model.has(LOADS) || model.has("Frame Loads - Distributed", "Frame Loads - Point"))
                && model.rows("Load Pattern Definitions")
                        .map(row -> row.key("AutoLoad", "Auto Load"))
                        .allMatch(Set.of("", "none")::contains);
    }

    private static Support support(TableRow row) {
        return new Support(MOVEMENTS.stream()
                .map(names -> row.text(names.toArray(String[]::new)))
                .map(cell -> cell.equalsIgnoreCase("Yes")
                        ? Fixity.RIGID
                        : TableRow.ungrouped(cell).orElse(0) > 0 ? Fixity.SPRING : Fixity.FREE)
                .toList());
    }

    /** An area of more than four corners goes on in further rows. */
    private void addAreas() {
        Map<String, List<String>> areas = new HashMap<>();
        for (String table : List.of("Connectivity - Area", "Floor Object Connectivity", "Wall Object Connectivity")) {
            model.rows(table)
                    .forEach(row -> row.header()
                            .columns()
                            .filter(column -> CORNER.matcher(row.header().keys().get(column))
                                    .matches())
                            .mapToObj(column -> Names.key(row.text(column)))
                            .filter(corner -> !corner.isEmpty())
                            .forEach(areas.computeIfAbsent(
                                    table + row.key("Unique Name", "Area"), unused -> new ArrayList<>())::add));
        }
        areas.values().forEach(builder::addSlab);
    }

    private void addLoad(TableRow row) {
        mark(row, FrameNode.Mark.FORCE);
        if (Stream.of("M1", "M2", "M3", "MX", "MY", "MZ")
                .anyMatch(moment -> row.number(moment).orElse(0) != 0)) {
            mark(row, FrameNode.Mark.MOMENT);
        }
    }

    private void mark(TableRow row, FrameNode.Mark mark) {
        builder.mark(List.of(row.key(NAME)), mark);
    }
}
