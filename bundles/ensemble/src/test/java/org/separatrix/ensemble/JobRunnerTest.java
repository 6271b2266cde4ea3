package org.separatrix.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.support.Bundled;
import org.separatrix.support.Models;

class JobRunnerTest {
    /** Both strategies lose, so x + y = 1 repels at a rate of 9 or more. On it x is logistic at rate 1/10. */
    @Test
    void aSweepAlongARepellingPlaneStaysOnIt() {
        Model game = Models.model("mean = -9*x - 9.1*y; x' = x*(-9 - mean); y' = y*(-9.1 - mean)");
        Grid grid = Grid.of(Map.of("x", new Range(Rational.of(1, 10), Rational.of(7, 10))), "3", List.of());
        List<Expr> starts = List.of(Expr.symbol("x"), Rational.ONE.minus(Expr.symbol("x")));
        Job job = Job.of(game, starts, grid, new Span(0, 30, 1e-9, Double.NaN), "auto", false);
        double[] rows = new JobRunner(job, Bundled.solvers()).rows(Slice.shard(3, 0, 1), Monitor.NONE);
        assertThat(rows).hasSize(3 * job.width());
        for (int k = 0; k < rows.length; k += job.width()) {
            assertThat(rows[k + 1]).isCloseTo(1 / (1 + (1 / rows[k] - 1) * Math.exp(-3)), within(1e-7));
        }
    }
}
