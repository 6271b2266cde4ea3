package org.separatrix.analysis.atlas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;

/** Equilibria that lie outside the ranges of the states are listed. */
class SearchWindowTest {
    /** The rate is a polynomial at the model's own q = 1, and its equilibrium is x = 5p. */
    @Test
    void anExponentThatVaries() {
        Behaviour region = region(Atlases.of("x' = x*(1 - (x/(5*p))^q)\nstate x in 0..2", Atlases.box(1, 2, 1.1, 1.4)));
        assertThat(largest(region)).isCloseTo(5 * region.sample().p(), withinPercentage(1e-6));
    }

    /** The equilibrium is x = exp(p/q) - 1, in the thousands. */
    @Test
    void aStateWithoutARange() {
        Behaviour region = region(Atlases.of("x' = p - q*log(1 + x)", Atlases.box(7, 8, 0.95, 1.1)));
        assertThat(largest(region))
                .isCloseTo(Math.expm1(region.sample().p() / region.sample().q()), withinPercentage(1e-6));
    }

    private static Behaviour region(Atlas atlas) {
        assertThat(atlas.warnings()).isEmpty();
        assertThat(atlas.strata()).hasSize(1);
        return atlas.strata().get(0).behaviour();
    }

    private static double largest(Behaviour behaviour) {
        List<EquilibriumPoint> points = behaviour.points();
        assertThat(points).isNotEmpty();
        return points.get(points.size() - 1).location()[0];
    }
}
