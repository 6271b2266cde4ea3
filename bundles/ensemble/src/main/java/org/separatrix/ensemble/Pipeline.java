package org.separatrix.ensemble;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.parallel.Parallel;

/**
 * Works on the blocks of a slice in {@link Parallel}, and hands on the results in order, with few held at a time. The
 * thread that ends the oldest block calls the sink, so the sink counts among the threads.
 */
public final class Pipeline<T> {
    /** How many blocks each thread may run ahead of the slowest one. */
    private static final int AHEAD = 8;

    /** With very many threads, this bounds the memory of the results that wait. */
    private static final int MOST_AHEAD = 512;

    private final Slice all;
    private final LongUnaryOperator blockSize;
    private final int mostPending;
    private final Consumer<T> sink;
    private final Monitor monitor;
    private final Deque<Pending<T>> pending = new ArrayDeque<>();
    private long given;
    private long done;
    private boolean delivering;
    private volatile boolean over;

    /** A block that has not reached the sink. Its outcome gives the result, or throws what the work threw. */
    private static final class Pending<T> {
        final Slice part;
        volatile @Nullable Supplier<T> outcome;

        Pending(Slice part) {
            this.part = part;
        }
    }

    private Pipeline(Slice all, LongUnaryOperator blockSize, int threads, Consumer<T> sink, Monitor monitor) {
        this.all = all;
        this.blockSize = blockSize;
        mostPending = Math.min(AHEAD * threads, threads + MOST_AHEAD);
        this.sink = sink;
        this.monitor = monitor;
    }

    /**
     * Runs until all is done or the time is up. The sink gets one result at a time, on any thread, and all that come
     * before a block that fails.
     *
     * @param blockSize the size of a block, from the number of points that come before it
     */
    public static <T> void run(
            Slice all,
            LongUnaryOperator blockSize,
            int threads,
            BiFunction<Slice, Monitor, T> work,
            Consumer<T> sink,
            Monitor monitor) {
        Pipeline<T> pipeline = new Pipeline<>(all, blockSize, threads, sink, monitor);
        monitor.progress("trajectories", 0);
        try {
            Parallel.map(Collections.nCopies((int) Math.min(threads, all.count()), work), threads, pipeline::serve);
        } catch (RuntimeException failure) {
            monitor.checkCancelled();
            if (!(failure instanceof CancellationException && monitor.isOutOfTime())) {
                throw failure;
            }
        }
    }

    /** Works on blocks until none is left, and tells on how many. */
    private int serve(BiFunction<Slice, Monitor, T> work) {
        Monitor inner = () -> over || monitor.isCancelled() || monitor.isOutOfTime();
        int served = 0;
        try {
            for (Pending<T> block = claim(); block != null; block = claim()) {
                block.outcome = attempt(work, block.part, inner);
                deliver();
                served++;
            }
            return served;
        } catch (RuntimeException | Error failure) {
            stop();
            throw failure;
        }
    }

    private Supplier<T> attempt(BiFunction<Slice, Monitor, T> work, Slice part, Monitor inner) {
        try {
            T result = work.apply(part, inner);
            return () -> result;
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }

    /** The next block. This waits only while another thread is at work on the oldest one. */
    private synchronized @Nullable Pending<T> claim() {
        try {
            while (!over && given < all.count() && pending.size() >= mostPending) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        if (over || given >= all.count()) {
            return null;
        }
        Pending<T> block = new Pending<>(all.part(given, blockSize.applyAsLong(given)));
        given += block.part.count();
        pending.add(block);
        return block;
    }

    private void deliver() {
        for (Supplier<T> oldest = beginDelivery(); oldest != null; oldest = beginDelivery()) {
            sink.accept(oldest.get());
            endDelivery();
        }
    }

    /** The outcome of the oldest block, if it has one and no other thread is at the sink. */
    private synchronized @Nullable Supplier<T> beginDelivery() {
        Supplier<T> oldest = over || delivering || pending.isEmpty() ? null : pending.element().outcome;
        delivering |= oldest != null;
        return oldest;
    }

    private synchronized void endDelivery() {
        done += pending.remove().part.count();
        monitor.progress("trajectories", (double) done / all.count());
        delivering = false;
        notifyAll();
    }

    private synchronized void stop() {
        over = true;
        notifyAll();
    }
}
