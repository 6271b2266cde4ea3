package org.separatrix.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.language.FormulaParser;

class RealSystemTest {
    private static RealSystem.Solutions solve(String unknowns, String... equations) {
        List<Expr> formulas = Arrays.stream(equations).map(FormulaParser::parse).toList();
        return Budget.run(
                20,
                Monitor.NONE,
                () -> RealSystem.of(formulas, List.of(unknowns.split(" ")))
                        .orElseThrow()
                        .solve());
    }

    private static List<String> points(RealSystem.Solutions solutions, int unknowns) {
        assertThat(solutions.decided()).isTrue();
        List<String> points = new ArrayList<>();
        for (Solution point : solutions.isolated()) {
            StringJoiner text = new StringJoiner(", ");
            for (int i = 0; i < unknowns; i++) {
                text.add(point.get(i).toString());
            }
            points.add(text.toString());
        }
        return points;
    }

    @Test
    void aCircleMeetsAHyperbolaInFourPoints() {
        assertThat(points(solve("x y", "x^2 + y^2 - 5", "x^2 - y^2 - 1"), 2))
                .containsExactlyInAnyOrder(
                        "sqrt(3), sqrt(2)", "sqrt(3), -sqrt(2)", "-sqrt(3), sqrt(2)", "-sqrt(3), -sqrt(2)");
    }

    @Test
    void polesAreNoSolutions() {
        assertThat(points(solve("x y", "x*y/(x + y) - x", "y*(y - 1)"), 2)).containsExactly("0, 1");
    }

    @Test
    void aDoubleRootAtAnIrrationalCoefficientIsFoundOnce() {
        assertThat(points(solve("x", "x^2 - 2*sqrt(2)*x + 2"), 1)).containsExactly("sqrt(2)");
        assertThat(points(solve("x", "x^2 - sqrt(3 + 2*sqrt(2))^2"), 1))
                .containsExactlyInAnyOrder("1 + sqrt(2)", "-1 - sqrt(2)");
    }

    @Test
    void pointsOnASharedFactorAreNotIsolated() {
        var solutions = solve("x y", "x*(1 - x - y)", "y*(1 - x - y)");
        assertThat(points(solutions, 2)).containsExactly("0, 0");
        assertThat(solutions.continua()).hasSize(1);
    }

    @Test
    void aSharedFactorWithOneRealPointIsNoContinuum() {
        var solutions = solve("x y", "(x^2 + (y - 1)^2)*(x - 3)", "(x^2 + (y - 1)^2)*y");
        assertThat(points(solutions, 2)).containsExactlyInAnyOrder("0, 1", "3, 0");
        assertThat(solutions.continua()).isEmpty();
    }

    @Test
    void anAcnodeIsIsolatedButANodeAndACuspAreNot() {
        assertThat(points(solve("x y", "y^2 - x^2*(x - 1)"), 2)).containsExactly("0, 0");
        assertThat(points(solve("x y", "y^2 - x^2*(x + 1)"), 2)).isEmpty();
        assertThat(points(solve("x y", "y^2 - x^3"), 2)).isEmpty();
    }

    @Test
    void aSmallDistantOvalIsFound() {
        var solutions = solve("x y", "(x - 1000)^2 + (y - 1000)^2 - 1/10^12");
        assertThat(points(solutions, 2)).isEmpty();
        assertThat(solutions.continua())
                .extracting(RealSystem.Continuum::dimension)
                .containsExactly(1);
    }

    @Test
    void aLineAndAPlaneInSpaceAreToldApart() {
        var solutions = solve("x y z", "x*z", "y*z");
        assertThat(points(solutions, 3)).isEmpty();
        assertThat(solutions.continua())
                .extracting(RealSystem.Continuum::dimension)
                .containsExactly(2, 1);
    }

    @Test
    void aTwistedCurveIsOneContinuum() {
        var solutions = solve("x y z", "x*z - y^2", "y - x^2", "z - x*y");
        assertThat(points(solutions, 3)).isEmpty();
        assertThat(solutions.continua()).hasSize(1);
        assertThat(solve("x y z", "x*y - z", "y*z - 1 + x").continua()).hasSize(1);
    }

    @Test
    void threeLinesAreThreeContinua() {
        // With z = x y, the second equation is x (y - 1)(y + 1) = 0.
        assertThat(solve("x y z", "x*y - z", "y*z - x").continua()).hasSize(3);
    }

    @Test
    void aFactorSharedOnlyOverAnExtensionIsAContinuum() {
        var solutions = solve("x y", "x^2 - 2*y^2", "(x - sqrt(2)*y)*(y - 1)");
        assertThat(points(solutions, 2)).containsExactly("-sqrt(2), 1");
        assertThat(solutions.continua()).hasSize(1);
    }

    @Test
    void theKatsuraSystemInFourUnknownsHasSixRealSolutions() {
        var solutions = solve(
                "a b c d",
                "a + 2*b + 2*c + 2*d - 1",
                "a^2 + 2*b^2 + 2*c^2 + 2*d^2 - a",
                "2*a*b + 2*b*c + 2*c*d - b",
                "b^2 + 2*a*c + 2*b*d - c");
        assertThat(solutions.isolated()).hasSize(6);
    }

    @Property(seed = "1", tries = 25)
    void aLinearChangeOfUnknownsKeepsTheNumberOfSolutions(@ForAll long seed) {
        Random random = new Random(seed);
        int a = random.nextInt(7) - 2;
        int b = random.nextInt(7) - 2;
        String u = "(x + " + random.nextInt(4) + "*y)";
        String v = "(y - " + random.nextInt(4) + "*x + 1)";
        String f = "(" + u + "^2 - (" + a + "))";
        String g = "(" + v + "^3 - (" + b + ")*" + v + ")";
        assertThat(solve("x y", f + " + " + g, f + " - 2*" + g).isolated())
                .hasSize((1 + Integer.signum(a)) * (b > 0 ? 3 : 1));
    }
}
