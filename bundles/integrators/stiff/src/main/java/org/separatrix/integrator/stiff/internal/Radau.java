package org.separatrix.integrator.stiff.internal;

import java.util.Arrays;
import org.separatrix.toolbox.linear.ComplexLu;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.linear.Lu;

/**
 * Radau IIA with three stages, of order 5 and L-stable (Hairer and Wanner, Solving Ordinary Differential Equations II,
 * IV.8). The stage equations Z = h A f(y + Z) are solved by simplified Newton steps in the basis W = T⁻¹Z, where they
 * split into one real and one complex system.
 *
 * <p>The error is the defect of the collocation polynomial, filtered by (γ/h − J)⁻¹. It is taken at the beginning of
 * the step, as in the book, and also inside it: on a slow manifold the ends of a step can be right while the
 * interpolant between them is far off.
 */
final class Radau implements Scheme {
    private static final double ROOT6 = Math.sqrt(6);
    private static final double[] C = {(4 - ROOT6) / 10, (4 + ROOT6) / 10, 1};

    // The eigenvalues of the inverse of A are GAMMA and ALPHA ± i BETA.
    private static final double GAMMA = 3 + Math.cbrt(9) - Math.cbrt(3);
    private static final double ALPHA = 3 + (Math.cbrt(3) - Math.cbrt(9)) / 2;
    private static final double BETA = -Math.sqrt(3) * (Math.cbrt(3) + Math.cbrt(9)) / 2;

    private static final double[][] T = {
        {0.09443876248897524, -0.1412552950209542, 0.03002919410514742},
        {0.2502131229653333, 0.20412935229379994, -0.3829421127572619},
        {1, 1, 0}
    };
    private static final double[][] T_INVERSE = {
        {4.178718591551904, 0.32768282076106237, 0.5233764454994495},
        {-4.178718591551904, -0.32768282076106237, 0.47662355450055044},
        {0.5028726349457868, -2.571926949855605, 0.5960392048282249}
    };

    /** From the stages to the coefficients of θ, θ² and θ³ in the collocation polynomial. */
    private static final double[][] POLYNOMIAL = {
        {(13 + 7 * ROOT6) / 3, (13 - 7 * ROOT6) / 3, 1.0 / 3},
        {(-23 - 22 * ROOT6) / 3, (-23 + 22 * ROOT6) / 3, -8.0 / 3},
        {10.0 / 3 + 5 * ROOT6, 10.0 / 3 - 5 * ROOT6, 10.0 / 3}
    };

    /** Where the error of interpolation through 0 and the three nodes is largest. */
    private static final double WORST_FRACTION = 0.86;

    /** An iteration that needs more converges so slowly that a shorter step is cheaper. */
    private static final int MOST_ITERATIONS = 7;

    /** The error left by the iteration, in units of the tolerance. */
    private static final double ITERATION_ERROR = 0.003;

    /** Enough for the order of magnitude of the fastest rate, which is all that the choice of a scheme needs. */
    private static final int POWER_ITERATIONS = 6;

    /** The next step is at most this part of the one that would just pass, so that few are rejected. */
    private static final double SAFETY = 0.9;

    // The error estimate is asymptotic, and is trusted no further than these factors.
    private static final double LEAST_GROWTH = 0.2;
    private static final double MOST_GROWTH = 8;

    /** An iteration that fails gives no estimate, so the step is about halved. */
    private static final double GROWTH_AFTER_FAILURE = 0.4;

    // A change of the step between these factors gains less than new LU factors cost.
    private static final double LEAST_IGNORED_GROWTH = 0.95;
    private static final double MOST_IGNORED_GROWTH = 1.2;

    /** Steps that differ by this part, as through rounding of the time, share their factors: these only steer the iteration. */
    private static final double SAME_STEP = 1e-6;

