package org.separatrix.toolbox.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.InputException;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.NoFormulaException;
import org.separatrix.toolbox.scalar.Scalar;

/**
 * Evaluates formulas on power series, and so expands them. A function of c + d is Σ f⁽ᵏ⁾(c) dᵏ / k!; a piecewise
 * function takes the branch that holds at the origin. Where there is no series, a {@link NotSmoothException} is thrown.
 */
public final class Taylor {
    /** Code and special functions are not computed to the last place; this allows them a few digits. */
    private static final double LIBRARY_ERROR = 1e-12;

    /** The slope in the middle of an enclosure stands for the steepest across it, with this factor to spare. */
    private static final double SLOPE_MARGIN = 2;

    private final FieldTower tower;
    private final Map<String, Scalar> constants;
    private final Map<String, Series> arguments;
    private final Series one;
    private final Map<Expr, Series> known = new IdentityHashMap<>();

    /** An expansion in which some names are constants, some are series like {@code one}, and the rest are symbols. */
    private Taylor(FieldTower tower, Map<String, Scalar> constants, Map<String, Series> arguments, Series one) {
        this.tower = tower;
        this.constants = constants;
        this.arguments = arguments;
        this.one = one;
    }

    /** The value of a formula. A name that is not among the constants is a symbol of the tower. */
    public static Scalar value(Expr formula, FieldTower tower, Map<String, Scalar> constants) {
        return new Taylor(tower, constants, Map.of(), Series.constant(1, 0, Scalar.one()))
                .of(formula)
                .constantTerm();
    }

    /** The formulas with a series for each of some names, of which there is at least one. */
    public static List<Series> expand(
            List<Expr> formulas, FieldTower tower, Map<String, Scalar> constants, Map<String, Series> arguments) {
        Taylor taylor = new Taylor(
                tower,
                constants,
                arguments,
                arguments.values().iterator().next().pow(0));
        return formulas.stream().map(taylor::of).toList();
    }

    private Series of(Expr formula) {
        Series series = known.get(formula);
        if (series == null) {
            series = compute(formula);
            known.put(formula, series);
        }
        return series;
    }

    private Series compute(Expr formula) {
        if (formula instanceof Expr.Symbol symbol) {
            Series argument = arguments.get(symbol.name());
            Scalar constant = constants.get(symbol.name());
            return argument != null
                    ? argument
                    : one.times(constant != null ? constant : tower.atom(symbol).orElseThrow());
        }
        Optional<Scalar> atom = tower.atom(formula);
        if (atom.isPresent()) {
            return one.times(atom.get());
        } else if (formula instanceof Expr.Sum) {
            return formula.operands().stream()
                    .map(this::of)
                    .reduce(Series::plus)
                    .orElseThrow();
        } else if (formula instanceof Expr.Product) {
            return formula.operands().stream()
                    .map(this::of)
                    .reduce(Series::times)
                    .orElseThrow();

        } else if (formula instanceof Expr.Power power) {
            return power(power);
        } else if (formula instanceof Expr.Call call) {
            return call(call);
        } else if (formula instanceof Expr.Code) {
            return numerically(formula);
        }
        throw new InputException("a formula that depends on time has no expansion about a point");
    }

    private Series power(Expr.Power power) {
        Series base = of(power.base());
        Series exponent = of(power.exponent());
        Scalar c = base.constantTerm();
        Scalar p = exponent.constantTerm();
        Optional<Rational> whole = p.rational()
                .filter(n ->
                        exponent.degree() <= 0 && n.isInteger() && n.numerator().bitLength() < Short.SIZE);
        if (whole.isPresent() && whole.get().signum() >= 0) {
            return base.pow(whole.get().numerator().intValue());
        }
        if (c.isZero() && p.sign() == Sign.POSITIVE && (p.value() > one.order() || isConstant(power.base()))) {
            return one.times(c);
        }
        if (whole.isPresent() ? c.mayBeZero() : c.sign() != Sign.POSITIVE) {
            throw new NotSmoothException(power);
        }
        Scalar first = tower.power(c, p);
        if (exponent.degree() > 0) {
            Series logarithm = exponent.times(smooth(Function.LN, base));
            return smooth(Function.EXP, increment(logarithm)).times(first);
        }
        List<Scalar> binomial = new ArrayList<>(List.of(first));
        for (int k = 0; base.degree() > 0 && k < one.order(); k++) {
            binomial.add(binomial.get(k).times(p.minus(Scalar.of(k))).over(c).over(k + 1L));
        }
        return polynomial(binomial, base);
    }

    private boolean isConstant(Expr formula) {
        return Collections.disjoint(formula.symbols(), arguments.keySet());
    }

    private static Series increment(Series series) {
        return series.filter(monomial -> monomial.degree() > 0);
    }

    /** Σ aₖ dᵏ, where d is the argument without its constant term. */
    private Series polynomial(List<Scalar> coefficients, Series argument) {
        Series step = increment(argument);
        Series sum = one.times(Scalar.zero());
        Series power = one;
        for (int k = 0; k < coefficients.size(); k++) {
            power = k == 0 ? one : power.times(step);
            sum = sum.plus(power.times(coefficients.get(k)));
        }
        return sum;
    }

