package org.jointcheck.input.forces;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;

/** The members that an item names, and the load fields that take their forces. */
final class ItemMembers {
    private final Node.Group item;
    private final List<LinkedField> fields;
    private final Map<String, NamedMember> members = new LinkedHashMap<>();

    /** A load field, and where its force comes from. */
    record LinkedField(String name, boolean required, FromMember source) {
        List<String> paths() {
            return source.of();
        }
    }

    ItemMembers(Node.Group item, Shape shape) {
        this.item = item;
        this.fields = linkedFields(shape);
        paths().forEach(path -> NamedMember.in(item, path).ifPresent(member -> members.put(path, member)));
    }

    private static List<LinkedField> linkedFields(Shape shape) {
        return shape.field(Shape.LOADS).stream()
                .flatMap(loads -> loads.shape().fields().stream())
                .flatMap(field -> Stream.ofNullable(field.fromMember())
                        .map(source -> new LinkedField(field.name(), field.required(), source)))
                .toList();
    }

    private Stream<String> paths() {
        return fields.stream().flatMap(field -> field.paths().stream()).distinct();
    }

    List<LinkedField> fields() {
        return fields;
    }

    Collection<NamedMember> named() {
        return members.values();
    }

    /** The paths of the two members that are the sides of a chord: a field takes the larger force of both. */
    private List<String> sides() {
        return fields.stream()
                .map(LinkedField::paths)
                .filter(paths -> paths.size() == 2)
                .findFirst()
                .orElse(List.of());
    }

    /** For the path of each named member, where its forces are taken. */
    Map<String, Place> places(JoinedTable table, Remarks remarks) {
        List<String> sides = sides();
        paths().filter(path -> !sides.contains(path) && !members.containsKey(path))
                .findFirst()
                .ifPresent(path -> {
                    throw new InputException(
                            item.locate(path), path, "is required, since the loads come from a force table");
                });
        List<String> namedSides = sides.stream().filter(members::containsKey).toList();
        if (namedSides.size() == 1) {
            remarks.assume(
                    sides.get(1 - sides.indexOf(namedSides.get(0))),
                    "not named; the force on that side of the chord comes from equilibrium");
        }
        String node = item.text("node").orElse("").strip();
        boolean along = fields.stream().anyMatch(field -> field.source().along());
        Map<String, MemberRows> rows = new LinkedHashMap<>();
        members.forEach((path, member) -> rows.put(path, table.rowsOf(member)));
        Map<String, Place> through = namedSides.size() == 2 ? throughChord(rows, table, node) : Map.of();
        refuseTwoRoles(through.keySet());
        Map<String, Place> places = new LinkedHashMap<>();
        rows.forEach((path, member) -> places.put(
                path,
                through.containsKey(path)
                        ? through.get(path)
                        : along ? new WholeMember(member, remarks) : new Ends(member, remarks).at(node)));
        return places;
    }

    /** Empty unless one member is both sides. The first is the one that the first brace leans towards. */
    private Map<String, Place> throughChord(Map<String, MemberRows> rows, JoinedTable table, String node) {
        List<String> sides = sides();
        List<MemberRows> chord = sides.stream().map(rows::get).toList();
        ThroughChord first = new ThroughChord(chord.get(0), table, node);
        if (!chord.get(0).named().key().equals(chord.get(1).named().key()) || !first.runsThrough()) {
            return Map.of();
        }
        End towards = first.towards(rows.values().stream()
                .filter(member -> !chord.contains(member))
                .findFirst()
                .orElseThrow());
        return Map.of(
                sides.get(0),
                first.side(towards),
                sides.get(1),
                new ThroughChord(chord.get(1), table, node).side(towards.other()));
    }

    private void refuseTwoRoles(Set<String> throughChord) {
        Map<String, String> roles = new HashMap<>();
        members.forEach((path, member) -> {
            String other = roles.putIfAbsent(member.key(), path);
            if (other != null && !throughChord.containsAll(List.of(path, other))) {
                throw member.fault(member + " is " + other + " too"
                        + (sides().containsAll(List.of(path, other))
                                ? ", but the force table does not show it to run through the joint's node"
                                : "; a member has one role in a joint"));
            }
        });
    }
}
