package org.separatrix.numerics.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.roots.Newton;

class CompiledSystemTest {
    private static CompiledSystem system(String equations, String... free) {
        return CompiledSystem.of(ModelParser.parse("test", equations.replace(';', '\n')), List.of(free));
    }

    @Test
    void derivativesFollowDependentParameters() {
        CompiledSystem system = system("x' = b*x*y; y' = a - c*y^2; param a = 2, b = a^2, c = 5", "a");
        double[] x = {3, 7};
        double[] p = {4};

        assertThat(system.rates(x, p)).containsExactly(336, -241);
        assertThat(system.jacobian(x, p)).isDeepEqualTo(new double[][] {{112, 48}, {0, -70}});
        assertThat(system.parameterJacobian(x, p)).isDeepEqualTo(new double[][] {{168}, {1}});
    }

    @Test
    void onlyARegularFactorMakesAChart() {
        assertThat(system("x' = x - h; param h = 0").isFactored(0)).isTrue();
        assertThat(system("x' = x - h; param h = 0", "h").isFactored(0)).isFalse();
        assertThat(system("x' = x^n/(1 + x^n) - x; param n = 2.5").isFactored(0))
                .isTrue();
        assertThat(system("x' = x^n - x; param n = 0.5").isFactored(0)).isFalse();
        assertThat(system("x' = x*(1 - 1/x)").isFactored(0)).isFalse();
    }

    @Test
    void aHiddenFactorIsTakenOutExactly() {
        CompiledSystem system = system("x' = y*exp(-2*x) - y + tanh(3*x) + atan(x) + min(2, x); y' = min(y, 1 - x)");
        assertThat(system.isFactored(1)).isFalse();
        for (double x : new double[] {-0.5, 1e-3, 0.005, 0.0078, 0.0156, 0.3, 40}) {
            double perHead = Evaluation.of(system.perCapita(0).orElseThrow(), Map.of("x", x, "y", 7.0));
            double rate = 7 * Math.expm1(-2 * x) + Math.tanh(3 * x) + Math.atan(x) + Math.min(2, x);
            assertThat(perHead).isCloseTo(rate / x, within(1e-12));
        }
    }

    @Test
    void theChartHoldsTheRatesPerHead() {
        Chart chart = Chart.of(system("x' = x*(1 - x) - x*y/(x + y); y' = y*x/(x + y) - y"), i -> true);
        double[] none = {};
        double[] rates = new double[2];
        chart.rates(0, chart.toChart(new double[] {1, 3}), none, rates);
        assertThat(rates).containsExactly(new double[] {-0.75, -0.75}, within(1e-15));
        chart.rates(0, new double[] {-1e300, -1e300}, none, rates);
        assertThat(rates).containsExactly(0.5, -0.5);
    }

    @Test
    void newtonIsDampedAndGivesUp() {
        double[] none = {};
        assertThat(Newton.equilibrium(system("x' = atan(x - 2)"), none, new double[] {30})
                        .orElseThrow())
                .containsExactly(new double[] {2}, within(1e-14));
        assertThat(Newton.equilibrium(system("x' = 1 + x^2"), none, new double[] {3}))
                .isEmpty();
    }
}
