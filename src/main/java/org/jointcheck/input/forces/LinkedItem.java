package org.jointcheck.input.forces;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.ItemView;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;

/**
 * An item that takes its loads from force tables, if it names members.
 *
 * @param complete false if a force table could not be read, so that load combinations may be missing
 */
public record LinkedItem(InputItem original, List<ForceTable> tables, boolean complete) implements ItemView {

    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        Node.Group fields = original.fields(shape, remarks);
        boolean hasLoads = fields.fields().containsKey(Shape.LOADS);
        if (hasLoads && tables.isEmpty() && complete) {
            return fields;
        }
        List<FieldSpec> wired = shape.field(Shape.LOADS).stream()
                .flatMap(loads -> loads.shape().fields().stream())
                .filter(field -> field.fromMember() != null)
                .toList();
        MemberLoads members = new MemberLoads(fields, wired);
        if (members.firstField().isEmpty()) {
            return fields;
        }
        try {
            String obstacle = hasLoads
                    ? "the item has loads of its own too; give either loads or members"
                    : !complete
                            ? "a force table could not be read"
                            : tables.isEmpty()
                                    ? "names a member, but no force table was given; add one with --forces"
                                    : "";
            if (!obstacle.isEmpty()) {
                String field = members.firstField().get();
                throw new InputException(fields.locate(field), field, obstacle);
            }
            Map<String, Node> loaded = new LinkedHashMap<>(fields.fields());
            loaded.put(Shape.LOADS, members.from(tables, remarks));
            return new Node.Group(loaded, fields.location());
        } catch (InputException e) {
            e.errors().forEach(error -> remarks.invalid(error.location(), error.field(), error.message()));
            return fields;
        }
    }
}
