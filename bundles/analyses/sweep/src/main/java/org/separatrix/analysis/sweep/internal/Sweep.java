package org.separatrix.analysis.sweep.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.ensemble.Cluster;
import org.separatrix.ensemble.Job;
import org.separatrix.ensemble.JobRunner;
import org.separatrix.ensemble.Pipeline;
import org.separatrix.ensemble.Slice;

/** The {@code sweep} command: one trajectory for each point of a grid. */
@Component(service = Analysis.class)
public final class Sweep implements Analysis {

    /** With more states than this, even a batched trajectory may take long. */
    private static final int MANY_STATES = 32;

    /** A batch of so many trajectories takes little longer than one. */
    private static final int FEW_LANES = 8;

    /** Its feature is loaded only once {@code --cluster} is seen, which is after this service was made. */
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    volatile @Nullable Cluster cluster;

    @Override
    public String id() {
        return "sweep";
    }

    @Override
    public String title() {
        return "Follow one trajectory for each point of a grid of parameters or starts";
    }

    @Override
    public List<Option<?>> options() {
        return SweepPlan.OPTIONS;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sweep bazykin --grid 256x256 --until 200 --discard 100 --out grid.csv --out grid.png",
                "sweep hastings-powell --vary b1=2:3.2 --grid 600 --until 8000 --discard 4000 --show z --out orbits.png",
                "sweep bazykin --grid 2000x2000 --until 200 --shard 3/16 --out part3.csv");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        Result.Builder result = Result.builder("Sweep of " + request.model().title());

        SweepPlan plan = SweepPlan.of(request, result::warn);
        JobRunner runner = new JobRunner(plan.job(), request.solvers());
        Optional<String> file = request.find(SweepPlan.CSV);
        try (RowStore store = file.isPresent()
                ? FileStore.open(file.get(), plan, request.get(SweepPlan.RESUME))
                : new MemoryStore(plan)) {
            long kept = store.count();
            if (kept < plan.slice().count()) {
                fill(store, plan, runner, result, monitor);
            }
            store.finish();
            return new SweepReport(plan, runner, store, kept, monitor.quiet()).into(result);
        } catch (IOException failure) {
            throw cannotWrite(file.orElse(""), failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(file.orElse(""), failure.getCause());
        }
    }

    private static ComputationException cannotWrite(String file, @Nullable IOException failure) {
        String reason = failure instanceof AccessDeniedException || failure == null
                ? "permission denied"
                : String.valueOf(failure.getMessage());
        return new ComputationException(
                "cannot write " + file + ": " + reason + "; --resume goes on from the rows that were written");
    }

    private void fill(RowStore store, SweepPlan plan, JobRunner runner, Result.Builder result, Monitor monitor) {
        Job job = plan.job();
        Slice rest = plan.slice().part(store.count(), Long.MAX_VALUE);
        List<String> addresses = plan.request().get(SweepPlan.CLUSTER);
        if (addresses.isEmpty()) {
            int threads = plan.request().threads();
            int block = JobRunner.blockSize(job, rest.count(), threads);
            // Where a trajectory may take long, the first blocks are small, so that a time limit leaves some rows.
            boolean slow = !runner.isBatched() || job.starts().size() > MANY_STATES;
            int first = slow ? 1 : Double.isFinite(monitor.secondsLeft()) ? FEW_LANES : block;
            Pipeline.run(
                    rest,
                    before -> Math.min(block, Math.max(first, before / threads)),
                    threads,
                    (part, inner) -> store.adding(runner.rows(part, inner)),
                    Runnable::run,
                    monitor);
            return;
        }
        Cluster service = cluster;
        if (service == null) {
            throw new InputException("--cluster needs the cluster feature, which is not installed");
        }
        try (Cluster.Workers workers = service.connect(addresses, job, monitor)) {
            int calls = workers.capacity();
            int block = JobRunner.blockSize(job, rest.count(), calls);
            Pipeline.run(
                    rest,
                    before -> block,
                    calls,
                    (part, inner) -> store.adding(workers.rows(part, inner)),
                    Runnable::run,
                    monitor);
            workers.warnings().forEach(result::warn);
        }
    }
}
