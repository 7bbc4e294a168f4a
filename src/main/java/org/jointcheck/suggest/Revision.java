package org.jointcheck.suggest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.NamedSection;
import org.jointcheck.steel.Sections;
import org.jointcheck.text.Numbers;

/** Gives a field another value, and takes out what was true only of the old one. */
final class Revision {
    private static final List<String> DIMENSIONS = List.of("h", "b", "d", "t", "tw", "tf", "r");
    private static final List<String> PROPERTIES =
            List.of("A", "Av", "Iy", "Iz", "Wply", "Wplz", "It", "Iw", "ro", "measured");
    private static final List<String> TUBE_DIMENSIONS = List.of("h", "b", "t");
    private static final List<String> WAYS_TO_GIVE_A_GAP = List.of("gap", "eccentricity", "overlap");
    /** Results of the designer's analysis. Nothing could stand in for them, so they stay. */
    private static final Set<String> ANALYSED = Set.of("Anet", "Mcr", "alphaCrY", "alphaCrZ", "eccentricityModelled");

    private Revision() {}

    static Design of(Design design, String path, String value) {
        if (present(design, path).filter(old -> same(old, value)).isPresent()) {
            return design;
        }
        String name = Design.name(path);
        Design revised = design;
        for (String stale : outdatedBy(name)) {
            revised = revised.without(Design.beside(path, stale));
        }
        revised = revised.with(path, value);
        Optional<NamedSection.RoundTube> ring = namedRing(design, path);
        if (ring.isPresent()) {
            return renamed(revised, path, ring.get());
        }
        Optional<HollowName> tube = namedTube(design, path);
        return tube.isPresent() ? renamed(revised, path, tube.get()) : revised;
    }

    /** The value that a field has, or that the name of a tube gives it. */
    static Optional<String> present(Design design, String path) {
        return design.text(path)
                .or(() -> namedRing(design, path)
                        .map(ring -> Numbers.exact(Design.name(path).equals("d") ? ring.d() : ring.t())))
                .or(() -> namedTube(design, path)
                        .map(tube -> Numbers.exact(
                                switch (Design.name(path)) {
                                    case "h" -> tube.h();
                                    case "b" -> tube.b();
                                    default -> tube.t();
                                })));
    }

    static boolean same(String one, String other) {
        OptionalDouble number = Scalars.decimal(one);
        return number.isPresent() ? number.equals(Scalars.decimal(other)) : one.equals(other);
    }

    /** The fields of a revised design that came from the analysis of the old one. */
    static List<String> analysed(Design design) {
        return design.values().entrySet().stream()
                .filter(field -> ANALYSED.contains(Design.name(field.getKey()))
                        && Scalars.truth(field.getValue()).orElse(true))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> outdatedBy(String name) {
        if (name.equals("section")) {
            return Stream.of(DIMENSIONS, PROPERTIES, List.of("shape", "a", "overhang"))
                    .flatMap(List::stream)
                    .toList();
        } else if (DIMENSIONS.contains(name)) {
            return PROPERTIES;
        } else if (WAYS_TO_GIVE_A_GAP.contains(name)) {
            return WAYS_TO_GIVE_A_GAP.stream()
                    .filter(other -> !other.equals(name))
                    .toList();
        }
        return switch (name) {
            case "grade" -> List.of("fy", "fu");
            case "size" -> List.of("d0");
            default -> List.of();
        };
    }

    /** The tube, as it lies, whose name gives the dimension at a path. */
    private static Optional<HollowName> namedTube(Design design, String path) {
        return design.text(Design.beside(path, "section"))
                .filter(section -> TUBE_DIMENSIONS.contains(Design.name(path)))
                .flatMap(HollowName::parse)
                .map(tube -> isRotated(design, path) ? tube.rotated() : tube);
    }

    private static Optional<NamedSection.RoundTube> namedRing(Design design, String path) {
        return design.text(Design.beside(path, "section"))
                .filter(section -> List.of("d", "t").contains(Design.name(path)))
                .flatMap(Sections::tube)
                .map(tube -> tube instanceof NamedSection.RoundTube ring ? ring : null);
    }

    private static Design renamed(Design design, String path, NamedSection.RoundTube old) {
        var ring = new NamedSection.RoundTube(
                design.number(Design.beside(path, "d")).orElse(old.d()),
                design.number(Design.beside(path, "t")).orElse(old.t()),
                old.forming());
        return design.with(Design.beside(path, "section"), ring.name());
    }

    private static boolean isRotated(Design design, String path) {
        return design.text(Design.beside(path, "rotated"))
                .flatMap(Scalars::truth)
                .orElse(false);
    }

    private static Design renamed(Design design, String path, HollowName old) {
        HollowName tube = new HollowName(
                design.number(Design.beside(path, "h")).orElse(old.h()),
                design.number(Design.beside(path, "b")).orElse(old.b()),
                design.number(Design.beside(path, "t")).orElse(old.t()),
                old.forming());
        return design.with(Design.beside(path, "section"), (isRotated(design, path) ? tube.rotated() : tube).written());
    }
}
