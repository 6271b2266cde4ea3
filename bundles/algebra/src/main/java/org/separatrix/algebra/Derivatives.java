package org.separatrix.algebra;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Symbolic derivatives. A function with jumps or corners gets the derivative that it has between them, so that of
 * {@code heav} is 0 and that of {@code abs} is {@code sign}.
 */
public final class Derivatives {
    private static final Rational TWO = Rational.of(2);
    private static final Rational HALF = Rational.of(1, 2);

    private Derivatives() {}

    /** The partial derivative by a symbol. */
    public static Expr of(Expr formula, String name) {
        return by(formula, Expr.symbol(name), new IdentityHashMap<>());
    }

    /** The partial derivative by time. */
    public static Expr byTime(Expr formula) {
        return by(formula, new Expr.Time(), new IdentityHashMap<>());
    }

    /** The matrix of partial derivatives: a row for each formula, a column for each name. */
    public static List<List<Expr>> jacobian(List<Expr> formulas, List<String> names) {
        return formulas.stream()
                .map(formula -> names.stream().map(name -> of(formula, name)).toList())
                .toList();
    }

    private static Expr by(Expr formula, Expr variable, IdentityHashMap<Expr, Expr> known) {
        List<Expr> operands = formula.operands();
        if (operands.isEmpty()) {
            boolean same = formula instanceof Expr.Time
                    ? variable instanceof Expr.Time
                    : variable instanceof Expr.Symbol && variable.equals(formula);
            return same ? Rational.ONE : Rational.ZERO;
        }
        Expr derivative = known.get(formula);
        if (derivative == null) {
            List<Expr> inner = new ArrayList<>();
            for (Expr operand : operands) {
                inner.add(by(operand, variable, known));
            }
            derivative = chain(formula, inner);
            known.put(formula, derivative);
        }
        return derivative;
    }

    private static Expr chain(Expr formula, List<Expr> inner) {
        List<Expr> u = formula.operands();
        if (formula instanceof Expr.Call call) {
            // The branch that is not taken may be undefined, so it must not be multiplied by zero.
            if (call.function() == Function.IF) {
                return choice(u.get(0), inner.get(1), inner.get(2));
            } else if (call.function() == Function.MIN) {
                return choice(Expr.call(Function.LESS_OR_EQUAL, u.get(0), u.get(1)), inner.get(0), inner.get(1));
            } else if (call.function() == Function.MAX) {
                return choice(Expr.call(Function.LESS_OR_EQUAL, u.get(1), u.get(0)), inner.get(0), inner.get(1));
            }
        }
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < u.size(); i++) {
            if (inner.get(i).equals(Rational.ZERO)) {
                continue;
            }
            if (formula instanceof Expr.Sum) {
                terms.add(inner.get(i));
            } else if (formula instanceof Expr.Product) {
                List<Expr> factors = new ArrayList<>(u);
                factors.set(i, inner.get(i));
                terms.add(Expr.product(factors));
            } else {
                terms.add(inner.get(i).times(partial(formula, i)));
            }
        }
        return Expr.sum(terms);
    }

    private static Expr choice(Expr test, Expr yes, Expr no) {
        return yes.equals(no) ? yes : Expr.call(Function.IF, test, yes, no);
    }

    private static Expr partial(Expr formula, int argument) {
        if (formula instanceof Expr.Power power) {
            return argument == 0
                    ? power.exponent().times(power.base().pow(power.exponent().minus(Rational.ONE)))
                    : choice(power.base(), power.times(Expr.call(Function.LN, power.base())), Rational.ZERO);
        } else if (formula instanceof Expr.Code code) {
            List<Integer> orders = new ArrayList<>(code.derivatives());
            orders.set(argument, orders.get(argument) + 1);
            return new Expr.Code(code.function(), code.operands(), orders);
        }
        Expr.Call call = (Expr.Call) formula;
        return call.operands().size() == 1 ? unary(call, call.operands().get(0)) : binary(call, argument);
    }

    private static Expr unary(Expr.Call call, Expr u) {
        Expr one = Rational.ONE;
        return switch (call.function()) {
            case EXP -> call;
            case LN -> one.over(u);
            case LOG10 -> one.over(u).over(Expr.call(Function.LN, Rational.of(10)));
            case SIN -> Expr.call(Function.COS, u);
            case COS -> Expr.call(Function.SIN, u).negate();
            case TAN -> one.plus(call.pow(TWO));
            case ASIN -> one.minus(u.pow(TWO)).pow(HALF.negate());
            case ACOS -> one.minus(u.pow(TWO)).pow(HALF.negate()).negate();
            case ATAN -> one.over(one.plus(u.pow(TWO)));
            case SINH -> Expr.call(Function.COSH, u);
            case COSH -> Expr.call(Function.SINH, u);
            case TANH -> one.minus(call.pow(TWO));
            case ASINH -> u.pow(TWO).plus(one).pow(HALF.negate());
            case ACOSH -> u.pow(TWO).minus(one).pow(HALF.negate());
            case ATANH -> one.over(one.minus(u.pow(TWO)));
            case ABS -> Expr.call(Function.SIGN, u);
            case ERF -> bell(u);
            case ERFC -> bell(u).negate();
            case LGAMMA -> new Expr.Code(SpecialFunctions.LOG_GAMMA, List.of(u), List.of(1));
            default -> Rational.ZERO;
        };
    }

    private static Expr bell(Expr u) {
        return TWO.times(Expr.call(Function.EXP, u.pow(TWO).negate()))
                .times(Expr.call(Function.PI).pow(HALF.negate()));
    }

    private static Expr binary(Expr.Call call, int argument) {
        Expr a = call.operands().get(0);
        Expr b = call.operands().get(1);
        Function function = call.function();
        return switch (function) {
            case ATAN2 -> (argument == 0 ? b : a.negate()).over(a.pow(TWO).plus(b.pow(TWO)));
            case MOD ->
                argument == 0
                        ? Rational.ONE
                        : Expr.call(Function.FLOOR, a.over(b)).negate();
            case BESSELJ, BESSELY, BESSELI -> {
                Expr below = Expr.call(function, a.minus(Rational.ONE), b);
                Expr above = Expr.call(function, a.plus(Rational.ONE), b);
                yield argument == 0
                        ? Rational.ZERO
                        : HALF.times(function == Function.BESSELI ? below.plus(above) : below.minus(above));
            }
            default -> Rational.ZERO;
        };
    }
}
