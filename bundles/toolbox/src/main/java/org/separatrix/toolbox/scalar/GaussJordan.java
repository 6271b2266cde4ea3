package org.separatrix.toolbox.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;

/**
 * Gauss-Jordan elimination. A pivot is never a number that may be zero. Exact matrices take their columns in order and
 * the shortest pivot of each, which keeps formulas short; others take the largest entry, which keeps errors small.
 */
final class GaussJordan {
    /** Up to so many pivots, enclosures widen too little to be worth a preconditioner. */
    private static final int FEW_PIVOTS = 6;

    private final UnaryOperator<Scalar> rounding;
    private final Scalar[][] a;
    private final int width;
    private final int unknowns;
    private final boolean exact;
    private final List<Integer> pivots = new ArrayList<>();

    /**
     * Eliminates in the first {@code unknowns} columns, and stops after {@code mostPivots}. Enclosures widen with every
     * pivot, so a large matrix is first multiplied by the row operations that reduce its midpoints.
     */
    static GaussJordan of(Matrix matrix, int unknowns, int mostPivots) {
        int n = matrix.rows();
        if (mostPivots <= FEW_PIVOTS
                || n <= FEW_PIVOTS
                || Matrix.of(n, unknowns, matrix::get).isExact()) {
            return new GaussJordan(matrix, unknowns, mostPivots, UnaryOperator.identity());
        }
        Matrix beside = Matrix.of(
                n,
                unknowns + n,
                (i, j) -> j < unknowns ? middle(matrix.get(i, j)) : Scalar.of(j - unknowns == i ? 1 : 0));
        GaussJordan rough = new GaussJordan(beside, unknowns, mostPivots, GaussJordan::middle);
        Matrix operations = Matrix.of(n, n, (i, j) -> rough.a[i][unknowns + j]);
        return new GaussJordan(operations.times(matrix), unknowns, mostPivots, UnaryOperator.identity());
    }

    private static Scalar middle(Scalar x) {
        return Scalar.complex(
                Scalar.near(x.value(), 0), Scalar.near(x.imaginary().value(), 0));
    }

    private GaussJordan(Matrix matrix, int unknowns, int mostPivots, UnaryOperator<Scalar> rounding) {
        this.rounding = rounding;
        this.unknowns = unknowns;
        width = matrix.columns();
        exact = Matrix.of(matrix.rows(), unknowns, matrix::get).isExact();
        a = new Scalar[matrix.rows()][width];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < width; j++) {
                a[i][j] = matrix.get(i, j);
            }
        }
        boolean more = true;
        while (more && rank() < mostPivots) {
            more = step();
        }
    }

    private boolean step() {
        Budget.check();
        int row = -1;
        int column = -1;
        double best = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < unknowns && !(exact && row >= 0); j++) {
            for (int i = rank(); i < a.length; i++) {
                double merit = exact ? -a[i][j].size() : a[i][j].magnitude();
                if (merit > best && !a[i][j].mayBeZero()) {
                    best = merit;
                    row = i;
                    column = j;
                }
            }
        }
        if (row >= 0) {
            pivot(row, column);
        }
        return row >= 0;
    }

    private void pivot(int row, int column) {
        Scalar[] chosen = a[row];
        a[row] = a[rank()];
        a[rank()] = chosen;
        Scalar scale = chosen[column].inverse();
        Arrays.setAll(chosen, j -> j == column ? Scalar.one() : rounding.apply(chosen[j].times(scale)));
        for (int i = 0; i < a.length; i++) {
            Scalar factor = a[i][column];
            if (i != rank() && !factor.isZero()) {
                for (int j = 0; j < width; j++) {
                    a[i][j] = j == column ? Scalar.zero() : rounding.apply(a[i][j].minus(factor.times(chosen[j])));
                }
            }
        }
        pivots.add(column);
    }

    int rank() {
        return pivots.size();
    }

    List<Integer> pivotColumns() {
        return pivots.stream().sorted().toList();
    }

    List<Matrix> kernel() {
        return IntStream.range(0, unknowns)
                .filter(free -> !pivots.contains(free))
                .mapToObj(free -> Matrix.of(unknowns, 1, (i, j) -> {
                    int row = pivots.indexOf(i);
                    return row >= 0 ? a[row][free].negate() : i == free ? Scalar.one() : Scalar.zero();
                }))
                .toList();
    }

    Matrix solution() {
        if (rank() < unknowns) {
            throw new ArithmeticException("a matrix is singular, or within its error of that");
        }
        return Matrix.of(unknowns, width - unknowns, (i, j) -> a[pivots.indexOf(i)][unknowns + j]);
    }
}
