package org.separatrix.integrator.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.ensemble.Batch;
import org.separatrix.ensemble.Ensemble;
import org.separatrix.ensemble.Span;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.Positivity;
import org.separatrix.numerics.flow.Tolerances;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * Runs a batch through the lanes. After each round of steps a lane that has finished is refilled, and one that is
 * stiff, explodes or nears underflow is given up to the scalar integrator. A lane is filled only between rounds, so
 * what happens to a trajectory does not depend on its neighbours.
 */
final class LaneSchedule {
    /** Each loop runs a few lanes without vectors, which matters less the more there are. */
    private static final int MOST_LANES = 512;

    private static final int FEWEST_LANES = 64;

    /** So many states, with their stages, fit into a megabyte of cache. */
    private static final int STATES_IN_CACHE = 4096;

    private static final int STEPS_IN_ROUND = 8;

    /** The first step, as a fraction of the span; the control corrects it within a few steps. */
    private static final double FIRST_STEP = 1e-4;

    private static final double SHORTEST_STEP = 1e-13;

    /** A factored or falling population has no absolute tolerance, and below this needs the scalar integrator's logarithm. */
    private static final double SMALLEST = 1e-200;

    private static final double LARGEST = 1e100;

    /** A stiff trajectory costs the scalar integrator about as much as this many steps in a lane. */
    private static final double SCALAR_COST = 10_000;

    /** A trajectory with more landmarks in its forcing than this is left to the scalar integrator. */
    private static final int MOST_LANDMARKS = 20_000;

    /** A lane that has taken so many rounds, and has no hope of ending in its budget, may be following rounding. */
    private static final int PATIENT_ROUNDS = 2000;

    private static final double[] NONE = {};

    private static final double UNRESOLVED = 2.5;
    private static final int STIFF_ROUNDS = 4;

    private final CompiledSystem system;
    private final Batch batch;
    private final Span span;
    private final Lanes lanes;
    private final Peaks peaks;
    private final List<Finished> finished = new ArrayList<>();
    private final boolean[] factored;
    private final boolean allFactored;
    private final Tenant[] tenants;
    private int waiting;

    private record Finished(int index, double[] last, double[] least, double[] most) {}

    /** The trajectory in a lane. */
    private static final class Tenant {
        final int index;
        int rounds;
        int stiffRounds;

        /** The times at which a step must end, and how many of them are past. */
        double[] landmarks = NONE;

        int passed;

        /** Each population that others feed, at the last review; infinite once it has fallen, and NaN for other states. */
        double[] fed = NONE;

        double[] absolute = NONE;

        Tenant(int index) {
            this.index = index;
        }
    }

    LaneSchedule(CompiledSystem system, Rates rates, Batch batch, Span span) {
        this.system = system;
        this.batch = batch;
        this.span = span;
        int n = system.dimension();
        lanes = new Lanes(
                system,
                rates,
                Math.min(batch.size(), Math.max(FEWEST_LANES, Math.min(MOST_LANES, STATES_IN_CACHE / n))));
        peaks = new Peaks(lanes, new Lanes(system, rates, lanes.capacity), span.relative(), batch.size());
        tenants = new Tenant[lanes.capacity];
        factored = new boolean[n];
        for (int i = 0; i < n; i++) {
            factored[i] = system.isPopulation(i) && system.isFactored(i);
        }
        allFactored = IntStream.range(0, n).allMatch(i -> factored[i]);
    }

    void run(Monitor monitor) {
        double longest = span.until() / (system.isAutonomous() ? 1 : Flow.LEAST_FORCED_STEPS);
        while (review(monitor)) {
            monitor.checkCancelled();
            lanes.restart();
            for (int step = 0; step < STEPS_IN_ROUND; step++) {
                lanes.attempt(longest, span.relative());
                if (step == 0) {
                    noteStiffness();
                }
                peaks.find(lane -> tenants[lane].index);
                lanes.commit();
            }
        }
        peaks.settle();
        for (Finished done : finished) {
            peaks.widen(done.index(), done.least(), done.most());
            if (LinearAlgebra.isFinite(done.least())) {
                batch.solved(done.index(), done.last(), done.least(), done.most(), Ending.Reason.TIME);
            }
        }
    }

    private void noteStiffness() {
        for (int lane = 0; lane < lanes.count; lane++) {
            boolean slow = span.until() - lanes.target[lane] + lanes.left[lane] > SCALAR_COST * lanes.wanted[lane];
            Tenant tenant = tenants[lane];
            tenant.stiffRounds = slow && lanes.stiffness(lane) > UNRESOLVED ? tenant.stiffRounds + 1 : 0;
        }
    }

    /** Empties and fills lanes, and returns whether any is in use. */
    private boolean review(Monitor monitor) {
        for (int lane = lanes.count - 1; lane >= 0; lane--) {
            if (!isSound(lane) || lanes.left[lane] == 0 && arrive(lane)) {
                lanes.count--;
                lanes.move(lanes.count, lane);
                tenants[lane] = tenants[lanes.count];
            }
        }
        while (lanes.count < lanes.capacity && waiting < batch.size()) {
            monitor.checkCancelled();
            fill(lanes.count++, waiting++);
        }
        return lanes.count > 0;
    }

