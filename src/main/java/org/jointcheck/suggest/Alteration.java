package org.jointcheck.suggest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Scalars;
import org.jointcheck.text.Numbers;

/** Gives a field another value, and takes out what was true only of the old one. */
final class Alteration {
    private static final List<String> DIMENSIONS = List.of("h", "b", "d", "t", "tw", "tf", "r");
    private static final List<String> PROPERTIES =
            List.of("A", "Av", "Iy", "Iz", "Wply", "Wplz", "It", "Iw", "ro", "measured");
    /** A K joint has one gap, and a KT joint two. */
    private static final List<List<String>> WAYS_TO_GIVE_A_GAP =
            List.of(List.of("gap"), List.of("gap1", "gap2"), List.of("eccentricity"), List.of("overlap"));
    /** Results of the designer's analysis. Nothing could stand in for them, so they stay. */
    private static final Set<String> ANALYSED = Set.of("Anet", "Mcr", "alphaCrY", "alphaCrZ", "eccentricityModelled");

    private Alteration() {}

    static Design of(Design design, String path, String value) {
        if (present(design, path).filter(old -> same(old, value)).isPresent()) {
            return design;
        }
        Design cleared = design;
        for (String stale : outdatedBy(path)) {
            cleared = cleared.without(FieldPath.beside(path, stale));
        }
        Design revised = cleared.with(path, value);
        return SizeName.giving(design, path)
                .map(name -> name.renamedIn(revised, path))
                .orElse(revised);
    }

    /** The value that a field has, or that the name of its section gives it. */
    static Optional<String> present(Design design, String path) {
        return design.text(path)
                .or(() ->
                        SizeName.giving(design, path).map(name -> Numbers.exact(name.dimension(FieldPath.name(path)))));
    }

    static boolean same(String one, String other) {
        OptionalDouble number = Scalars.decimal(one);
        return number.isPresent() ? number.equals(Scalars.decimal(other)) : one.equals(other);
    }

    /** The fields of a revised design that came from the analysis of the old one. */
    static List<String> analysed(Design design) {
        return design.values().entrySet().stream()
                .filter(field -> ANALYSED.contains(FieldPath.name(field.getKey()))
                        && Scalars.truth(field.getValue()).orElse(true))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> outdatedBy(String path) {
        String name = FieldPath.name(path);
        if (name.equals("section")) {
            // Only in a member do these belong to the section; a haunch's a is its weld to the beam.
            List<String> ofWelded = path.equals(name) ? List.of("a", "overhang") : List.of();
            return Stream.of(DIMENSIONS, PROPERTIES, List.of("shape"), ofWelded)
                    .flatMap(List::stream)
                    .toList();
        } else if (DIMENSIONS.contains(name)) {
            return PROPERTIES;
        } else if (WAYS_TO_GIVE_A_GAP.stream().anyMatch(way -> way.contains(name))) {
            return WAYS_TO_GIVE_A_GAP.stream()
                    .filter(way -> !way.contains(name))
                    .flatMap(List::stream)
                    .toList();
        }
        return switch (name) {
            case "grade" -> List.of("fy", "fu");
            case "size" -> List.of("d0");
            default -> List.of();
        };
    }
}
