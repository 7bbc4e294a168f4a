package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;

/** Builds the load cases of one item from the forces of the members that it names. */
final class MemberLoads {

    /** In kN or kNm: a frame program's rounding noise lies below it. */
    private static final double NOISE = 0.01;

    /** A named member, and the forces of it that some load field has taken. */
    private record Link(MemberEnd end, boolean rotated, Set<Quantity> taken) {}

    private final Node.Group item;
    private final List<FieldSpec> wired;
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Set<String> absentMoments = new TreeSet<>();

    /** {@code wired} are the load fields that can come from a member. */
    MemberLoads(Node.Group item, List<FieldSpec> wired) {
        this.item = item;
        this.wired = wired;
        for (FieldSpec field : wired) {
            for (String path : source(field).of()) {
                scalar(path).ifPresent(member -> links.computeIfAbsent(path, unused -> link(path, member)));
            }
        }
    }

    private static FromMember source(FieldSpec field) {
        return Objects.requireNonNull(field.fromMember());
    }

    private Link link(String path, Node.Scalar member) {
        boolean rotated = scalar(path.substring(0, path.lastIndexOf('.') + 1) + "rotated")
                .flatMap(flag -> Scalars.truth(flag.text().strip()))
                .orElse(false);
        return new Link(
                new MemberEnd(path, member, item.text("node").orElse("")), rotated, EnumSet.noneOf(Quantity.class));
    }

    private Optional<Node.Scalar> scalar(String path) {
        return item.find(path).filter(Node.Scalar.class::isInstance).map(Node.Scalar.class::cast);
    }

    /** The first field that names a member; empty if the item names none. */
    Optional<String> firstField() {
        return links.keySet().stream().findFirst();
    }

    Node.Sequence from(List<ForceTable> all, Remarks remarks) {
        for (FieldSpec field : wired) {
            String path = source(field).of()[0];
            if (field.required() && !links.containsKey(path)) {
                throw new InputException(
                        item.locate(path), path, "is required, since the loads come from a force table");
            }
        }
        List<ForceTable> tables = all.stream()
                .filter(table ->
                        links.values().stream().anyMatch(link -> link.end().isIn(table)))
                .toList();
        Map<String, Map<String, ForceRow>> rows = new HashMap<>();
        links.forEach((path, link) -> rows.put(path, link.end().rows(tables)));

        List<Node> loads = new ArrayList<>();
        Set<String> unused = new TreeSet<>();
        for (String load : tables.stream()
                .flatMap(table -> table.loads().stream())
                .distinct()
                .toList()) {
            Map<String, ForceRow> acting = new LinkedHashMap<>();
            links.forEach((path, link) -> {
                ForceRow row = Objects.requireNonNull(rows.get(path)).get(load);
                if (row == null) {
                    throw link.end().fault(link.end() + " has no row for the load combination " + load);
                }
                acting.put(path, row);
            });
            loads.add(load(load, acting, unused));
            remarks.forcesFrom(load, origin(acting.values()));
        }

        tables.forEach(table ->
                remarks.assume("forces", table.file() + ": " + table.format().description()));
        if (!absentMoments.isEmpty()) {
            remarks.assume("moments", "0, as the force table has no " + String.join(" or ", absentMoments));
        }
        if (!unused.isEmpty()) {
            remarks.assume("forces not taken", String.join(", ", unused));
        }
        return new Node.Sequence(loads, item.location());
    }

    private Node load(String name, Map<String, ForceRow> acting, Set<String> unused) {
        Location place = acting.values().iterator().next().location();
        Map<String, Node> fields = new LinkedHashMap<>();
        fields.put("name", new Node.Scalar(name, place));
        for (FieldSpec field : wired) {
            double largest = -1;
            for (String path : source(field).of()) {
                ForceRow row = acting.get(path);
                OptionalDouble force = row == null
                        ? OptionalDouble.empty()
                        : force(source(field).value(), Objects.requireNonNull(links.get(path)), row);
                if (row != null && force.isPresent() && Math.abs(force.getAsDouble()) > largest) {
                    largest = Math.abs(force.getAsDouble());
                    fields.put(field.name(), new Node.Scalar(Double.toString(force.getAsDouble()), row.location()));
                }
            }
        }
        acting.forEach((path, row) -> row.forces().forEach((quantity, value) -> {
            if (Math.abs(value) >= NOISE
                    && !Objects.requireNonNull(links.get(path)).taken().contains(quantity)) {
                unused.add(quantity.symbol());
            }
        }));
        return new Node.Group(fields, place);
    }

    /** Empty for a moment that the table does not have. */
    private OptionalDouble force(FromMember.Force wanted, Link link, ForceRow row) {
        Quantity quantity = switch (wanted) {
            case AXIAL -> Quantity.N;
            case SHEAR -> link.rotated() ? Quantity.VY : Quantity.VZ;
            case OUT_OF_PLANE_SHEAR -> link.rotated() ? Quantity.VZ : Quantity.VY;
            case TORSION -> Quantity.MX;
            case IN_PLANE_MOMENT -> link.rotated() ? Quantity.MZ : Quantity.MY;
            case OUT_OF_PLANE_MOMENT -> link.rotated() ? Quantity.MY : Quantity.MZ;
        };
        link.taken().add(quantity);
        if (row.has(quantity)) {
            return OptionalDouble.of(
                    wanted == FromMember.Force.SHEAR ? Math.abs(row.number(quantity)) : row.number(quantity));
        } else if (wanted == FromMember.Force.AXIAL) {
            throw link.end()
                    .fault(row.location().file() + " has no column for " + quantity.symbol()
                            + ", which this item needs");
        }
        absentMoments.add(quantity.symbol());
        return OptionalDouble.empty();
    }

    /** Such as {@code forces.csv, rows 2, 6, 40}. */
    private static String origin(Collection<ForceRow> rows) {
        Map<Location, Set<Integer>> lines = new LinkedHashMap<>();
        rows.forEach(row -> lines.computeIfAbsent(row.location().at(0, 0), unused -> new TreeSet<>())
                .add(row.row().line()));
        return lines.entrySet().stream()
                .map(sheet -> sheet.getKey()
                        + (sheet.getValue().size() == 1 ? ", row " : ", rows ")
                        + sheet.getValue().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }
}
