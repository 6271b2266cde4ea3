package org.separatrix.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.separatrix.numerics.flow.Trials.follow;
import static org.separatrix.numerics.flow.Trials.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.CalculusFieldElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.support.Integrators;

/** The values of the epidemics are from SciPy's LSODA, on equations for ln E and ln I that were written by hand. */
class RareGroupsTest {
    private static String seir(String force, double births) {
        return "S' = m - f*S - m*S; E' = f*S - (40 + m)*E; I' = 40*E - (60 + m)*I; f = " + force + "; param m = "
                + births;
    }

    private record Orthant(int dimension) implements RareStates.Region {
        @Override
        public boolean isPopulation(int state) {
            return true;
        }

        @Override
        public double low(int state) {
            return 0;
        }

        @Override
        public double scale(int state) {
            return 1.0 / dimension;
        }

        @Override
        public boolean isFeasible(double[] x) {
            return true;
        }
    }

    private static RareStates rareStates(CompiledSystem system) {
        return RareStates.of(system, new double[0], new Orthant(system.dimension()));
    }

    private static OrbitDriver drive(CompiledSystem system, double until, double... start) {
        RareStates rareStates = rareStates(system);
        OrbitDriver driver =
                new OrbitDriver(Integrators.AUTO, rareStates, rareStates.chart().toChart(start), until, 1e-11);
        int steps = 0;
        while (driver.advance()) {
            assertThat(++steps).isLessThan(50_000);
        }
        return driver;
    }

