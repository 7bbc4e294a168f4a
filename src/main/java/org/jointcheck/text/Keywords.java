package org.jointcheck.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The spelling of enum constants in files and on the command line: {@code NOT_CHECKED} is {@code not-checked}. */
public final class Keywords {
    private static final Map<Enum<?>, String> SPELLINGS = new ConcurrentHashMap<>();

    private Keywords() {}

    public static String of(Enum<?> constant) {
        return SPELLINGS.computeIfAbsent(
                constant, each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** The constants of an enum, which may be known only by reflection. */
    public static List<String> all(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .toList();
    }

    public static <E extends Enum<?>> Optional<E> parse(Class<E> type, String keyword) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(keyword))
                .findFirst();
    }
}
