package org.separatrix.reader.sbml.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;
import org.separatrix.reader.text.internal.TextReader;
import org.separatrix.reader.text.internal.TextWriter;
import org.separatrix.reader.xpp.internal.XppReader;
import org.separatrix.reader.xpp.internal.XppWriter;

/** A model passes through all three formats. */
class RoundTripTest {
    private static final List<Function> IN_ALL_FORMATS =
            List.copyOf(EnumSet.complementOf(EnumSet.range(Function.ERF, Function.BESSELI)));

    private static Model throughAll(Model model) {
        Model xpp = new XppReader().read("m.ode", new XppWriter().write(model).getBytes(UTF_8));
        assertThat(xpp.notes()).isEmpty();
        Model sbml = new SbmlReader().read("m.xml", new SbmlWriter().write(xpp).getBytes(UTF_8));
        assertThat(sbml.notes()).isEmpty();
        return new TextReader().read("m.model", new TextWriter().write(sbml).getBytes(UTF_8));
    }

    @Test
    void nothingThatTheAuthorWroteIsLost() {
        Model model = ModelParser.parse("m.model", """
                title  <Räuber> & "Beute" \\
                source Tanner (1975)
                eaten = w*x*y/(1 + x) "prey eaten"
                x' = x*(1 - x/K) - eaten
                y' = eaten - y - d
                v' = 1 - v
                state x = K/2 in 0..8 "prey"
                state y = 1/3 in 0..5 "predator"
                state v = 1 signed
                param w = 6/7 in 0..2 "intake", d = 1e-30, c = 2*sqrt(2) - 2, K = 3*w
                vary w, d
                show eaten
                set "dry year": w = 1/3, x = K
                """);
        assertThat(new TextWriter().write(throughAll(model))).isEqualTo(new TextWriter().write(model));
    }

    @Test
    void randomFormulasKeepTheirValues() {
        Random random = new Random(7);
        Map<String, Double> point = Map.of("x0", 0.3719, "x1", -1.2837);
        Model.Builder builder = Model.builder("m");
        List<Double> expected = new ArrayList<>();
        while (expected.size() < 150) {
            Expr formula = formula(random, 3);
            if (isTame(formula, point)) {
                builder.state(Quantity.of("x" + expected.size(), formula));
                expected.add(Evaluation.of(formula, point, 0.77));
            }
        }
        Model model = builder.build();
        List<Expr> rates = throughAll(model).rates();
        for (int i = 0; i < rates.size(); i++) {
            assertThat(Evaluation.of(rates.get(i), point, 0.77))
                    .as("%s became %s", model.rates().get(i), rates.get(i))
                    .isCloseTo(expected.get(i), within(1e-9));
        }
    }

    private static boolean isTame(Expr formula, Map<String, Double> point) {
        return Math.abs(Evaluation.of(formula, point, 0.77)) < 100
                && formula.operands().stream().allMatch(operand -> isTame(operand, point));
    }

    private static Expr formula(Random random, int depth) {
        if (depth == 0) {
            return switch (random.nextInt(4)) {
                case 0 -> Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(7));
                case 1 -> new Expr.Time();
                // No two are equal, or a rounding error would decide a comparison.
                default -> Expr.symbol("x" + random.nextInt(2)).plus(Rational.of(random.nextInt(9973), 9973));
            };
        }
        Expr left = formula(random, depth - 1);
        Expr right = formula(random, random.nextInt(depth));
        Function function = IN_ALL_FORMATS.get(random.nextInt(IN_ALL_FORMATS.size()));
        return switch (random.nextInt(9)) {
            case 0 -> left.plus(right);
            case 1 -> left.minus(right);
            case 2 -> left.times(right);
            case 3 -> left.over(right);
            case 4 -> left.pow(right);
            default ->
                new Expr.Call(function, List.of(left, right, formula(random, 0)).subList(0, function.arity()));
        };
    }
}
