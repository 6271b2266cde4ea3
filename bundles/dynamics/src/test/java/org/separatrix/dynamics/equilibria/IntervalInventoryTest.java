package org.separatrix.dynamics.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.separatrix.dynamics.equilibria.Examples.assertAt;
import static org.separatrix.dynamics.equilibria.Examples.inventory;
import static org.separatrix.dynamics.equilibria.Examples.model;
import static org.separatrix.dynamics.equilibria.Examples.realSigns;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.CalculusFieldElement;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;

class IntervalInventoryTest {
    @Test
    void anIvlevModelHasExactZerosAndItsClosedFormPoint() {
        Inventory found = inventory("x' = x*(1 - x) - y*(1 - exp(-2*x)); y' = y*(0.5 - exp(-2*x))");
        assertThat(found.isComplete()).isTrue();
        assertThat(found.points()).hasSize(3);
        double x = Math.log(2) / 2;
        assertAt(found.points().get(1), x, 2 * x * (1 - x));
        assertThat(found.points().get(2).exactState().orElseThrow()).hasToString("[1, 0]");
        assertThat(found.warnings()).singleElement().asString().contains("x = 0..1000");
    }

    @Test
    void hodgkinHuxleyIsProvedAcrossThePolesOfItsGatesAndLosesStabilityNear978() {
        String text = "V' = I - 120*m^3*h*(V - 50) - 36*n^4*(V + 77) - 0.3*(V + 54.4);"
                + "m' = 0.1*(V + 40)/(1 - exp(-(V + 40)/10))*(1 - m) - 4*exp(-(V + 65)/18)*m;"
                + "h' = 0.07*exp(-(V + 65)/20)*(1 - h) - h/(1 + exp(-(V + 35)/10));"
                + "n' = 0.01*(V + 55)/(1 - exp(-(V + 55)/10))*(1 - n) - 0.125*exp(-(V + 65)/80)*n;"
                + "state V in -100..60; state m in 0..1; state h in 0..1; state n in 0..1; param I = ";
        Inventory below = inventory(text + "9.77");
        assertThat(below.isComplete()).isTrue();
        assertThat(below.points()).hasSize(1);
        assertThat(realSigns(below.points().get(0))).containsOnly(Sign.NEGATIVE);
        assertThat(realSigns(inventory(text + "9.79").points().get(0))).startsWith(Sign.POSITIVE, Sign.POSITIVE);
    }

    @Test
    void aTranscriticalPointAtARationalPlaceIsDecidedExactly() {
        Inventory found = inventory("x' = x*(1 - x^2.5 - y); y' = y*(x - 1)");
        assertThat(found.isComplete()).isTrue();
        assertThat(found.points()).hasSize(2);
        assertThat(realSigns(found.points().get(1))).containsExactly(Sign.ZERO, Sign.NEGATIVE);
    }

    @Test
    void aFoldThatRoundingHidesIsUndecided() {
        Inventory found = inventory("x' = exp(x) - 2*x - 2 + 2*ln(2); y' = x - y");
        assertThat(found.isComplete()).isFalse();
        EquilibriumPoint fold = found.points().get(0);
        assertThat(fold.isProved()).isFalse();
        assertThat(fold.state()[0]).isCloseTo(Math.log(2), within(fold.error()[0]));
        assertThat(realSigns(fold)).containsExactly(Sign.UNDECIDED, Sign.NEGATIVE);
    }

    @Test
    void aRootOrACornerLeavesNoEigenvalues() {
        Inventory herd = inventory("x' = x*(1 - x) - sqrt(x)*y; y' = -0.5*y + sqrt(x)*y");
        assertThat(herd.isComplete()).isTrue();
        assertThat(herd.points()).extracting(EquilibriumPoint::isSmooth).containsExactly(false, true, true);
        assertThat(inventory("x' = abs(x) - 2*x").points().get(0).isSmooth()).isFalse();
    }

    @Test
    void aSwitchWithARealHillExponentIsProvedAtTheEdgeOfItsDomain() {
        Inventory found = inventory("m' = 2*p^2.5/(1 + p^2.5) - m; p' = m - p");
        assertThat(found.isComplete()).isTrue();
        assertThat(found.points()).hasSize(3);
        assertAt(found.points().get(0), 0, 0);
        assertAt(found.points().get(1), 1, 1);
    }

    @Test
    void sharedFactorsAreContinuaAndOthersAreAdmitted() {
        Inventory shared = inventory("x' = (exp(x) - y)*x; y' = (y - exp(x))*(y - 3)");
        assertThat(shared.isComplete()).isTrue();
        assertThat(shared.continua())
                .singleElement()
                .extracting(Continuum::equation)
                .hasToString("exp(x) - y");
        assertThat(shared.points()).hasSize(1);
        assertAt(shared.points().get(0), 0, 3);
        assertThat(inventory("x' = heav(x - 1)*(2 - x); state x in 0..3").isComplete())
                .isFalse();
    }

