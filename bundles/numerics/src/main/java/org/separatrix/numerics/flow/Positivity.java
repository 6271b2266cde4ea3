package org.separatrix.numerics.flow;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.field.ProgramRange;
import org.separatrix.numerics.field.ZeroLimitField;
import org.separatrix.toolbox.linear.Dense;

/**
 * The states that the equations keep non-negative, or at zero, along a trajectory. A set of populations stays
 * non-negative if none has a negative rate at zero while the others are non-negative; a set of absent ones stays absent
 * if their rates vanish together. Rounding can still carry such a state below zero, where the field may be undefined
 * or unstable, so the field reads it as zero there. Immutable.
 */
public final class Positivity {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final double[] least;
    private final double[] most;

    /** The populations that are read as zero where a rate is not defined below it, though nothing keeps them above. */
    private final int[] overshooting;

    /** Whether the rates are not defined at the start as they are written. */
    private final boolean cornered;

    private Positivity(double[] least, double[] most, int[] overshooting, boolean cornered) {
        this.cornered = cornered;
        this.overshooting = overshooting;
        this.least = least;
        this.most = most;
    }

    /** What can be proved for the trajectory from a start, forwards (direction 1) or backwards (-1). */
    public static Positivity of(CompiledSystem system, double[] parameters, double[] start, double direction) {
        return of(system, parameters, start, direction, system::isPopulation);
    }

    /** The same for an orbit, which is to go on a little past zero, so that its observer sees it cross. */
    static Positivity forOrbit(RareStates rareStates, double[] start, double direction) {
        Positivity proved =
                of(rareStates.system(), rareStates.parameters(), start, direction, rareStates::isPopulation);
        int[] others = IntStream.range(0, start.length)
                .filter(i -> rareStates.isPopulation(i) && !rareStates.isLogarithmic(i) && !proved.isNonNegative(i))
                .toArray();
        return new Positivity(proved.least, proved.most, others, proved.cornered);
    }

    private static Positivity of(
            CompiledSystem system, double[] parameters, double[] start, double direction, IntPredicate populations) {
        int n = system.dimension();
        double[] least = new double[n + 1];
        double[] most = new double[n + 1];
        Arrays.setAll(least, i -> i < n && start[i] >= 0 && populations.test(i) ? 0 : -INFINITY);
        Arrays.setAll(most, i -> least[i] == 0 && start[i] == 0 ? 0 : INFINITY);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < n; i++) {
                if (least[i] == 0 && !system.isFactored(i)) {
                    double ceiling = most[i];
                    most[i] = 0;
                    ProgramRange rate = new ProgramRange(system.rateProgram(i), least, most, parameters);
                    boolean inward = direction < 0 ? rate.high(0) <= 0 : rate.low(0) >= 0;
                    least[i] = inward ? 0 : -INFINITY;
                    most[i] = rate.low(0) == 0 && rate.high(0) == 0 ? ceiling : INFINITY;
                    changed |= !inward || most[i] != ceiling;
                }
            }
        }
        return new Positivity(least, most, new int[0], !Dense.isFinite(system.rates(start, parameters)));
    }

    /** Whether the state can never be negative. */
    public boolean isNonNegative(int state) {
        return least[state] == 0;
    }

    /** Moves each state to the nearest value that it can have. */
    void apply(double[] x) {
        for (int i = 0; i < least.length - 1; i++) {
            x[i] = x[i] < least[i] || x[i] > most[i] ? 0 : x[i];
        }
    }

    /** A field in a chart, which reads each state that is no logarithm as confined. */
    VectorField around(VectorField field, Chart chart) {
        int[] watched = new int[field.dimension()];
        int count = 0;
        for (int i = 0; i < watched.length; i++) {
            if (least[i] == 0 && !chart.isLogarithmic(i)) {
                watched[count++] = i;
            }
        }
        watched = Arrays.copyOf(watched, count);
        VectorField inner = cornered ? new ZeroLimitField(field, watched) : field;
        return count + overshooting.length == 0 ? inner : new Confined(inner, watched, most, overshooting);
    }

    private record Confined(VectorField field, int[] watched, double[] most, int[] overshooting)
            implements VectorField {
        private double[] read(double[] y) {
            double[] confined = y;
            for (int i : watched) {
                if (y[i] < 0 || y[i] > most[i]) {
                    confined = confined == y ? y.clone() : confined;
                    confined[i] = 0;
                }
            }
            return confined;
        }

        @Override
        public int dimension() {
            return field.dimension();
        }

        @Override
        public void evaluate(double t, double[] y, double[] rate) {
            field.evaluate(t, read(y), rate);
            for (int i : overshooting) {
                if (y[i] < 0 && !Dense.isFinite(rate)) {
                    double[] clamped = read(y).clone();
                    for (int j : overshooting) {
                        clamped[j] = Math.max(0, y[j]);
                    }
                    field.evaluate(t, clamped, rate);
                    return;
                }
            }
        }

        @Override
        public void jacobian(double t, double[] y, double[][] jacobian) {
            field.jacobian(t, read(y), jacobian);
            for (int j : watched) {
                for (int i = 0; most[j] == 0 && i < y.length; i++) {
                    jacobian[i][j] = 0;
                }
            }
        }
    }
}