    private final Position at;
    private final int n;
    private final double[][] jacobian;
    private final double[][] z;
    private final double[][] w;
    private final double[][] f;
    private final double[][] change;
    private final double[][] trial;
    private final double[][] accepted;
    private final double[] point;
    private Lu real = Lu.of(new double[0][]);
    private ComplexLu complex = new ComplexLu(new double[0][], 0, 0);
    private double factoredStep;
    private double acceptedStep;
    private double jacobianTime = Double.NaN;
    private boolean jacobianWanted = true;
    private double spectralRadius;
    private double growth = 1;
    private int iterations;
    private boolean rejected;

    Radau(Position at) {
        this.at = at;
        n = at.dimension;
        jacobian = new double[n][n];
        z = new double[3][n];
        w = new double[3][n];
        f = new double[3][n];
        change = new double[3][n];
        trial = new double[3][n];
        accepted = new double[3][n];
        point = new double[n];
    }

    @Override
    public boolean attempt(double h) {
        if (jacobianWanted && jacobianTime != at.time) {
            updateJacobian();
        }
        boolean converged = solveStages(h);
        if (!converged && jacobianTime != at.time) {
            updateJacobian();
            converged = solveStages(h);
        }
        double error = converged ? error(h) : Double.NaN;
        boolean good = error <= 1;
        double ideal =
                SAFETY * (2 * MOST_ITERATIONS + 1) / (2 * MOST_ITERATIONS + iterations) / Math.sqrt(Math.sqrt(error));
        growth = Double.isNaN(error)
                ? GROWTH_AFTER_FAILURE
                : Math.max(LEAST_GROWTH, Math.min(rejected ? 1 : MOST_GROWTH, ideal));
        jacobianWanted = iterations > 2 || !good;
        rejected = !good;
        if (good) {
            acceptedStep = h;
            for (int s = 0; s < 3; s++) {
                System.arraycopy(trial[s], 0, accepted[s], 0, n);
            }
            // A step of the same length can use the same factors.
            growth = !jacobianWanted && growth > LEAST_IGNORED_GROWTH && growth < MOST_IGNORED_GROWTH ? 1 : growth;
        }
        return good;
    }

    private void updateJacobian() {
        at.jacobian(jacobian);
        for (double[] row : jacobian) {
            for (int j = 0; j < n; j++) {
                row[j] = Double.isFinite(row[j]) ? row[j] : 0;
            }
        }
        jacobianTime = at.time;
        factoredStep = 0;
        spectralRadius = Double.NaN;
    }

    private boolean solveStages(double h) {
        if (!(Math.abs(h - factoredStep) <= SAME_STEP * Math.abs(h))) {
            real = Lu.shifted(jacobian, GAMMA / h);
            complex = new ComplexLu(jacobian, ALPHA / h, BETA / h);
            factoredStep = h;
        }
        for (int s = 0; s < 3; s++) {
            for (int i = 0; i < n; i++) {
                z[s][i] = acceptedStep == 0 || rejected
                        ? 0
                        : value(accepted, i, 1 + C[s] * h / acceptedStep) - value(accepted, i, 1);
            }
        }
        transform(T_INVERSE, z, w);
        double before = Double.NaN;
        for (iterations = 1; iterations <= MOST_ITERATIONS; iterations++) {
            double size = iterate(h);
            double contraction = size / before;
            if (size == 0
                    || iterations > 1 && size < ITERATION_ERROR
                    || contraction < 1 && size * contraction / (1 - contraction) < ITERATION_ERROR) {
                return true;
            } else if (!Double.isFinite(size) || contraction >= 1) {
                return false;
            }
            before = size;
        }
        return false;
    }