    @Test
    void transcendentalCoefficientsStillGiveAllRealEquilibria() {
        Inventory found = inventory("x' = x*(exp(1) - x - y); y' = y*(pi - y - x/2)");
        assertThat(found.isComplete()).isTrue();
        assertThat(found.box()).isEmpty();
        assertThat(found.points()).hasSize(4);
        assertAt(found.points().get(0), 2 * (Math.E - Math.PI), 2 * Math.PI - Math.E);
    }

    @Test
    void aRepeatedEigenvalueInThreeStatesKeepsItsSign() {
        Inventory found = inventory("x' = y; y' = z; z' = 2 - exp(x) - 3*2^(2/3)*y - 3*2^(1/3)*z; state x in 0..1");
        assertThat(realSigns(found.points().get(0))).containsOnly(Sign.NEGATIVE);
        assertThat(found.points().get(0).eigenvalues()).allMatch(value -> value.imaginarySign() == Sign.UNDECIDED);
    }

    @Test
    void theUnitsOfTheStatesChangeNoSign() {
        Inventory found = inventory(
                "a' = 10/(1 + (c/1e9)^2.5) - a; b' = 1e-9*10/(1 + a^2.5) - b; c' = 1e9*10/(1 + (b*1e9)^2.5) - c");
        assertThat(found.isComplete()).isTrue();
        assertThat(realSigns(found.points().get(0))).containsExactly(Sign.POSITIVE, Sign.POSITIVE, Sign.NEGATIVE);
    }

    @Test
    void codeIsSearchedButNeverProved() {
        CodeFunction budworm = new CodeFunction() {
            @Override
            public String name() {
                return "budworm";
            }

            @Override
            public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
                T u = arguments.get(0);
                return u.divide(-10)
                        .add(1)
                        .multiply(u)
                        .divide(2)
                        .subtract(u.square().divide(u.square().add(1)));
            }
        };
        Model model = Model.builder("code")
                .state(Quantity.of("u", budworm.of(Expr.symbol("u"))).withRange(Range.of(0, 12)))
                .build();
        Inventory found = Inventory.locate(Conservation.of(model), Monitor.NONE);
        assertThat(found.isComplete()).isFalse();
        assertThat(found.points().stream()
                        .mapToDouble(point -> point.state()[0])
                        .toArray())
                .containsExactly(new double[] {0, 4 - Math.sqrt(11), 2, 4 + Math.sqrt(11)}, within(1e-12));
        assertThat(found.points())
                .extracting(point -> realSigns(point).get(0))
                .containsExactly(Sign.POSITIVE, Sign.NEGATIVE, Sign.POSITIVE, Sign.NEGATIVE);
    }

    @Test
    void intervalsAndTheFinderAgreeWithAlgebraOnRandomCommunities() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            Model model = model(Examples.community(2 + trial % 3, random));
            List<EquilibriumPoint> exact = Inventory.locate(Conservation.none(model), Monitor.NONE).points().stream()
                    .filter(EquilibriumPoint::isFeasible)
                    .toList();
            Inventory boxed = Inventory.locate(Conservation.none(model), Map.of(), 0, Monitor.NONE);
            assertThat(boxed.isComplete()).isFalse();
            assertThat(boxed.isCompleteInBox()).as("%s", model.rates()).isTrue();
            double[] growth = {Evaluation.of(model.parameters().get(0).formula())};
            List<double[]> quick =
                    EquilibriumFinder.of(model, List.of("p0"), Monitor.NONE).find(growth, Monitor.NONE);
            assertThat(boxed.points()).hasSameSizeAs(exact).hasSameSizeAs(quick);
            for (EquilibriumPoint point : exact) {
                assertThat(quick).anyMatch(place -> isAt(point, place));
                assertThat(boxed.points())
                        .anyMatch(other ->
                                isAt(point, other.state()) && realSigns(point).equals(realSigns(other)));
            }
        }
    }

    @Test
    void aZeroThatIsUniqueInAWideRegionIsStillLocated() {
        EquilibriumFinder finder = EquilibriumFinder.of(
                model(
                        "v' = v - v^3/3 - w + I; w' = 0.08*(v + 0.7 - b*w); state v in -3..3; state w in -1..2; param I = 0, b = 1"),
                List.of("I", "b"),
                Monitor.NONE);
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            double[] values = {2 * random.nextDouble(), 2.5 * random.nextDouble()};
            assertThat(finder.find(values, Monitor.NONE))
                    .isNotEmpty()
                    .allMatch(x -> Math.abs(x[0] - Math.pow(x[0], 3) / 3 - x[1] + values[0]) < 1e-12);
        }
    }

    private static boolean isAt(EquilibriumPoint point, double[] place) {
        double distance = 0;
        for (int i = 0; i < place.length; i++) {
            distance += Math.abs(place[i] - point.state()[i]);
        }
        return distance < 1e-10;
    }
}
