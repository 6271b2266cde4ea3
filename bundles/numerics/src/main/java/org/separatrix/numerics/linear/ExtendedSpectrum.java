package org.separatrix.numerics.linear;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * Eigenvalues by Francis's double-shift QR iteration in {@link DoubleDouble} numbers. In doubles, an eigenvalue twelve
 * decades below the largest keeps four digits at best; here it keeps all sixteen.
 */
final class ExtendedSpectrum {

    /** Three times the usual limit in doubles, for twice the digits. */
    private static final int STEPS_PER_EIGENVALUE = 90;

    /** Every so many steps the shifts are replaced, which breaks the cycles that the iteration can fall into. */
    private static final int EXCEPTIONAL = 10;

    private final DoubleDouble[][] h;

    private ExtendedSpectrum(double[][] matrix) {
        int n = matrix.length;
        h = new DoubleDouble[n][n];
        for (int k = 0; k < n * n; k++) {
            h[k / n][k % n] = DoubleDouble.of(matrix[k / n][k % n]);
        }
    }

    /** The eigenvalues of a matrix whose largest entry is near 1; none if the iteration does not converge. */
    static List<Complex> of(double[][] matrix) {
        ExtendedSpectrum spectrum = new ExtendedSpectrum(matrix);
        int last = matrix.length - 1;
        for (int column = 0; column + 1 < last; column++) {
            spectrum.clearBelow(column, last, 0, last);
        }
        return spectrum.iterate();
    }

    private List<Complex> iterate() {
        List<Complex> values = new ArrayList<>();
        int last = h.length - 1;
        for (int steps = 0; last >= 0; steps++) {
            int first = last;
            while (first > 0 && h[first][first - 1].size() > DoubleDouble.ROUNDING) {
                first--;
            }
            if (last - first < 2) {
                values.addAll(first == last ? List.of(new Complex(h[last][last].high())) : pair(first));
                last = first - 1;
                steps = 0;
            } else if (steps > STEPS_PER_EIGENVALUE) {
                return List.of();
            } else {
                step(first, last, steps % EXCEPTIONAL == EXCEPTIONAL - 1);
            }
        }
        return values;
    }

    private List<Complex> pair(int i) {
        DoubleDouble mean = h[i][i].plus(h[i + 1][i + 1]).times(0.5);
        DoubleDouble half = h[i][i].minus(mean);
        DoubleDouble discriminant = half.times(half).plus(h[i][i + 1].times(h[i + 1][i]));
        DoubleDouble root = discriminant.root();
        return discriminant.high() < 0
                ? List.of(new Complex(mean.high(), root.high()), new Complex(mean.high(), -root.high()))
                : List.of(
                        new Complex(mean.plus(root).high()),
                        new Complex(mean.minus(root).high()));
    }

    /** Makes a bulge from the first column of (H − aI)(H − bI), for the last two eigenvalues a and b, and chases it out. */
    private void step(int first, int last, boolean exceptional) {
        DoubleDouble a = h[last - 1][last - 1];
        DoubleDouble b = h[last][last];
        DoubleDouble coupling = h[last][last - 1].times(h[last - 1][last]);
        if (exceptional) {
            double size = h[last][last - 1].size() + h[last - 1][last - 2].size();
            b = b.plus(DoubleDouble.of(0.75 * size));
            a = b;
            coupling = DoubleDouble.of(-0.4375 * size * size);
        }
        DoubleDouble fromA = h[first][first].minus(a);
        DoubleDouble below = h[first + 1][first];
        DoubleDouble[] column = {
            fromA.times(h[first][first].minus(b)).minus(coupling).plus(h[first][first + 1].times(below)),
            below.times(fromA.plus(h[first + 1][first + 1].minus(b))),
            below.times(h[first + 2][first + 1])
        };
        reflect(column, first, first, last);
        for (int k = first; k + 1 < last; k++) {
            clearBelow(k, Math.min(k + 3, last), first, last);
        }
    }

    /** Zeroes a column from two rows under the diagonal down to a row. */
    private void clearBelow(int column, int bottom, int first, int last) {
        DoubleDouble[] entries = new DoubleDouble[bottom - column];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = h[column + 1 + i][column];
        }
        reflect(entries, column + 1, first, last);
        for (int i = column + 2; i <= bottom; i++) {
            h[i][column] = DoubleDouble.ZERO;
        }
    }

    /** Applies from both sides, within a diagonal block, Householder's reflection that turns v onto the axis {@code top}. */
    private void reflect(DoubleDouble[] v, int top, int first, int last) {
        DoubleDouble square = DoubleDouble.ZERO;
        for (DoubleDouble entry : v) {
            square = square.plus(entry.times(entry));
        }
        if (square.high() < Double.MIN_NORMAL / DoubleDouble.ROUNDING) {
            return;
        }
        DoubleDouble length = square.root().times(v[0].high() < 0 ? -1 : 1);
        v[0] = v[0].plus(length);
        DoubleDouble weight = DoubleDouble.ONE.over(length.times(v[0]));
        for (int j = Math.max(first, top - 1); j <= last; j++) {
            DoubleDouble share = DoubleDouble.ZERO;
            for (int k = 0; k < v.length; k++) {
                share = share.plus(v[k].times(h[top + k][j]));
            }
            share = share.times(weight);
            for (int k = 0; k < v.length; k++) {
                h[top + k][j] = h[top + k][j].minus(share.times(v[k]));
            }
        }
        for (int i = first; i <= Math.min(last, top + v.length); i++) {
            DoubleDouble share = DoubleDouble.ZERO;
            for (int k = 0; k < v.length; k++) {
                share = share.plus(v[k].times(h[i][top + k]));
            }
            share = share.times(weight);
            for (int k = 0; k < v.length; k++) {
                h[i][top + k] = h[i][top + k].minus(share.times(v[k]));
            }
        }
    }
}
