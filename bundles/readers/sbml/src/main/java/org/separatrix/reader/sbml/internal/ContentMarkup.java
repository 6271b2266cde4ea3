package org.separatrix.reader.sbml.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Declarations;
import org.separatrix.language.Logic;

/** Writes a formula as SBML's MathML, in which numbers and conditions are kept apart. */
final class ContentMarkup {
    /** Writing out sign, mod and atan2 repeats their operands, which doubles a formula at each level. */
    private static final int LONGEST = 64 << 20;

    private static final String ZERO = "<cn>0</cn>";
    private static final String ONE = "<cn>1</cn>";

    private ContentMarkup() {}

    static String of(Expr formula) {
        if (formula instanceof Expr.Symbol symbol) {
            return "<ci>" + symbol.name() + "</ci>";
        } else if (formula instanceof Expr.Time) {
            return "<csymbol encoding=\"text\" definitionURL=\"" + MathScreening.SYMBOLS + "time\">t</csymbol>";
        } else if (formula instanceof Expr.Sum) {
            return apply("plus", all(formula.operands()));
        } else if (formula instanceof Expr.Product) {
            return product(formula.operands());
        } else if (formula instanceof Expr.Power) {
            return isDivisor(formula) ? product(List.of(formula)) : apply("power", all(formula.operands()));
        } else if (formula instanceof Expr.Call call) {
            return call(call);
        } else if (formula instanceof Rational number && !Declarations.isDecimal(number) && !number.isInteger()) {
            return apply("divide", of(Rational.of(number.numerator())) + of(Rational.of(number.denominator())));
        }
        String[] parts = decimal(Evaluation.of(formula)).split("e", -1);
        return parts.length == 1
                ? "<cn>" + parts[0] + "</cn>"
                : "<cn type=\"e-notation\">" + parts[0] + "<sep/>" + parts[1] + "</cn>";
    }

    static String decimal(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("a value of this model is not a finite number");
        }
        return Declarations.decimal(value);
    }

    private static String all(List<Expr> operands) {
        return operands.stream().map(ContentMarkup::of).collect(Collectors.joining());
    }

    private static String apply(String operator, String operands) {
        if (operands.length() > LONGEST) {
            throw new InputException("a formula of this model is too large to write as MathML");
        }
        return "<apply><" + operator + "/>" + operands + "</apply>";
    }

    private static boolean isDivisor(Expr factor) {
        return factor instanceof Expr.Power power && power.exponent() instanceof Rational n && n.signum() < 0;
    }

    private static String product(List<Expr> factors) {
        List<Expr> above = factors.stream().filter(factor -> !isDivisor(factor)).toList();
        List<Expr> below = factors.stream()
                .filter(ContentMarkup::isDivisor)
                .map(factor ->
                        factor.operands().get(0).pow(factor.operands().get(1).negate()))
                .toList();
        return below.isEmpty() ? times(above) : apply("divide", times(above) + times(below));
    }

    private static String times(List<Expr> factors) {
        if (factors.size() > 1 && factors.get(0).equals(Rational.of(-1))) {
            return apply("minus", times(factors.subList(1, factors.size())));
        }
        return factors.isEmpty() ? ONE : factors.size() == 1 ? all(factors) : apply("times", all(factors));
    }

    private static String call(Expr.Call call) {
        List<Expr> operands = call.operands();
        Optional<Expr> factorial = factorialOperand(call);
        if (factorial.isPresent()) {
            return apply("factorial", of(factorial.get()));
        }
        for (Map.Entry<String, Function> plain : Operators.PLAIN.entrySet()) {
            if (plain.getValue() == call.function()) {
                return apply(plain.getKey(), all(operands));
            }
        }
        return switch (call.function()) {
            case PI -> "<pi/>";
            case LOG10 -> apply("log", "<logbase><cn>10</cn></logbase>" + all(operands));
            case MIN, MAX -> apply(call.function().spelling(), all(operands));
            case LESS, LESS_OR_EQUAL, EQUAL -> choice(condition(call), ONE, ZERO);
            case HEAV -> choice(apply("geq", all(operands) + ZERO), ONE, ZERO);
            case SIGN -> sign(all(operands));
            case IF -> choice(condition(operands.get(0)), of(operands.get(1)), of(operands.get(2)));
            case MOD ->
                of(operands.get(0)
                        .minus(operands.get(1)
                                .times(Expr.call(Function.FLOOR, operands.get(0).over(operands.get(1))))));
            case ATAN2 ->
                operands.get(1).equals(Rational.ZERO)
                        ? upright(of(operands.get(0)))
                        : angle(of(operands.get(0)), of(operands.get(1)));
            default ->
                throw new InputException(
                        "SBML has no function " + call.function().spelling());
        };
    }

    /** The n of a formula that the reader made for n!. */
    private static Optional<Expr> factorialOperand(Expr.Call call) {
        Expr inner = call;
        for (int depth = 0; depth < 4 && !inner.operands().isEmpty(); depth++) {
            inner = inner.operands().get(0);
        }
        return Optional.of(inner.minus(Rational.ONE))
                .filter(operand -> call.function() == Function.FLOOR
                        && Operators.factorial(operand).equals(call));
    }

    private static String sign(String value) {
        return choice(apply("gt", value + ZERO), ONE, choice(apply("lt", value + ZERO), "<cn>-1</cn>", ZERO));
    }

    private static String angle(String y, String x) {
        String slope = apply("arctan", apply("divide", y + x));
        String turn = choice(apply("lt", y + ZERO), apply("minus", "<pi/>"), "<pi/>");
        return choice(
                apply("gt", x + ZERO), slope, choice(apply("lt", x + ZERO), apply("plus", slope + turn), upright(y)));
    }

    private static String upright(String y) {
        return apply("times", sign(y) + "<pi/><cn>0.5</cn>");
    }

    private static String choice(String condition, String yes, String no) {
        return "<piecewise><piece>" + yes + condition + "</piece><otherwise>" + no + "</otherwise></piecewise>";
    }

    private static String condition(Expr test) {
        if (!Logic.isComparison(test)) {
            return apply("neq", of(test) + ZERO);
        }
        Function relation = ((Expr.Call) test).function();
        return apply(relation == Function.LESS_OR_EQUAL ? "leq" : relation.spelling(), all(test.operands()));
    }
}
