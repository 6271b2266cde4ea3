package org.separatrix.integrator.batch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.Monitor;
import org.separatrix.ensemble.Batch;
import org.separatrix.ensemble.Ensemble;
import org.separatrix.ensemble.Span;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.support.Integrators;

class LaneIntegratorTest {
    private static final Span SPAN = new Span(10, 30, 1e-10, 1e-12);
    private static final String PREDATION = "x' = x - x*y/(1 + p*x) - x^2/100; y' = x*y/(1 + p*x) - y - y^2/10";

    private static CompiledSystem system(String equations) {
        return CompiledSystem.of(
                ModelParser.parse("test", equations.replace(';', '\n') + "\nparam p = 1"), List.of("p"));
    }

    private static Batch batch(int dimension, double... values) {
        double[][] starts = new double[values.length][dimension];
        Arrays.stream(starts).forEach(start -> Arrays.setAll(start, i -> 1 + i % 3));
        return new Batch(Arrays.stream(values).mapToObj(p -> new double[] {p}).toArray(double[][]::new), starts);
    }

    private static Batch inLanes(String equations, double... values) {
        CompiledSystem system = system(equations);
        Batch batch = batch(system.dimension(), values);
        LanesAlone.solve(system, batch, SPAN);
        return batch;
    }

    @Test
    void extremesComeFromBetweenTheSteps() {
        double[] frequencies =
                IntStream.range(0, 700).mapToDouble(k -> 0.4 + k / 100.0).toArray();
        Batch batch = inLanes("x' = p*y; y' = -p*x", frequencies);
        double radius = Math.sqrt(5);
        for (int k = 0; k < frequencies.length; k++) {
            double angle = 30 * frequencies[k];
            double x = Math.cos(angle) + 2 * Math.sin(angle);
            double y = 2 * Math.cos(angle) - Math.sin(angle);
            assertThat(batch.summary(k))
                    .containsExactly(new double[] {x, y, -radius, radius, -radius, radius, 0}, within(3e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PREDATION,
                "x' = x*(1 - x/9) - y*(1 - exp(-p*x)); y' = y*(1 - exp(-p*x)) - y/2",
                "x' = p*(1 + sin(t)) - x^1.5; y' = tanh(x) - sqrt(y) + erf(p)*max(x, y)/9",
                "x' = p; y' = 2; z' = x; u' = x; v' = exp(-y); w' = exp(-y)",
                "x' = exp(-p*x) + exp(2)*0.1 - x; y' = exp(-p*x)"
            })
    void agreesWithTheScalarIntegrator(String equations) {
        double[] values = {0.05, 0.2, 0.3, 0.45};
        Batch lanes = inLanes(equations, values);
        Batch scalar = batch(lanes.start(0).length, values);
        new Ensemble(system(equations), Integrators.RADAU, null).solve(scalar, SPAN, Monitor.NONE);
        for (int k = 0; k < values.length; k++) {
            assertThat(lanes.summary(k)).containsExactly(scalar.summary(k), within(1e-6));
        }
    }

    @Test
    void aLongModelIsCutIntoManyLoops() {
        String ring = IntStream.range(0, 30)
                .mapToObj(i -> "x" + i + "' = p*(x" + (i + 1) % 30 + "^2/(1 + x" + (i + 1) % 30 + ") - x" + i
                        + "^2/(1 + x" + i + "))")
                .collect(Collectors.joining(";"));
        assertThat(Arrays.copyOf(inLanes(ring, 3).summary(0), 30))
                .containsExactly(IntStream.range(0, 30).mapToDouble(i -> 2).toArray(), within(1e-8));
    }

    @Test
    void aTrajectoryDoesNotDependOnItsNeighbours() {
        double[] values = new Random(3).doubles(1500, 0, 0.6).toArray();
        Batch all = inLanes(PREDATION, values);
        for (int k = 0; k < values.length; k += 299) {
            assertThat(inLanes(PREDATION, values[k]).summary(0)).containsExactly(all.summary(k));
        }
    }

    @Test
    void aRarePopulationKeepsItsDigits() {
        assertThat(inLanes("x' = -p*x", 10).summary(0)[0]).isCloseTo(Math.exp(-300), withinPercentage(1e-5));
        double hidden = Math.log1p((Math.E - 1) * Math.exp(-300));
        assertThat(inLanes("x' = p*(exp(-x) - 1)", 10).summary(0)[0]).isCloseTo(hidden, withinPercentage(1e-5));
    }

    @Test
    void aFadingCompartmentStaysNonNegative() {
        assertThat(inLanes("x' = y - p*x; y' = x - 9*y", 20).summary(0))
                .matches(summary -> summary.length > 0 && Arrays.stream(summary).allMatch(value -> value >= 0));
    }

    @Test
    void stiffExplodingAndVanishingLanesAreLeftAndTheOthersSolved() {
        for (Batch batch : List.of(
                inLanes("x' = -p*(x - cos(t))", 1, 1e6), inLanes("x' = p*x^2", -1, 1), inLanes("x' = -p*x", 1, 100))) {
            assertThat(LanesAlone.isLeft(batch, 0)).isFalse();
            assertThat(LanesAlone.isLeft(batch, 1)).isTrue();
        }
    }

    @Test
    void aModelWithJumpsGoesOneByOne() {
        assertThat(new Ensemble(system("x' = p*heav(1 - x)"), Integrators.AUTO, new LaneIntegrator()).isBatched())
                .isFalse();
    }
}
