package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.jointcheck.drawing.Point;

/** A rigid plate on bolts that can only pull, and on a bed of cells that can only push. */
public final class RigidPlate {
    private static final int MOST_ROUNDS = 100;
    private static final double MOST_RESIDUAL = 1e-4;

    /** What an idle spring keeps of its stiffness, so that a single row of bolts stays solvable. */
    private static final double IDLE_SHARE = 1e-11;

    /** A centred rectangle of {@code grid} by {@code grid} cells. */
    record Bed(double width, double height, int grid, double modulus) {}

    /** A force, tension positive, and its moments: the sums of force times x and of force times y. */
    record Load(double force, double timesX, double timesY) {}

    /** Tension is positive. */
    public record Reaction(Point place, double force) {}

    /** The forces in all springs. */
    record State(List<Reaction> bolts, List<Reaction> cells) {
        double largestPull() {
            return bolts.stream().mapToDouble(Reaction::force).max().orElse(0);
        }
    }

    private record Spring(Point place, double stiffness, boolean pulls) {
        /** How it moves with the lift and the two tilts of the plate. */
        double[] arm() {
            return new double[] {1, place.x(), place.y()};
        }

        /** 0 where it would have to act in the sense that it cannot. */
        double forceAt(double[] movement) {
            double lift = movement[0] + movement[1] * place.x() + movement[2] * place.y();
            return (pulls ? lift > 0 : lift < 0) ? stiffness * lift : 0;
        }
    }

    private final List<Spring> springs = new ArrayList<>();
    private final int boltCount;
    private final Bed bed;

    RigidPlate(List<Point> bolts, double boltStiffness, Bed bed) {
        this.boltCount = bolts.size();
        this.bed = bed;
        bolts.forEach(bolt -> springs.add(new Spring(bolt, boltStiffness, true)));
        double width = bed.width() / bed.grid();
        double height = bed.height() / bed.grid();
        double middle = (bed.grid() - 1) / 2.0;
        for (int column = 0; column < bed.grid(); column++) {
            for (int row = 0; row < bed.grid(); row++) {
                springs.add(new Spring(
                        Point.at((column - middle) * width, (row - middle) * height),
                        bed.modulus() * width * height,
                        false));
            }
        }
    }

    /** Empty if no equilibrium is found. */
    Optional<State> carry(Load load) {
        double[] wanted = {load.force(), load.timesX(), load.timesY()};
        double[] forces = new double[springs.size()];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (isBalanced(forces, wanted)) {
                return Optional.of(state(forces));
            }
            DecompositionSolver solver = stiffness(forces, round == 0);
            if (!solver.isNonSingular()) {
                break;
            }
            double[] movement = solver.solve(new ArrayRealVector(wanted)).toArray();
            Arrays.setAll(forces, index -> springs.get(index).forceAt(movement));
        }
        return isBalanced(forces, wanted) ? Optional.of(state(forces)) : Optional.empty();
    }

    /** Of the springs that carry a force; at first of all. */
    private DecompositionSolver stiffness(double[] forces, boolean atFirst) {
        double[][] matrix = new double[3][3];
        for (int index = 0; index < forces.length; index++) {
            Spring spring = springs.get(index);
            double stiffness = spring.stiffness() * (atFirst || forces[index] != 0 ? 1 : IDLE_SHARE);
            double[] arm = spring.arm();
            for (int i = 0; i < arm.length; i++) {
                for (int j = 0; j < arm.length; j++) {
                    matrix[i][j] += stiffness * arm[i] * arm[j];
                }
            }
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MIN_NORMAL).getSolver();
    }

    private boolean isBalanced(double[] forces, double[] wanted) {
        double[] residual = wanted.clone();
        for (int index = 0; index < forces.length; index++) {
            double[] arm = springs.get(index).arm();
            for (int i = 0; i < arm.length; i++) {
                residual[i] -= forces[index] * arm[i];
            }
        }
        return size(residual) <= MOST_RESIDUAL * size(wanted);
    }

    private double size(double[] load) {
        return Math.abs(load[0]) + Math.abs(load[1]) / bed.width() + Math.abs(load[2]) / bed.height();
    }

    private State state(double[] forces) {
        List<Reaction> all = IntStream.range(0, forces.length)
                .mapToObj(index -> new Reaction(springs.get(index).place(), forces[index]))
                .toList();
        return new State(all.subList(0, boltCount), all.subList(boltCount, all.size()));
    }
}
