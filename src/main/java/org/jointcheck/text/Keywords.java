package org.jointcheck.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The spelling of enum constants in files and on the command line: {@code NOT_CHECKED} is {@code not-checked}. */
public final class Keywords {
    private static final ClassValue<List<String>> SPELLINGS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
        }
    };

    private Keywords() {}

    @SuppressWarnings("EnumOrdinal") // The list is made from the same constants.
    public static String of(Enum<?> constant) {
        return all(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** The constants of an enum, which may be known only by reflection. */
    public static List<String> all(Class<?> type) {
        return SPELLINGS.get(type);
    }

    public static <E extends Enum<?>> Optional<E> parse(Class<E> type, String keyword) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(keyword))
                .findFirst();
    }
}
