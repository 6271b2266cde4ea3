package org.separatrix.numerics.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.account.ProofAllowance;
import org.separatrix.api.Monitor;

class ParallelTest {
    private static final List<Integer> FIVE = IntStream.range(0, 5).boxed().toList();

    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger most = new AtomicInteger();

    /** The leaves below a node of a tree, each of whose nodes computes before and after it fans out. */
    private List<Integer> leaves(int node, int depth, int threads) {
        compute();
        if (depth == 0) {
            return List.of(node);
        }
        List<List<Integer>> parts = Parallel.map(FIVE, threads, i -> leaves(5 * node + i, depth - 1, threads));
        compute();
        return parts.stream().flatMap(List::stream).toList();
    }

    private void compute() {
        most.accumulateAndGet(busy.incrementAndGet(), Math::max);
        LockSupport.parkNanos(100_000);
        busy.decrementAndGet();
    }

    @Test
    void nestedCallsKeepTheBoundAndTheOrder() {
        for (int threads : new int[] {1, 2, 3, 8}) {
            assertThat(leaves(0, 3, threads))
                    .isEqualTo(IntStream.range(0, 125).boxed().toList());
            assertThat(most.get()).isLessThanOrEqualTo(threads);
        }
    }

    @Test
    void aPlaceThatFallsFreeGoesToNestedWork() {
        for (int nesting : new int[] {0, 1}) {
            Phaser both = new Phaser(2);
            List<List<Integer>> phases = Parallel.map(
                    List.of(0, 1),
                    2,
                    i -> i == nesting ? Parallel.map(List.of(0, 1), 2, j -> both.arriveAndAwaitAdvance()) : List.of());
            assertThat(phases.get(nesting)).containsExactly(1, 1);
        }
    }

    @Test
    void aNestedCancellationReachesTheCaller() {
        CancellationException cancelled = new CancellationException();
        assertThatThrownBy(() -> Parallel.map(
                        FIVE,
                        3,
                        i -> Parallel.map(FIVE, 3, j -> {
                            if (i == 3 && j == 2) {
                                throw cancelled;
                            }
                            return j;
                        })))
                .isSameAs(cancelled);
    }

    @Test
    void helpersWorkUnderTheAllowanceOfTheRun() {
        ProofAllowance allowance = new ProofAllowance(Monitor.NONE);
        Phaser both = new Phaser(2);
        List<ProofAllowance> seen = allowance.during(() -> Parallel.map(List.of(0, 1), 2, i -> {
            both.arriveAndAwaitAdvance();
            return ProofAllowance.current();
        }));
        assertThat(seen).containsExactly(allowance, allowance);
    }
}