    private static void bothReach(CompiledSystem system, double until, double susceptible, double logarithm) {
        double[] start = {1 - 1e-6, 0, 1e-6};
        for (double[] end : List.of(
                follow(system, Integrators.AUTO, until, start).end(),
                drive(system, until, start).state())) {
            assertThat(end[0]).isCloseTo(susceptible, within(1e-6));
            assertThat(Math.log(end[2])).isCloseTo(logarithm, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        900*I                 | 0.01  | 30  | 0.07500095798 | -25.09654684
        900*I                 | 0.001 | 150 | 0.13912211673 | -133.16976935
        180*(1 - exp(-5*I))   | 0.01  | 30  | 0.07863477786 | -22.15648370
        180*ln(1 + 5*I)       | 0.01  | 30  | 0.07853872308 | -22.21738561
        """)
    void anEpidemicComesBack(String force, double births, double until, double susceptible, double logarithm) {
        bothReach(system(seir(force, births)), until, susceptible, logarithm);
    }

    @Test
    void soDoesOneInJavaCode() {
        Expr code = new CodeFunction() {
            @Override
            public String name() {
                return "force";
            }

            @Override
            public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
                return arguments.get(0).multiply(900);
            }
        }.of(Expr.symbol("I"));
        CompiledSystem plain = system(seir("q", 0.001) + "; param q = 1");
        List<Expr> rates = new ArrayList<>();
        plain.formulas().forEach(rate -> rates.add(rate.substitute(Map.of("q", code))));
        bothReach(plain.withRates(rates, List.of()), 150, 0.13912211673, -133.16976935);
    }

    @Test
    void groupsAndWhatTheyFeedAreLogarithms() {
        RareStates rareStates =
                rareStates(system(seir("900*I", 0.01) + "; R' = 60*I - m*R; h' = h - 1/10; r' = I - sqrt(r)"));
        assertThat(List.of(0, 1, 2, 3, 4, 5).stream().filter(rareStates::isLogarithmic))
                .containsExactly(1, 2, 3);
        assertThat(rareStates.isFactored(1)).isFalse();
    }

    /** x + y = exp(t²/2 − 60t), which is e^−1800 at its least, and x − y dies out faster. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e5})
    void aDipFarBelowTheRangeOfNumbersKeepsItsRatios(double exchange) {
        String two = "x' = (t - 60)*x + k*(y - x); y' = (t - 60)*y + k*(x - y); param k = " + exchange;
        Trajectory trajectory = follow(two, 120, 1, 0);
        assertThat(trajectory.at(10)[1]).isCloseTo(Math.exp(-550) / 2, withinPercentage(1e-3));
        assertThat(trajectory.end()).containsExactly(new double[] {0.5, 0.5}, within(1e-5));
    }

    /** After the pause y is e^−1000 of x, and the pair then grows from what is left of x. */
    @Test
    void feedingResumesInADeepTrough() {
        String two = "x' = (2*heav(t - 1000) - 1)*x*heav(2000 - t); y' = 2*x*(heav(1 - t) + heav(t - 1000)) - 2*y";
        assertThat(follow(two, 2000, 1, 0).end()).containsExactly(new double[] {1, 2.0 / 3}, within(1e-6));
    }

    @Test
    void aPopulationThatHasFadedIsFedAgain() {
        double[] end = follow("x' = 1; y' = max(0, x - 500) - y", 510, 0, 1).end();
        assertThat(end[1]).isCloseTo(9 + Math.exp(-10), within(1e-7));
    }

    @Test
    void anEndlessStiffDecayTakesFewSteps() {
        Trajectory trajectory = follow("x' = 1000*y - 3000*x; y' = 1000*x - 2000*y; z' = 1 + x - z", 1e12, 1, 0, 0);
        assertThat(trajectory.end()).containsExactly(new double[] {0, 0, 1}, within(1e-9));
        assertThat(trajectory.times().length).isLessThan(2000);
    }

    @Test
    void aPopulationThatRoundingFeedsDoesNotHoldTheRunUp() {
        String three = "x' = 1 + sin(t) - x; y' = 1 + sin(t) + 0.3*y - 1.3*y; e' = abs(x - y) - 3*e";
        assertThat(follow(three, 200, 1, 2, 0).end()[2]).isCloseTo(0, within(1e-12));
    }

    @Test
    void anAbsentGroupStaysAbsentOnAnOrbit() {
        OrbitDriver driver = drive(system(seir("900*I", 0.01)), 5000, 0.3, 0, 0);
        assertThat(driver.point()).endsWith(Chart.ABSENT, Chart.ABSENT);
        assertThat(driver.state()[0]).isCloseTo(1, within(1e-8));
    }

    /** x = e^−t and y = (1 + t)·e^−t. */
    @Test
    void backwardsAFedPopulationReachesZero() {
        OrbitDriver driver = drive(system("x' = -x; y' = x - y"), -5, 1, 1);
        assertThat(driver.emptied()).isEqualTo(1);
        assertThat(driver.until()).isCloseTo(-1, within(1e-6));
    }

    @Test
    void anOrbitSlides() {
        OrbitDriver driver = drive(system("x' = x*(1 - x) - x*heav(x - 0.5); y' = y*(x - 0.6)"), 10, 0.5, 1);
        assertThat(driver.state()).containsExactly(new double[] {0.5, Math.exp(-1)}, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -30_000})
    void theChartHasExactDerivativesAtAnyDepth(double depth) {
        CompiledSystem system = system("S' = 1 - S; E' = S*I - 2*E; I' = 3*E - I");
        List<Expr> rates = new ArrayList<>(system.formulas());
        rates.set(1, rates.get(1).times(Expr.symbol("b")));
        Chart chart = Chart.of(system.withRates(rates, List.of("b")), i -> i > 0);
        double[] u = {0.5, depth, depth + Math.log(4)};
        double[][] out = new double[3][3];
        chart.jacobian(0, u, new double[] {5}, out);
        assertThat(out[1]).containsExactly(new double[] {20, -10, 10}, within(1e-9));
        assertThat(out[2]).containsExactly(new double[] {0, 0.75, -0.75}, within(1e-9));
        chart.parameterJacobian(0, new double[] {1.5, u[1], u[2]}, new double[] {5}, out);
        assertThat(out[1][0]).isCloseTo(4, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1, 1e15})
    void theDefaultTolerancesDependOnNoUnit(double unit) {
        String mixed = "x' = y; y' = -x; z' = x^2/u - z; state x signed; state y signed; param u = " + unit;
        double[] end = follow(mixed, 50, unit, 0, 0).end();
        assertThat(end[0] / unit).isCloseTo(Math.cos(50), within(1e-7));
        assertThat(end[2] / unit).isCloseTo(0.5 + (Math.cos(100) + 2 * Math.sin(100)) / 10, within(1e-7));
    }
}
