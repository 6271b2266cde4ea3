package org.separatrix.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.batch.BatchProblem;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Integrator;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.InvariantPlanes;
import org.separatrix.toolbox.linear.Dense;

/** Solves batches of one system: by the batch integrator where that can, and else one by one. Safe for threads. */
public final class Ensemble {
    /** A trajectory that needs more steps than this ends out of budget. */
    static final long MOST_STEPS = 5_000_000;

    private final CompiledSystem system;
    private final Integrator integrator;
    private final InvariantPlanes planes;
    private final SmoothSystem smooth;
    private final Optional<BatchIntegrator.Prepared> prepared;

    /** With the batch integrator that stands in for the integrator, if there is one. */
    public Ensemble(CompiledSystem system, Integrator integrator, @Nullable BatchIntegrator batch) {
        this(system, integrator, batch, InvariantPlanes.NONE);
    }

    /** For starts that may lie on invariant planes. Only a flow keeps to those, so their trajectories go one by one. */
    Ensemble(CompiledSystem system, Integrator integrator, @Nullable BatchIntegrator batch, InvariantPlanes planes) {
        this.planes = planes;
        this.system = system;
        this.integrator = integrator;
        smooth = new SmoothSystem(system);
        prepared = batch != null && planes.isEmpty() && SmoothSystem.suits(system)
                ? batch.prepare(smooth)
                : Optional.empty();
    }

    /** Whether the batch integrator takes part. */
    public boolean isBatched() {
        return prepared.isPresent();
    }

    /** Fills in every summary. That of a trajectory which ends early holds NaN, since it has no state at the end. */
    public void solve(Batch batch, Span span, Monitor monitor) {
        solveTogether(batch, span, monitor);
        for (int k = 0; k < batch.size(); k++) {
            if (batch.summary(k).length == 0) {
                solveOne(batch, k, span, monitor);
            }
        }
    }

    private void solveTogether(Batch batch, Span span, Monitor monitor) {
        List<BatchProblem> problems = new ArrayList<>();
        for (int k = 0; k < batch.size() && prepared.isPresent(); k++) {
            if (Dense.isFinite(batch.start(k))) {
                problems.add(new BatchMember(smooth, batch, k, span));
            }
        }
        if (!problems.isEmpty()) {
            prepared.orElseThrow().solve(problems, monitor);
        }
    }

    Flow flow(double[] parameters, Span span) {
        return Flow.of(system, parameters, integrator)
                .withTolerances(span.relative(), span.absolute())
                .keepingTo(planes)
                .withBudget(MOST_STEPS);
    }

    private void solveOne(Batch batch, int index, Span span, Monitor monitor) {
        double[] start = batch.start(index);
        Extremes extremes = new Extremes(start, span);
        Ending.Reason reason = !Dense.isFinite(start)
                ? Ending.Reason.STALLED
                : flow(batch.parameters(index), span)
                        .run(start, 0, span.until(), extremes, monitor)
                        .reason();
        if (reason == Ending.Reason.TIME) {
            batch.solved(index, extremes.last, extremes.least, extremes.most, reason);
        } else {
            double[] unknown = new double[start.length];
            Arrays.fill(unknown, Double.NaN);
            batch.solved(index, unknown, unknown, unknown, reason);
        }
    }
}
