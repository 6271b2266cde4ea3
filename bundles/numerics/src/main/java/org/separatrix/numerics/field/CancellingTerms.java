package org.separatrix.numerics.field;

import static org.separatrix.numerics.field.CompiledSystem.GENERIC_TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Rewrites the parts of a formula that vanish with some states only by cancellation, as 1 − exp(−ax), ln(1 + ax) and
 * 1 − (1 + ax)^−k do, and so lose their digits when those are rare. Where such a part N is all but linear, it is taken
 * by the midpoint rule, as Σ x·N'(x/2).
 */
final class CancellingTerms {
    /** The slope may change by this fraction. The part as written and the midpoint rule then both err by 1e-11. */
    private static final Rational LINEAR = Rational.of(1, 100_000);

    /** States so small are lost beside any constant. */
    private static final double TINY = 1e-60;

    /** A value below this part of the ordinary one is what rounding leaves of zero. */
    private static final double ROUNDING = 1e-15;

    /** A value that misses its linear part by this much of it has lost all its digits. */
    private static final double LOST = 0.9;

    /** Pairs of states are tried only in a part with no more states than this. */
    private static final int FEW = 6;

    private final List<String> states;
    private final Map<String, Double> constants;
    private final Map<Expr, Expr> done = new IdentityHashMap<>();

    CancellingTerms(List<String> states, Map<String, Double> constants) {
        this.states = states;
        this.constants = constants;
    }

    Expr mend(Expr formula) {
        Expr mended = done.get(formula);
        if (mended == null) {
            mended = formula.map(this::mend);
            if (mayCancel(mended)) {
                for (List<String> group : groups(formula)) {
                    if (cancels(formula, mended, group)) {
                        mended = midpointWhereLinear(formula, mended, group);
                        break;
                    }
                }
            }
            done.put(formula, mended);
        }
        return mended;
    }

    private boolean mayCancel(Expr formula) {
        if (formula instanceof Expr.Sum) {
            return formula.operands().stream().anyMatch(this::isConstant);
        }
        return formula instanceof Expr.Code || formula instanceof Expr.Call call && call.function() == Function.LN;
    }

    /** Whether a term is free of the states, or is one of them alone with a coefficient, as in x − x·exp(−y). */
    private boolean isConstant(Expr term) {
        return term.symbols().stream().filter(states::contains).count() <= 1;
    }

    private List<List<String>> groups(Expr formula) {
        List<String> used = formula.symbols().stream().filter(states::contains).toList();
        List<List<String>> groups = new ArrayList<>();
        if (isPolynomial(formula)) {
            return groups;
        }
        for (int i = 0; i < used.size() && used.size() <= FEW; i++) {
            groups.add(i, List.of(used.get(i)));
            for (int j = 0; j < i; j++) {
                groups.add(List.of(used.get(j), used.get(i)));
            }
        }
        if (used.size() > 2) {
            groups.add(used);
        }
        return groups;
    }

    private static boolean isPolynomial(Expr formula) {
        return (formula instanceof Expr.Sum
                        || formula instanceof Expr.Product
                        || formula.operands().isEmpty())
                && formula.operands().stream().allMatch(CancellingTerms::isPolynomial);
    }

    private boolean cancels(Expr formula, Expr mended, List<String> group) {
        Map<String, Double> values = CompiledSystem.genericPoint(formula, constants);
        double ordinary = Math.abs(Evaluation.of(mended, values, GENERIC_TIME));
        group.forEach(name -> values.put(name, TINY));
        double value = Evaluation.of(mended, values, GENERIC_TIME);
        if (!(Math.abs(value) <= ROUNDING * ordinary)) {
            return false;
        }
        double expected = Evaluation.of(slope(formula, group, Rational.of(1, 2)), values, GENERIC_TIME);
        group.forEach(name -> values.put(name, 0.0));
        return Evaluation.of(mended, values, GENERIC_TIME) == 0
                && Math.abs(value - expected) > LOST * Math.abs(expected)
                && expected != 0;
    }

    private static Expr midpointWhereLinear(Expr formula, Expr mended, List<String> group) {
        Expr middle = slope(formula, group, Rational.of(1, 2));
        Expr bend = abs(slope(formula, group, Rational.ONE).minus(middle))
                .plus(abs(slope(formula, group, Rational.of(1, 8)).minus(middle)));
        return Expr.call(Function.IF, Expr.call(Function.LESS, bend, LINEAR.times(abs(middle))), middle, mended);
    }

    /** Σ x·N'(part·x), over the states of a group. */
    private static Expr slope(Expr formula, List<String> group, Rational part) {
        Map<String, Expr> shrunk = new HashMap<>();
        group.forEach(name -> shrunk.put(name, part.times(Expr.symbol(name))));
        return Expr.sum(group.stream()
                .map(name ->
                        Expr.symbol(name).times(Derivatives.of(formula, name).substitute(shrunk)))
                .toList());
    }

    private static Expr abs(Expr formula) {
        return Expr.call(Function.ABS, formula);
    }
}
