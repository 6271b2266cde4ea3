package org.separatrix.ensemble;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;

/** Works on the blocks of a slice on several threads, and hands on the results in order, with few held at a time. */
public final class Pipeline {
    /** How many blocks each thread may run ahead of the slowest one. */
    private static final int AHEAD = 8;

    private static final int MOST_AHEAD = 512;

    private Pipeline() {}

    /**
     * Runs until all is done or the time is up. The sink is called on the caller's thread.
     *
     * @return how many points reached the sink
     */
    public static <T> long run(
            Slice all, int block, int threads, BiFunction<Slice, Monitor, T> work, Consumer<T> sink, Monitor monitor) {
        return run(all, given -> block, threads, work, sink, monitor);
    }

    /** The same with blocks whose size depends on how many points come before them. */
    public static <T> long run(
            Slice all,
            LongUnaryOperator block,
            int threads,
            BiFunction<Slice, Monitor, T> work,
            Consumer<T> sink,
            Monitor monitor) {
        AtomicBoolean over = new AtomicBoolean();
        Monitor inner = () -> over.get() || monitor.isCancelled() || monitor.isOutOfTime();
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(null, task, "separatrix-ensemble", 8 << 20);
            thread.setDaemon(true);
            return thread;
        });
        Deque<Future<T>> running = new ArrayDeque<>();
        long done = 0;
        try {
            for (long given = 0; done < all.count(); done = Math.min(all.count(), done + block.applyAsLong(done))) {
                for (;
                        given < all.count() && running.size() < Math.min(AHEAD * threads, threads + MOST_AHEAD);
                        given += block.applyAsLong(given)) {
                    Slice part = all.part(given, block.applyAsLong(given));
                    running.add(pool.submit(() -> work.apply(part, inner)));
                }
                monitor.progress("trajectories", (double) done / all.count());
                sink.accept(running.remove().get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            monitor.checkCancelled();
            if (!(failure.getCause() instanceof CancellationException && monitor.isOutOfTime())) {
                throw unwrap(failure);
            }
        } finally {
            over.set(true);
            pool.shutdownNow();
        }
        return done;
    }

    private static RuntimeException unwrap(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause
                ? cause
                : new ComputationException("a trajectory failed", failure);
    }
}
