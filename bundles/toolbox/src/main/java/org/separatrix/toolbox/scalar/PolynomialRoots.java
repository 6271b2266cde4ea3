package org.separatrix.toolbox.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.local.Sign;

/**
 * The distinct roots of a real polynomial. Those of its linear, quadratic and biquadratic factors are exact; the others
 * are enclosed, unless the polynomial holds symbols.
 *
 * @param found the roots
 * @param complete false if a factor with symbols was left unsolved
 */
public record PolynomialRoots(List<Root> found, boolean complete) {
    /** Simultaneous iteration converges quadratically, and long before this. */
    private static final int MOST_SWEEPS = 500;

    /** The logarithm of the first start over the roots' mean size: off their circle, and not symmetric about the real axis. */
    private static final Complex START = new Complex(0.1, 0.4);

    /** A root, and how often it counts. */
    public record Root(Scalar value, int multiplicity) {}

    /** Solves a polynomial whose coefficients are exact. */
    public static PolynomialRoots of(Polynomial polynomial, FieldTower tower) {
        List<Root> found = new ArrayList<>();
        boolean complete = true;
        for (Polynomial factor : factors(polynomial)) {
            int multiplicity = 0;
            for (var rest = polynomial.over(factor);
                    rest.isPresent();
                    rest = rest.get().over(factor)) {
                multiplicity++;
            }
            List<Scalar> values = solve(factor, tower);
            complete &= !values.isEmpty();
            for (Scalar value : values) {
                found.add(new Root(value, multiplicity));
            }
        }
        return new PolynomialRoots(found, complete);
    }

    /** Coprime square-free factors, the roots of each of one multiplicity; irreducible where the field allows. */
    private static List<Polynomial> factors(Polynomial p) {
        if (p.degree() <= 1) {
            return p.degree() == 1 ? List.of(p) : List.of();
        }
        if (p.get(0).mayBeZero()) {
            return split(p, Polynomial.of(List.of(Scalar.zero(), Scalar.one())));
        }
        if (p.degree() == 2) {
            return List.of(discriminant(p).mayBeZero() ? p.derivative() : p);
        }
        Scalar top = Collections.max(p.coefficients(), Comparator.comparingInt(Scalar::rank));
        if (top instanceof Fraction || top instanceof RationalFunction) {
            return irreducibleFactors(p, top);
        }
        if (top instanceof Surd surd) {
            Polynomial norm = p.times(Polynomial.of(p.degree(), k -> surd.reflect(p.get(k))));
            for (Polynomial factor : factors(norm)) {
                Polynomial common = p.gcd(factor);
                if (common.degree() > 0 && common.degree() < p.degree()) {
                    return split(p, common);
                }
            }
        }
        for (Polynomial other : List.of(p.derivative(), p.mirrored())) {
            Polynomial common = p.gcd(other);
            if (common.degree() > 0 && common.degree() < p.degree()) {
                return split(p, common);
            }
        }
        return List.of(p);
    }

    /** The factors of a proper divisor and of its cofactor, made coprime. */
    private static List<Polynomial> split(Polynomial p, Polynomial divisor) {
        List<Polynomial> all = new ArrayList<>(factors(divisor));
        for (Polynomial factor : factors(p.without(divisor))) {
            Polynomial rest = factor;
            for (int i = all.size() - 1; i >= 0; i--) {
                Polynomial common = all.get(i).gcd(rest);
                if (common.degree() > 0) {
                    rest = rest.without(common);
                    all.add(all.set(i, common).without(common));
                }
            }
            all.add(rest);
            all.removeIf(part -> part.degree() <= 0);
        }
        return all;
    }

    private static List<Polynomial> irreducibleFactors(Polynomial p, Scalar sample) {
        Scalar unknown = sample instanceof RationalFunction function
                ? function.unknown()
                : RationalFunction.factor(new Indeterminates(0), 0);
        return ((RationalFunction) p.at(unknown)).factorsInUnknown();
    }

    private static Scalar discriminant(Polynomial p) {
        return p.get(1).pow(2).minus(p.get(0).times(p.get(2)).times(4));
    }

    private static List<Scalar> solve(Polynomial p, FieldTower tower) {
        if (p.degree() == 1) {
            return List.of(p.get(0).over(p.get(1)).negate());
        }
        if (p.degree() == 2) {
            Scalar scale = p.get(2).times(2).inverse();
            Scalar middle = p.get(1).times(scale).negate();
            Scalar spread = tower.sqrt(discriminant(p)).times(scale);
            return List.of(middle.plus(spread), middle.minus(spread));
        }
        if (p.degree() == 4 && p.get(1).isZero() && p.get(3).isZero()) {
            Polynomial squares = Polynomial.of(2, k -> p.get(2 * k));
            if (discriminant(squares).sign() == Sign.POSITIVE) {
                return solve(squares, tower).stream()
                        .map(tower::sqrt)
                        .flatMap(root -> Stream.of(root, root.negate()))
                        .toList();
            }
        }
        return p.coefficients().stream().anyMatch(Scalar::isSymbolic) ? List.of() : enclosed(p);
    }

    /** Weierstrass's iteration. The disc of radius n |p(z) / p'(z)| about any z holds a root. */
    private static List<Scalar> enclosed(Polynomial exact) {
        int n = exact.degree();
        Polynomial p = Polynomial.of(n, k -> exact.get(k).over(exact.get(n)).approximate());
        Complex[] z = new Complex[n];
        double size = Math.pow(p.get(0).magnitude(), 1.0 / n);
        Arrays.setAll(
                z, k -> START.add(new Complex(0, 2 * Math.PI * k / n)).exp().multiply(size));
        boolean moving = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && moving; sweep++) {
            Budget.check();
            moving = false;
            for (int k = 0; k < n; k++) {
                Scalar residual = p.at(point(z[k], 0));
                moving |= !residual.mayBeZero();
                Complex step = residual.complexValue();
                for (int j = 0; j < n; j++) {
                    step = j == k ? step : step.divide(z[k].subtract(z[j]));
                }
                z[k] = z[k].subtract(step);
            }
        }
        List<Scalar> roots = new ArrayList<>();
        for (Complex root : z) {
            Scalar residual = p.at(point(root, 0));
            double radius = n
                    * (residual.magnitude() + residual.error())
                    / p.derivative().at(point(root, 0)).magnitude();
            roots.add(
                    Math.abs(root.getImaginary()) <= radius
                            ? Scalar.near(root.getReal(), radius)
                            : point(root, radius));
        }
        return roots;
    }

    private static Scalar point(Complex z, double radius) {
        return Scalar.complex(Scalar.near(z.getReal(), radius), Scalar.near(z.getImaginary(), radius));
    }
}
