package org.separatrix.engine.dynamics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.BifurcationDiagram;
import org.separatrix.api.dynamics.ClassifiedEquilibrium;
import org.separatrix.api.dynamics.Cycles;
import org.separatrix.api.dynamics.Dynamics;
import org.separatrix.api.dynamics.Equilibria;
import org.separatrix.api.dynamics.LevelSet;
import org.separatrix.api.dynamics.ModelAccount;
import org.separatrix.api.dynamics.ParametricField;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.dynamics.TimeCourse;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.support.Bundled;
import org.separatrix.support.Models;

/** The typed answers, asked of a real engine, against closed forms. */
class TypedDynamicsTest {
    private static final Solvers SOLVERS = Bundled.solvers(new LibraryDynamics());

    /** In polar form r' = r (m - r^2) and a' = 2: a circle of radius sqrt(m), period pi and multiplier exp(-2 pi m). */
    private static final String CIRCLE = """
            x' = m*x - 2*y - x*(x^2 + y^2)
            y' = 2*x + m*y - y*(x^2 + y^2)
            state x = 1 in -2..2
            state y = 0 in -2..2
            param m = 1/4
            """;

    private static final String SIRS = """
            S' = -b*S*I + w*R
            I' = b*S*I - g*I
            R' = g*I - w*R
            state S = N - 1/10
            state I = 1/10
            state R = 0
            param b = 1/2, g = 1/5, w = 1/10, N = 1
            """;

    private static Dynamics of(String text) {
        return SOLVERS.dynamics(Models.model(text));
    }

    private static double[] rate(VectorField field, double... state) {
        double[] rate = new double[state.length];
        field.evaluate(0, state, rate);
        return rate;
    }

    /** The endemic state is S = g/b, I = w (1 - S)/(g + w), with the trace -b I - w on the level set. */
    @Test
    void equilibriaHaveAllStatesAndTheEigenvaluesOfTheLevelSet() {
        Equilibria found = of(SIRS).equilibria(Monitor.NONE);
        assertThat(found.isComplete()).isTrue();
        assertThat(found.box()).isEmpty();
        assertThat(found.doubts()).isEmpty();
        assertThat(found.points())
                .extracting(point -> point.classification().type())
                .containsExactly("stable-focus", "saddle");
        ClassifiedEquilibrium endemic = found.points().get(0);
        assertThat(endemic.state()).containsExactly(new double[] {0.4, 0.2, 0.4}, within(1e-15));
        assertThat(endemic.eigenvalues())
                .hasSize(2)
                .allSatisfy(each -> assertThat(each.value().getReal()).isCloseTo(-0.1, within(1e-14)));
        assertThat(found.levelSet().expand(endemic.location())).containsExactly(endemic.state(), within(1e-15));
        assertThat(SOLVERS.classify(endemic, Monitor.NONE).type()).isEqualTo("stable-focus");
    }

    @Test
    void aLevelSetMovesWithItsTotalAndCarriesTheFullField() {
        LevelSet level = of(SIRS).levelSet(List.of("N")).at(2);
        double[] state = {1.2, 0.3, 0.5};
        double[] point = level.restrict(state);
        assertThat(level.expand(point)).containsExactly(state, within(1e-15));
        assertThat(MatrixUtils.createRealMatrix(level.tangents()).operate(rate(level.field(), point)))
                .containsExactly(new double[] {-0.13, 0.12, 0.01}, within(1e-15));
        assertThatThrownBy(() -> level.expand(state)).hasMessageStartingWith("3 values for the states");
    }

    @Test
    void aContinuumIsListedAndAGivenPointKnowsThatItLiesOnIt() {
        Dynamics line = of("x' = -x*y\ny' = -y");
        assertThat(line.equilibria(Monitor.NONE).continua()).singleElement().satisfies(locus -> {
            assertThat(locus.dimension()).isEqualTo(1);
            assertThat(locus.equations()).containsExactly(Expr.symbol("y"));
        });
        assertThat(line.equilibriumAt(List.of(Rational.ONE, Rational.ZERO), Monitor.NONE)
                        .orElseThrow()
                        .isOnContinuum())
                .isTrue();
    }

    /** Without infection the eigenvalues are b S - g and -w, here at a level that is not the start's. */
    @Test
    void aGivenPointLiesInTheLevelSetThroughIt() {
        Expr twice = Rational.of(2).times(Expr.symbol("N"));
        Equilibrium free = of(SIRS).equilibriumAt(List.of(twice, Rational.ZERO, Rational.ZERO), Monitor.NONE)
                .orElseThrow();
        assertThat(free.eigenvalues().stream()
                        .mapToDouble(each -> each.value().getReal())
                        .toArray())
                .containsExactly(new double[] {0.8, -0.1}, within(1e-15));
        assertThat(of(SIRS).equilibriumAt(List.of(twice, Rational.ONE, Rational.ZERO), Monitor.NONE))
                .isEmpty();
    }

