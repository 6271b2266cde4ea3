package org.separatrix.algebra.exact;

import java.util.function.UnaryOperator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Brings calls and roots to one spelling, so that equal ones are seen to be equal: sqrt(8) is 2*sqrt(2). */
final class Radicals {
    private Radicals() {}

    /** The formula with the arguments of its calls and roots simplified, and plain values such as exp(0) put in. */
    static Expr normalise(Expr formula, UnaryOperator<Expr> simplify) {
        if (formula instanceof Expr.Call || formula instanceof Expr.Code) {
            return PlainValues.fold(formula.map(simplify));
        }
        if (formula instanceof Expr.Power power && !(power.exponent() instanceof Rational whole && whole.isInteger())) {
            Expr base = simplify.apply(power.base());
            Expr exponent = simplify.apply(power.exponent());
            if (base instanceof Rational number && exponent instanceof Rational fraction && !fraction.isInteger()) {
                return Numbers.root(number, fraction);
            }
            return base.pow(exponent);
        }
        return formula.map(operand -> normalise(operand, simplify));
    }
}
