package org.jointcheck.suggest;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jointcheck.input.Binder;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.TreeEdit;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The fields of an item or of a variant of it, reached by paths such as {@code chord.t}. Immutable. */
record Design(Node.Group tree) {
    Optional<String> text(String path) {
        return find(path) instanceof Node.Scalar scalar
                ? Optional.of(scalar.text().strip())
                : Optional.empty();
    }

    OptionalDouble number(String path) {
        return text(path).map(Scalars::decimal).orElse(OptionalDouble.empty());
    }

    /** The value of a field that a valid item has. */
    double required(String path) {
        return number(path).orElseThrow();
    }

    /** The fields of a part in the group at a path; empty if it is absent or cannot be read. */
    <R extends Record> Optional<R> group(String path, Class<R> type) {
        return find(path) instanceof Node.Group group
                ? new Binder(new Remarks(tree.location())).readPart(type, group)
                : Optional.empty();
    }

    /** False if the path leads through an element of a list that does not exist. */
    boolean canHold(String path) {
        return Pattern.compile("\\.\\d+(?=\\.)")
                .matcher(path)
                .results()
                .allMatch(index -> find(path.substring(0, index.end())) != null);
    }

    Design with(String path, double value) {
        return with(path, Numbers.exact(value));
    }

    Design with(String path, String value) {
        return new Design(TreeEdit.with(tree, path, value));
    }

    Design without(String path) {
        return new Design(TreeEdit.without(tree, path));
    }

    /** Every value by its path, in the order of the item. */
    Map<String, String> values() {
        return tree.values("");
    }

    private @Nullable Node find(String path) {
        return tree.find(path).orElse(null);
    }
}
