package org.separatrix.dynamics.equilibria;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.Couplings;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.numerics.linear.Eigenbasis;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.toolbox.linear.Dense;

/**
 * Discs around the eigenvalues of a matrix A of intervals. With approximate eigenvectors V, and their eigenvalues in a
 * real block-diagonal Λ, A is similar to Λ + V⁻¹(AV - VΛ). Discs about the approximate eigenvalues, as wide as the rows
 * of the second term, hold the true ones, as many in a connected group as it has discs.
 */
final class Gershgorin {
    /** Covers the change from real blocks to complex eigenvectors, and the rounding of sums of positive terms. */
    private static final double SAFETY = 2.001;

    /**
     * The eigenvectors of a multiple eigenvalue coincide. They are then taken from a matrix moved by these shares of its
     * entries, which moves them apart; the move shows in the residual.
     */
    private static final double[] MOVES = {0, 1e-10, 1e-6, 1e-3};

    /** Each move costs as much as the first attempt, which takes a second at 200 rows. */
    private static final int LARGEST_MOVED = 60;

    /** Any scaling is valid, and only narrows the discs, so it need not converge. */
    private static final int BALANCING_SWEEPS = 8;

    /** Below this defect d of an approximate inverse, 1 / (1 - d) ≤ 2, which the widths rely on. */
    private static final double MOST_DEFECT = 0.5;

    private final Interval[][] matrix;
    private final int n;
    private final Complex[] centres;
    private final double[] radii;

    private Gershgorin(Interval[][] matrix, double move) {
        this.matrix = matrix;
        n = matrix.length;
        double[][] middle = new double[n][n];
        for (int k = 0; k < n * n; k++) {
            middle[k / n][k % n] = matrix[k / n][k % n].middle() * (1 + move * Math.sin(k * k + 1.0));
        }
        var basis = Eigenbasis.ofLarge(middle);
        centres = basis.isPresent() ? basis.get().getEigenvalues() : LinearAlgebra.eigenvalues(middle);
        radii = new double[n];
        Arrays.fill(radii, Double.POSITIVE_INFINITY);
        double[][] v = basis.isPresent() ? basis.get().getV().getData() : new double[n][n];
        double[][] blocks = basis.isPresent() ? basis.get().getD().getData() : new double[n][n];
        for (int j = 0; basis.isEmpty() && j < n && Double.isFinite(centres[j].norm()); j++) {
            Complex[] vector = Eigenvectors.of(middle, centres[j]);
            blocks[j][j] = centres[j].getReal();
            int partner = Arrays.asList(centres).indexOf(centres[j].conjugate());
            if (centres[j].getImaginary() != 0 && partner >= 0) {
                blocks[partner][j] = -centres[j].getImaginary();
            }
            for (int i = 0; i < n; i++) {
                v[i][j] = centres[j].getImaginary() >= 0 ? vector[i].getReal() : -vector[i].getImaginary();
            }
        }
        if (isPaired(blocks)) {
            LinearAlgebra.inverse(v).ifPresent(inverse -> bound(v, inverse, blocks));
        }
    }

    static List<Eigenvalue> eigenvalues(Interval[][] given) {
        Interval[][] matrix = balanced(given);
        Gershgorin plain = new Gershgorin(matrix, 0);
        List<Eigenvalue> best = plain.signs(plain.centres);
        for (int k = 1; k < MOVES.length && undecided(best) > 0 && matrix.length <= LARGEST_MOVED; k++) {
            List<Eigenvalue> other = new Gershgorin(matrix, MOVES[k]).signs(plain.centres);
            best = undecided(other) < undecided(best) ? other : best;
        }
        return best;
    }

