package org.separatrix.shell.cluster.internal;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.ensemble.JobFormat;
import org.separatrix.ensemble.JobRunner;
import org.separatrix.ensemble.Slice;

/** Where a worker does its calls. It keeps recent jobs compiled, and drops the work of a sender that has gone. */
final class CallHandler {
    private static final int MOST_JOBS = 8;

    private final Solvers solvers;

    private final Predicate<UUID> hasGone;
    private final Map<ByteBuffer, JobRunner> runners = new HashMap<>();

    CallHandler(Solvers solvers, Predicate<UUID> hasGone) {
        this.solvers = solvers;

        this.hasGone = hasGone;
    }

    /** The rows, or the reason why there are none. */
    Object answer(UUID sender, byte[] job, Slice slice) {
        try {
            return runner(job).rows(slice, () -> hasGone.test(sender));
        } catch (InputException | ComputationException refusal) {
            return String.valueOf(refusal.getMessage());
        } catch (CancellationException unwanted) {
            return "the connection was interrupted";
        }
    }

    private synchronized JobRunner runner(byte[] job) {
        if (runners.size() > MOST_JOBS) {
            runners.clear();
        }
        return runners.computeIfAbsent(ByteBuffer.wrap(job), key -> new JobRunner(JobFormat.read(job), solvers));
    }
}
