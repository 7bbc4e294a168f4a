package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.Fasteners;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * One of the two things that the bolts bend: the end plate or the column flange. Depths are below the top of the beam,
 * and rows are numbered from 1.
 *
 * @param depths of the rows
 * @param ribs the beam flanges on the plate, or the stiffeners on the column
 * @param top the depth of its upper free end; null if it has none
 * @param bottom the depth of its lower free end; null if it has none
 */
public record Face(
        boolean inColumn,
        List<Double> depths,
        List<Rib> ribs,
        @Nullable Double top,
        @Nullable Double bottom) {
    /** A flange or stiffener, by the depth of its middle; {@code upper} if it is in line with the top flange. */
    public record Rib(String name, boolean upper, double depth, double thickness, double throat) {
        /** Negative within it. */
        double faceTo(double row) {
            return Math.abs(row - depth) - thickness / 2;
        }
    }

    double depth(int row) {
        return depths.get(row - 1);
    }

    /** Whether the row lies on the plate beyond a flange. */
    boolean isExtension(int row) {
        return !inColumn
                && (ribs.stream().allMatch(rib -> rib.depth() < depth(row))
                        || ribs.stream().allMatch(rib -> rib.depth() > depth(row)));
    }

    /** Whether two rows can yield together. */
    boolean joins(int one, int other) {
        return ribs.stream().noneMatch(rib -> (rib.depth() < depth(one)) != (rib.depth() < depth(other)));
    }

    Row row(int number) {
        double depth = depth(number);
        List<Rib> adjacent = ribs.stream()
                .filter(rib -> depths.stream().noneMatch(other -> (other - depth) * (rib.depth() - other) > 0))
                .toList();
        Optional<Rib> beside = adjacent.stream().min(Comparator.comparingDouble(rib -> rib.faceTo(depth)));
        boolean ribAbove = ribs.stream().anyMatch(rib -> rib.depth() < depth);
        return new Row(
                Run.side(inColumn) + ".row" + number,
                number,
                inColumn,
                isExtension(number),
                beside.map(rib -> rib.faceTo(depth)).orElse(null),
                beside.filter(rib -> rib.depth() < depth).isPresent(),
                beside.filter(Rib::upper).isPresent(),
                adjacent.stream().map(rib -> rib.depth() < depth).distinct().count() == 2,
                toFreeEnd(number, ribAbove));
    }

    /** A rib shields a row from the end above it. Another row does not: it may carry nothing. */
    private @Nullable Double toFreeEnd(int row, boolean ribAbove) {
        if (!ribAbove && top != null) {
            return depth(row) - top;
        }
        return isExtension(row) && bottom != null ? Double.valueOf(bottom - depth(row)) : null;
    }

    /** Every row, and every group of them; {@code pulled} tells whether any load pulls on all rows from one to another. */
    List<Run> runs(BiPredicate<Integer, Integer> pulled) {
        List<Run> runs = new ArrayList<>();
        for (int first = 1; first <= depths.size(); first++) {
            for (int last = first; last <= depths.size() && joins(first, last); last++) {
                runs.add(new Run(first, last, inColumn, depth(last) - depth(first), pulled.test(first, last)));
            }
        }
        return runs;
    }

    /** Its rows and their runs. Unless {@code allPulled}, only the tension rows of the senses count as pulled. */
    public List<Record> facts(List<Sense> senses, boolean allPulled) {
        Stream<Row> rows = IntStream.rangeClosed(1, depths.size()).mapToObj(this::row);
        List<Run> runs = runs((first, last) ->
                allPulled || senses.stream().anyMatch(sense -> sense.pulls(first) && sense.pulls(last)));
        return Stream.<Record>concat(rows, runs.stream()).toList();
    }

    /** How many rows lie above a depth. */
    public int rowsAbove(double level) {
        return (int) depths.stream().filter(depth -> depth < level).count();
    }

    /** Where the rows lie about the axis of the beam, which is at a depth. */
    public RowDepths rowsAbout(double axis) {
        return new RowDepths(depths.stream().map(depth -> axis - depth).toList());
    }

    /** Makes the item invalid if a hole cuts a rib or its weld. */
    public void vet(Bolt bolt, Remarks remarks) {
        for (int row = 1; row <= depths.size(); row++) {
            for (Rib rib : ribs) {
                bolt.requireClear(
                        rib.faceTo(depth(row)) - Fasteners.leg(rib.throat()),
                        rib.name() + " or its weld, in row " + row,
                        FieldPath.of(bolt.group(), row == 1 ? "e1" : "p1"),
                        remarks);
            }
        }
    }
}
