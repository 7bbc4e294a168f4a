package org.jointcheck.input;

import java.util.Optional;

/** One joint or member as it stands in a file, before its fields are read. */
public interface InputItem {
    /** Its id; for one that has none, something to call it by. */
    String id();

    /** Empty if it names none, like {@link #code}. */
    String type();

    String code();

    Location location();

    /** The id of the item whose fields it takes, and where that is said. */
    default Optional<Node.Scalar> like() {
        return Optional.empty();
    }

    /** Its fields as a tree. A table needs the type's shape to make one; what is wrong goes to {@code remarks}. */
    Node.Group fields(Shape shape, Remarks remarks);
}
