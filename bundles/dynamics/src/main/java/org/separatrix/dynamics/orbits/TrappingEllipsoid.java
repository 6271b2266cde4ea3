package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.linear.Lu;

/**
 * An ellipsoid zᵀPz ≤ r² around a sink, in which every orbit tends to it. P solves Lyapunov's equation AᵀP + PA = −I
 * for the Jacobian A at the sink, and the flow contracts wherever JᵀP + PJ is negative definite. That is tried at the
 * corners of a polytope around the ellipsoid, which suffices as far as J is affine. A population that is present at the
 * sink is measured by its logarithm, any other state in its scale. Immutable.
 */
final class TrappingEllipsoid {
    /** Each doubling squares the Cayley transform, so this covers eigenvalues 17 decades to either side of the shift. */
    private static final int DOUBLINGS = 64;

    /** A power of the Cayley transform this small adds nothing to P. */
    private static final double SPENT = 1e-9;

    /** So many halvings shrink a trap by twelve decades, which leaves its states too few digits to test it. */
    static final int HALVINGS = 40;

    /** The furthest that a corner lies from the sink in any coordinate. */
    private static final double WIDEST = 0.5;

    /** The rate at a corner may differ by this part from what the Jacobians foretell; more betrays a jump. */
    private static final double SMOOTH = 0.25;

    private final PhaseSpace space;
    private final double[] centre;
    private final int n;
    private final double[][] linear;
    private final double[][] form;
    private final double radius;

    private TrappingEllipsoid(PhaseSpace space, double[] centre, double slowest, double fastest) {
        this.space = space;
        this.centre = centre;
        n = centre.length;
        linear = slopes(centre);
        form = lyapunov(Math.sqrt(slowest * fastest));
        double[][] factor = cholesky(form);
        radius = factor == null ? 0 : radius(factor);
    }

    /** The trap of a hyperbolic sink whose eigenvalues have moduli between these; nothing if rounding hides it. */
    static Optional<TrappingEllipsoid> around(PhaseSpace space, double[] sink, double slowest, double fastest) {
        return Optional.of(new TrappingEllipsoid(space, sink, slowest, fastest)).filter(trap -> trap.radius > 0);
    }

    boolean holds(double[] x) {
        double[] z = new double[n];
        for (int i = 0; i < n; i++) {
            z[i] = isRelative(i) ? Math.log(x[i] / centre[i]) : space.offset(i, x[i], centre[i]) / space.scale(i);
            if (!(Math.abs(z[i]) < WIDEST)) {
                return false;
            }
        }
        return square(z) < radius * radius;
    }

    private boolean isRelative(int i) {
        return centre[i] > 0 && space.region().isPopulation(i);
    }

    private double square(double[] z) {
        return Dense.dot(z, Dense.multiply(form, z));
    }

    private double unit(int i, double[] x) {
        return isRelative(i) ? x[i] : space.scale(i);
    }

    private double[][] slopes(double[] x) {
        double[][] slopes = space.jacobian(x);
        double[] rate = space.rate(x);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                slopes[i][j] *= unit(j, x) / unit(i, x);
            }
            slopes[i][i] -= isRelative(i) ? rate[i] / x[i] : 0;
        }
        return slopes;
    }

    /** Smith's method: with R = (A − s)⁻¹ and C = 1 + 2sR, P is a multiple of Σ (Cᵀ)ᵏ RᵀR Cᵏ. */
    private double[][] lyapunov(double shift) {
        Lu lu = Lu.shifted(linear, shift);
        double[][] columns = new double[n][n];
        for (int j = 0; j < n; j++) {
            columns[j][j] = 1;
            lu.solveInPlace(columns[j]);
        }
        double[][] resolvent = LinearAlgebra.transpose(columns);
        double[][] sum = LinearAlgebra.multiply(columns, resolvent);
        double[][] power = LinearAlgebra.multiply(linear, resolvent);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                power[i][j] += shift * resolvent[i][j];
            }
        }
        for (int k = 0; k < DOUBLINGS && LinearAlgebra.norm(power) > SPENT; k++) {
            double[][] next =
                    LinearAlgebra.multiply(LinearAlgebra.transpose(power), LinearAlgebra.multiply(sum, power));
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    sum[i][j] += next[i][j];
                }
            }
            power = LinearAlgebra.multiply(power, power);
        }
        return sum;
    }

    /** The corners are ±r√n times the columns of L⁻ᵀ, for P = LLᵀ. */
    private double radius(double[][] factor) {
        double[][] axes = new double[n][n];
        double longest = 0;
        for (int k = 0; k < n; k++) {
            for (int i = k; i >= 0; i--) {
                double rest = i == k ? 1 : 0;
                for (int j = i + 1; j <= k; j++) {
                    rest -= factor[j][i] * axes[k][j];
                }
                axes[k][i] = rest / factor[i][i];
                longest = Math.max(longest, Math.abs(axes[k][i]));
            }
        }
        double reach = WIDEST / longest;
        for (int halvings = 0; halvings < HALVINGS; halvings++) {
            double length = reach;
            if (Arrays.stream(axes).allMatch(axis -> contractsAt(axis, length) && contractsAt(axis, -length))) {
                return reach / Math.sqrt(n);
            }
            reach /= 2;
        }
        return 0;
    }

    private boolean contractsAt(double[] axis, double length) {
        double[] x = new double[n];
        double[] z = new double[n];
        for (int i = 0; i < n; i++) {
            z[i] = length * axis[i];
            x[i] = isRelative(i) ? centre[i] * Math.exp(z[i]) : centre[i] + z[i] * space.scale(i);
        }
        double[][] slopes = slopes(x);
        double[][] product = LinearAlgebra.multiply(form, slopes);
        double[][] decay = new double[n][n];
        double[] rate = space.rate(x);
        double[] surprise = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                decay[i][j] = -product[i][j] - product[j][i];
            }
            rate[i] /= unit(i, x);
            surprise[i] = rate[i] - (Dense.dot(linear[i], z) + Dense.dot(slopes[i], z)) / 2;
        }
        return cholesky(decay) != null && square(surprise) <= SMOOTH * SMOOTH * square(rate);
    }

    /** The lower factor of a symmetric matrix; null unless it is positive definite. */
    private static double @Nullable [][] cholesky(double[][] matrix) {
        double[][] factor = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j] - Dense.dot(factor[i], factor[j]);
                if (i == j && !(rest > 0 && Double.isFinite(rest))) {
                    return null;
                }
                factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
            }
        }
        return factor;
    }
}
