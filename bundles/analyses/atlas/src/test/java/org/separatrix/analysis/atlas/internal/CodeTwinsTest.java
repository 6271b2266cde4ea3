package org.separatrix.analysis.atlas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.plane.ParameterBox;

/** A model with a term in Java has the atlas of its twin in formulas, whose curves come from exact algebra. */
class CodeTwinsTest {
    /** x/(1 + x). */
    private record Holling() implements CodeFunction {
        @Override
        public String name() {
            return "holling";
        }

        @Override
        public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
            return arguments.get(0).divide(arguments.get(0).add(1));
        }
    }

    /** p + q x - x³. */
    private record Cubic() implements CodeFunction {
        @Override
        public String name() {
            return "cubic";
        }

        @Override
        public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
            T x = arguments.get(0);
            return arguments.get(2).subtract(x.multiply(x)).multiply(x).add(arguments.get(1));
        }
    }

    /** The prey's own equilibrium x = p leaves the range of x inside the box. */
    @Test
    void aFunctionalResponseInCode() {
        assertTwins(
                "f = x/(1 + x); x' = x*(1 - x/p) - f*y; y' = f*y - q*y; state x in 0..2; state y in 0..4",
                new Holling().of(Expr.symbol("x")),
                Atlases.box(0.4, 4, 0.4, 0.6));
    }

    @Test
    void aWholeRateInCode() {
        Atlas atlas = assertTwins(
                "f = p + q*x - x^3; x' = f; state x in -3..3",
                new Cubic().of(Expr.symbol("x"), Expr.symbol("p"), Expr.symbol("q")),
                Atlases.box(-1, 1.1, -0.7, 1));
        assertThat(describe(atlas)).contains("cusp point: steady state, [stable-weak-node], []");
    }

    /** The states x = 1/3 and 1/3 ± √(p/4 - q) are close together near the pitchfork, and Newton's method must find all. */
    @Test
    void aPitchforkInCode() {
        Expr x = Expr.symbol("x").minus(Rational.of(1, 3));
        Atlas atlas = assertTwins(
                "u = x - 1/3; f = (p/4 - q)*u - u^3; x' = f; state x in -2..2",
                new Cubic()
                        .of(
                                x,
                                Rational.ZERO,
                                Expr.symbol("p").over(Rational.of(4)).minus(Expr.symbol("q"))),
                Atlases.box(0.5, 4, 0.1, 1));
        assertThat(describe(atlas)).contains("pitchfork: steady state, [stable-weak-node], []");
    }

    /** Puts code in the place of the definition f, and gives that atlas. */
    private static Atlas assertTwins(String text, Expr code, ParameterBox box) {
        Model formulas = Atlases.model(text.replace(';', '\n'));
        Atlas exact = Atlases.of(formulas, box, 2, Monitor.NONE);
        Atlas twin = Atlases.of(
                formulas.toBuilder().definition(Quantity.of("f", code)).build(), box, 2, Monitor.NONE);

        assertThat(twin.curves().exact()).isEmpty();
        assertThat(describe(twin)).hasSizeGreaterThan(2).isEqualTo(describe(exact));
        assertThat(twin.unresolved()).isEmpty();
        assertThat(twin.warnings()).singleElement().asString().contains("no list of equilibria is proved complete");
        for (int i = 0; i < twin.strata(Stratum.Border.class).size(); i++) {
            var curve = exact.strata(Stratum.Border.class).get(i).piece();
            var piece = twin.strata(Stratum.Border.class).get(i).piece();
            assertThat(piece.length()).isCloseTo(curve.length(), within(1e-3));
            assertThat(box.distance(piece.at(0.5), curve.at(0.5))).isLessThan(1e-3);
        }
        return twin;
    }

    /** Rounding parts the equal eigenvalues on a node-focus curve, so its equilibria are only counted. */
    private static List<String> describe(Atlas atlas) {
        return atlas.strata().stream()
                .map(stratum -> {
                    Behaviour behaviour = stratum.behaviour();
                    List<String> types = behaviour.points().stream()
                            .filter(point -> point.isFeasible())
                            .map(point -> point.type())
                            .toList();
                    String sort = Wording.sort(stratum);
                    return sort + ": " + behaviour.regime() + ", " + (sort.equals("node-focus") ? types.size() : types)
                            + ", "
                            + behaviour.cycles().stream()
                                    .map(cycle -> cycle.stability())
                                    .toList();
                })
                .toList();
    }
}
