package org.separatrix.algebra.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The arithmetic of polynomials in one unknown over the field with these operations. A polynomial is the list of its
 * coefficients from the constant term up, of which the last is not zero.
 */
public record Euclid<T>(
        LongFunction<T> whole,
        BinaryOperator<T> add,
        BinaryOperator<T> multiply,
        UnaryOperator<T> inverse,
        Predicate<T> isZero) {
    /** The result of a division. */
    public record Division<T>(List<T> quotient, List<T> remainder) {}

    /** The polynomial with these coefficients, of which the last may be zero. */
    public List<T> trimmed(List<T> coefficients) {
        int length = coefficients.size();
        while (length > 0 && isZero.test(coefficients.get(length - 1))) {
            length--;
        }
        return List.copyOf(coefficients.subList(0, length));
    }

    /** The value at a point, by Horner's scheme. */
    public T at(List<T> p, T x) {
        T value = whole.apply(0);
        for (int k = p.size() - 1; k >= 0; k--) {
            value = add.apply(multiply.apply(value, x), p.get(k));
        }
        return value;
    }

    /** The derivative. */
    public List<T> derivative(List<T> p) {
        List<T> slopes = new ArrayList<>();
        for (int k = 1; k < p.size(); k++) {
            slopes.add(multiply.apply(p.get(k), whole.apply(k)));
        }
        return trimmed(slopes);
    }

    /** The product. */
    public List<T> times(List<T> p, List<T> q) {
        List<T> product = new ArrayList<>(Collections.nCopies(p.size() + q.size(), whole.apply(0)));
        for (int k = 0; k < p.size(); k++) {
            addMultiple(product, p.get(k), k, q);
        }
        return trimmed(product);
    }

    /** Long division, by a polynomial that is not zero. */
    public Division<T> divide(List<T> p, List<T> divisor) {
        List<T> lower = divisor.subList(0, divisor.size() - 1);
        T scale = inverse.apply(divisor.get(lower.size()));
        List<T> rest = new ArrayList<>(p);
        List<T> quotient = new ArrayList<>();
        for (int shift = p.size() - divisor.size(); shift >= 0; shift--) {
            quotient.add(0, multiply.apply(rest.remove(rest.size() - 1), scale));
            addMultiple(rest, multiply.apply(quotient.get(0), whole.apply(-1)), shift, lower);
        }
        return new Division<>(trimmed(quotient), trimmed(rest));
    }

    /** Adds c xᵏ p to a sum. */
    private void addMultiple(List<T> sum, T c, int k, List<T> p) {
        Budget.check();
        for (int j = 0; j < p.size(); j++) {
            sum.set(k + j, add.apply(sum.get(k + j), multiply.apply(c, p.get(j))));
        }
    }

    /** The multiple whose leading coefficient is 1; zero stays so. A constant costs no inverse. */
    public List<T> monic(List<T> p) {
        if (p.size() < 2) {
            return p.isEmpty() ? p : List.of(whole.apply(1));
        }
        return divide(p, List.of(p.get(p.size() - 1))).quotient();
    }

    /** The monic greatest common divisor. Remainders are made monic, or their coefficients would grow exponentially. */
    public List<T> gcd(List<T> p, List<T> q) {
        List<T> a = p;
        List<T> b = q;
        while (b.size() > 1) {
            List<T> rest = divide(a, b).remainder();
            a = b;
            b = monic(rest);
        }
        return monic(b.isEmpty() ? a : b);
    }
}
