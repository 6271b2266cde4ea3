package org.separatrix.algebra.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;

class CompilerTest {
    private static final Expr X = Expr.symbol("x");
    private static final Expr P = Expr.symbol("p");

    private static double[] run(List<Expr> formulas, double t, double x, double p) {
        double[] out = new double[formulas.size()];
        Compiler.compile(formulas, List.of("x"), List.of("p")).evaluate(t, new double[] {x}, new double[] {p}, out);
        return out;
    }

    @Test
    void everyFunctionAgreesWithTheInterpreter() {
        for (Function function : Function.values()) {
            Expr call = new Expr.Call(function, List.of(P, X, new Expr.Time()).subList(0, function.arity()));
            for (double p : new double[] {-2, 0, 0.4, 3}) {
                assertThat(Double.valueOf(run(List.of(call), 7, 0.4, p)[0]))
                        .as("%s at %s", call, p)
                        .isEqualTo(Double.valueOf(Evaluation.of(call, Map.of("x", 0.4, "p", p), 7)));
            }
        }
    }

    @Test
    void randomFormulasAgreeWithTheInterpreter() {
        Random random = new Random(1);
        List<Expr> formulas =
                IntStream.range(0, 300).mapToObj(i -> formula(random, 4)).toList();
        double[] values = run(formulas, 0.3, 0.7, 1.9);
        for (int i = 0; i < values.length; i++) {
            double expected = Evaluation.of(formulas.get(i), Map.of("x", 0.7, "p", 1.9), 0.3);
            if (Math.abs(expected) < 1e6) {
                assertThat(values[i])
                        .as("%s", formulas.get(i))
                        .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
            }
        }
    }

    private static Expr formula(Random random, int depth) {
        if (depth == 0) {
            return List.of(X, P, new Expr.Time(), Rational.of(-3, 17)).get(random.nextInt(4));
        }
        Expr a = formula(random, depth - 1);
        Expr b = formula(random, depth - 1);
        return switch (random.nextInt(5)) {
            case 0 -> a.plus(b);
            case 1 -> a.minus(b.times(Rational.of(3)));
            case 2 -> a.times(b);
            case 3 -> a.over(b);
            default -> a.pow(Rational.of(random.nextInt(15) - 7, 1 + random.nextInt(3)));
        };
    }

    @Test
    void aSharedTermIsComputedOnceWhateverItsCoefficient() {
        List<Expr> rates = List.of(FormulaParser.parse("x - x*y/(1 + x)"), FormulaParser.parse("2*x*y/(1 + x) - y"));
        assertThat(Program.of(rates, List.of("x", "y"), List.of(), Map.of()).lines())
                .filteredOn(line -> line.kind() == Instruction.Kind.DIVIDE)
                .hasSize(1);
    }

    @Test
    void aFormulaFarBeyondTheSizeOfAMethodCompiles() {
        List<Expr> terms = new ArrayList<>();
        for (int k = 1; k <= 30_000; k++) {
            terms.add(Rational.ONE.over(X.plus(Rational.of(k)).times(X.plus(Rational.of(k + 1)))));
        }
        assertThat(run(List.of(Expr.sum(terms), X), 0, 1, 0))
                .containsExactly(new double[] {0.5 - 1.0 / 30_002, 1}, within(1e-12));
    }

    @Test
    void programsThatDifferInTheirConstantsShareAClass() {
        Kernel twice = Compiler.compile(Program.of(List.of(X.times(P)), List.of("x"), List.of(), Map.of("p", 2.0)));
        Kernel thrice = Compiler.compile(Program.of(List.of(X.times(P)), List.of("x"), List.of(), Map.of("p", 3.0)));
        double[] out = new double[1];
        twice.evaluate(0, new double[] {5}, new double[0], out);
        assertThat(out[0]).isEqualTo(10);
        thrice.evaluate(0, new double[] {5}, new double[0], out);
        assertThat(out[0]).isEqualTo(15);
        assertThat(thrice).hasSameClassAs(twice);
    }

    @Test
    void codeAndItsDerivativesRun() {
        Expr code = new CodeFunction() {
            @Override
            public String name() {
                return "f";
            }

            @Override
            public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
                return arguments.get(0).pow(3).multiply(arguments.get(1));
            }
        }.of(X, P);
        assertThat(run(List.of(code, Derivatives.of(code, "x")), 0, 2, 5)).containsExactly(40, 60);
    }

    @Test
    void anUnknownNameIsRefused() {
        assertThatThrownBy(() -> run(List.of(Expr.symbol("q")), 0, 0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("q has no value");
    }
}
