package org.jointcheck.input;

import java.util.Optional;

/** An item that is another one with a change to its fields. */
public interface ItemView extends InputItem {
    InputItem original();

    @Override
    default String id() {
        return original().id();
    }

    @Override
    default String type() {
        return original().type();
    }

    @Override
    default String code() {
        return original().code();
    }

    @Override
    default Location location() {
        return original().location();
    }

    @Override
    default Optional<Node.Scalar> like() {
        return original().like();
    }
}
