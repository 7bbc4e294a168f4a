package org.jointcheck.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Fields;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;

/** The load cases of an item. */
final class LoadNames {
    private static final String NAME = "name";

    private LoadNames() {}

    static List<?> loads(Shape shape, Fields item) {
        return shape.field(Shape.LOADS).isPresent() && shape.reader(Shape.LOADS).from(item) instanceof List<?> loads
                ? loads
                : List.of();
    }

    /** One without a name is called by its position. A name that stands twice makes the item invalid. */
    static List<String> of(Shape shape, Fields item, Remarks remarks) {
        Optional<Shape.Reader> reader = shape.field(Shape.LOADS)
                .map(FieldSpec::shape)
                .filter(load -> load.field(NAME).isPresent())
                .map(load -> load.reader(NAME));
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Object load : loads(shape, item)) {
            int number = names.size() + 1;
            String name = reader.isPresent() && reader.get().from(load) instanceof String written && !written.isEmpty()
                    ? written
                    : "LC" + number;
            if (!seen.add(name)) {
                remarks.invalid(Shape.LOADS + "." + number + "." + NAME, "the load case " + name + " stands twice");
            }
            names.add(name);
        }
        return names;
    }
}
