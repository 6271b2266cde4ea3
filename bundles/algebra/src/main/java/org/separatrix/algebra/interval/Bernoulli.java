package org.separatrix.algebra.interval;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * The function B(v) = v/(e^v - 1) with B(0) = 1, which gating rates of the Hodgkin-Huxley kind are made of. As a quotient
 * it has no bounded range over an interval around zero; as one function it is smooth, falling and convex.
 */
final class Bernoulli implements CodeFunction {
    static final Bernoulli FUNCTION = new Bernoulli();

    /** Within this of zero, the series 1 - v/2 + v²/12 leaves out less than the quotient loses. */
    private static final double NEAR = 1e-3;

    /** The first terms that the series leave out are v⁴/720 and, for the slope, v³/180; the rest is below vᵏ over this. */
    private static final double REST_DIVISOR = 100;

    private static final Interval HALF = Interval.of(0.5);

    private Bernoulli() {}

    /** The formula with each c v/(e^v - 1) in it written as c B(v). */
    static Expr recognised(Expr formula) {
        Expr inner = formula.map(Bernoulli::recognised);
        List<Expr> factors = inner instanceof Expr.Product ? inner.operands() : List.of();
        for (Expr below : factors) {
            Expr growth = exponential(below);
            for (Expr above : growth.operands().isEmpty() ? List.<Expr>of() : factors) {
                Expr v = growth.operands().get(0);
                if (!v.symbols().isEmpty()
                        && above.symbols().equals(v.symbols())
                        && Formulas.expand(below.times(growth.minus(Rational.ONE))) instanceof Rational sign
                        && Formulas.expand(above.over(v)) instanceof Rational ratio) {
                    List<Expr> rest = new ArrayList<>(factors);
                    rest.remove(below);
                    rest.set(rest.indexOf(above), sign.times(ratio).times(FUNCTION.of(v)));
                    return Expr.product(rest);
                }
            }
        }
        return inner;
    }

    /** The exponential in 1/(a + b exp(v)); zero for any other formula. */
    private static Expr exponential(Expr factor) {
        if (factor instanceof Expr.Power power
                && power.exponent().equals(Rational.of(-1))
                && power.base() instanceof Expr.Sum sum) {
            for (Expr term : sum.operands()) {
                Expr last = term instanceof Expr.Product
                        ? term.operands().get(term.operands().size() - 1)
                        : term;
                if (last instanceof Expr.Call call && call.function() == Function.EXP) {
                    return call;
                }
            }
        }
        return Rational.ZERO;
    }

    /** The range of the function or of its first derivative, both of which are monotone. */
    static Interval range(Interval v, boolean slope) {
        Interval limits = slope ? new Interval(-1, 0) : Interval.NOT_NEGATIVE;
        return v.isBounded() ? at(v.low(), slope).hull(at(v.high(), slope)).intersect(limits) : limits;
    }

    private static Interval at(double point, boolean slope) {
        Interval v = Interval.of(point);
        if (Math.abs(point) < NEAR) {
            Interval sixth = v.divide(Interval.of(6));
            return slope
                    ? sixth.subtract(HALF).widen(Math.pow(Math.abs(point), 3) / REST_DIVISOR)
                    : Interval.ONE
                            .add(v.multiply(sixth.subtract(Interval.ONE)).multiply(HALF))
                            .widen(Math.pow(point, 4) / REST_DIVISOR);
        }
        Interval value = v.divide(Interval.computed(Math.expm1(point), Math.expm1(point)));
        return slope ? value.multiply(Interval.ONE.subtract(value).divide(v).subtract(Interval.ONE)) : value;
    }

    @Override
    public String name() {
        return "bernoulli";
    }

    @Override
    public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
        T v = arguments.get(0);
        return Math.abs(v.getReal()) < NEAR
                ? v.divide(6).subtract(1).multiply(v).divide(2).add(1)
                : v.divide(v.expm1());
    }
}