    private Series call(Expr.Call call) {
        List<Expr> u = call.operands();
        return switch (call.function()) {
            case ABS -> of(u.get(0)).times(Scalar.of(side(u.get(0), call)));
            case SIGN -> one.times(Scalar.of(side(u.get(0), call)));
            case HEAV -> truth(side(u.get(0), call) >= 0);
            case MIN -> of(u.get(compare(call) < 0 ? 0 : 1));
            case MAX -> of(u.get(compare(call) < 0 ? 1 : 0));
            case LESS -> truth(compare(call) < 0);
            case LESS_OR_EQUAL -> truth(compare(call) <= 0);
            case EQUAL -> truth(compare(call) == 0);
            case IF -> of(u.get(of(u.get(0)).isZero() || side(u.get(0), call) == 0 ? 2 : 1));
            case FLOOR -> floor(u.get(0), call);
            case CEIL -> floor(u.get(0).negate(), call).map(Scalar::negate);
            case MOD -> of(u.get(0)).minus(of(u.get(1)).times(floor(u.get(0).over(u.get(1)), call)));
            case LOG10 -> of(Expr.call(Function.LN, u.get(0)).over(Expr.call(Function.LN, Rational.of(10))));
            case ATAN2, BESSELJ, BESSELY, BESSELI, LGAMMA -> numerically(call);
            default -> {
                Scalar c = of(u.get(0)).constantTerm();
                if (!Double.isFinite(c.value()) || call.function() == Function.LN && c.sign() != Sign.POSITIVE) {
                    throw new NotSmoothException(call);
                }
                yield smooth(call.function(), of(u.get(0)));
            }
        };
    }

    private Series truth(boolean value) {
        return one.times(Scalar.of(value ? 1 : 0));
    }

    private int compare(Expr.Call call) {
        return side(call.operands().get(0).minus(call.operands().get(1)), call);
    }

    /** The sign of a switching argument, which may be zero only if it does not vary. */
    private int side(Expr argument, Expr.Call call) {
        Sign sign = of(argument).constantTerm().sign();
        if (sign == Sign.UNDECIDED || sign == Sign.ZERO && !isConstant(argument)) {
            throw new NotSmoothException(call);
        }
        return sign == Sign.ZERO ? 0 : sign == Sign.POSITIVE ? 1 : -1;
    }

    private Series floor(Expr argument, Expr.Call call) {
        long nearest = Math.round(of(argument).constantTerm().value());
        return one.times(Scalar.of(side(argument.minus(Rational.of(nearest)), call) < 0 ? nearest - 1 : nearest));
    }

    private Series smooth(Function function, Series argument) {
        int order = argument.degree() > 0 ? one.order() : 0;
        return polynomial(coefficients(function, argument.constantTerm(), order), argument);
    }

    /** f(c + d) = f(c) + ∫ f'(c + d), where f' is expanded to one order less. */
    private List<Scalar> coefficients(Function function, Scalar c, int order) {
        List<Scalar> coefficients = new ArrayList<>(List.of(tower.apply(function, c)));
        if (function == Function.TAN || function == Function.TANH) {
            for (int k = 0; k < order; k++) {
                Scalar square = Scalar.zero();
                for (int j = 0; j <= k; j++) {
                    square = square.plus(coefficients.get(j).times(coefficients.get(k - j)));
                }
                Scalar slope = Scalar.of(k == 0 ? 1 : 0).plus(function == Function.TAN ? square : square.negate());
                coefficients.add(slope.over(k + 1L));
            }
        } else if (order > 0) {
            Expr derivative = Derivatives.of(Expr.call(function, Expr.symbol("u")), "u");
            Series u = Series.constant(1, order - 1, c).plus(Monomial.of(1), Scalar.one());
            Series slope =
                    expand(List.of(derivative), tower, Map.of(), Map.of("u", u)).get(0);
            for (int k = 0; k < order; k++) {
                coefficients.add(slope.get(k).over(k + 1L));
            }
        }
        return coefficients;
    }

    /** Taylor's formula in floating point, for a function of several arguments or one written as code. */
    private Series numerically(Expr call) {
        List<Series> inner = call.operands().stream().map(this::of).toList();
        Map<String, Double> middle = new HashMap<>();
        List<Expr> symbols = new ArrayList<>();
        for (int i = 0; i < inner.size(); i++) {
            symbols.add(Expr.symbol("u" + i));
            middle.put("u" + i, inner.get(i).constantTerm().value());
        }
        var next = symbols.iterator();
        Map<Monomial, Scalar> terms = new HashMap<>();
        differentiate(call.map(operand -> next.next()), Monomial.one(inner.size()), 0, inner, middle, terms);
        if (terms.values().stream().anyMatch(term -> !Double.isFinite(term.value()))) {
            throw new NotSmoothException(call);
        }
        if (inner.stream().anyMatch(series -> series.constantTerm().isSymbolic())) {
            throw new NoFormulaException(call + " is known only by its values");
        }
        Series outer = Series.of(inner.size(), one.order(), terms);
        return Series.compose(
                        List.of(outer), inner.stream().map(Taylor::increment).toList())
                .get(0);
    }

    private void differentiate(
            Expr term,
            Monomial monomial,
            int from,
            List<Series> inner,
            Map<String, Double> middle,
            Map<Monomial, Scalar> terms) {
        Budget.check();
        double value = Evaluation.of(term, middle);
        double error = LIBRARY_ERROR * Math.abs(value);
        for (int i = 0; i < inner.size(); i++) {
            if (!inner.get(i).constantTerm().isExact() || inner.get(i).degree() > 0) {
                Expr slope = Derivatives.of(term, "u" + i);
                error += SLOPE_MARGIN
                        * Math.abs(Evaluation.of(slope, middle))
                        * inner.get(i).constantTerm().error();
                if (i >= from && inner.get(i).degree() > 0 && monomial.degree() < one.order()) {
                    Expr next = slope.over(Rational.of(monomial.power(i) + 1L));
                    differentiate(next, monomial.raised(i, 1), i, inner, middle, terms);
                }
            }
        }
        terms.put(monomial, Scalar.near(value, error));
    }
}
