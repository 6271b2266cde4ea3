package org.separatrix.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;

class ModelTest {
    private static final Expr X = Expr.symbol("x");

    private static Model.Builder growth() {
        return Model.builder("growth")
                .state(Quantity.of("x", Expr.symbol("births")))
                .definition(Quantity.of("births", Expr.symbol("r").times(X)))
                .parameter(Quantity.of("r", Expr.symbol("b").over(Rational.of(2))));
    }

    @Test
    void aParameterFollowsThoseThatDefineIt() {
        Model model = growth().parameter(Quantity.of("b", Rational.of(3))).build();
        assertThat(model.rates()).map(Expr::toString).containsExactly("r*x");
        assertThat(model.values(Set.of())).containsEntry("r", Rational.of(3, 2));
        assertThat(model.with(Map.of("b", Rational.of(8))).values(Set.of())).containsEntry("r", Rational.of(4));
    }

    @Test
    void aMapIsNoAutonomousFlowAndStaysAMap() {
        Model flow = growth().parameter(Quantity.of("b", Rational.ONE)).build();
        Model map = flow.toBuilder().asMap().build().with(Map.of("b", Rational.of(2)));

        assertThat(flow.traits()).containsExactly(Trait.FLOW);
        assertThat(flow.isAutonomous()).isTrue();
        assertThat(map.traits()).containsExactly(Trait.MAP);
        assertThat(map.isAutonomous()).isFalse();
        assertThatThrownBy(() -> map.requireWithin(Trait.ORDINARY, "this test"))
                .isInstanceOf(InputException.class)
                .hasMessage("this test cannot take growth: it is a map, whose time counts steps");
    }

    @Test
    void timeInADefinitionForcesAModel() {
        Model model = growth().parameter(Quantity.of("b", Rational.ONE))
                .definition(Quantity.of("births", new Expr.Time()))
                .build();

        assertThat(model.traits()).containsExactly(Trait.FLOW, Trait.FORCED);
        assertThat(model.isAutonomous()).isFalse();
    }

    @Test
    void namesAreExchangedAllAtOnceAfterTheFormulasChange() {
        Model model = growth().parameter(Quantity.of("b", Rational.of(3))).build();

        Model swapped = model.toBuilder(
                        Map.of("r", "b", "b", "r"), formula -> formula.substitute(Map.of("x", X.times(X))))
                .build();

        assertThat(swapped.rates()).containsExactly(Expr.symbol("b").times(X.times(X)));
        assertThat(swapped.values(Set.of())).isEqualTo(Map.of("r", Rational.of(3), "b", Rational.of(3, 2)));
        assertThatThrownBy(() ->
                        model.toBuilder(Map.of("r", "b"), formula -> formula).build())
                .hasMessageContaining("b is used for two things");
    }

    @Test
    void aRemovedQuantityCanTakeAnotherRole() {
        Model model = growth().remove("r").state(Quantity.of("r", Rational.ONE)).build();

        assertThat(model.stateNames()).containsExactly("x", "r");
        assertThat(model.parameters()).isEmpty();
    }

    @Test
    void aStatedKindWinsOverARangeAndARangeOverAnAssumedKind() {
        Quantity x = Quantity.of("x", X);

        assertThat(x.assuming(Quantity.Kind.SIGNED).withRange(Range.of(0, 1)).kind())
                .isEqualTo(Quantity.Kind.POPULATION);
        assertThat(x.withRange(Range.of(-1, 1)).kind()).isEqualTo(Quantity.Kind.SIGNED);
        assertThat(x.stating(Quantity.Kind.ANGLE).withRange(Range.of(0, 1)).kind())
                .isEqualTo(Quantity.Kind.ANGLE);
    }

    @Test
    void refusesAnUnknownNameAndACircle() {
        assertThatThrownBy(() -> growth().build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("r uses b, which is not a parameter");
        assertThatThrownBy(() ->
                        growth().parameter(Quantity.of("b", Expr.symbol("r"))).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("circle");
    }
}
