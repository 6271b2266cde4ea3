package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.roots.Newton;
import org.separatrix.toolbox.linear.Dense;

/**
 * Closes an orbit by Newton's method on φ(T, u) = u, modulo the turns of angles, with corrections across the flow. This
 * is well conditioned for a cycle that attracts, however stiff it is, and takes one that goes round an angle.
 *
 * @param present the states that are present on the orbit
 * @param jumps whether it crosses jumps of the field, or slides on them; it must then start clear of them
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record Shooting(PhaseSpace space, int[] present, boolean jumps, Monitor monitor) {
    /** From an orbit that nearly closes, the method converges in a few steps or not at all. */
    private static final Newton METHOD = Newton.to(0, 6);

    /** An orbit that misses its start by fewer units of the chart is closed. */
    private static final double CLOSED = 1e-7;

    /** The cycle must be known to this part of its length. */
    private static final double LOCATED = 1e-4;

    /** A longer correction, in units of the chart or in periods, leaves the neighbourhood of the orbit. */
    private static final double LONGEST = 0.5;

    /** The flow must move a point by more units of the chart than this in a period, or the cycle is a rest point. */
    private static final double MOVING = 1e-5;

    /** An orbit that runs more units than this in a period gathers more error, and may miss by more in proportion. */
    private static final double LONG_ORBIT = 100;

    /** A closed orbit through a point of the chart, with its multipliers among the states that are present. */
    record Shot(double[] point, double period, List<Complex> multipliers) {}

    /** The closed orbit near that from a point of the chart, if there is one. */
    Optional<Shot> near(double[] start, double guess) {

        double[] unknowns = Arrays.copyOf(start, start.length + 1);
        unknowns[start.length] = guess;
        List<Shot> closed = new ArrayList<>();
        METHOD.solve(x -> correction(Arrays.copyOf(x, start.length), x[start.length], closed), unknowns, monitor);
        return closed.stream().findFirst();
    }

    /** The change of a point and a period. If their orbit is closed there is none, and it is added to a list. */
    private Newton.Correction correction(double[] point, double period, List<Shot> closed) {
        VariationalEquation.Transfer transfer = transfer(point, period).orElse(null);
        if (transfer == null) {
            return Newton.Correction.HOPELESS;
        }
        double[] flow = scaled(jumps ? velocityAfter(point, period) : space.chartRate(point), period);
        double[] gap = new double[point.length];
        Arrays.setAll(gap, i -> space.offset(i, point[i], transfer.end()[i]));
        double[] miss = Arrays.copyOf(scaled(gap, 1), present.length + 1);
        double length = Dense.norm(flow);
        if (Dense.norm(miss) < CLOSED * Math.max(1, length / LONG_ORBIT)) {
            List<Complex> values = across(transfer.matrix(), flow);
            List<Complex> multipliers = jumps
                    ? values.stream()
                            .map(value -> value.norm() < Saltation.RESOLVED ? Complex.ZERO : value)
                            .toList()
                    : transfer.multipliers(values).orElse(null);
            if (multipliers == null || length < MOVING) {
                return Newton.Correction.HOPELESS;
            } else if (isLocated(Dense.norm(miss) / length, multipliers)) {
                closed.add(new Shot(point, period, multipliers));
                return Newton.Correction.NONE;
            }
        }
        double[] step = LinearAlgebra.solve(bordered(transfer, flow), miss).orElse(null);
        if (step == null || !(Dense.norm(step) < LONGEST)) {
            return Newton.Correction.HOPELESS;
        }
        double[] change = new double[point.length + 1];
        for (int k = 0; k < present.length; k++) {
            change[present[k]] = step[k] * space.unit(present[k]);
        }
        change[point.length] = period * step[present.length];
        return new Newton.Correction(change, Dense.norm(step));
    }

    private Optional<VariationalEquation.Transfer> transfer(double[] point, double period) {
        Function<double[], double[][]> slopes =
                at -> AbsentPopulations.block(space.chartJacobian(at), present, space::unit);
        return jumps
                ? Saltation.over(space, present, point, period, monitor)
                : new VariationalEquation(space, present.length, slopes).over(point, period, monitor);
    }

    /** Where an orbit slides, its velocity is not the field's. */
    private double[] velocityAfter(double[] point, double period) {
        return Saltation.end(space, point, period, monitor)
                .map(Orbit::velocity)
                .orElseGet(() -> space.chartRate(point));
    }

    /** A slow spiral misses its start narrowly too, but by no less than its multiplier draws it in. */
    private static boolean isLocated(double miss, List<Complex> multipliers) {
        return multipliers.stream()
                .mapToDouble(value -> value.subtract(1).norm())
                .allMatch(pull -> pull < ForwardSearch.NEUTRAL || miss < LOCATED * pull);
    }

    private double[] scaled(double[] vector, double factor) {
        return Arrays.stream(present)
                .mapToDouble(i -> factor * vector[i] / space.unit(i))
                .toArray();
    }

    private static double[][] bordered(VariationalEquation.Transfer transfer, double[] flow) {
        int m = flow.length;
        double[][] matrix = new double[m + 1][m + 1];
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < m; j++) {
                matrix[i][j] = transfer.matrix()[i][j] * Math.exp(transfer.exponent()) - (i == j ? 1 : 0);
            }
            matrix[i][m] = flow[i];
            matrix[m][i] = flow[i];
        }
        return matrix;
    }

    /** Projecting along the flow turns the trivial eigenvalue into zero, and keeps the others. */
    private static List<Complex> across(double[][] monodromy, double[] flow) {
        double[] pulled = Dense.multiply(LinearAlgebra.transpose(monodromy), flow);
        double[][] projected = LinearAlgebra.copy(monodromy);
        for (int i = 0; i < flow.length; i++) {
            for (int j = 0; j < flow.length; j++) {
                projected[i][j] -= flow[i] * pulled[j] / Dense.dot(flow, flow);
            }
        }
        return Arrays.stream(LinearAlgebra.eigenvalues(projected))
                .sorted(Comparator.comparingDouble(Complex::norm))
                .skip(1)
                .toList();
    }
}
