package org.jointcheck.input;

import java.util.List;
import java.util.Optional;

/** An item that is a tree already, as in JSON; {@code errors} are those met while it was parsed. */
public record TreeItem(Node.Group tree, List<InputError> errors) implements InputItem {
    public TreeItem(Node.Group tree) {
        this(tree, List.of());
    }

    @Override
    public String id() {
        return tree.text("id")
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .orElseGet(() -> "(" + tree.location().within() + ")");
    }

    @Override
    public String type() {
        return tree.text("type").orElse("").strip();
    }

    @Override
    public String code() {
        return tree.text("code").orElse("").strip();
    }

    @Override
    public Location location() {
        return tree.location();
    }

    @Override
    public Optional<Node.Scalar> like() {
        return tree.text(Identity.LIKE)
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .map(id -> new Node.Scalar(id, tree.locate(Identity.LIKE)));
    }

    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        errors.forEach(error -> remarks.invalid(error.location(), error.field(), error.message()));
        return tree;
    }
}
