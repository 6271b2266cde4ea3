package org.separatrix.numerics.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.account.ProofAllowance;

/**
 * The executor: independent tasks on several threads, with results in the order of the tasks.
 *
 * <p>The outermost call of a run sets how many threads may compute at once, and the calls that its tasks make share
 * these places. A caller works on its own tasks, so nesting cannot deadlock. When only the tasks of its helpers are
 * left, it gives its place to other work, and the last helper hands it one back.
 */
public final class Parallel {
    /** As deep as the launcher makes the main thread's stack, since formulas are walked by recursion. */
    private static final long STACK_BYTES = 8 << 20;

    private static final ThreadLocal<@Nullable Parallel> CURRENT = new ThreadLocal<>();

    private final List<Call> calls = new ArrayList<>();
    private int freePlaces;

    private Parallel(int threads) {
        freePlaces = threads - 1;
    }

    /**
     * The task's result for each item, on at most so many threads. The first failure, a cancellation included, stops the
     * tasks that have not begun, and is thrown again when the others have ended.
     */
    public static <T, R> List<R> map(List<T> items, int threads, Function<? super T, ? extends R> task) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        Parallel outer = CURRENT.get();
        Parallel executor = outer == null ? new Parallel(threads) : outer;
        CURRENT.set(executor);
        try {
            executor.run(new Call(items.size(), threads, i -> results.set(i, task.apply(items.get(i)))));
        } finally {
            CURRENT.set(outer);
        }
        List<R> ordered = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            ordered.add(results.get(i));
        }
        return ordered;
    }

    private void run(Call call) {
        open(call);
        work(call);
        close(call);
        if (call.failure instanceof RuntimeException exception) {
            throw exception;
        } else if (call.failure instanceof Error error) {
            throw error;
        } else if (call.failure != null) {
            throw new IllegalStateException(call.failure);
        }
    }

    private synchronized void open(Call call) {
        calls.add(call);
        recruit();
    }

    /** Gives the free places to the calls that have tasks left, the oldest first. */
    private void recruit() {
        for (Call call : calls) {
            while (freePlaces > 0 && call.wantsHelper()) {
                Thread helper = new Thread(null, () -> help(call), "separatrix-compute", STACK_BYTES);
                helper.setDaemon(true);
                helper.start();
                freePlaces--;
                call.helpers++;
            }
        }
    }

    private void help(Call call) {
        CURRENT.set(this);
        try {
            call.allowance.during(() -> work(call));
        } finally {
            leave(call);
        }
    }

    /** Does tasks until none is left, and tells how many. */
    private int work(Call call) {
        int done = 0;
        try {
            for (int i = claim(call); i >= 0; i = claim(call)) {
                call.task.accept(i);
                done++;
            }
        } catch (Throwable failure) {
            fail(call, failure);
        }
        return done;
    }

    private synchronized int claim(Call call) {
        return call.next < call.count ? call.next++ : -1;
    }

    private synchronized void fail(Call call, Throwable failure) {
        call.next = call.count;
        call.failure = call.failure == null ? failure : call.failure;
    }

    private synchronized void leave(Call call) {
        call.helpers--;
        if (call.helpers == 0 && !calls.contains(call)) {
            notifyAll();
        } else {
            freePlaces++;
            recruit();
        }
    }

    private synchronized void close(Call call) {
        calls.remove(call);
        if (call.helpers > 0) {
            freePlaces++;
            recruit();
        }
        boolean interrupted = false;
        while (call.helpers > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                fail(call, new CancellationException());
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The tasks of one call of {@link #map}. Its executor's lock guards what changes. */
    private static final class Call {
        final ProofAllowance allowance = ProofAllowance.current();
        final int count;
        final int threads;
        final IntConsumer task;
        int next;
        int helpers;

        @Nullable
        Throwable failure;

        Call(int count, int threads, IntConsumer task) {
            this.count = count;
            this.threads = threads;
            this.task = task;
        }

        boolean wantsHelper() {
            return next < count && helpers + 1 < Math.min(threads, count);
        }
    }
}
