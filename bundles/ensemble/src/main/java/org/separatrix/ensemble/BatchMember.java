package org.separatrix.ensemble;

import org.separatrix.algebra.Lazy;
import org.separatrix.api.batch.BatchProblem;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.Positivity;
import org.separatrix.numerics.flow.Tolerances;
import org.separatrix.toolbox.linear.Dense;

/** One trajectory of a {@link Batch} as a batch integrator sees it, with the bounds and tolerances that it has in a flow. */
final class BatchMember implements BatchProblem {
    private final SmoothSystem equations;
    private final CompiledSystem system;
    private final Batch batch;
    private final int index;
    private final Span span;

    // Most models have factored populations alone, which need neither.
    private final Lazy<Positivity> positivity;
    private final Lazy<Tolerances> tolerances;

    BatchMember(SmoothSystem equations, Batch batch, int index, Span span) {
        this.equations = equations;
        this.batch = batch;
        this.index = index;
        this.span = span;
        system = equations.system();
        positivity = new Lazy<>(() -> Positivity.of(system, parameters(), start(), 1));
        tolerances = new Lazy<>(() -> new Tolerances(system, parameters(), start(), 0, until(), positivity.get()));
    }

    @Override
    public VectorField field() {
        return equations.careful().field(batch.parameters(index));
    }

    @Override
    public double[] start() {
        return batch.start(index).clone();
    }

    @Override
    public double[] parameters() {
        return batch.parameters(index).clone();
    }

    @Override
    public double from() {
        return 0;
    }

    @Override
    public double extremesFrom() {
        return span.discard();
    }

    @Override
    public double until() {
        return span.until();
    }

    @Override
    public double longestStep() {
        return span.until() / (system.isAutonomous() ? 1 : Flow.LEAST_FORCED_STEPS);
    }

    @Override
    public long mostSteps() {
        return Ensemble.MOST_STEPS;
    }

    @Override
    public double[] stops(int most) {
        return system.landmarks().isEmpty()
                ? new double[0]
                : system.landmarks()
                        .timetable(0, span.until(), batch.start(index), batch.parameters(index), most)
                        .clone();
    }

    @Override
    public double relativeTolerance(int state) {
        return span.relative();
    }

    @Override
    public double absoluteTolerance(int state) {
        return equations.isFactored(state) ? 0 : tolerances.get().absolute(state, span.absolute());
    }

    @Override
    public boolean isNonNegative(int state) {
        return equations.isFactored(state)
                ? batch.start(index)[state] >= 0
                : positivity.get().isNonNegative(state);
    }

    @Override
    public boolean isFed(int state) {
        return !equations.isFactored(state) && tolerances.get().isFed(state);
    }

    @Override
    public void solved(double[] last, double[] least, double[] most) {
        int n = system.dimension();
        if (last.length != n || least.length != n || most.length != n) {
            throw new IllegalArgumentException("an answer needs a value for each of " + n + " states");
        }
        if (Dense.isFinite(last) && Dense.isFinite(least) && Dense.isFinite(most)) {
            batch.solved(index, last, least, most, Ending.Reason.TIME);
        }
    }
}
