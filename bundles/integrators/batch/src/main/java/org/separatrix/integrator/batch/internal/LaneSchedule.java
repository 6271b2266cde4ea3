package org.separatrix.integrator.batch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.api.batch.BatchProblem;
import org.separatrix.api.batch.BatchSystem;
import org.separatrix.toolbox.lanes.LaneRates;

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

    /** Lanes are reviewed one by one, so only after this many steps in vectors. */
    private static final int STEPS_IN_ROUND = 8;

    /** The first step, as a fraction of the span; the control corrects it within a few steps. */
    private static final double FIRST_STEP = 1e-4;

    /** A step below this fraction of the span is lost in the rounding of the time that is left. */
    private static final double SHORTEST_STEP = 1e-13;

    /** A factored or falling population has no absolute tolerance, and below this needs the scalar integrator's logarithm. */
    private static final double SMALLEST = 1e-200;

    /** Past this a product of three states overflows, and the scalar integrator tells whether it is a blow-up. */
    private static final double LARGEST = 1e100;

    /** A stiff trajectory costs the scalar integrator about as much as this many steps in a lane. */
    private static final double SCALAR_COST = 10_000;

    /** A trajectory with more landmarks in its forcing than this is left to the scalar integrator. */
    private static final int MOST_LANDMARKS = 20_000;

    /** A lane that has taken so many rounds, and has no hope of ending in its budget, may be following rounding. */
    private static final int PATIENT_ROUNDS = 2000;

    private static final double[] NONE = {};

    /** The scheme is stable to hλ = 6.1, but a mode that it follows accurately stays well below this. */
    private static final double UNRESOLVED = 2.5;

    /** So many rounds in a row above it are no passing phase. */
    private static final int STIFF_ROUNDS = 4;

    private final List<? extends BatchProblem> problems;
    private final double discard;
    private final double until;
    private final double relative;
    private final double longest;
    private final long mostSteps;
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
        final double[] start;
        int rounds;
        int stiffRounds;

        /** The times at which a step must end, and how many of them are past. */
        final double[] landmarks;

        int passed;

        /** Each population that others feed, at the last review; infinite once it has fallen, and NaN for other states. */
        double[] fed = NONE;

        Tenant(int index, double[] start, double[] landmarks) {
            this.index = index;
            this.start = start;
            this.landmarks = landmarks;
        }
    }

    LaneSchedule(BatchSystem system, LaneRates rates, List<? extends BatchProblem> problems) {
        this.problems = problems;
        BatchProblem first = problems.get(0);
        discard = first.extremesFrom();
        until = first.until();
        relative = first.relativeTolerance(0);
        longest = first.longestStep();
        mostSteps = first.mostSteps();
        int n = system.states().size();
        lanes = new Lanes(
                system,
                rates,
                Math.min(problems.size(), Math.max(FEWEST_LANES, Math.min(MOST_LANES, STATES_IN_CACHE / n))));
        peaks = new Peaks(lanes, new Lanes(system, rates, lanes.capacity), relative, problems.size());
        tenants = new Tenant[lanes.capacity];
        factored = new boolean[n];
        for (int i = 0; i < n; i++) {
            factored[i] = system.isFactored(i);
        }
        allFactored = IntStream.range(0, n).allMatch(i -> factored[i]);
    }

    void run(Monitor monitor) {

        while (review(monitor)) {
            monitor.checkCancelled();
            lanes.restart();
            for (int step = 0; step < STEPS_IN_ROUND; step++) {
                lanes.attempt(longest, relative);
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
            problems.get(done.index()).solved(done.last(), done.least(), done.most());
        }
    }

    private void noteStiffness() {
        for (int lane = 0; lane < lanes.count; lane++) {
            boolean slow = until - lanes.target[lane] + lanes.left[lane] > SCALAR_COST * lanes.wanted[lane];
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
        while (lanes.count < lanes.capacity && waiting < problems.size()) {
            monitor.checkCancelled();
            fill(lanes.count++, waiting++);
        }
        return lanes.count > 0;
    }

    private boolean isSound(int lane) {
        Tenant tenant = tenants[lane];
        for (int i = 0; i < factored.length; i++) {
            double size = Math.abs(lanes.state[i][lane]);
            if (!(size < LARGEST) || size < SMALLEST && factored[i] && tenant.start[i] != 0) {
                return false;
            }
        }
        return keepsDigits(tenant, lane)
                && tenant.landmarks.length < MOST_LANDMARKS
                && lanes.wanted[lane] > SHORTEST_STEP * until
                && tenant.stiffRounds < STIFF_ROUNDS
                && ++tenant.rounds < mostSteps / STEPS_IN_ROUND;
    }

    /** A population that others feed has no absolute tolerance once it falls, so that it keeps its digits in a trough. */
    private boolean keepsDigits(Tenant tenant, int lane) {
        for (int i = 0; i < tenant.fed.length; i++) {
            double x = lanes.state[i][lane];
            if (x < 0 && !Double.isNaN(tenant.fed[i])) {
                // What feeds it has fallen below zero, so it is no population after all.
                tenant.fed[i] = Double.NaN;
                lanes.tolerate(i, lane, problems.get(tenant.index).absoluteTolerance(i));
            } else if (x < tenant.fed[i]) {
                tenant.fed[i] = Double.POSITIVE_INFINITY;
                lanes.tolerate(i, lane, 0);
                boolean hopeless = until > lanes.wanted[lane] * mostSteps;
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
        if (lanes.target[lane] < until) {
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
        if (time == discard) {
            lanes.recording[lane] = 1;
            for (int i = 0; i < factored.length; i++) {
                lanes.least[i][lane] = lanes.state[i][lane];
                lanes.most[i][lane] = lanes.state[i][lane];
            }
        }
        while (tenant.passed < tenant.landmarks.length && tenant.landmarks[tenant.passed] <= time) {
            tenant.passed++;
        }
        double target = time < discard ? discard : until;
        lanes.target[lane] =
                tenant.passed < tenant.landmarks.length ? Math.min(target, tenant.landmarks[tenant.passed]) : target;
        lanes.left[lane] = lanes.target[lane] - time;
    }

    private void fill(int lane, int index) {
        BatchProblem problem = problems.get(index);
        Tenant tenant = new Tenant(index, problem.start(), problem.stops(MOST_LANDMARKS));
        tenants[lane] = tenant;
        if (!allFactored) {
            tenant.fed = new double[factored.length];
            Arrays.setAll(tenant.fed, i -> problem.isFed(i) ? tenant.start[i] : Double.NaN);
        }
        for (int i = 0; i < factored.length; i++) {
            lanes.state[i][lane] = tenant.start[i];
            lanes.floor[i][lane] = problem.isNonNegative(i) ? 0 : Double.NEGATIVE_INFINITY;
            lanes.tolerate(i, lane, problem.absoluteTolerance(i));
        }
        double[] parameters = problem.parameters();
        for (int p = 0; p < parameters.length; p++) {
            lanes.parameters[p][lane] = parameters[p];
        }
        lanes.wanted[lane] = FIRST_STEP * until;
        lanes.recording[lane] = 0;
        aim(lane, 0);
    }
}