    /** Osborne's change of units, which gives each row the size of its column and keeps the eigenvalues. */
    private static Interval[][] balanced(Interval[][] given) {
        Interval[][] a = Arrays.stream(given).map(Interval[]::clone).toArray(Interval[][]::new);
        for (int step = 0; step < BALANCING_SWEEPS * a.length; step++) {
            int i = step % a.length;
            double row = Double.MIN_NORMAL;
            double column = Double.MIN_NORMAL;
            for (int j = 0; j < a.length; j++) {
                row += j == i ? 0 : a[i][j].magnitude();
                column += j == i ? 0 : a[j][i].magnitude();
            }
            double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
            for (int j = 0; j < a.length; j++) {
                if (j != i) {
                    a[i][j] = a[i][j].multiply(1 / factor);
                    a[j][i] = a[j][i].multiply(factor);
                }
            }
        }
        return a;
    }

    private static long undecided(List<Eigenvalue> eigenvalues) {
        return eigenvalues.stream()
                .filter(value -> value.realSign() == Sign.UNDECIDED)
                .count();
    }

    private boolean isPaired(double[][] blocks) {
        for (int k = 0; k < n * n; k++) {
            if (k / n != k % n && blocks[k / n][k % n] != -blocks[k % n][k / n]) {
                return false;
            }
        }
        return true;
    }

    /** With an approximate inverse W and G = I - WV, the second term is (I - G)⁻¹ W (AV - VΛ). */
    private void bound(double[][] v, double[][] w, double[][] blocks) {
        double[] residual = new double[n];
        double[] defect = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Interval entry = Interval.ZERO;
                double identity = i == j ? 1 : 0;
                double terms = 1;
                for (int k = 0; k < n; k++) {
                    entry = matrix[i][k].isZero() ? entry : entry.add(matrix[i][k].multiply(v[k][j]));
                    entry = blocks[k][j] == 0
                            ? entry
                            : entry.subtract(Interval.of(v[i][k]).multiply(blocks[k][j]));
                    identity -= w[i][k] * v[k][j];
                    terms += Math.abs(w[i][k] * v[k][j]);
                }
                residual[i] += entry.magnitude();
                // Rounding moves a sum of n products by less than n + 2 units of the sum of their sizes.
                defect[i] += Math.abs(identity) + (n + 2) * Math.ulp(1.0) * terms;
            }
        }
        double[] rows = new double[n];
        for (int k = 0; k < n * n; k++) {
            rows[k / n] += Math.abs(w[k / n][k % n]) * residual[k % n];
        }
        double[] widths = new double[n];
        for (int i = 0; i < n; i++) {
            widths[i] = SAFETY * (rows[i] + 2 * defect[i] * Dense.norm(rows));
        }
        for (int i = 0; i < n && Dense.norm(defect) < MOST_DEFECT && Dense.isFinite(widths); i++) {
            radii[i] = Math.max(
                    widths[i], widths[Math.max(0, Arrays.asList(centres).indexOf(centres[i].conjugate()))]);
        }
    }

    /** The given values, with the signs of the groups of discs in the same order. */
    private List<Eigenvalue> signs(Complex[] values) {
        Eigenvalue[] eigenvalues = new Eigenvalue[n];
        for (int[] group :
                Couplings.parts(n, (i, j) -> !(centres[i].subtract(centres[j]).norm() > radii[i] + radii[j]))) {
            Interval re = Interval.EMPTY;
            Interval im = Interval.EMPTY;
            for (int j : group) {
                re = re.hull(Interval.of(centres[j].getReal()).widen(radii[j]));
                im = im.hull(Interval.of(centres[j].getImaginary()).widen(radii[j]));
            }
            Sign real = re.isBounded() ? Coordinate.of(re).sign() : Sign.UNDECIDED;
            Sign turning = im.isBounded() ? Coordinate.of(im).sign() : Sign.UNDECIDED;
            for (int i : group) {
                boolean held = re.contains(values[i].getReal()) && im.contains(values[i].getImaginary());
                Sign imaginary = group.length == 1 && centres[i].getImaginary() == 0 ? Sign.ZERO : turning;
                eigenvalues[i] = new Eigenvalue(held ? values[i] : centres[i], real, imaginary, 1);
            }
        }
        return List.of(eigenvalues);
    }
}
