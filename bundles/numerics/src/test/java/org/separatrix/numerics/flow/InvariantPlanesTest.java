package org.separatrix.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.ensemble.Grid;
import org.separatrix.ensemble.Job;
import org.separatrix.ensemble.JobRunner;
import org.separatrix.ensemble.Slice;
import org.separatrix.ensemble.Span;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.stepping.Method;

/** Two strategies that both lose, so that x + y = 1 repels at a rate of 9 or more. On it x is logistic at rate 1/10. */
class InvariantPlanesTest {
    private static final Model GAME = ModelParser.parse("game", """
            mean = -9*x - 9.1*y
            x' = x*(-9 - mean)
            y' = y*(-9.1 - mean)
            """);

    private static double logistic(double start, double time) {
        return 1 / (1 + (1 / start - 1) * Math.exp(-time / 10));
    }

    private static Trajectory follow(double x, double y) {
        InvariantPlanes planes =
                InvariantPlanes.through(GAME, List.of(Rational.of(1, 5), Rational.of(4, 5)), List.of());
        return Flow.of(CompiledSystem.of(GAME), new double[0], Method.AUTO)
                .keepingTo(planes)
                .trajectory(new double[] {x, y}, 0, 30, Monitor.NONE);
    }

    @Test
    void aStartOnARepellingPlaneStaysOnIt() {
        double x = logistic(0.2, 30);
        assertThat(follow(0.2, 0.8).end()).containsExactly(new double[] {x, 1 - x}, within(1e-7));
    }

    @Test
    void aStartBesideItLeaves() {
        assertThat(follow(0.2, 0.800001).ending().reason()).isEqualTo(Reason.BLOW_UP);
    }

    @Test
    void aSweepAlongItStaysOnIt() {
        Grid grid = Grid.of(Map.of("x", new Range(Rational.of(1, 10), Rational.of(7, 10))), "3", List.of());
        List<Expr> starts = List.of(Expr.symbol("x"), Rational.ONE.minus(Expr.symbol("x")));
        Job job = Job.of(GAME, starts, grid, new Span(0, 30, 1e-9, Double.NaN), "auto", false);
        double[] rows = new JobRunner(job, Method.AUTO, null).rows(Slice.shard(3, 0, 1), Monitor.NONE);
        for (int k = 0; k < rows.length; k += job.width()) {
            assertThat(rows[k + 1]).isCloseTo(logistic(rows[k], 30), within(1e-7));
        }
    }
}
