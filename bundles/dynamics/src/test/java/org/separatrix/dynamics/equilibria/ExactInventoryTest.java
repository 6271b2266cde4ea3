package org.separatrix.dynamics.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.separatrix.dynamics.equilibria.Examples.assertAt;
import static org.separatrix.dynamics.equilibria.Examples.inventory;
import static org.separatrix.dynamics.equilibria.Examples.model;
import static org.separatrix.dynamics.equilibria.Examples.realSigns;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.exact.IntegerPolynomial;
import org.separatrix.algebra.exact.RealAlgebraic;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;

class ExactInventoryTest {
    private static final String SIR =
            "N = S + I + R; S' = 0.02*N - 0.5*S*I/N - 0.02*S; I' = 0.5*S*I/N - 0.12*I;" + "R' = 0.1*I - 0.02*R";

    @Test
    void lorenzHasAnImaginaryPairAtItsHopfPoint() {
        Inventory found = inventory("x' = 10*(y - x); y' = x*(470/19 - z) - y; z' = x*y - 8/3*z");
        assertThat(found.isComplete()).isTrue();
        assertThat(found.points()).extracting(EquilibriumPoint::isFeasible).containsExactly(true, true, true);
        EquilibriumPoint wing = found.points().get(2);
        assertThat(realSigns(wing)).containsExactly(Sign.ZERO, Sign.ZERO, Sign.NEGATIVE);
        assertThat(wing.eigenvalues().get(0).value().getImaginary())
                .isCloseTo(Math.sqrt(8 / 3.0 * (10 + 470 / 19.0)), within(1e-14));
        assertThat(wing.exactState().orElseThrow().get(2)).hasToString("451/19");
    }

    @Test
    void aFoldAtACubicIrrationalParameterIsOnePointWithAZeroEigenvalue() {
        // x^4 - x + p has a double zero just where 256 p^3 = 27.
        Expr fold =
                RealAlgebraic.roots(IntegerPolynomial.of(-27, 0, 0, 256)).get(0).root();
        Model model = model("x' = x^4 - x + p; param p = 0").with(Map.of("p", fold));
        List<EquilibriumPoint> points =
                Inventory.locate(Conservation.of(model), Monitor.NONE).points();
        assertThat(points).hasSize(1);
        assertAt(points.get(0), Math.cbrt(0.25));
        assertThat(realSigns(points.get(0))).containsExactly(Sign.ZERO);
    }

    @Test
    void theSlowDirectionOfTheAlleeModelIsThatOfItsPaper() {
        EquilibriumPoint prey = inventory("x' = x*(x - 0.1)*(1 - x) - 1.5*x*y; y' = x*y - 1.2*y")
                .points()
                .get(2);
        assertAt(prey, 1, 0);
        double[] slow = prey.slowDirection().orElseThrow();
        assertThat(slow[0] / slow[1]).isCloseTo(-1.5 / (2 - 1.2 - 0.1), within(1e-14));
        assertThat(inventory("x' = x; y' = -2*y").points().get(0).slowDirection())
                .isEmpty();
    }

    @Test
    void aStarHasTwoEigenvectorsAndAnyShearLeavesOne() {
        assertThat(inventory("x' = -x; y' = -y").points().get(0).eigenvectors()).doesNotHaveDuplicates();
        assertThat(inventory("x' = -x + 1e-20*y; y' = -y").points().get(0).eigenvectors())
                .extracting(vector -> vector.stream().map(Complex::norm).toList())
                .containsExactly(List.of(1.0, 0.0), List.of(1.0, 0.0));
    }

    @Test
    void anEpidemicIsAnalysedOnTheLevelOfItsStart() {
        Inventory found = inventory(SIR + "; state S = 990; state I = 10; state R = 0");
        assertThat(found.conservation().laws())
                .singleElement()
                .extracting(Conservation.Law::sum)
                .hasToString("S + I + R");
        assertAt(found.points().get(0), 240, 380 / 3.0, 1900 / 3.0);
        assertThat(realSigns(found.points().get(1))).containsExactly(Sign.POSITIVE, Sign.NEGATIVE);
        assertThat(found.conservation().expand(new double[] {1, 2})).containsExactly(1, 2, 997);
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void withoutAStartEveryLevelIsAnalysed() {
        Inventory found = inventory(SIR);
        assertThat(found.continua()).hasSize(2).allMatch(continuum -> continuum.dimension() == 1);
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("S + I + R is conserved"));
    }

    @Test
    void aLawFollowsTheFreeParametersOrIsNotUsed() {
        Model model = model("x' = -v*x; y' = x - d*y; param v = 3, d = 0; state x = 6; state y = 1");
        assertThat(Conservation.of(model, Set.of("d")).isTrivial()).isTrue();
        assertThat(Conservation.of(model, Set.of("v"))
                        .with(Map.of("v", Rational.of(2)))
                        .expand(new double[] {0}))
                .containsExactly(0, 4);
    }

    @Test
    void irrationalWeightsAreFoundAndNotInvented() {
        String starts = "; state x = 1; state y = 1";
        assertThat(Conservation.of(model("x' = sqrt(2)*x - y; y' = sqrt(2)*y - 2*x" + starts))
                        .laws())
                .hasSize(1);
        assertThat(Conservation.of(model("x' = sqrt(2)*x - y; y' = sqrt(2)*y - 3*x" + starts))
                        .laws())
                .isEmpty();
    }

    @Test
    void aRatioDependentOriginIsNamedAndNotListed() {
        Inventory found = inventory("x' = x*(1 - x) - x*y/(x + y); y' = y*(-0.3 + 0.5*x/(x + y))");
        assertThat(found.points()).hasSize(2);
        assertThat(found.warnings()).singleElement().asString().contains("0/0");
    }

    @Test
    void refusesTimeAndUndefinedRates() {
        assertThatThrownBy(() -> inventory("x' = sin(t) - x"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("time");
        assertThatThrownBy(() -> inventory("x' = 1/(a*x - x); param a = 1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("zero");
        assertThatThrownBy(() -> inventory("x' = ln(-1 - x)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("undefined");
    }
}
