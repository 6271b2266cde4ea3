package org.separatrix.algebra.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** Whatever is claimed of a random formula over a box must be true at points of the box. */
class RangeBoxTest {
    private static final Function[] FUNCTIONS = {
        Function.EXP,
        Function.LN,
        Function.TANH,
        Function.ATAN,
        Function.ABS,
        Function.HEAV,
        Function.SIGN,
        Function.FLOOR,
        Function.CEIL,
        Function.SIN,
        Function.MIN,
        Function.MAX,
        Function.LESS,
        Function.IF,
        Function.COS,
        Function.TAN,
        Function.COSH,
        Function.ERF,
        Function.ASIN,
        Function.ATAN2
    };

    private static Expr formula(Random random, int depth) {
        int choice = random.nextInt(depth == 0 ? 3 : 10);
        if (choice < 3) {
            return choice == 0 ? Rational.of(random.nextInt(9) - 3, 2) : Expr.symbol(choice == 1 ? "x" : "y");
        }
        Expr first = formula(random, depth - 1);
        Function function = FUNCTIONS[random.nextInt(FUNCTIONS.length)];
        Expr[] arguments = new Expr[function.arity()];
        Arrays.setAll(arguments, i -> i == 0 ? first : formula(random, depth - 1));
        return switch (choice) {
            case 3, 4 -> first.plus(formula(random, depth - 1));
            case 5 -> first.times(formula(random, depth - 1));
            case 6 -> first.over(formula(random, depth - 1));
            case 7 -> first.pow(Rational.of(random.nextInt(9) - 3, 1 + random.nextInt(2)));
            default -> Expr.call(function, arguments);
        };
    }

    private static boolean isDefined(Expr formula, Map<String, Double> point) {
        return Math.abs(Evaluation.of(formula, point)) < 1e9
                && formula.operands().stream().allMatch(operand -> isDefined(operand, point));
    }

    @Test
    void rangesAndTermsHoldTheValuesOfAFormula() {
        Random random = new Random(5);
        RangeBox box = new RangeBox(
                Map.of("x", ExactInterval.NOT_NEGATIVE, "y", new ExactInterval(Rational.of(-1), Rational.of(2))));
        int tested = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Expr formula = formula(random, 3);
            Map<String, Double> point =
                    Map.of("x", 5 * Math.pow(random.nextDouble(), 2), "y", 3 * random.nextDouble() - 1);
            if (isDefined(formula, point)) {
                double value = Evaluation.of(formula, point);
                double slack = 1e-7 * (1 + Math.abs(value));
                ExactInterval range = box.of(formula).meet(Terms.of(formula).over(box));
                assertThat(value).as("%s at %s", formula, point).isBetween(range.min() - slack, range.max() + slack);
                assertThat(Evaluation.of(Terms.of(formula).expr(), point))
                        .as("%s", formula)
                        .isCloseTo(value, within(slack));
                tested++;
            }
        }
        assertThat(tested).isGreaterThan(1000);
    }
}
