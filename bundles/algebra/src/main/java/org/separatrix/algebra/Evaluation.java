package org.separatrix.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.special.Erf;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.FastMath;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;

/** Evaluates formulas in double precision. Where a formula is undefined, its value is NaN or infinite. */
public final class Evaluation {
    private static final Map<Integer, DSFactory> FACTORIES = new ConcurrentHashMap<>();

    private Evaluation() {}

    /** The value of a constant formula. */
    public static double of(Expr constant) {
        return of(constant, Map.of());
    }

    /** The value of a formula that does not use time. */
    public static double of(Expr formula, Map<String, Double> values) {
        return of(formula, values, Double.NaN);
    }

    /** The value of a formula at a time. A symbol with no value is an {@link InputException}. */
    public static double of(Expr formula, Map<String, Double> values, double time) {
        if (formula instanceof Rational number) {
            return number.doubleValue();
        } else if (formula instanceof Expr.Symbol symbol) {
            Double value = values.get(symbol.name());
            if (value == null) {
                throw new InputException(symbol.name() + " has no value");
            }
            return value;
        } else if (formula instanceof Expr.Root root) {
            return root.doubleValue();
        } else if (formula instanceof Expr.Time) {
            return time;
        }
        List<Expr> operands = formula.operands();
        double[] u = new double[operands.size()];
        for (int i = 0; i < u.length; i++) {
            u[i] = of(operands.get(i), values, time);
        }
        return combine(formula, u);
    }

    /** The value of every parameter of a model. */
    public static Map<String, Double> parameters(Model model) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Map.Entry<String, Expr> entry : model.values(Set.of()).entrySet()) {
            values.put(entry.getKey(), of(entry.getValue()));
        }
        return values;
    }

    private static double combine(Expr formula, double[] u) {
        if (formula instanceof Expr.Call call) {
            return apply(call.function(), u);
        } else if (formula instanceof Expr.Code code) {
            return code(code, u);
        } else if (formula instanceof Expr.Power) {
            return Math.pow(u[0], u[1]);
        }
        double value = u[0];
        for (int i = 1; i < u.length; i++) {
            value = formula instanceof Expr.Sum ? value + u[i] : value * u[i];
        }
        return value;
    }

    /** A built-in function of numbers. */
    public static double apply(Function function, double... u) {
        return switch (function) {
            case PI -> Math.PI;
            case EXP -> Math.exp(u[0]);
            case LN -> Math.log(u[0]);
            case LOG10 -> Math.log10(u[0]);
            case SIN -> Math.sin(u[0]);
            case COS -> Math.cos(u[0]);
            case TAN -> Math.tan(u[0]);
            case ASIN -> Math.asin(u[0]);
            case ACOS -> Math.acos(u[0]);
            case ATAN -> Math.atan(u[0]);
            case ATAN2 -> Math.atan2(u[0], u[1]);
            case SINH -> Math.sinh(u[0]);
            case COSH -> Math.cosh(u[0]);
            case TANH -> Math.tanh(u[0]);
            case ASINH -> FastMath.asinh(u[0]);
            case ACOSH -> FastMath.acosh(u[0]);
            case ATANH -> FastMath.atanh(u[0]);
            case ABS -> Math.abs(u[0]);
            case SIGN -> Math.signum(u[0]);
            case MIN -> Math.min(u[0], u[1]);
            case MAX -> Math.max(u[0], u[1]);
            case HEAV -> u[0] >= 0 ? 1 : 0;
            case FLOOR -> Math.floor(u[0]);
            case CEIL -> Math.ceil(u[0]);
            case MOD -> u[0] - u[1] * Math.floor(u[0] / u[1]);
            case ERF -> Double.isNaN(u[0]) ? Double.NaN : Erf.erf(u[0]);
            case ERFC -> Double.isNaN(u[0]) ? Double.NaN : Erf.erfc(u[0]);
            case LGAMMA -> SpecialFunctions.logGamma(u[0]);
            case BESSELJ -> SpecialFunctions.besselJ(u[0], u[1]);
            case BESSELY -> SpecialFunctions.besselY(u[0], u[1]);
            case BESSELI -> SpecialFunctions.besselI(u[0], u[1]);
            case LESS -> u[0] < u[1] ? 1 : 0;
            case LESS_OR_EQUAL -> u[0] <= u[1] ? 1 : 0;
            case EQUAL -> u[0] == u[1] ? 1 : 0;
            case IF -> u[0] != 0 ? u[1] : u[2];
        };
    }

    /**
     * A function written in Java, or the derivative of it that the formula names, at these values of its arguments. Only the
     * arguments by which it is differentiated are variables, since the cost grows with a power of their number.
     */
    public static double code(Expr.Code code, double... arguments) {
        int[] orders = new int[arguments.length];
        int variables = 0;
        int order = 0;
        for (int i = 0; i < arguments.length; i++) {
            int times = code.derivatives().get(i);
            if (times > 0) {
                orders[variables++] = times;
                order += times;
            }
        }
        if (order == 0) {
            List<Binary64> numbers = new ArrayList<>(arguments.length);
            for (double argument : arguments) {
                numbers.add(new Binary64(argument));
            }
            return code.function().value(numbers).getReal();
        }
        DSFactory factory = factory(variables, order);
        List<DerivativeStructure> structures = new ArrayList<>(arguments.length);
        for (int i = 0, next = 0; i < arguments.length; i++) {
            structures.add(
                    code.derivatives().get(i) > 0
                            ? factory.variable(next++, arguments[i])
                            : factory.constant(arguments[i]));
        }
        return code.function().value(structures).getPartialDerivative(Arrays.copyOf(orders, variables));
    }

    private static DSFactory factory(int variables, int order) {
        // There are no more variables than the order, so no two pairs share this key.
        int key = order * (order - 1) / 2 + variables;
        DSFactory known = FACTORIES.get(key);
        return known != null ? known : FACTORIES.computeIfAbsent(key, any -> new DSFactory(variables, order));
    }
}
