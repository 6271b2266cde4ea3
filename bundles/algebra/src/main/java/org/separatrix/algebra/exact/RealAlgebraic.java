package org.separatrix.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** A real root of an irreducible polynomial with whole coefficients. Comparisons are exact. Safe to share. */
public final class RealAlgebraic implements Comparable<RealAlgebraic> {
    private static final int DOUBLE_BITS = 64;

    /** A radical is written out only while its radicand stays readable. */
    private static final int LONGEST_RADICAND_BITS = 400;

    private final IntegerPolynomial polynomial;
    private final IsolatingInterval isolating;
    private volatile IsolatingInterval narrowest;

    private RealAlgebraic(IntegerPolynomial polynomial, IsolatingInterval isolating) {
        this.polynomial = polynomial;
        this.isolating = isolating;
        narrowest = isolating;
    }

    /** A rational number. */
    public static RealAlgebraic of(Rational value) {
        return new RealAlgebraic(
                new IntegerPolynomial(value.numerator().negate(), value.denominator()),
                new IsolatingInterval(value.numerator(), value.numerator(), value.denominator()));
    }

    static RealAlgebraic ofRoot(Expr.Root root) {
        IntegerPolynomial polynomial = IntegerPolynomial.of(root.coefficients()).primitive();
        if (polynomial.degree() == 1) {
            return rootsOfIrreducible(polynomial).get(0);
        }
        Rational low = root.low();
        Rational high = root.high();
        return new RealAlgebraic(
                polynomial,
                new IsolatingInterval(
                        low.numerator().multiply(high.denominator()),
                        high.numerator().multiply(low.denominator()),
                        low.denominator().multiply(high.denominator())));
    }

    /** The distinct real roots of a polynomial that is not zero, in rising order. */
    public static List<RealAlgebraic> roots(IntegerPolynomial polynomial) {
        List<RealAlgebraic> roots = new ArrayList<>();
        for (IntegerPolynomial factor : polynomial.factors()) {
            roots.addAll(rootsOfIrreducible(factor));
        }
        Collections.sort(roots);
        return roots;
    }

    /** The real roots of a primitive polynomial that is known to be irreducible, in rising order. */
    public static List<RealAlgebraic> rootsOfIrreducible(IntegerPolynomial polynomial) {
        if (polynomial.degree() == 1) {
            return List.of(of(new Rational(polynomial.coefficient(0).negate(), polynomial.coefficient(1))));
        }
        List<RealAlgebraic> roots = new ArrayList<>();
        for (IsolatingInterval bracket : IsolatingInterval.isolate(polynomial)) {
            roots.add(new RealAlgebraic(polynomial, bracket));
        }
        Collections.sort(roots);
        return roots;
    }

    /** A rational with a small denominator strictly between two numbers, the lower one first. */
    public static Rational between(RealAlgebraic low, RealAlgebraic high) {
        if (low.compareTo(high) >= 0) {
            throw new IllegalArgumentException(low + " is not below " + high);
        }
        int bits = 4;
        while (low.upperBound(bits).compareTo(high.lowerBound(bits)) >= 0) {
            bits *= 2;
        }
        Rational from = low.upperBound(bits);
        Rational to = high.lowerBound(bits);
        Rational margin = to.subtract(from).divide(Rational.of(4));
        return Numbers.simplest(from.add(margin), to.subtract(margin));
    }

    /** The minimal polynomial, primitive. */
    public IntegerPolynomial polynomial() {
        return polynomial;
    }

    /** The degree of the minimal polynomial; 1 for a rational number. */
    public int degree() {
        return polynomial.degree();
    }

    /** A rational at or below this number that agrees with it to so many binary digits. */
    public Rational lowerBound(int bits) {
        return isolating.refined(polynomial, bits).lower();
    }

    /** A rational at or above this number that agrees with it to so many binary digits. */
    public Rational upperBound(int bits) {
        return isolating.refined(polynomial, bits).upper();
    }

    /** A bracket of at least this precision. It depends on earlier calls, so no result may depend on its ends. */
    IsolatingInterval bracket(int bits) {
        IsolatingInterval bracket = narrowest;
        if (degree() > 1 && bracket.bits() < bits) {
            bracket = bracket.refined(polynomial, bits);
            narrowest = bracket;
        }
        return bracket;
    }

    /** This number to the precision of a double. */
    public double doubleValue() {
        return lowerBound(DOUBLE_BITS).doubleValue();
    }

    /** This number as a formula: a rational, a + b*sqrt(d), or else an {@link Expr.Root}. */
    public Expr expr() {
        if (degree() == 1) {
            return lowerBound(0);
        }
        if (degree() == 2) {
            BigInteger twice = polynomial.leading().shiftLeft(1);
            BigInteger linear = polynomial.coefficient(1);
            BigInteger radicand = linear.pow(2)
                    .subtract(twice.multiply(polynomial.coefficient(0)).shiftLeft(1));
            Rational middle = new Rational(linear.negate(), twice);
            if (radicand.bitLength() <= LONGEST_RADICAND_BITS) {
                Rational weight = new Rational(BigInteger.valueOf(compareTo(of(middle))), twice);
                Expr radical = weight.times(Numbers.root(Rational.of(radicand), Rational.of(1, 2)));
                return middle.signum() < 0 && weight.signum() > 0 ? radical.plus(middle) : middle.plus(radical);
            }
        }
        return root();
    }

    /** This number as a rational or an {@link Expr.Root}, which unlike a radical loses no digits when evaluated. */
    public Expr root() {
        return degree() == 1
                ? lowerBound(0)
                : new Expr.Root(polynomial.coefficients(), isolating.lower(), isolating.upper());
    }

    @Override
    public int compareTo(RealAlgebraic other) {
        for (int bits = 0; ; bits = 2 * bits + 8) {
            IsolatingInterval a = bracket(bits);
            IsolatingInterval b = other.bracket(bits);
            BigInteger aLow = a.low().multiply(b.scale());
            BigInteger aHigh = a.high().multiply(b.scale());
            BigInteger bLow = b.low().multiply(a.scale());
            BigInteger bHigh = b.high().multiply(a.scale());
            if (degree() == 1 && other.degree() == 1) {
                return aLow.compareTo(bLow);
            } else if (aHigh.compareTo(bLow) <= 0) {
                return -1;
            } else if (bHigh.compareTo(aLow) <= 0) {
                return 1;
            }
            BigInteger scale = a.scale().multiply(b.scale());
            if (polynomial.equals(other.polynomial)
                    && polynomial.scaledValue(aLow.max(bLow), scale).signum()
                            != polynomial.scaledValue(aHigh.min(bHigh), scale).signum()) {
                return 0;
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealAlgebraic that && polynomial.equals(that.polynomial) && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return polynomial.hashCode();
    }

    @Override
    public String toString() {
        return expr().toString();
    }
}
