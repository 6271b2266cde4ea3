package org.separatrix.bifurcation.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rationals;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import org.separatrix.algebra.exact.Berkowitz;
import org.separatrix.algebra.exact.Budget;

/** The characteristic polynomial of a matrix of rational functions, and what it tells of the eigenvalues. */
final class CharacteristicPolynomial {
    private final Rationals<MultivariatePolynomial<BigInteger>> field;

    /** 1, then the coefficients of falling powers. */
    private final List<Rational<MultivariatePolynomial<BigInteger>>> falling;

    CharacteristicPolynomial(
            Rationals<MultivariatePolynomial<BigInteger>> field,
            List<List<Rational<MultivariatePolynomial<BigInteger>>>> matrix) {
        this.field = field;
        falling = new Berkowitz<>(
                        field.getZero(), field.getOne(), field::add, field::multiply, field::negate, field::isZero)
                .characteristic(matrix);
    }

    /** The product of the eigenvalues, up to its sign. */
    Rational<MultivariatePolynomial<BigInteger>> determinant() {
        return falling.get(falling.size() - 1);
    }

    /** The product of the sums of two eigenvalues: Hurwitz's last but one determinant, by Routh's scheme. */
    Rational<MultivariatePolynomial<BigInteger>> pairSums() {
        List<Rational<MultivariatePolynomial<BigInteger>>> row = new ArrayList<>(falling);
        var product = field.getOne();
        while (row.size() > 2 && !product.isZero()) {
            Budget.check();
            product = product.multiply(row.get(1));
            for (int i = 2; i + 1 < row.size() && !product.isZero(); i += 2) {
                row.set(
                        i,
                        row.get(i).subtract(row.get(0).multiply(row.get(i + 1)).divide(row.get(1))));
            }
            row.remove(0);
        }
        return product;
    }

    /** The product of the squared differences of the eigenvalues, for two or three of them. */
    Rational<MultivariatePolynomial<BigInteger>> discriminant() {
        var a = falling.get(1);
        var b = falling.get(2);
        var quadratic = a.pow(2).subtract(b.multiply(field.valueOf(4)));
        if (falling.size() == 3) {
            return quadratic;
        }
        var c = falling.get(3);
        var rest = a.multiply(b)
                .multiply(field.valueOf(18))
                .subtract(a.pow(3).multiply(field.valueOf(4)))
                .subtract(c.multiply(field.valueOf(27)));
        return b.pow(2).multiply(quadratic).add(c.multiply(rest));
    }
}
