package org.separatrix.ensemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.batch.BatchIntegrator;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.InvariantPlanes;

/** A job, compiled. The same code runs it on a user's machine and on a worker. Safe for threads. */
public final class JobRunner {
    /** The most points that are solved together. */
    private static final int MOST_POINTS = 4096;

    /** The most numbers in the rows of those points. */
    private static final int MOST_VALUES = 1 << 19;

    /** A part of a range at which a start is unlikely to be special. */
    private static final Rational OFF_CENTRE = Rational.of(37, 100);

    private final Job job;
    private final CompiledSystem system;
    private final Ensemble ensemble;
    private final Kernel starts;

    /** For each axis, its place among the states, or -1 for a parameter. */
    private final int[] states;

    /** Compiles a job for the integrator that it names. */
    public JobRunner(Job job, Solvers solvers) {
        Integrator integrator = solvers.integrator(job.solver());
        BatchIntegrator batch =
                job.batched() ? solvers.batchIntegrator(job.solver()).orElse(null) : null;
        if (job.batched() && batch == null) {
            throw new ComputationException(
                    "the job needs the batch integrator '" + job.solver() + "', which is not installed");
        }
        this.job = job;
        List<String> stateNames = job.model().stateNames();
        List<String> names = job.grid().names();
        states = names.stream().mapToInt(stateNames::indexOf).toArray();
        system = CompiledSystem.of(
                job.model(),
                names.stream().filter(name -> !stateNames.contains(name)).toList());
        ensemble = new Ensemble(system, integrator, batch, planes());
        starts = system.compile(job.starts());
    }

    /** The invariant planes through a start inside the grid, as when one share is varied and another makes up for it. */
    private InvariantPlanes planes() {
        Map<String, Expr> inside = new HashMap<>();
        for (GridAxis axis : job.grid().axes()) {
            Range range = axis.range();
            if (system.stateNames().contains(axis.name())) {
                inside.put(
                        axis.name(),
                        range.low().add(range.high().subtract(range.low()).multiply(OFF_CENTRE)));
            }
        }
        List<Expr> start =
                job.starts().stream().map(formula -> formula.substitute(inside)).toList();
        return InvariantPlanes.through(job.model(), start, system.freeNames());
    }

    /** How many points to solve together, so that so many threads share the work evenly to its end. */
    public static int blockSize(Job job, long points, int threads) {
        long even = threads == 1 ? points : points / (4L * threads);
        return (int) Math.max(1, Math.min(even, mostPoints(job)));
    }

    private static int mostPoints(Job job) {
        return Math.max(1, Math.min(MOST_POINTS, MOST_VALUES / job.width()));
    }

    /** Whether the batch integrator takes part. */
    public boolean isBatched() {
        return ensemble.isBatched();
    }

    /** The flow at these values of the varied parameters. */
    public Flow flow(double[] parameters) {
        return ensemble.flow(parameters, job.span());
    }

    /** The trajectories of some points, unsolved. */
    public Batch batch(Slice slice) {
        if (slice.count() < 0 || slice.count() > mostPoints(job)) {
            throw new ComputationException(slice.count() + " points cannot be solved together");
        }
        double[][] parameters =
                new double[(int) slice.count()][system.freeNames().size()];
        double[][] firsts = new double[parameters.length][system.dimension()];
        double[] varied = new double[system.dimension()];
        for (int k = 0; k < parameters.length; k++) {
            double[] point = job.grid().point(slice.index(k));
            int free = 0;
            for (int i = 0; i < point.length; i++) {
                if (states[i] < 0) {
                    parameters[k][free++] = point[i];
                } else {
                    varied[states[i]] = point[i];
                }
            }
            starts.evaluate(0, varied, parameters[k], firsts[k]);
        }
        return new Batch(parameters, firsts);
    }

    /** The rows of some points, one after another, with the code of the ending last in each. */
    public double[] rows(Slice slice, Monitor monitor) {
        Batch batch = batch(slice);
        ensemble.solve(batch, job.span(), monitor);
        int width = job.width();
        double[] rows = new double[batch.size() * width];
        for (int k = 0; k < batch.size(); k++) {
            System.arraycopy(job.grid().point(slice.index(k)), 0, rows, k * width, states.length);
            System.arraycopy(batch.summary(k), 0, rows, k * width + states.length, width - states.length);
        }
        return rows;
    }
}