    @Test
    void aCycleHasItsPeriodMultiplierAndExtremesInAllStates() {
        Cycles cycles =
                of(CIRCLE + "z' = -(m*x - 2*y - x*(x^2 + y^2))\nstate z = 4").cycles(Monitor.NONE);
        assertThat(cycles.doubts()).isEmpty();
        assertThat(cycles.includesUnstable()).isTrue();
        assertThat(cycles.hasFamily()).isFalse();
        assertThat(cycles.found()).singleElement().satisfies(cycle -> {
            assertThat(cycle.period()).isCloseTo(Math.PI, within(1e-8));
            assertThat(cycle.stability()).isEqualTo(Stability.STABLE);
            assertThat(cycle.multipliers().get(0).getReal()).isCloseTo(Math.exp(-Math.PI / 2), within(1e-8));
            assertThat(cycle.min()).containsExactly(new double[] {-0.5, -0.5, 4.5}, within(1e-3));
            assertThat(cycle.max()).containsExactly(new double[] {0.5, 0.5, 5.5}, within(1e-3));
            assertThat(cycle.points())
                    .allSatisfy(x -> assertThat(Math.hypot(5 - x[2], x[1])).isCloseTo(0.5, within(1e-7)));
        });
    }

    @Test
    void theOrbitsAroundACentreAreAFamily() {
        Cycles cycles = of("x' = x*(1 - y)\ny' = y*(x - 1)").cycles(Monitor.NONE);
        assertThat(cycles.found()).isEmpty();
        assertThat(cycles.hasFamily()).isTrue();
    }

    /** The predator invades at K = x = 1, and the Hopf point is at K = 1 + 2 x, with the frequency 1/sqrt(6). */
    @Test
    void rosenzweigAndMacArthurHaveASupercriticalHopfPoint() {
        BifurcationDiagram diagram = of("x' = x*(1 - x/K) - x*y/(1 + x)\ny' = x*y/(1 + x) - y/2\nparam K = 2")
                .diagram("K", Range.of(0.5, 3.3), Monitor.NONE);
        assertThat(diagram.unresolved()).isEmpty();
        assertThat(diagram.doubts()).isEmpty();
        assertThat(diagram.points())
                .filteredOn(point -> point.kind().equals("hopf"))
                .singleElement()
                .satisfies(hopf -> {
                    assertThat(hopf.value()).isCloseTo(3, within(1e-9));
                    assertThat(hopf.state()).containsExactly(new double[] {1, 4.0 / 3}, within(1e-9));
                    assertThat(hopf.lyapunov().orElseThrow().sign()).isEqualTo(Sign.NEGATIVE);
                });
        assertThat(diagram.equilibria().stream().flatMap(curve -> curve.samples().stream()))
                .filteredOn(sample -> sample.state()[1] > 1e-3 && Math.abs(sample.value() - 3) > 1e-6)
                .isNotEmpty()
                .allMatch(BifurcationDiagram.EquilibriumSample::isInside)
                .allMatch(sample -> sample.stability() == (sample.value() < 3 ? Stability.STABLE : Stability.UNSTABLE));
        assertThat(diagram.cycles()).singleElement().satisfies(curve -> {
            assertThat(List.of(curve.beginning(), curve.ending())).containsExactly("hopf", "range");
            assertThat(curve.samples().get(0).cycle().period()).isCloseTo(2 * Math.PI * Math.sqrt(6), within(1e-2));
            assertThat(curve.samples().get(curve.samples().size() - 1).cycle().stability())
                    .isEqualTo(Stability.STABLE);
        });
    }

    /** Infection invades at b = g/N, where all are susceptible. */
    @Test
    void aDiagramKeepsToTheLevelSetAndGivesAllStates() {
        assertThat(of(SIRS).diagram("b", Range.of(0.1, 1), Monitor.NONE).points())
                .filteredOn(point -> point.kind().equals("transcritical"))
                .singleElement()
                .satisfies(threshold -> {
                    assertThat(threshold.value()).isCloseTo(0.2, within(1e-9));
                    assertThat(threshold.state()).containsExactly(new double[] {1, 0, 0}, within(1e-9));
                });
    }

    @Test
    void answersSayWhenTheirTimeWasOut() {
        Monitor late = Monitor.NONE.within(0);
        assertThat(of(CIRCLE).diagram("m", Range.of(-1, 1), late).doubts())
                .anyMatch(doubt -> doubt.contains("time limit"));
        assertThat(of(CIRCLE).cycles(late).doubts()).anyMatch(doubt -> doubt.contains("time limit"));
        assertThat(of(CIRCLE).trajectory(new double[] {1, 0}, 0, 99, late).doubts())
                .anyMatch(doubt -> doubt.contains("time limit"));
    }

    @Test
    void aTrajectoryKeepsTheDigitsOfARarePopulationAcrossAJump() {
        TimeCourse course = of("x' = ifelse(t < 100, -2*x, x)")
                .withIntegrator("radau")
                .withTolerance(1e-10)
                .trajectory(new double[] {1}, 0, 150, Monitor.NONE);
        assertThat(course.doubts()).isEmpty();
        assertThat(course.times()).startsWith(0).endsWith(150);
        assertThat(Math.log(course.at(123.4)[0])).isCloseTo(-200 + 23.4, within(1e-6));
    }

