package org.jointcheck.input.forces;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.ItemView;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;

/** An item that takes its loads from force tables, if it names members. */
public record LinkedItem(InputItem original, ForceTables tables) implements ItemView {

    /** The {@linkplain Names#key keys} of the members that an item names. */
    public static Stream<String> membersOf(InputItem item, Shape shape) {
        try {
            Node.Group fields = item.fields(shape, new Remarks(item.location()));
            return new ItemMembers(fields, shape).named().stream().map(NamedMember::key);
        } catch (InputException unreadable) {
            return Stream.empty(); // Its check reports why.
        }
    }

    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        Node.Group fields = original.fields(shape, remarks);
        boolean hasLoads = fields.fields().containsKey(Shape.LOADS);
        if (hasLoads && tables.isEmpty() && tables.isComplete()) {
            return fields;
        }
        ItemMembers members = new ItemMembers(fields, shape);
        if (members.named().isEmpty()) {
            return fields;
        }
        try {
            refuseObstacle(members.named().iterator().next(), hasLoads);
            List<Node> loads = new MemberLoads(members, tables, remarks).build();
            if (loads.isEmpty()) {
                return fields;
            }
            Map<String, Node> loaded = new LinkedHashMap<>(fields.fields());
            loaded.put(Shape.LOADS, new Node.Sequence(loads, fields.location()));
            return new Node.Group(loaded, fields.location());
        } catch (InputException e) {
            e.errors().forEach(error -> remarks.invalid(error.location(), error.field(), error.message()));
            return fields;
        }
    }

    private void refuseObstacle(NamedMember first, boolean hasLoads) {
        if (hasLoads) {
            throw first.fault("the item has loads of its own too; give either loads or members");
        } else if (!tables.isComplete()) {
            throw first.fault("a force table could not be read");
        } else if (tables.isEmpty()) {
            throw first.fault("names a member, but no force table was given; add one with --forces");
        }
    }
}
