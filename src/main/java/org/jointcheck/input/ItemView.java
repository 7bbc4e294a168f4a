package org.jointcheck.input;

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
}
