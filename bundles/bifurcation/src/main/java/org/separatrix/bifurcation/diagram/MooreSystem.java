package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.plane.WeightedNewton;
import org.separatrix.numerics.continuation.SmallSystem;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.roots.Newton;

/**
 * Moore's system for a point where two branches of F(x, p) = 0 cross: F + μψ = 0, ψᵀF_x = 0, ψᵀF_s = 0, |ψ| = 1, where
 * s is one direction among the parameters. It is regular where F alone is not, and μ = 0 at a true crossing. The
 * unknowns are (x, p), then ψ, then μ.
 */
public final class MooreSystem implements SmallSystem {
    /** Beyond this μ, in the scales of the problem, the branches miss each other. */
    public static final double IMPERFECTION = 1e-9;

    /**
     * About a step of a branch: rows have their ordinary size this far from a crossing, and a farther one is another.
     */
    private static final double NEARBY = 1e-2;

    /** The cube root of the rounding, which is best for a central difference of first derivatives. */
    private static final double SECOND_DIFFERENCE = 1e-5;

    /** Finer than a corrector, since μ must come out well below {@link #IMPERFECTION}. */
    private static final Newton METHOD = Newton.to(1e-11, 20);

    private final Function<double[], double[][]> jet;
    private final double[] weights;
    private final double[] across;
    private final double[] rowSizes;

    /**
     * The system near a point.
     *
     * @param jet for each equation, its derivatives by (x, p) and then its value
     * @param across the direction s, in the scales of the parameters
     */
    public MooreSystem(Function<double[], double[][]> jet, double[] u, double[] weights, double[] across) {
        this.jet = jet;
        this.weights = weights;
        this.across = across;
        rowSizes = new double[u.length - across.length];
        // A whole row may vanish at the crossing, so its size is taken a little way off.
        for (int j = 0; j < u.length; j++) {
            double[][] rows = jet.apply(Vectors.along(u, NEARBY / weights[j], Vectors.axis(u.length, j)));
            for (int i = 0; i < rowSizes.length; i++) {
                for (int l = 0; l < u.length; l++) {
                    double entry = Math.abs(rows[i][l]) / weights[l];
                    rowSizes[i] = entry > rowSizes[i] ? entry : rowSizes[i];
                }
            }
        }
    }

    private double[][] scaled(double[] v) {
        double[][] rows = jet.apply(Arrays.copyOf(v, weights.length));
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= weights.length; j++) {
                rows[i][j] /= rowSizes[i] * (j < weights.length ? weights[j] : 1);
            }
        }
        return rows;
    }

    /** ψᵀ times the scaled derivative at v. */
    public double[] gradient(double[] v) {
        double[][] rows = scaled(v);
        double[] sum = new double[weights.length];
        for (int i = 0; i < rows.length; i++) {
            sum = Vectors.along(sum, v[weights.length + i], rows[i]);
        }
        return sum;
    }

    @Override
    public double[] residual(double[] v) {
        int n = rowSizes.length;
        double[][] rows = scaled(v);
        double[] residual = new double[2 * n + 2];
        residual[2 * n + 1] = -1;
        for (int i = 0; i < n; i++) {
            double psi = v[weights.length + i];
            residual[i] = rows[i][weights.length] + v[v.length - 1] * psi;
            for (int j = 0; j < weights.length; j++) {
                residual[n + Math.min(j, n)] += psi * rows[i][j] * (j < n ? 1 : across[j - n]);
            }
            residual[2 * n + 1] += psi * psi;
        }
        return residual;
    }

    /** The weights of all the unknowns. */
    public double[] weights() {
        double[] all = Arrays.copyOf(weights, weights.length + rowSizes.length + 1);
        Arrays.fill(all, weights.length, all.length, 1);
        return all;
    }

    /** All the unknowns from a point (x, p) near a crossing, or null where F is not defined. */
    public double @Nullable [] guess(double[] u) {
        double[][] rows = scaled(u);
        Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], rows.length));
        if (!Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return null;
        }
        double[] v = Arrays.copyOf(u, u.length + rows.length + 1);
        double[] psi = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
                .getU()
                .getColumn(rows.length - 1);
        System.arraycopy(psi, 0, v, u.length, psi.length);
        return v;
    }

    /** The unknowns of the crossing near a point, or null if there is none. */
    double @Nullable [] solve(double[] u) {
        double[] all = weights();
        return Optional.ofNullable(guess(u))
                .flatMap(start -> WeightedNewton.solve(METHOD, v -> linearize(v, all, DIFFERENCE), start, all))
                .filter(v -> Vectors.distance(u, v, weights) < NEARBY && Math.abs(v[v.length - 1]) < IMPERFECTION)
                .orElse(null);
    }

    /** The unit tangents of the two branches at a crossing: the zeros of ψᵀF''(t, t) among the solutions of F't = 0. */
    List<double[]> tangents(double[] v) {
        double[][] rows = scaled(v);
        int size = weights.length;
        double[][] square = new double[size][];
        Arrays.setAll(square, i -> i < rows.length ? Arrays.copyOf(rows[i], size) : new double[size]);
        var basis = new SingularValueDecomposition(MatrixUtils.createRealMatrix(square)).getV();
        double[][] plane = {basis.getColumn(size - 1), basis.getColumn(size - 2)};
        double[][] form = new double[2][2];
        for (int a = 0; a < 2; a++) {
            double[] move = new double[v.length];
            for (int j = 0; j < size; j++) {
                move[j] = SECOND_DIFFERENCE * plane[a][j] / weights[j];
            }
            double[] change =
                    Vectors.along(gradient(Vectors.along(v, 1, move)), -1, gradient(Vectors.along(v, -1, move)));
            for (int j = 0; j < size; j++) {
                form[a][0] += change[j] * plane[0][j];
                form[a][1] += change[j] * plane[1][j];
            }
        }
        // On t = (cos θ, sin θ) the form is mean + swing · cos(2θ - phase).
        double cosine = (form[0][0] - form[1][1]) / 2;
        double sine = (form[0][1] + form[1][0]) / 2;
        double opening = Math.acos(-(form[0][0] + form[1][1]) / 2 / Math.hypot(cosine, sine));
        List<double[]> tangents = new ArrayList<>();
        for (int side = -1; side <= 1 && !Double.isNaN(opening); side += 2) {
            double angle = (Math.atan2(sine, cosine) + side * opening) / 2;
            double[] tangent = Vectors.along(Vectors.times(Math.cos(angle), plane[0]), Math.sin(angle), plane[1]);
            Arrays.setAll(tangent, j -> tangent[j] / weights[j]);
            tangents.add(tangent);
        }
        return tangents;
    }
}
