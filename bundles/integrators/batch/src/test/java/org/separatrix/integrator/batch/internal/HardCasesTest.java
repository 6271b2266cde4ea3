package org.separatrix.integrator.batch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.ensemble.Batch;
import org.separatrix.ensemble.Span;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.field.CompiledSystem;

/** The lanes alone, at the default tolerances, on what a flow takes special care of. */
class HardCasesTest {
    private static Batch solve(String equations, double until, double[] start, double... values) {
        var system = CompiledSystem.of(ModelParser.parse("test", equations.replace(';', '\n')), List.of("p"));
        double[][] parameters = new double[values.length][];
        double[][] starts = new double[values.length][];
        for (int k = 0; k < values.length; k++) {
            parameters[k] = new double[] {values[k]};
            starts[k] = start;
        }
        Batch batch = new Batch(parameters, starts);
        LanesAlone.solve(system, batch, new Span(0, until, 1e-9, Double.NaN));
        return batch;
    }

    /** The values are from SciPy's LSODA, on equations for ln E and ln I. */
    @Test
    void anEpidemicComesBackOrIsLeftToTheLogarithms() {
        String seir = "S' = p - 900*I*S - p*S; E' = 900*I*S - (40 + p)*E; I' = 40*E - (60 + p)*I; param p = 1";
        Batch batch = solve(seir, 30, new double[] {1 - 1e-6, 0, 1e-6}, 0.01, 0.001);
        assertThat(batch.summary(0)[0]).isCloseTo(0.07500095798, within(1e-6));
        assertThat(Math.log(batch.summary(0)[2])).isCloseTo(-25.09654684, within(1e-3));
        assertThat(LanesAlone.isLeft(batch, 1)).isTrue();
    }

    @Test
    void eachLaneMeetsItsOwnPulse() {
        Batch batch = solve("x' = 1e-15*exp(-(t - p)^2/1e-6); param p = 1", 1000, new double[1], 3.3, 512.9, 999.9);
        for (int k = 0; k < batch.size(); k++) {
            assertThat(batch.summary(k)[0]).isCloseTo(1e-18 * Math.sqrt(Math.PI), withinPercentage(1e-4));
        }
    }

    @Test
    void aRemovableQuotientHasItsLimit() {
        Batch batch = solve("x' = sin(p*t)/t; param p = 1", 10, new double[1], 1);
        assertThat(batch.summary(0)[0]).isCloseTo(1.658347594219, within(1e-8));
    }
}
