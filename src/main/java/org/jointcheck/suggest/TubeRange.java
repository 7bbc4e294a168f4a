package org.jointcheck.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.NamedSection;

/** The hollow sections that are usually at hand. */
public final class TubeRange {
    static final List<Double> WALLS = List.of(2.5, 3.0, 4.0, 5.0, 6.0, 6.3, 8.0, 10.0, 12.0, 12.5, 14.2, 16.0, 20.0);

    private static final List<Double> DIAMETERS = List.of(
            33.7, 42.4, 48.3, 60.3, 76.1, 88.9, 101.6, 114.3, 139.7, 168.3, 177.8, 193.7, 219.1, 244.5, 273.0, 323.9,
            355.6, 406.4, 457.0, 508.0);

    private static final List<Size> SQUARES = IntStream.of(
                    40, 50, 60, 70, 80, 90, 100, 120, 140, 150, 160, 180, 200, 220, 250, 260, 300, 350, 400)
            .mapToObj(side -> new Size(side, side))
            .toList();

    private static final List<Size> OBLONGS = List.of(
            new Size(50, 30),
            new Size(60, 40),
            new Size(80, 40),
            new Size(90, 50),
            new Size(100, 50),
            new Size(100, 60),
            new Size(120, 60),
            new Size(120, 80),
            new Size(140, 80),
            new Size(150, 100),
            new Size(160, 80),
            new Size(180, 100),
            new Size(200, 100),
            new Size(200, 120),
            new Size(250, 150),
            new Size(260, 180),
            new Size(300, 200),
            new Size(350, 250),
            new Size(400, 200),
            new Size(450, 250),
            new Size(500, 300));

    /** Mills roll no wall thicker than about this share of the smaller side. */
    private static final double THICKEST = 1 / 8.0;

    private record Size(double h, double b) {}

    private TubeRange() {}

    /** The square ones, the oblong and the round. */
    public static List<String> names() {
        return Stream.of(
                        new NamedSection.RectangularTube(new HollowName(1, 1, 0, null)),
                        new NamedSection.RectangularTube(new HollowName(2, 1, 0, null)),
                        new NamedSection.RoundTube(1, 0, null))
                .flatMap(TubeRange::like)
                .map(NamedSection::name)
                .toList();
    }

    /** The tubes of the same shape and forming with a larger area, the lightest first; none for another section. */
    static List<String> heavierThan(NamedSection present) {
        return like(present)
                .filter(tube -> area(tube) > area(present))
                .sorted(Comparator.comparingDouble(TubeRange::area))
                .map(NamedSection::name)
                .toList();
    }

    private static Stream<NamedSection> like(NamedSection present) {
        if (present instanceof NamedSection.RoundTube round) {
            return DIAMETERS.stream()
                    .flatMap(d -> walls(d).map(t -> new NamedSection.RoundTube(d, t, round.forming())));
        } else if (present instanceof NamedSection.RectangularTube tube) {
            HollowName old = tube.size();
            return (old.h() == old.b() ? SQUARES : OBLONGS)
                    .stream()
                            .flatMap(size ->
                                    walls(size.b()).map(t -> new HollowName(size.h(), size.b(), t, old.forming())))
                            .map(name -> new NamedSection.RectangularTube(old.h() < old.b() ? name.rotated() : name));
        }
        return Stream.empty();
    }

    private static Stream<Double> walls(double side) {
        return WALLS.stream().filter(t -> t <= THICKEST * side);
    }

    /** With sharp corners, which is enough to rank them. */
    private static double area(NamedSection section) {
        if (section instanceof NamedSection.RoundTube round) {
            return Math.PI * (round.d() - round.t()) * round.t();
        }
        HollowName size = ((NamedSection.RectangularTube) section).size();
        return 2 * (size.h() + size.b() - 2 * size.t()) * size.t();
    }
}