    /** One Newton step; returns its size in units of the tolerance. */
    private double iterate(double h) {
        for (int s = 0; s < 3; s++) {
            for (int i = 0; i < n; i++) {
                point[i] = at.state[i] + z[s][i];
            }
            at.evaluate(at.time + C[s] * h, point, f[s]);
        }
        transform(T_INVERSE, f, change);
        for (int i = 0; i < n; i++) {
            change[0][i] = GAMMA * w[0][i] / h - change[0][i];
            change[1][i] = (ALPHA * w[1][i] - BETA * w[2][i]) / h - change[1][i];
            change[2][i] = (ALPHA * w[2][i] + BETA * w[1][i]) / h - change[2][i];
        }
        real.solveInPlace(change[0]);
        complex.solveInPlace(change[1], change[2]);
        for (int s = 0; s < 3; s++) {
            for (int i = 0; i < n; i++) {
                w[s][i] += change[s][i];
            }
        }
        transform(T, w, z);
        for (int i = 0; i < n; i++) {
            at.otherState[i] = at.state[i] + z[2][i];
        }
        double size = 0;
        for (int s = 0; s < 3; s++) {
            size = Math.max(size, at.norm(change[s], at.otherState));
        }
        return size;
    }

    private double error(double h) {
        transform(POLYNOMIAL, z, trial);
        double[] defect = f[0];
        for (int i = 0; i < n; i++) {
            defect[i] = at.rate[i] - trial[0][i] / h;
        }
        real.solveInPlace(defect);
        double atStart = at.norm(defect, at.otherState);
        if (atStart > 1 && rejected) {
            // A start just off the slow manifold inflates the estimate; it is taken again from the corrected start.
            for (int i = 0; i < n; i++) {
                point[i] = at.state[i] + defect[i];
            }
            atStart = defect(h, 0);
        }
        for (int i = 0; i < n; i++) {
            point[i] = at.state[i] + value(trial, i, WORST_FRACTION);
        }
        double inside = defect(h, WORST_FRACTION);
        at.evaluate(at.time + h, at.otherState, at.otherRate);
        return Dense.isFinite(at.otherRate) ? Math.max(atStart, inside) : Double.NaN;
    }

    private double defect(double h, double fraction) {
        double[] defect = f[0];
        at.evaluate(at.time + fraction * h, point, defect);
        for (int i = 0; i < n; i++) {
            defect[i] -= (trial[0][i] + fraction * (2 * trial[1][i] + 3 * fraction * trial[2][i])) / h;
        }
        real.solveInPlace(defect);
        return at.norm(defect, at.otherState);
    }

    private static double value(double[][] polynomial, int i, double fraction) {
        return fraction * (polynomial[0][i] + fraction * (polynomial[1][i] + fraction * polynomial[2][i]));
    }

    private void transform(double[][] matrix, double[][] from, double[][] to) {
        for (int s = 0; s < 3; s++) {
            for (int i = 0; i < n; i++) {
                to[s][i] = matrix[s][0] * from[0][i] + matrix[s][1] * from[1][i] + matrix[s][2] * from[2][i];
            }
        }
    }

    @Override
    public double growth() {
        return growth;
    }

    @Override
    public double stiffness() {
        if (Double.isNaN(spectralRadius)) {
            spectralRadius = powerIteration();
        }
        return Math.abs(acceptedStep) * spectralRadius;
    }

    /** The mean growth over the last two multiplications, since a pair of eigenvalues makes single ones alternate. */
    private double powerIteration() {
        double[] vector = new double[n];
        Arrays.setAll(vector, i -> Math.sin(1 + 2.5 * i));
        double last = 0;
        double mean = 0;
        for (int k = 0; k < POWER_ITERATIONS; k++) {
            vector = Dense.multiply(jacobian, vector);
            double size = Dense.norm(vector);
            for (int i = 0; size > 0 && i < n; i++) {
                vector[i] /= size;
            }
            mean = Math.sqrt(size * last);
            last = size;
        }
        return mean;
    }

    @Override
    public void interpolate(double fraction, double[] state) {
        for (int i = 0; i < n; i++) {
            state[i] = at.otherState[i] + value(accepted, i, fraction);
        }
    }
}
