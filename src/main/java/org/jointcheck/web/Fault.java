package org.jointcheck.web;

import org.jointcheck.input.InputError;
import org.jointcheck.report.Voice;

/** An input error, under the keys that it has in a result. */
record Fault(String file, String location, String field, String message) {
    static Fault of(InputError error, Voice voice) {
        return new Fault(
                error.location().file(),
                voice.place(error.location().within()),
                error.field(),
                voice.say(error.message()));
    }
}
