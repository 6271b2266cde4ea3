package org.separatrix.algebra.account;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** Finds by how much a state can be turned without a change in any rate. */
final class Angles {
    private static final Set<Function> WAVES = Set.of(Function.SIN, Function.COS, Function.TAN);

    private Angles() {}

    /**
     * The turn, if the state enters the rates through sines, cosines and tangents of its multiples alone. It is 2π if
     * those are whole multiples, as they are too where it enters no rate.
     */
    static OptionalDouble turn(ModelRates equations, String state) {
        List<Expr> multiples = new ArrayList<>();
        if (!equations.states().stream().allMatch(other -> collect(equations.rate(other), state, multiples))) {
            return OptionalDouble.empty();
        } else if (multiples.stream().allMatch(multiple -> multiple instanceof Rational whole && whole.isInteger())) {
            return OptionalDouble.of(2 * Math.PI);
        }
        BigInteger parts = BigInteger.ONE;
        for (Expr multiple : multiples) {
            if (!(Terms.of(multiple.over(multiples.get(0))).expr() instanceof Rational ratio)) {
                return OptionalDouble.empty();
            }
            parts = Numbers.lcm(parts, ratio.denominator());
        }
        return OptionalDouble.of(2 * Math.PI * parts.doubleValue() / Math.abs(Evaluation.of(multiples.get(0))));
    }

    static boolean isWave(Expr formula) {
        return formula instanceof Expr.Call call && WAVES.contains(call.function());
    }

    private static boolean collect(Expr formula, String state, List<Expr> multiples) {
        if (isWave(formula)) {
            Expr phase = formula.operands().get(0);
            Expr multiple = Terms.of(Derivatives.of(phase, state)).expr();
            if (multiple.symbols().isEmpty() && !multiple.usesTime() && !multiple.equals(Rational.ZERO)) {
                multiples.add(multiple);
                return collect(
                        Terms.of(phase.minus(multiple.times(Expr.symbol(state))))
                                .expr(),
                        state,
                        multiples);
            }
        }
        return !formula.equals(Expr.symbol(state))
                && formula.operands().stream().allMatch(operand -> collect(operand, state, multiples));
    }
}
