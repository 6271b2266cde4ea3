package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.toolbox.linear.Dense;

/** A linear system v' = B(u) v that is carried along an orbit u' = f(u) of the chart, with the integral of tr B. */
final class VariationalEquation implements VectorField {
    /** Two digits finer than {@link #RESOLVED}. */
    private static final double TOLERANCE = 1e-10;

    private static final int MOST_STEPS = 50_000;

    /** A vector is brought back to length 1 once it has changed by this factor, so that the tolerance stays relative. */
    private static final double RESCALED = 1e4;

    /** A vector that has shrunk by e to this power is zero in a double, and is followed no further. */
    private static final double VANISHED = -1500;

    /** An eigenvalue below this part of the largest entry of its matrix is lost in the errors of integration. */
    private static final double RESOLVED = 1e-8;

    /** The logarithms of resolved multipliers add up to Liouville's integral within this. */
    private static final double LIOUVILLE = 0.05;

    private final PhaseSpace space;
    private final VectorField chart;
    private final Function<double[], double[][]> slopes;
    private final int n;
    private final int size;

    /**
     * The map of the linear system over a time.
     *
     * @param matrix the map, divided by e to the power {@code exponent}
     * @param divergence the integral of tr B: the logarithm of the determinant
     * @param end the point of the chart that the orbit reached
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    record Transfer(double[][] matrix, double exponent, double divergence, double[] end) {
        /**
         * The multipliers, given the eigenvalues of the matrix that stand for them. Those that are too small to be
         * resolved share what Liouville's formula leaves. Nothing if the others contradict it.
         */
        Optional<List<Complex>> multipliers(List<Complex> eigenvalues) {
            double floor = RESOLVED * LinearAlgebra.norm(matrix);
            List<Complex> multipliers = new ArrayList<>();
            double left = divergence;
            for (Complex value : eigenvalues) {
                if (value.norm() > floor) {
                    double logarithm = Math.log(value.norm()) + exponent;
                    multipliers.add(value.divide(value.norm()).multiply(bounded(logarithm)));
                    left -= logarithm;
                }
            }
            int unresolved = eigenvalues.size() - multipliers.size();
            if (unresolved == 0 ? Math.abs(left) > LIOUVILLE : left / unresolved > Math.log(floor) + exponent + 1) {
                return Optional.empty();
            }
            while (multipliers.size() < eigenvalues.size()) {
                multipliers.add(new Complex(bounded(left / unresolved)));
            }
            multipliers.sort(Comparator.comparingDouble(value -> -value.norm()));
            return Optional.of(multipliers);
        }
    }

    /** With the matrix B, of this size, at each point of the chart. */
    VariationalEquation(PhaseSpace space, int size, Function<double[], double[][]> slopes) {
        this.space = space;
        this.size = size;
        this.slopes = slopes;
        n = space.dimension();
        chart = space.rareStates().chartField();
    }

    /** e to a power, or the nearest that a double holds. */
    static double bounded(double logarithm) {
        return Math.min(Double.MAX_VALUE, Math.exp(logarithm));
    }

    /** The map over a time from a point; nothing if the orbit cannot be followed for so long. */
    Optional<Transfer> over(double[] start, double time, Monitor monitor) {
        double[][] columns = new double[size][];
        double[] exponents = new double[size];
        double[] y = new double[0];
        for (int k = 0; k < size; k++) {
            y = Arrays.copyOf(start, dimension());
            y[n + k] = 1;
            exponents[k] = carry(y, time, monitor);
            if (Double.isNaN(exponents[k])) {
                return Optional.empty();
            }
            columns[k] = Arrays.copyOfRange(y, n, n + size);
        }
        double exponent = Arrays.stream(exponents).max().orElseThrow();
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                columns[k][i] *= Math.exp(exponents[k] - exponent);
            }
        }
        return Optional.of(new Transfer(LinearAlgebra.transpose(columns), exponent, y[n + size], Arrays.copyOf(y, n)));
    }

    /** Advances y in place. Gives the logarithm of the factor that was taken out of v; not a number on failure. */
    private double carry(double[] y, double time, Monitor monitor) {
        double[] relative = new double[y.length];
        double[] absolute = new double[y.length];
        Arrays.fill(relative, TOLERANCE);
        Arrays.setAll(
                absolute,
                i -> TOLERANCE * (i < n ? space.unit(i) : i < n + size ? 1 : LIOUVILLE / RESCALED / TOLERANCE));
        double[] marks = space.rareStates().landmarks(Arrays.copyOf(y, n), time, MOST_STEPS);
        int passed = 0;
        double goal = marks.length > 0 ? marks[0] : time;
        Stepper stepper = space.integrator()
                .start(InitialValueProblem.of(this, y, 0, goal, relative, absolute, Double.POSITIVE_INFINITY));
        double exponent = 0;
        for (int steps = 0; steps < MOST_STEPS && stepper.advance() && !monitor.isOutOfTime(); steps++) {
            monitor.checkCancelled();
            System.arraycopy(stepper.state(), 0, y, 0, y.length);
            double length = Dense.norm(Arrays.copyOfRange(y, n, n + size));
            if (stepper.until() == time) {
                return exponent;
            }
            boolean arrived = stepper.until() == goal;
            if (arrived) {
                goal = ++passed < marks.length ? marks[passed] : time;
            }
            boolean rescaled = length > RESCALED || length > 0 && length < 1 / RESCALED;
            if (rescaled) {
                exponent += Math.log(length);
                for (int i = n; i < n + size; i++) {
                    y[i] = exponent < VANISHED ? 0 : y[i] / length;
                }
            }
            if (arrived || rescaled) {
                stepper = space.integrator()
                        .start(InitialValueProblem.of(
                                this, y, stepper.until(), goal, relative, absolute, Double.POSITIVE_INFINITY));
            }
        }
        return Double.NaN;
    }

    @Override
    public int dimension() {
        return n + size + 1;
    }

    @Override
    public void evaluate(double t, double[] y, double[] rate) {
        double[] point = Arrays.copyOf(y, n);
        double[] velocity = new double[n];
        chart.evaluate(0, point, velocity);
        double[][] matrix = slopes.apply(point);
        System.arraycopy(velocity, 0, rate, 0, n);
        System.arraycopy(Dense.multiply(matrix, Arrays.copyOfRange(y, n, n + size)), 0, rate, n, size);
        rate[n + size] = LinearAlgebra.trace(matrix);
    }

    /** Without the derivatives of B, which the iteration of an implicit step can spare: u does not depend on v. */
    @Override
    public void jacobian(double t, double[] y, double[][] jacobian) {
        double[] point = Arrays.copyOf(y, n);
        double[][] own = new double[n][n];
        chart.jacobian(0, point, own);
        double[][] matrix = slopes.apply(point);
        for (int i = 0; i < jacobian.length; i++) {
            Arrays.fill(jacobian[i], 0);
            if (i < n + size) {
                System.arraycopy(i < n ? own[i] : matrix[i - n], 0, jacobian[i], i < n ? 0 : n, i < n ? n : size);
            }
        }
    }
}
