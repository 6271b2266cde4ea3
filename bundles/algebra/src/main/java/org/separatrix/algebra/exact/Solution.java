package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Exact values, all in one real number field, for variables of a polynomial ring by their places. */
public record Solution(NumberField field, Map<Integer, AlgebraicNumber> values) {
    /** The value of a variable. */
    public AlgebraicNumber get(int variable) {
        return Objects.requireNonNull(values.get(variable));
    }

    /** The value of a polynomial here. */
    public AlgebraicNumber valueOf(MultivariatePolynomial<BigInteger> polynomial) {
        return field.valueOf(polynomial, values);
    }

    /** These values and one more, which is of this field or of an extension. */
    public Solution with(int variable, AlgebraicNumber value) {
        Map<Integer, AlgebraicNumber> more = new HashMap<>();
        for (var entry : values.entrySet()) {
            more.put(entry.getKey(), value.field().lift(entry.getValue()));
        }
        more.put(variable, value);
        return new Solution(value.field(), more);
    }

    /** Whether none of these polynomials is zero here. */
    public boolean avoids(List<MultivariatePolynomial<BigInteger>> conditions) {
        return conditions.stream().noneMatch(condition -> valueOf(condition).isZero());
    }

    /** Whether all these polynomials are zero here. */
    boolean satisfies(List<MultivariatePolynomial<BigInteger>> equations) {
        return equations.stream().allMatch(equation -> valueOf(equation).isZero());
    }
}
