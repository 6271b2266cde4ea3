package org.separatrix.api.local;

import java.util.Objects;
import java.util.Optional;
import org.separatrix.api.model.Expr;

/**
 * A real number of a normal form, with what is known of it for certain.
 *
 * @param value its value, with every symbol at its value; NaN if it is unknown
 * @param error a bound on the distance of the value from the true one
 * @param sign its proved sign. Exact arithmetic may prove one although the value is within its error of zero
 * @param formula the number itself, where it is known exactly
 */
public record Coefficient(double value, double error, Sign sign, Optional<Expr> formula) {
    /** What stands for a number that could not be computed. */
    public static final Coefficient UNKNOWN = near(Double.NaN, Double.NaN);

    /** Refuses a negative error, and a sign without a value. */
    public Coefficient {
        Objects.requireNonNull(sign, "sign");
        Objects.requireNonNull(formula, "formula");
        if (error < 0) {
            throw new IllegalArgumentException("the error of a coefficient is " + error + ", but cannot be negative");
        }
        if (Double.isNaN(value) && sign != Sign.UNDECIDED) {
            throw new IllegalArgumentException("a coefficient that is NaN cannot have the sign " + sign);
        }
    }

    /** A number that is known to lie within an error of a value. Its sign is undecided if zero does too. */
    public static Coefficient near(double value, double error) {
        Sign sign = value > error ? Sign.POSITIVE : value < -error ? Sign.NEGATIVE : Sign.UNDECIDED;
        return new Coefficient(value, error, sign, Optional.empty());
    }

    /** Whether this is proved to be positive or proved to be negative. */
    public boolean isClear() {
        return sign == Sign.POSITIVE || sign == Sign.NEGATIVE;
    }
}
