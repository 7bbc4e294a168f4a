package org.jointcheck.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.ItemResult;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.BoltSize;
import org.jointcheck.steel.BoltTable;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Flat;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.NamedSection;
import org.jointcheck.steel.Sections;
import org.jointcheck.text.Numbers;

/** The values that a free field takes where the user gives none. They are what is usually at hand, not a standard's. */
final class Stock {
    static final List<String> PLATES = texts(DoubleStream.of(6, 8, 10, 12, 15, 20, 25, 30, 35, 40));
    static final List<String> THROATS = whole(3, 14);

    private static final List<String> WALLS =
            TubeRange.WALLS.stream().map(Numbers::exact).toList();
    private static final List<String> BOLT_COUNTS = whole(1, 10);
    private static final List<String> RING_COUNTS = texts(DoubleStream.of(4, 6, 8, 10, 12, 16, 20, 24));
    private static final List<String> PINS =
            texts(DoubleStream.of(16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 120));
    private static final int GAP_STEP = 5;
    private static final int WIDEST_GAP = 400;

    private final Catalogue catalogue;
    private final Shape shape;
    private final Design item;
    private final ItemResult result;

    Stock(Catalogue catalogue, Shape shape, Design item, ItemResult result) {
        this.catalogue = catalogue;
        this.shape = shape;
        this.item = item;
        this.result = result;
    }

    /** The whole numbers between two bounds. */
    static List<String> whole(double from, double to) {
        return texts(IntStream.rangeClosed((int) Math.ceil(from), (int) Math.floor(to))
                .limit(FreeField.MOST_VALUES)
                .asDoubleStream());
    }

    private static List<String> texts(DoubleStream numbers) {
        return numbers.mapToObj(Numbers::exact).toList();
    }

    boolean has(String path) {
        return !usual(path).isEmpty();
    }

    private List<String> usual(String path) {
        return switch (FieldPath.name(path)) {
            case "t", "tw", "tf" -> upThenDown(isOfTube(path) ? WALLS : PLATES, path);
            case "a", "af", "afBottom" -> upThenDown(THROATS, path);
            case "n1", "n2" -> upThenDown(BOLT_COUNTS, path);
            case "n" -> upThenDown(RING_COUNTS, path);
            case "d" -> path.equals(PinSizing.DIAMETER) ? upThenDown(PINS, path) : List.of();
            case "size" -> boltSizes(path);
            case "gap", "gap1", "gap2" -> gaps(path);
            case "section" -> item.text(path).map(this::series).orElse(List.of());
            default -> List.of();
        };
    }

    /** The values for a field, the least change first; throws if there are none. */
    List<String> valuesOf(String path) {
        List<String> values = usual(path);
        if (values.isEmpty()) {
            throw FreeField.fault(
                    path, "needs the values to try, as in " + path + "=A,B,C or " + path + "=FROM..TO:STEP");
        }
        return values;
    }

    private boolean isOfTube(String path) {
        Optional<String> section = item.text(FieldPath.beside(path, "section"));
        return section.isPresent()
                ? Sections.tube(section.get()).isPresent()
                : shape.leaves().containsKey(FieldPath.beside(path, "process"))
                        && item.text(FieldPath.beside(path, "shape"))
                                .orElse("rhs")
                                .matches("(?i)[rc]hs");
    }

    private List<String> upThenDown(List<String> rising, String path) {
        double present = Alteration.present(item, path)
                .map(Scalars::decimal)
                .orElse(OptionalDouble.empty())
                .orElse(0);
        return upThenDown(rising, (int) rising.stream()
                .filter(value -> Double.parseDouble(value) < present)
                .count());
    }

    private static List<String> upThenDown(List<String> rising, int start) {
        List<String> lesser = new ArrayList<>(rising.subList(0, start));
        Collections.reverse(lesser);
        return Stream.concat(rising.stream().skip(start), lesser.stream()).toList();
    }

    /** The usual sizes, and the present one. */
    private List<String> boltSizes(String path) {
        BoltTable bolts = catalogue.bolts();
        Optional<BoltSize> present = item.text(path).flatMap(bolts::findSize);
        List<BoltSize> sizes = bolts.sizes().stream()
                .filter(size -> bolts.isUsual(size) || present.equals(Optional.of(size)))
                .toList();
        return upThenDown(
                sizes.stream().map(BoltSize::name).toList(),
                present.map(sizes::indexOf).orElse(0));
    }

    private List<String> gaps(String path) {
        Assessment.Amount derived = result.assessment().values().get(path);
        double present = item.number(path).orElse(derived == null ? 0 : derived.value());
        return IntStream.rangeClosed(1, WIDEST_GAP / GAP_STEP)
                .mapToObj(step -> step * GAP_STEP)
                .sorted(Comparator.comparingDouble(gap -> Math.abs(gap - present)))
                .map(String::valueOf)
                .toList();
    }

    private List<String> series(String name) {
        Optional<NamedSection> tube = Sections.tube(name);
        if (tube.isPresent()) {
            return Stream.concat(Stream.of(name), TubeRange.heavierThan(tube.get()).stream())
                    .toList();
        }
        Optional<Flat> flat = Flat.parse(name);
        if (flat.isPresent()) {
            return Stream.concat(
                            Stream.of(name),
                            PLATES.stream()
                                    .map(t -> new Flat(flat.get().b(), Double.parseDouble(t)))
                                    .filter(other -> other.t() > flat.get().t())
                                    .map(Flat::name))
                    .toList();
        }
        Sections sections = catalogue.sections();
        if (sections.read(name).found().orElse(null) instanceof NamedSection.RolledI beam) {
            return heavier(
                    name,
                    beam.section().area(),
                    sections.iSections(),
                    ISection::area,
                    (other, section) -> letters(other).equals(letters(beam.name())));
        }
        return sections.angle(name)
                .map(angle -> heavier(
                        name,
                        angle.area(),
                        sections.angles(),
                        AngleSection::area,
                        (other, section) -> (section.h() == section.b()) == (angle.h() == angle.b())))
                .orElse(List.of());
    }

    private static String letters(String name) {
        return name.replaceAll("\\P{L}|(?<=\\d)x(?=\\d)", "");
    }

    /** A section, and then those of its series with a larger area, the lightest first. */
    private static <S> List<String> heavier(
            String name,
            double area,
            Map<String, S> table,
            ToDoubleFunction<S> areaOf,
            BiPredicate<String, S> inSeries) {
        return Stream.concat(
                        Stream.of(name),
                        table.entrySet().stream()
                                .filter(row -> inSeries.test(row.getKey(), row.getValue())
                                        && areaOf.applyAsDouble(row.getValue()) > area)
                                .sorted(Comparator.comparingDouble(row -> areaOf.applyAsDouble(row.getValue())))
                                .map(Map.Entry::getKey))
                .toList();
    }
}
