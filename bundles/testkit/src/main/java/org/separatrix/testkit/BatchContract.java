package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.batch.BatchIntegrator;

/**
 * What every {@link BatchIntegrator} must do. Extend it in a test. It must take a small polynomial system that is not stiff,
 * though it may decline others.
 */
public abstract class BatchContract extends PluginContract {
    /** Errors add up over the steps, and an interpolant may be of lower order than its method. */
    private static final double ALLOWED = 1000 * BatchExercise.TOLERANCE;

    /** For subclasses. */
    protected BatchContract() {}

    @Override
    protected abstract BatchIntegrator plugin();

    private BatchIntegrator.Prepared prepared() {
        return plugin().prepare(BatchExercise.SYSTEM)
                .orElseThrow(() -> new AssertionError("it declined a small polynomial system"));
    }

    /** Each makes at least one whole turn while its extremes count. */
    private static List<BatchExercise> rotations(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> new BatchExercise(0.7 + k / 50.0, 0))
                .toList();
    }

    @Test
    void findsLastStatesAndTheExtremesInsideSteps() {
        List<BatchExercise> problems = rotations(70);
        prepared().solve(problems, Monitor.NONE);
        double first = Math.exp(-2 * BatchExercise.EXTREMES_FROM);
        double last = Math.exp(-2 * BatchExercise.UNTIL);
        for (BatchExercise problem : problems) {
            double angle = problem.parameters()[0] * BatchExercise.UNTIL;
            double[] exact = {Math.sin(angle), Math.cos(angle), last, -1, -1, last, 1, 1, first};
            assertArrayEquals(exact, problem.answer(), ALLOWED);
            assertEquals(1, problem.answer()[2] / last, ALLOWED, "a rare population keeps its digits");
        }
    }

    @Test
    void leavesABlowUpAndSolvesItsNeighbour() {
        List<BatchExercise> problems = List.of(new BatchExercise(1, 3), new BatchExercise(1, 0));
        prepared().solve(problems, Monitor.NONE);
        assertEquals(0, problems.get(0).answer().length, "an answer for a solution that blows up");
        assertTrue(problems.get(1).answer().length > 0, "no answer for its neighbour");
    }

    @Test
    void anAnswerDependsOnNeitherCompanyNorThreads() {
        BatchIntegrator.Prepared shared = prepared();
        List<BatchExercise> together = rotations(20);
        List<BatchExercise> apart = rotations(20);
        shared.solve(together, Monitor.NONE);
        apart.parallelStream().forEach(problem -> shared.solve(List.of(problem), Monitor.NONE));
        for (int k = 0; k < together.size(); k++) {
            assertArrayEquals(together.get(k).answer(), apart.get(k).answer());
        }
    }

    @Test
    void stopsWhenCancelled() {
        BatchIntegrator.Prepared prepared = prepared();
        assertThrows(CancellationException.class, () -> prepared.solve(rotations(3), () -> true));
    }
}
