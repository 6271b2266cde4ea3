package org.separatrix.algebra.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;

class IntervalTest {
    private static final List<String> NAMES = List.of("x", "y");

    private static boolean holds(Interval range, Rational exact) {
        return Rational.of(new BigDecimal(range.low())).compareTo(exact) <= 0
                && exact.compareTo(Rational.of(new BigDecimal(range.high()))) <= 0;
    }

    @Test
    void arithmeticHoldsTheExactResult() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double a = random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10);
            double b = random.nextGaussian();
            Rational p = Rational.of(new BigDecimal(a));
            Rational q = Rational.of(new BigDecimal(b));
            assertThat(holds(Interval.of(a).add(Interval.of(b)), p.add(q))).isTrue();
            assertThat(holds(Interval.of(a).multiply(Interval.of(b)), p.multiply(q)))
                    .isTrue();
            assertThat(holds(Interval.of(a).multiply(b), p.multiply(q))).isTrue();
            assertThat(holds(Interval.of(a).divide(Interval.of(b)), p.divide(q)))
                    .isTrue();
            assertThat(holds(Interval.of(a).pow(Interval.of(i % 9 - 4)), p.raise(i % 9 - 4)))
                    .isTrue();
            assertThat(holds(Interval.of(p.divide(q)), p.divide(q))).isTrue();
        }
    }

    @Test
    void overflowAndUnderflowStayEnclosed() {
        assertThat(Interval.of(1e300).multiply(Interval.of(1e300)))
                .isEqualTo(new Interval(Double.MAX_VALUE, Double.POSITIVE_INFINITY));
        Interval tiny = Interval.of(1e-300).multiply(Interval.of(1e-300));
        assertThat(tiny.low()).isZero();
        assertThat(tiny.high()).isPositive();
        assertThat(Interval.ZERO.multiply(Interval.ALL).isZero()).isTrue();
        assertThat(Interval.ZERO.reciprocal().isEmpty()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^3 - y^-2",
                "x^0.7*y",
                "abs(x)^y",
                "exp(x*y) - ln(x)",
                "log10(y) + sqrt(x)",
                "sin(3*x) + cos(2*y)",
                "tan(x) - atan(y)",
                "asin(x/3) + acos(y/3)",
                "atan2(x, y)",
                "sinh(x)*cosh(y) + tanh(x)",
                "asinh(x) + acosh(y) + atanh(x/4)",
                "min(x, y)*max(x, 1) + sign(y)",
                "heav(x) + floor(y) - ceil(x)",
                "mod(x, y)",
                "erf(x) - erfc(y)",
                "ifelse(lt(x, y), x^2, ln(x)) + le(x, 1)",
                "x/(1 - exp(-x/2)) - y*pi"
            })
    void rangesHoldValuesAndSlopesAndContractionKeepsZeros(String text) {
        Expr formula = FormulaParser.parse(text);
        IntervalSystem system = new IntervalSystem(List.of(formula.minus(Expr.symbol("c"))), NAMES, List.of("c"));
        Random random = new Random(2);
        int defined = 0;
        for (int i = 0; i < 400; i++) {
            double[] point = {2 * random.nextGaussian(), 2 * random.nextGaussian()};
            Map<String, Double> values = Map.of("x", point[0], "y", point[1]);
            double value = Evaluation.of(formula, values);
            double slope = Evaluation.of(Derivatives.of(formula, "x"), values);
            if (Double.isFinite(value) && Double.isFinite(slope)) {
                defined++;
                IntervalBox box = new IntervalBox(List.of(around(point[0], random), around(point[1], random)));
                IntervalSystem level = system.at(IntervalBox.at(value).widen(0, 1e-9));
                assertThat(level.values(box).mayVanish())
                        .as("%s in %s", text, box)
                        .isTrue();
                assertThat(level.slopes(box).get(0).widen(1e-9).contains(slope))
                        .as("slope in %s", box)
                        .isTrue();
                assertThat(level.contract(box).orElseThrow().contains(IntervalBox.at(point)))
                        .as("%s", box)
                        .isTrue();
            }
        }
        assertThat(defined).isGreaterThan(50);
    }

    private static Interval around(double value, Random random) {
        double reach = Math.pow(10, 1 - 4 * random.nextDouble());
        return new Interval(value - reach * random.nextDouble(), value + reach * random.nextDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/x", "sqrt(x)", "ln(x)", "heav(x)", "floor(x)", "tan(x + 1.5)", "ifelse(lt(x, 0), 1, 2)"})
    void jumpsAndPolesAreNotContinuous(String text) {
        IntervalProgram program = new IntervalProgram(List.of(FormulaParser.parse(text)), List.of("x"));
        assertThat(program.over(new Interval(-0.1, 0.1)).areContinuous()).isFalse();
        assertThat(program.over(new Interval(0.2, 0.3)).areContinuous()).isTrue();
    }
}
