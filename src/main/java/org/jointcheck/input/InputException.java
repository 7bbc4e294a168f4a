package org.jointcheck.input;

import java.util.List;
import java.util.stream.Collectors;

/** An input, or a request, of which nothing can be checked. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<InputError> errors;

    public InputException(List<InputError> errors) {
        super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    public InputException(Location location, String field, String message) {
        this(List.of(new InputError(location, field, message)));
    }

    public InputException(Location location, String message) {
        this(location, "", message);
    }

    public List<InputError> errors() {
        return errors;
    }
}
