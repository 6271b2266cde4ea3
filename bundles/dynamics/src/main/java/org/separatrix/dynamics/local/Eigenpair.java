package org.separatrix.dynamics.local;

import java.util.List;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;

/**
 * A simple eigenvalue with its vectors: A q = λ q and pᵀA = λ pᵀ, where pᵀq = 1. The first entry of an exact q that
 * is not zero is 1. Nothing is conjugated here, so p is the conjugate of Kuznetsov's.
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

    private static Matrix only(List<Matrix> kernel) {
        if (kernel.size() != 1) {
            throw new ArithmeticException("an eigenvalue is multiple, or within its error of that");
        }
        return kernel.get(0);
    }

    /** The x with (λ - A) x = b - q pᵀb and pᵀx = 0. */
    Matrix solve(Matrix b) {
        return a.shifted(lambda).solveBordered(q, p, b.map(Scalar::negate));
    }
}
