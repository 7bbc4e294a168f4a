package org.jointcheck.web;

import org.jointcheck.input.InputError;

/** An input error, under the keys that it has in a result. */
record Fault(String file, String location, String field, String message) {
    static Fault of(InputError error) {
        return new Fault(error.location().file(), error.location().within(), error.field(), error.message());
    }
}
