package org.separatrix.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.model.Rational;

/** An immutable polynomial in one variable over a real number field. */
public final class FieldPolynomial {
    private final NumberField field;
    private final Euclid<AlgebraicNumber> euclid;
    private final List<AlgebraicNumber> coefficients;

    /** The polynomial with these coefficients, from the constant term up. */
    public FieldPolynomial(NumberField field, List<AlgebraicNumber> coefficients) {
        this.field = field;
        euclid = new Euclid<>(
                k -> field.of(Rational.of(k)),
                AlgebraicNumber::add,
                AlgebraicNumber::multiply,
                AlgebraicNumber::reciprocal,
                AlgebraicNumber::isZero);
        this.coefficients = euclid.trimmed(coefficients);
    }

    /** A polynomial with whole coefficients, over a field. */
    public static FieldPolynomial of(NumberField field, IntegerPolynomial polynomial) {
        List<AlgebraicNumber> coefficients = new ArrayList<>();
        for (BigInteger coefficient : polynomial.coefficients()) {
            coefficients.add(field.of(Rational.of(coefficient)));
        }
        return new FieldPolynomial(field, coefficients);
    }

    /** The field of the coefficients. */
    public NumberField field() {
        return field;
    }

    /** The degree; -1 for the zero polynomial. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** The coefficient of a power. */
    public AlgebraicNumber coefficient(int power) {
        return power >= 0 && power <= degree() ? coefficients.get(power) : field.zero();
    }

    /** The value at a number of this field. */
    AlgebraicNumber valueAt(AlgebraicNumber x) {
        return euclid.at(coefficients, x);
    }

    /** The product. */
    public FieldPolynomial multiply(FieldPolynomial other) {
        return new FieldPolynomial(field, euclid.times(coefficients, other.coefficients));
    }

    /** The monic greatest common divisor. */
    public FieldPolynomial gcd(FieldPolynomial other) {
        return new FieldPolynomial(field, euclid.gcd(coefficients, euclid.monic(other.coefficients)));
    }

    /** Polynomials with simple roots: those of the k-th, counted from 1, are this one's roots of multiplicity k. */
    public List<FieldPolynomial> byMultiplicity() {
        List<FieldPolynomial> parts = new ArrayList<>();
        var repeated = euclid.gcd(coefficients, euclid.monic(euclid.derivative(coefficients)));
        var distinct = euclid.divide(coefficients, repeated).quotient();
        while (distinct.size() > 1) {
            var again = euclid.gcd(distinct, repeated);
            parts.add(new FieldPolynomial(field, euclid.divide(distinct, again).quotient()));
            repeated = euclid.divide(repeated, again).quotient();
            distinct = again;
        }
        return parts;
    }

    /** The number of distinct real roots, by Sturm's theorem. */
    public int countRealRoots() {
        int count = 0;
        var a = coefficients;
        var b = euclid.derivative(a);
        while (!b.isEmpty()) {
            if ((a.size() - b.size()) % 2 == 1) {
                count += a.get(a.size() - 1).signum() * b.get(b.size() - 1).signum();
            }
            var rest = euclid.divide(a, b).remainder();
            a = b;
            b = euclid.times(rest, List.of(field.one().negate()));
        }
        return count;
    }

    /** The distinct real roots of a polynomial that is not zero, each in this field or in an extension of it. */
    public List<AlgebraicNumber> realRoots() {
        if (degree() < 2) {
            return degree() < 1
                    ? List.of()
                    : List.of(coefficient(0).divide(coefficient(1)).negate());
        }
        if (degree() * field.degree() > NumberField.HIGHEST_DEGREE) {
            throw new Budget.Exceeded("it needs algebraic numbers of a degree above " + NumberField.HIGHEST_DEGREE);
        }
        List<AlgebraicNumber> roots = new ArrayList<>();
        if (field.degree() == 1) {
            for (RealAlgebraic root : RealAlgebraic.roots(
                    new IntegerPolynomial(AlgebraicNumber.coordinates(coefficients, degree() + 1)))) {
                roots.add(field.adjoinSimple(root));
            }
            return roots;
        }
        for (FieldPolynomial part : byMultiplicity()) {
            if (part.degree() < 2) {
                roots.addAll(part.realRoots());
            } else if (part.countRealRoots() > 0) {
                roots.addAll(part.rootsInExtensions());
            }
        }
        return roots;
    }

    /**
     * For all but finitely many k, the powers of u = x + kθ span Q(θ)[x] modulo this square-free polynomial. Their
     * relation then defines u, and θ is a polynomial in u. A real u belongs to a root if it gives our θ, not a conjugate.
     */
    private List<AlgebraicNumber> rootsInExtensions() {
        int dimension = degree() * field.degree();
        List<AlgebraicNumber> modulus = euclid.monic(coefficients);
        for (int k = 0; ; k++) {
            AlgebraicNumber shift = field.theta().multiply(Rational.of(k));
            List<AlgebraicNumber> u = List.of(shift, field.one());
            List<AlgebraicNumber> power = List.of(field.one());
            Dependence powers = new Dependence(dimension);
            Optional<IntegerPolynomial> relation = powers.add(power);
            while (relation.isEmpty()) {
                power = euclid.divide(euclid.times(power, u), modulus).remainder();
                relation = powers.add(power);
            }
            if (powers.rank() == dimension) {
                return rootsFrom(
                        relation.get(), powers.add(List.of(field.theta())).orElseThrow(), shift);
            }
        }
    }

    private List<AlgebraicNumber> rootsFrom(IntegerPolynomial norm, IntegerPolynomial theta, AlgebraicNumber shift) {
        IntegerPolynomial above = IntegerPolynomial.of(theta.coefficients().subList(0, theta.degree()));
        List<AlgebraicNumber> roots = new ArrayList<>();
        for (RealAlgebraic u : RealAlgebraic.roots(norm)) {
            NumberField extension =
                    new NumberField(u, field, above, theta.leading().negate());
            if (extension.lift(field.theta()).isWithin(field.generator())) {
                roots.add(extension.theta().subtract(extension.lift(shift)));
            }
        }
        return roots;
    }
}
