package org.separatrix.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;

class PipelineTest {
    private static final Slice ALL = new Slice(0, 1, 500);

    private final List<Long> received = new ArrayList<>();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger most = new AtomicInteger();

    private long compute(long first) {
        most.accumulateAndGet(busy.incrementAndGet(), Math::max);
        LockSupport.parkNanos(first % 99 == 0 ? 3_000_000 : 10_000);
        busy.decrementAndGet();
        return first;
    }

    private static List<Long> firsts(int blocks) {
        return LongStream.range(0, blocks).map(k -> 3 * k).boxed().toList();
    }

    @Test
    void blocksArriveInOrderAndTheSinkCountsAmongTheThreads() {
        Pipeline.run(
                ALL,
                before -> 3,
                3,
                (part, inner) -> compute(part.index(0)),
                first -> received.add(compute(first)),
                Monitor.NONE);
        assertThat(received).isEqualTo(firsts(167));
        assertThat(most.get()).isLessThanOrEqualTo(3);
    }

    @Test
    void theBlocksBeforeAFailureArrive() {
        assertThatThrownBy(() -> Pipeline.run(
                        ALL,
                        before -> 3,
                        4,
                        (part, inner) -> {
                            if (part.index(0) >= 102) {
                                throw new IllegalStateException("at " + part.index(0));
                            }
                            return compute(part.index(0));
                        },
                        received::add,
                        Monitor.NONE))
                .hasMessage("at 102");
        assertThat(received).isEqualTo(firsts(34));
    }

    @Test
    void theTimeLimitEndsQuietlyAndACancellationDoesNot() {
        runUnder(Monitor.NONE.within(0));
        assertThat(received).isEmpty();
        assertThatThrownBy(() -> runUnder(() -> true)).isInstanceOf(CancellationException.class);
    }

    private void runUnder(Monitor monitor) {
        Pipeline.run(
                ALL,
                before -> 3,
                2,
                (part, inner) -> {
                    inner.checkCancelled();
                    return part.index(0);
                },
                received::add,
                monitor);
    }
}
