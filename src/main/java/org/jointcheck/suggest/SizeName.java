package org.jointcheck.suggest;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.Flat;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.NamedSection;
import org.jointcheck.steel.Sections;

/**
 * The name of a tube or a flat, which spells out its dimensions.
 *
 * @param dimensions by the names of their fields, as the section lies
 * @param spelling gives the name for other dimensions
 */
record SizeName(Map<String, Double> dimensions, Function<ToDoubleFunction<String>, String> spelling) {
    /** The name that gives the dimension at a path. */
    static Optional<SizeName> giving(Design design, String path) {
        boolean rotated = design.text(FieldPath.beside(path, "rotated"))
                .flatMap(Scalars::truth)
                .orElse(false);
        return design.text(FieldPath.beside(path, "section"))
                .flatMap(name -> Sections.tube(name)
                        .map(tube -> of(tube, rotated))
                        .or(() -> Flat.parse(name).map(SizeName::of)))
                .filter(name -> name.dimensions.containsKey(FieldPath.name(path)));
    }

    private static SizeName of(Flat flat) {
        return new SizeName(
                Map.of("b", flat.b(), "t", flat.t()),
                size -> new Flat(size.applyAsDouble("b"), size.applyAsDouble("t")).name());
    }

    private static SizeName of(NamedSection tube, boolean rotated) {
        if (tube instanceof NamedSection.RoundTube ring) {
            return new SizeName(
                    Map.of("d", ring.d(), "t", ring.t()),
                    size -> new NamedSection.RoundTube(size.applyAsDouble("d"), size.applyAsDouble("t"), ring.forming())
                            .name());
        }
        HollowName box = ((NamedSection.RectangularTube) tube).size();
        String h = rotated ? "b" : "h";
        String b = rotated ? "h" : "b";
        return new SizeName(
                Map.of(h, box.h(), b, box.b(), "t", box.t()),
                size -> new HollowName(
                                size.applyAsDouble(h), size.applyAsDouble(b), size.applyAsDouble("t"), box.forming())
                        .written());
    }

    double dimension(String field) {
        return Objects.requireNonNull(dimensions.get(field));
    }

    /** The design with the name that suits the dimensions which stand beside a path. */
    Design renamedIn(Design design, String path) {
        return design.with(
                FieldPath.beside(path, "section"),
                spelling.apply(
                        field -> design.number(FieldPath.beside(path, field)).orElse(dimension(field))));
    }
}
