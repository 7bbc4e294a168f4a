package org.jointcheck.steel;

import java.util.List;
import java.util.Optional;
import org.jointcheck.input.NameFault;
import org.jointcheck.input.Remarks;

/** What came of reading the name of a section or a grade: it is understood whole, or refused. */
public sealed interface NameReading<T> {
    /** Empty if the name is refused. */
    Optional<T> found();

    /** What the name in a field stands for, with its spelling noted for the report; or else a stop. */
    T orStop(String field, Remarks remarks);

    /** {@code spelling} is the table's. */
    record Understood<T>(String written, String spelling, T meaning) implements NameReading<T> {
        @Override
        public Optional<T> found() {
            return Optional.of(meaning);
        }

        @Override
        public T orStop(String field, Remarks remarks) {
            remarks.readAs(field, written, spelling);
            return meaning;
        }
    }

    record Refused<T>(NameFault fault, String message) implements NameReading<T> {
        Refused(NameFault.Cause cause, String message) {
            this(new NameFault(cause, List.of()), message);
        }

        @Override
        public Optional<T> found() {
            return Optional.empty();
        }

        @Override
        public T orStop(String field, Remarks remarks) {
            throw remarks.stop(field, message, fault);
        }
    }
}
