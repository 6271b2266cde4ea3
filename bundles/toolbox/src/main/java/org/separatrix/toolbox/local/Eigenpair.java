package org.separatrix.toolbox.local;

import java.util.Comparator;
import java.util.List;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.NoFormulaException;
import org.separatrix.toolbox.scalar.Scalar;

/**
 * A simple eigenvalue with its vectors: A q = λ q and pᵀA = λ pᵀ, where pᵀq = 1. The first entry of an exact q that
 * is not zero is 1. Nothing is conjugated here, so p is the conjugate of Kuznetsov's.
 *
 * @param a the matrix A
 * @param lambda the eigenvalue λ
 * @param q its right eigenvector
 * @param p its left eigenvector
 */
public record Eigenpair(Matrix a, Scalar lambda, Matrix q, Matrix p) {
    /** The vectors of a number that is known to be a simple eigenvalue. */
    public static Eigenpair of(Matrix a, Scalar lambda) {
        Matrix singular = a.shifted(lambda);
        Matrix q = only(singular.kernel(1));
        q = q.isExact() ? q.monic() : q;
        Matrix p = only(singular.transposed().kernel(1));
        return new Eigenpair(a, lambda, q, p.map(p.dot(q).inverse()::times));
    }

    /** The ω of a simple pair of eigenvalues ±iω near a given one. It is exact if the matrix is. */
    public static Scalar frequency(Matrix a, FieldTower tower, double near) {
        if (!a.isExact()) {
            return enclosedFrequency(a, near);
        }
        return Criticality.exactFrequencies(a, tower).stream()
                .min(Comparator.comparingDouble(omega -> Math.abs(omega.value() - near)))
                .orElseThrow(() ->
                        new NoFormulaException("the eigenvalues are imaginary only at special values of the symbols"));
    }

    /** The two-sided Rayleigh quotient, whose error is of second order in that of the guess. */
    private static Scalar enclosedFrequency(Matrix a, double near) {
        Eigenpair rough = of(a, Scalar.complex(Scalar.zero(), Scalar.near(near, 0)));
        Scalar quotient = rough.p().dot(a.times(rough.q())).imaginary();
        return Scalar.near(quotient.value(), quotient.error() + Math.pow(quotient.value() - near, 2) / near);
    }

    private static Matrix only(List<Matrix> kernel) {
        if (kernel.size() != 1) {
            throw new ArithmeticException("an eigenvalue is multiple, or within its error of that");
        }
        return kernel.get(0);
    }

    /** The x with (λ - A) x = b - q pᵀb and pᵀx = 0. */
    public Matrix solve(Matrix b) {
        int n = a.rows();
        Matrix singular = a.shifted(lambda);
        Matrix bordered = Matrix.of(n + 1, n + 1, (i, j) -> {
            if (i < n) {
                return j < n ? singular.get(i, j) : q.get(i, 0);
            }
            return j < n ? p.get(j, 0) : Scalar.zero();
        });
        Matrix solution =
                bordered.solve(Matrix.of(n + 1, 1, (i, j) -> i < n ? b.get(i, 0).negate() : Scalar.zero()));
        return Matrix.of(n, 1, solution::get);
    }
}