    private boolean isSound(int lane) {
        Tenant tenant = tenants[lane];
        for (int i = 0; i < factored.length; i++) {
            double size = Math.abs(lanes.state[i][lane]);
            if (!(size < LARGEST) || size < SMALLEST && factored[i] && batch.start(tenant.index)[i] != 0) {
                return false;
            }
        }
        return keepsDigits(tenant, lane)
                && tenant.landmarks.length < MOST_LANDMARKS
                && lanes.wanted[lane] > SHORTEST_STEP * span.until()
                && tenant.stiffRounds < STIFF_ROUNDS
                && ++tenant.rounds < Ensemble.MOST_STEPS / STEPS_IN_ROUND;
    }

    /** A population that others feed has no absolute tolerance once it falls, so that it keeps its digits in a trough. */
    private boolean keepsDigits(Tenant tenant, int lane) {
        for (int i = 0; i < tenant.fed.length; i++) {
            double x = lanes.state[i][lane];
            if (x < 0 && !Double.isNaN(tenant.fed[i])) {
                // What feeds it has fallen below zero, so it is no population after all.
                tenant.fed[i] = Double.NaN;
                lanes.tolerate(i, lane, tenant.absolute[i]);
            } else if (x < tenant.fed[i]) {
                tenant.fed[i] = Double.POSITIVE_INFINITY;
                lanes.tolerate(i, lane, 0);
                boolean hopeless = span.until() > lanes.wanted[lane] * Ensemble.MOST_STEPS;
                if (x < SMALLEST || hopeless && tenant.rounds > PATIENT_ROUNDS) {
                    return false;
                }
            } else if (x > tenant.fed[i]) {
                tenant.fed[i] = x;
            }
        }
        return true;
    }

    /** Handles a lane that has reached its target, and returns whether its trajectory is finished. */
    private boolean arrive(int lane) {
        if (lanes.target[lane] < span.until()) {
            aim(lane, lanes.target[lane]);
            return false;
        }
        finished.add(new Finished(
                tenants[lane].index, column(lanes.state, lane), column(lanes.least, lane), column(lanes.most, lane)));
        return true;
    }

    private double[] column(double[][] rows, int lane) {
        double[] column = new double[factored.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = rows[i][lane];
        }
        return column;
    }

    /** Sends a lane on from a time, to the next landmark, the beginning of the record, or the end. */
    private void aim(int lane, double time) {
        Tenant tenant = tenants[lane];
        if (time == span.discard()) {
            lanes.recording[lane] = 1;
            for (int i = 0; i < factored.length; i++) {
                lanes.least[i][lane] = lanes.state[i][lane];
                lanes.most[i][lane] = lanes.state[i][lane];
            }
        }
        while (tenant.passed < tenant.landmarks.length && tenant.landmarks[tenant.passed] <= time) {
            tenant.passed++;
        }
        double target = time < span.discard() ? span.discard() : span.until();
        lanes.target[lane] =
                tenant.passed < tenant.landmarks.length ? Math.min(target, tenant.landmarks[tenant.passed]) : target;
        lanes.left[lane] = lanes.target[lane] - time;
    }

    private void fill(int lane, int index) {
        double[] start = batch.start(index);
        double[] parameters = batch.parameters(index);
        Tenant tenant = new Tenant(index);
        tenants[lane] = tenant;
        for (int i = 0; i < start.length; i++) {
            lanes.state[i][lane] = start[i];
            lanes.floor[i][lane] = factored[i] && start[i] >= 0 ? 0 : Double.NEGATIVE_INFINITY;
            lanes.tolerate(i, lane, 0);
        }
        if (!allFactored) {
            tolerate(tenant, lane, start, parameters);
        }
        for (int p = 0; p < parameters.length; p++) {
            lanes.parameters[p][lane] = parameters[p];
        }
        if (!system.landmarks().isEmpty()) {
            tenant.landmarks = system.landmarks().timetable(0, span.until(), start, parameters, MOST_LANDMARKS);
        }
        lanes.wanted[lane] = FIRST_STEP * span.until();
        lanes.recording[lane] = 0;
        aim(lane, 0);
    }

    /** Gives the states that are no factored populations the bounds and tolerances that they have in a flow. */
    private void tolerate(Tenant tenant, int lane, double[] start, double[] parameters) {
        Positivity proved = Positivity.of(system, parameters, start, 1);
        Tolerances tolerances = new Tolerances(system, parameters, start, 0, span.until(), proved);
        tenant.fed = new double[start.length];
        tenant.absolute = new double[start.length];
        for (int i = 0; i < start.length; i++) {
            tenant.fed[i] = !factored[i] && tolerances.isFed(i) ? start[i] : Double.NaN;
            if (!factored[i]) {
                lanes.floor[i][lane] = proved.isNonNegative(i) ? 0 : Double.NEGATIVE_INFINITY;
                tenant.absolute[i] = tolerances.absolute(i, span.absolute());
                lanes.tolerate(i, lane, tenant.absolute[i]);
            }
        }
    }
}