    @Test
    void aTrajectoryThatBlowsUpHasNoLaterState() {
        TimeCourse course = of("x' = x^2").trajectory(new double[] {1}, 0, 2, Monitor.NONE);
        assertThat(course.at(0.5)[0]).isCloseTo(2, within(1e-7));
        assertThat(course.doubts()).containsExactly("a trajectory ends at t = 1, since it grows without bound");
        assertThatThrownBy(() -> course.at(1.5)).isInstanceOf(ComputationException.class);
    }

    @Test
    void derivativesByParametersAgreeWithDifferencesAndReachDependentOnes() {
        Model model = Models.model("x' = a*x*exp(-h*y) - c*x^2\ny' = x/(h + y)\nparam a = 2, h = 1/2, c = a^2");
        ParametricField field = SOLVERS.dynamics(model).field(List.of("h", "a"));
        assertThat(field.values()).containsExactly(0.5, 2);
        double[][] slopes = new double[2][2];
        field.at(0.7, 3).parameterJacobian(0, new double[] {1.5, 0.4}, slopes);
        double d = 1e-5;
        for (int i = 0; i < 2; i++) {
            double byH = rate(field.at(0.7 + d, 3), 1.5, 0.4)[i] - rate(field.at(0.7 - d, 3), 1.5, 0.4)[i];
            double byA = rate(field.at(0.7, 3 + d), 1.5, 0.4)[i] - rate(field.at(0.7, 3 - d), 1.5, 0.4)[i];
            assertThat(slopes[i]).containsExactly(new double[] {byH / (2 * d), byA / (2 * d)}, within(1e-8));
        }
        assertThat(slopes[0][1]).isCloseTo(1.5 * Math.exp(-0.28) - 6 * 1.5 * 1.5, within(1e-13));
        assertThat(Evaluation.of(SOLVERS.derivative(model.rates().get(1), "y"), Map.of("x", 8.0, "y", 1.0, "h", 1.0)))
                .isEqualTo(-2);
    }

    @Test
    void theFieldOfAllStatesOverwritesEveryEntryOfItsJacobian() {
        VectorField field = SOLVERS.field(Models.model("x' = -a*x*y\ny' = y^2\nparam a = 2"));
        double[][] jacobian = {{9, 9}, {9, 9}};
        field.jacobian(0, new double[] {5, 3}, jacobian);
        assertThat(rate(field, 5, 3)).containsExactly(-30, 9);
        assertThat(jacobian).isDeepEqualTo(new double[][] {{-6, -10}, {0, 6}});
    }

    @Test
    void theAccountHoldsOverTheRanges() {
        ModelAccount sirs = of(SIRS).account(Map.of());
        assertThat(sirs.totals()).singleElement().satisfies(total -> {
            assertThat(total.sum().symbols()).containsExactlyInAnyOrder("S", "I", "R");
            assertThat(Evaluation.of(total.value().orElseThrow(), Map.of("N", 1.0)))
                    .isEqualTo(1);
        });
        assertThat(sirs.siphons()).contains(Set.of("I"));
        assertThat(sirs.staysNonNegative("S") && sirs.isBounded("I")).isTrue();
        ModelAccount logistic = of("x' = x*(1 - x/K)\nparam K = 2").account(Map.of("K", Range.of(1, 5)));
        assertThat(logistic.kind("x")).isEqualTo(Quantity.Kind.POPULATION);
        assertThat(logistic.ceiling("x").orElseThrow())
                .isGreaterThanOrEqualTo(5)
                .isEqualTo(logistic.size("x"));
        assertThat(of(CIRCLE).account(Map.of()).kind("y")).isEqualTo(Quantity.Kind.SIGNED);
    }

    @Test
    void badQuestionsAreRefusedByName() {
        Dynamics sirs = of(SIRS);
        Dynamics forced = of("x' = sin(t) - a*x\nparam a = 1");
        Map<String, Runnable> questions = Map.of(
                "'beta'", () -> sirs.diagram("beta", Range.of(0, 1), Monitor.NONE),
                "named twice", () -> sirs.field(List.of("b", "b")),
                "'E'", () -> sirs.account(Map.of()).size("E"),
                "each of S, I, R", () -> sirs.trajectory(new double[2], 0, 1, Monitor.NONE),
                "finite", () -> sirs.trajectory(new double[3], 0, Double.NaN, Monitor.NONE),
                "not defined at the start", () -> of("x' = 1/x").trajectory(new double[1], 0, 1, Monitor.NONE),
                "between 0 and 1", () -> sirs.withTolerance(0),
                "depend on time", () -> forced.equilibria(Monitor.NONE),
                "time", () -> forced.diagram("a", Range.of(1, 2), Monitor.NONE),
                "map",
                        () -> SOLVERS.dynamics(
                                Models.model(SIRS).toBuilder().asMap().build()));
        questions.forEach((cause, question) -> assertThatThrownBy(question::run)
                .as(cause)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
        assertThatThrownBy(() -> sirs.diagram("b", Range.of(1, 1 + 1e-12), Monitor.NONE))
                .hasMessageContaining("wider than");
    }
}
