package org.separatrix.algebra.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.Couplings;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Rational;

/**
 * The eigenvalues of a matrix of real algebraic numbers, with multiplicities and signs decided exactly.
 *
 * <p>Algebra counts the roots of the characteristic polynomial that are zero, multiple or imaginary. Discs around the
 * roots then shrink until just so many meet the imaginary axis. A lone disc that meets the real axis holds a real root,
 * since roots come in conjugate pairs.
 */
public final class ExactSpectrum {
    private static final int FIRST_DIGITS = 30;
    private static final int MOST_DIGITS = 10_000;

    /** A part that is not zero is known to so many digits, however small it is beside the other. */
    private static final int RESULT_DIGITS = 18;

    /** Values that differ by this share are not one number rounded in two ways. */
    private static final double APART = 1e-14;

    private ExactSpectrum() {}

    /** The eigenvalues, each as often as it counts, in no particular order. */
    public static List<Eigenvalue> of(NumberField field, List<List<AlgebraicNumber>> matrix) {
        List<Eigenvalue> eigenvalues = new ArrayList<>();
        FieldPolynomial whole = new FieldPolynomial(field, List.of(field.one()));
        boolean apart = true;
        for (List<List<AlgebraicNumber>> block : Couplings.blocks(matrix, AlgebraicNumber::isZero)) {
            FieldPolynomial characteristic = Matrices.characteristic(field, block);
            List<Eigenvalue> roots = apart ? roots(characteristic) : List.of();
            apart &= areApart(roots, eigenvalues);
            eigenvalues.addAll(roots);
            whole = whole.multiply(characteristic);
        }
        // An eigenvalue that two blocks may share gets its multiplicity from their product.
        return apart ? eigenvalues : roots(whole);
    }

    private static boolean areApart(List<Eigenvalue> some, List<Eigenvalue> others) {
        for (Eigenvalue one : some) {
            for (Eigenvalue other : others) {
                if (!(one.value().subtract(other.value()).norm()
                        > APART * one.value().norm())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The complex roots of a polynomial that is not zero. */
    static List<Eigenvalue> roots(FieldPolynomial polynomial) {
        List<AlgebraicNumber> kept = new ArrayList<>();
        for (int i = 0; i <= polynomial.degree(); i++) {
            if (!kept.isEmpty() || !polynomial.coefficient(i).isZero()) {
                kept.add(polynomial.coefficient(i));
            }
        }
        FieldPolynomial rest = new FieldPolynomial(polynomial.field(), kept);
        int zeros = polynomial.degree() - rest.degree();
        List<Eigenvalue> roots =
                new ArrayList<>(Collections.nCopies(zeros, new Eigenvalue(Complex.ZERO, Sign.ZERO, Sign.ZERO, zeros)));

        // Most roots are simple and off the axis, and discs alone prove that.
        RootDiscs discs = new RootDiscs(rest);
        List<Eigenvalue> plain = settled(discs.refine(FIRST_DIGITS), 0, 1);
        if (plain.isEmpty() && polynomial.field().degree() > 2) {
            // In a large field, more digits cost far less than greatest common divisors.
            plain = settled(discs.refine(2 * FIRST_DIGITS), 0, 1);
        }
        roots.addAll(plain);
        List<FieldPolynomial> parts = plain.size() == rest.degree() ? List.of() : rest.byMultiplicity();
        for (int k = 0; k < parts.size(); k++) {
            roots.addAll(simpleRoots(parts.get(k), k + 1));
        }
        return roots;
    }

    private static List<Eigenvalue> simpleRoots(FieldPolynomial part, int multiplicity) {
        RootDiscs discs = new RootDiscs(part);
        int imaginary = countImaginary(part);
        for (int digits = FIRST_DIGITS; digits < MOST_DIGITS; digits *= 2) {
            List<Eigenvalue> roots = settled(discs.refine(digits), imaginary, multiplicity);
            if (roots.size() == multiplicity * part.degree()) {
                return roots;
            }
        }
        throw new Budget.Exceeded("eigenvalues agree to thousands of digits");
    }

    /** The real ω at which both the real and the imaginary part of p(iω) are zero. */
    private static int countImaginary(FieldPolynomial polynomial) {
        List<AlgebraicNumber> even = new ArrayList<>();
        List<AlgebraicNumber> odd = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(); k++) {
            AlgebraicNumber term = polynomial.coefficient(k).multiply(Rational.of(k % 4 < 2 ? 1 : -1));
            even.add(k % 2 == 0 ? term : polynomial.field().zero());
            odd.add(k % 2 == 0 ? polynomial.field().zero() : term);
        }
        return new FieldPolynomial(polynomial.field(), even)
                .gcd(new FieldPolynomial(polynomial.field(), odd))
                .countRealRoots();
    }

    /** The roots if the discs are small enough to tell all about them, else none. */
    private static List<Eigenvalue> settled(List<RootDiscs.Disc> discs, int imaginary, int multiplicity) {
        List<Eigenvalue> roots = new ArrayList<>();
        int onAxis = 0;
        for (RootDiscs.Disc disc : discs) {
            Sign real = sign(disc.re(), disc.radius());
            Sign turning = sign(disc.im(), disc.radius());
            if (real == Sign.UNDECIDED || turning == Sign.UNDECIDED || (real == Sign.ZERO && turning == Sign.ZERO)) {
                return List.of();
            }
            onAxis += real == Sign.ZERO ? 1 : 0;
            double re = real == Sign.ZERO ? 0 : disc.re().doubleValue();
            double im = turning == Sign.ZERO ? 0 : disc.im().doubleValue();
            for (int k = 0; k < multiplicity && turning != Sign.NEGATIVE; k++) {
                roots.add(new Eigenvalue(new Complex(re, im), real, turning, multiplicity));
                if (turning == Sign.POSITIVE) {
                    roots.add(new Eigenvalue(new Complex(re, -im), real, Sign.NEGATIVE, multiplicity));
                }
            }
        }
        return onAxis == imaginary ? roots : List.of();
    }

    private static Sign sign(BigDecimal part, BigDecimal radius) {
        if (part.abs().compareTo(radius) <= 0) {
            return Sign.ZERO;
        } else if (part.abs().compareTo(radius.scaleByPowerOfTen(RESULT_DIGITS)) <= 0) {
            return Sign.UNDECIDED;
        }
        return part.signum() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
}
