package org.jointcheck.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jointcheck.cache.Once;
import org.jointcheck.input.Shape;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.Trait;

/** Every kind of item that a rule book declares. Safe to share. */
public final class ItemTypes {
    private final List<ItemType> all;
    private final Map<String, List<ItemType>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public ItemTypes(RuleBook book, Library library) {
        var workshop =
                new ItemType.Workshop(book.typeFiles(), library, Once.of(() -> new Calls(library)), new FactClasses());
        this.all = book.typeFiles().heads().stream()
                .filter(head -> book.family(head.name(), head.code()).isPresent())
                .map(head -> new ItemType(head, workshop))
                .toList();
        all.forEach(type -> type.names()
                .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(type)));
    }

    /** By name. */
    public List<ItemType> all() {
        return all;
    }

    /** The values that {@code type} can have, other spellings included. */
    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** A type under each of its codes, the default first; empty for an unknown name. */
    public List<ItemType> named(String name) {
        return Collections.unmodifiableList(byName.getOrDefault(name, List.of()));
    }

    /** A type under a code; an empty code is the type's default. */
    public Optional<ItemType> find(String name, String code) {
        return named(name).stream()
                .filter(type -> code.isEmpty() || type.code().equalsIgnoreCase(code))
                .findFirst();
    }

    /** Whether a type has a trait under any of its codes. */
    public boolean has(String name, Trait trait) {
        return named(name).stream().anyMatch(type -> type.has(trait));
    }

    /** The fields of a type, which are the same under each of its codes. */
    public Optional<Shape> shape(String name) {
        return find(name, "").map(ItemType::shape);
    }
}
