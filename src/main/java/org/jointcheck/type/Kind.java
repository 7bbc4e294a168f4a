package org.jointcheck.type;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Shape;
import org.jointcheck.text.Keywords;

/** What a name or a formula of a type file stands for. Any of them may be absent. */
sealed interface Kind {
    Text TEXT = new Text(List.of());

    /** For a message, with its article. */
    String describe();

    enum Plain implements Kind {
        NUMBER("a number"),
        TRUTH("true or false"),
        /** That of {@code none}, which goes with every other. */
        NOTHING("none");

        private final String description;

        Plain(String description) {
            this.description = description;
        }

        @Override
        public String describe() {
            return description;
        }
    }

    /** With {@code choices}, it is one of them. */
    record Text(List<String> choices) implements Kind {
        @Override
        public String describe() {
            return choices.size() == 1 ? "'" + choices.get(0) + "'" : "a text";
        }
    }

    record Group(Shape shape) implements Kind {
        @Override
        public String describe() {
            return "a group of the fields " + String.join(", ", shape.names());
        }
    }

    record Listed(Kind element) implements Kind {
        @Override
        public String describe() {
            return "a list, each " + element.describe();
        }
    }

    /** What a part or an algorithm gives. */
    record Native(Class<?> type) implements Kind {
        @Override
        public String describe() {
            return "a " + type.getSimpleName();
        }
    }

    /** What a {@code define} gives: the names that it has set. */
    record Bundle(Names names) implements Kind {
        @Override
        public String describe() {
            return "the result of a define";
        }
    }

    static Kind of(FieldSpec field) {
        Kind one = switch (field.kind()) {
            case NUMBER, COUNT -> Plain.NUMBER;
            case TRUTH -> Plain.TRUTH;
            case TEXT -> TEXT;
            case KEYWORD -> new Text(field.keywords());
            case GROUP -> new Group(field.shape());
            case MAP -> new Native(Map.class);
        };
        return field.list() ? new Listed(one) : one;
    }

    static Kind of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return new Listed(of(generic.getActualTypeArguments()[0]));
        } else if (type instanceof ParameterizedType generic) {
            return of(
                    generic.getRawType() == Optional.class
                            ? generic.getActualTypeArguments()[0]
                            : generic.getRawType());
        }
        Class<?> plain = (Class<?>) type;
        if (List.of(double.class, Double.class, int.class, Integer.class).contains(plain)) {
            return Plain.NUMBER;
        } else if (plain == boolean.class || plain == Boolean.class) {
            return Plain.TRUTH;
        } else if (plain == String.class) {
            return TEXT;
        }
        return plain.isEnum() ? new Text(Keywords.all(plain)) : new Native(plain);
    }

    /** The kind that holds both; empty if there is none. */
    static Optional<Kind> common(Kind one, Kind other) {
        if (one == Plain.NOTHING || one.equals(other)) {
            return Optional.of(other);
        } else if (other == Plain.NOTHING) {
            return Optional.of(one);
        } else if (one instanceof Text first && other instanceof Text second) {
            return Optional.of(
                    first.choices().isEmpty() || second.choices().isEmpty()
                            ? TEXT
                            : new Text(Stream.concat(first.choices().stream(), second.choices().stream())
                                    .distinct()
                                    .toList()));
        } else if (one instanceof Listed first && other instanceof Listed second) {
            return common(first.element(), second.element()).map(Listed::new);
        }
        return Optional.empty();
    }
}
