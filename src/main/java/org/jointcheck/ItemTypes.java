package org.jointcheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jointcheck.family.ItemType;
import org.jointcheck.family.din.DinJoints;
import org.jointcheck.family.endplate.EndPlates;
import org.jointcheck.family.hollow.HollowSections;
import org.jointcheck.family.member.Members;
import org.jointcheck.family.pinned.PinnedJoints;
import org.jointcheck.input.Attachments;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Shape;

/** Every kind of item that the program knows. A new family adds its types to the list. */
public final class ItemTypes {
    private static final List<ItemType<?>> ALL = Stream.of(
                    HollowSections.TYPES, PinnedJoints.TYPES, EndPlates.TYPES, Members.TYPES, DinJoints.TYPES)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, List<ItemType<?>>> BY_NAME = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private static final Map<Class<?>, Shape> SHAPES = new ConcurrentHashMap<>();

    static {
        for (ItemType<?> type : ALL) {
            Stream.concat(Stream.of(type.type()), type.aliases().stream())
                    .forEach(name -> BY_NAME.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(type));
        }
    }

    private ItemTypes() {}

    public static List<ItemType<?>> all() {
        return ALL;
    }

    /** The values that {@code type} can have, aliases included. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    /** A type under each of its codes, the default first; empty for an unknown name. They share their input fields. */
    public static List<ItemType<?>> named(String name) {
        return Collections.unmodifiableList(BY_NAME.getOrDefault(name, List.of()));
    }

    /** A type under a code; an empty code is the type's default. */
    public static Optional<ItemType<?>> find(String name, String code) {
        return named(name).stream()
                .filter(type -> code.isEmpty() || type.code().equalsIgnoreCase(code))
                .findFirst();
    }

    /** All the fields of an item of a type: what it is, its own, and what any item may carry. */
    public static Shape shape(ItemType<?> type) {
        return SHAPES.computeIfAbsent(
                type.input(),
                unused -> Shape.union(Shape.of(Identity.class), Shape.of(type.input()), Shape.of(Attachments.class)));
    }

    public static Optional<Shape> shape(String name) {
        List<ItemType<?>> types = BY_NAME.get(name);
        return types == null ? Optional.empty() : Optional.of(shape(types.get(0)));
    }
}
