package org.separatrix.toolbox.local;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Polynomial;
import org.separatrix.toolbox.scalar.PolynomialRoots;
import org.separatrix.toolbox.scalar.Scalar;

/**
 * Where the eigenvalues of an equilibrium lie with respect to the imaginary axis.
 *
 * @param stable how many have a negative real part
 * @param unstable how many have a positive one
 * @param zeros how many are proved to be zero
 * @param frequencies the ω of each pair that is proved to be ±iω
 * @param undecided how many have a real part within its error of zero
 */
public record Criticality(int stable, int unstable, int zeros, List<Double> frequencies, int undecided) {

    /** Copies the list. */
    public Criticality {
        frequencies = List.copyOf(frequencies);
    }

    /** Counts the eigenvalues of a point, and settles by its exact Jacobian what that can. */
    public static Criticality settled(Equilibrium point, Monitor monitor) {
        Criticality counted = of(point);
        if (counted.undecided == 0 || point.exactLocation().isEmpty()) {
            return counted;
        }
        return Budget.attempt(ExactSeconds.EIGENVALUES, monitor, () -> counted.settledBy(Germ.exact(point)), counted);
    }

    /** Counts the eigenvalues of a point. */
    public static Criticality of(Equilibrium point) {
        int stable = 0;
        int unstable = 0;
        int zeros = 0;
        List<Double> frequencies = new ArrayList<>();
        for (Eigenvalue lambda : point.eigenvalues()) {
            stable += lambda.realSign() == Sign.NEGATIVE ? 1 : 0;
            unstable += lambda.realSign() == Sign.POSITIVE ? 1 : 0;
            zeros += lambda.realSign() == Sign.ZERO && lambda.imaginarySign() == Sign.ZERO ? 1 : 0;
            if (lambda.realSign() == Sign.ZERO && lambda.imaginarySign() == Sign.POSITIVE) {
                frequencies.add(lambda.value().getImaginary());
            }
        }
        int rest = point.eigenvalues().size() - stable - unstable - zeros - 2 * frequencies.size();
        return new Criticality(stable, unstable, zeros, frequencies, rest);
    }

    /**
     * These counts with the undecided eigenvalues settled, where the germ's exact Jacobian shows them to be zeros or one
     * imaginary pair. A model with exp or sin often has such a Jacobian at a point with simple coordinates.
     */
    private Criticality settledBy(Germ germ) {
        if (!germ.jacobian().isExact()) {
            return this;
        }
        Polynomial p = germ.jacobian().characteristicPolynomial();
        int exactZeros = 0;
        while (p.get(exactZeros).vanishes()) {
            exactZeros++;
        }
        if (exactZeros == dimension()) {
            return new Criticality(stable, unstable, exactZeros, List.of(), 0);
        }
        if (dimension() == 2 && exactZeros == 0) {
            for (Scalar omega : exactFrequencies(germ.jacobian(), germ.tower())) {
                if (p.at(Scalar.complex(Scalar.zero(), omega)).vanishes()) {
                    return new Criticality(stable, unstable, 0, List.of(omega.value()), 0);
                }
            }
        }
        return this;
    }

    /** Each ω &gt; 0 for which -ω² is a root of both the even and the odd part of the characteristic polynomial. */
    static List<Scalar> exactFrequencies(Matrix a, FieldTower tower) {
        Polynomial p = a.characteristicPolynomial();
        Polynomial even = Polynomial.of(p.degree() / 2, k -> p.get(2 * k));
        Polynomial odd = Polynomial.of(p.degree() / 2, k -> p.get(2 * k + 1));
        return PolynomialRoots.of(even.gcd(odd), tower).found().stream()
                .map(PolynomialRoots.Root::value)
                .filter(square -> square.imaginary().isZero() && square.sign() == Sign.NEGATIVE)
                .map(square -> tower.sqrt(square.negate()))
                .toList();
    }

    /** The number of eigenvalues that are, or may be, on the axis. */
    public int dimension() {
        return zeros + 2 * frequencies.size() + undecided;
    }

    /** Whether the axis holds just so many zeros and imaginary pairs. */
    public boolean is(int zeroCount, int pairCount) {
        return undecided == 0 && zeros == zeroCount && frequencies.size() == pairCount;
    }
}
