package org.jointcheck.input.like;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.input.DesignFields;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jspecify.annotations.Nullable;

/** Gives each item that says {@code like} the fields of its model. {@link Models} tells where that fails. */
public final class Inheritance {
    private final Function<String, Optional<Shape>> shapeOfType;
    private final Map<String, Node.Group> designs = new HashMap<>();

    private Inheritance(Function<String, Optional<Shape>> shapeOfType) {
        this.shapeOfType = shapeOfType;
    }

    /** The items in their order. */
    public static List<InputItem> resolve(List<InputItem> items, Function<String, Optional<Shape>> shapeOfType) {
        Inheritance inheritance = new Inheritance(shapeOfType);
        Lineage<InputItem> resolved = new Lineage<>(Models.among(items).byId(), inheritance::inherit);
        return items.stream().map(resolved::of).toList();
    }

    private InputItem inherit(InputItem item, @Nullable InputItem model) {
        return model == null
                ? item
                : LikeItem.of(item, model, designs.computeIfAbsent(model.id(), unused -> designOf(model)));
    }

    /** What is wrong with a model is told when it is checked. */
    private Node.Group designOf(InputItem model) {
        return shapeOfType
                .apply(model.type())
                .map(shape -> DesignFields.of(model.fields(shape, new Remarks(model.location())), shape))
                .orElseGet(() -> new Node.Group(Map.of(), model.location()));
    }
}
