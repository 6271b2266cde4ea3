package org.separatrix.numerics.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.field.ForcingPeaks;
import org.separatrix.numerics.field.Switches;
import org.separatrix.numerics.roots.Roots;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.stepping.StallDiagnosis;
import org.separatrix.toolbox.stepping.TangentStep;

/**
 * One run, of a {@link Flow} or of an {@link OrbitDriver}. It poses smooth problems, one after another, and sees each step of
 * their solutions. A problem ends at a jump of the field, at a landmark of the forcing, and at a change of the chart.
 */
final class PiecewiseRun {
    /** As a fraction of the time: jumps closer than this make no progress, and a stall this near one is at it. */
    static final double INSTANT = 1e-11;

    /** A solution that passes this has left the range of numbers, and is reported as a blow-up. */
    private static final double LARGEST = 1e300;

    private static final double LARGEST_LOGARITHM = Math.log(LARGEST);

    /** More jumps than this in one instant are chatter, since even a corner of many surfaces takes fewer. */
    private static final int MOST_IDLE_JUMPS = 100;

    /** An endless run looks for landmarks so many times further than it has come, and then again. Any factor is safe. */
    private static final double OUTLOOK = 1000;

    /** The logarithms are tried for noise once in so many steps. */
    private static final int NOISE_STEPS = 256;

    private final Switches switches;
    private final Coordinates at;
    private final StallDiagnosis diagnosis;
    private final double from;
    private final double until;
    private final double longestStep;
    private final boolean marked;
    private final @Nullable StatePulses pulses;
    private double time;
    private double posed;
    private double goal;
    private SmoothSegment segment;
    private @Nullable SmoothSegment left;
    private boolean interrupted;
    private boolean stalled;
    private int idle;
    private long steps;
    private InvariantPlanes.@Nullable Keeper keeper;
    private @Nullable Reason ended;

    /** A step in the states, with the integrator's own step behind it. */
    record View(Step inChart, double from, double until, Coordinates.Frame frame) implements Step {
        @Override
        public void interpolate(double time, double[] state) {
            inChart.interpolate(time, state);
            frame.toStates(state);
        }
    }

    PiecewiseRun(
            CompiledSystem system, double[] parameters, Coordinates at, double from, double until, double longestStep) {
        this.at = at;
        this.from = from;
        this.until = until;
        double forced = system.isAutonomous() ? longestStep : Math.abs(until - from) / Flow.LEAST_FORCED_STEPS;
        this.longestStep = Math.min(longestStep, forced);
        switches = system.switches();
        ForcingPeaks landmarks = switches.smooth().landmarks();
        marked = !landmarks.isEmpty();
        pulses = landmarks.hasMovingPulses() ? new StatePulses(landmarks, system.dimension()) : null;
        diagnosis = new StallDiagnosis(system.dimension());
        time = from;
        segment = SmoothSegment.at(switches, from, at.state(), parameters);
    }

    /** Makes the run stay on invariant planes. */
    void keepTo(InvariantPlanes.Keeper planes) {
        keeper = planes;
    }

    boolean isOver() {
        return ended != null || time == until;
    }

    Ending ending() {
        return new Ending(ended == null ? Reason.TIME : ended, time);
    }

    void end(Reason reason) {
        ended = ended == null ? reason : ended;
    }

    long steps() {
        return steps;
    }

    /** Whether the problem that was posed last does not hold beyond the last step. */
    boolean isInterrupted() {
        return interrupted || ended != null;
    }

    /** Whether the last step ended at a jump. */
    boolean hasJumped() {
        return left != null;
    }

    /** The logarithm of the factor by which that jump multiplies volumes; 0 without one. */
    double logVolumeOfJump() {
        return left == null ? 0 : segment.logVolumeSince(left, time, at.state());
    }

    /** The field from here on, in the present chart. */
    VectorField field() {
        Coordinates.Frame frame = at.frame();
        return frame.positivity().around(segment.field(frame.chart()), frame.chart());
    }

    /** The problem from here on. */
    InitialValueProblem pose() {
        if (interrupted && Math.abs(time - posed) <= INSTANT * Math.abs(time)) {
            idle++;
        } else {
            idle = 0;
        }
        if (idle > MOST_IDLE_JUMPS) {
            end(stalled ? diagnosis.verdict() : Reason.STALLED);
        }
        posed = time;
        interrupted = false;
        stalled = false;
        at.raise(time, segment.setting(), until - from);
        double[] relative = new double[at.point.length];
        double[] absolute = new double[at.point.length];
        Arrays.setAll(relative, at::relativeTolerance);
        Arrays.setAll(absolute, at::absoluteTolerance);
        goal = marked ? switches.smooth().landmarks().next(time, horizon(), at.state(), segment.setting()) : until;
        goal = pulses == null ? goal : pulses.goal(time, goal);
        return InitialValueProblem.of(field(), at.point, time, goal, relative, absolute, longestStep);
    }

    private double horizon() {
        return Double.isFinite(until) ? until : Math.copySign(OUTLOOK * Math.max(1, Math.abs(time)), until);
    }

    /** Learns why the integrator has left the problem. Returns a step that was taken to go on, if any. */
    @Nullable
    View afterProblem(Reason reason) {
        if (reason == Reason.STALLED || reason == Reason.BLOW_UP) {
            return stall();
        }
        interrupted = true;
        if (reason != Reason.TIME || goal == until) {
            end(reason);
        }
        return null;
    }

    /** Takes in a step of the problem's solution, and returns the part of it that holds. */
    View accept(Step step) {
        left = null;
        Coordinates.Frame frame = at.frame();
        View view = new View(step, step.from(), step.until(), frame);
        if (pulses != null) {
            view = new View(step, step.from(), pulses.holdsUntil(view, segment.setting()), frame);
        }
        SmoothSegment.Jump jump = switches.count() == 0 ? null : segment.firstJump(view);

        time = jump != null ? jump.after() : view.until();
        step.interpolate(time, at.point);
        if (excess(at.point) > 0) {
            double[] u = new double[at.point.length];
            time = Roots.between(step.from(), time, t -> {
                step.interpolate(t, u);
                return excess(u);
            });
            step.interpolate(time, at.point);
            end(Reason.BLOW_UP);
        } else if (jump != null) {
            left = segment;
            segment = segment.next(time, at.state(), step.until() - step.from());
            if (segment.hasEnteredSurface()) {
                double[] beyond = at.point.clone();
                step.interpolate(jump.before(), at.point);
                // On a surface x = 0, what rounding leaves of x would keep the others moving.
                Arrays.setAll(at.point, i -> Math.signum(at.point[i]) != Math.signum(beyond[i]) ? 0 : at.point[i]);
            }
        } else {
            diagnosis.see(view);
        }
        interrupted = at.review() || jump != null || view.until() != step.until();
        interrupted |= keeper != null && keeper.restore(at, time);
        if (++steps % NOISE_STEPS == 0 && at.hasRare()) {
            interrupted |= at.abandonNoise(field(), time, segment.setting());
        }
        return time == view.until() ? view : new View(step, step.from(), time, frame);
    }

    private double excess(double[] u) {
        Chart chart = at.frame().chart();
        double excess = -1;
        for (int i = 0; i < u.length; i++) {
            double over = chart.isLogarithmic(i) ? u[i] - LARGEST_LOGARITHM : Math.abs(u[i]) * (1 / LARGEST) - 1;
            excess = over > excess ? over : excess;
        }
        return excess;
    }

    /**
     * Learns that the integrator could not go on. The run ends, unless another chart or the field beyond a switch
     * carries it further. Returns a step that was taken for that, if any.
     */
    private @Nullable View stall() {
        VectorField field = field();
        double reach = Math.copySign(Math.min(INSTANT * Math.abs(time), Math.abs(until - time)), until - time);
        interrupted = true;
        stalled = true;
        if (at.retreat(field, time, reach == 0 ? Math.copySign(Double.MIN_NORMAL, reach) : reach)) {
            return null;
        }
        Reason verdict = diagnosis.verdict();
        TangentStep tangent = verdict == Reason.STALLED ? acrossEdge(field, reach) : null;
        if (tangent == null) {
            end(verdict);
            return null;
        }
        View view = accept(tangent);
        if (!interrupted) {
            end(verdict);
        }
        return view;
    }

    /** A held branch may be undefined just past its switch, as in ifelse(lt(t, 1), sqrt(1 - t), 0). */
    private @Nullable TangentStep acrossEdge(VectorField field, double reach) {
        if (switches.count() == 0 || reach == 0) {
            return null;
        }
        TangentStep tangent = new TangentStep(time, time + reach, at.point.clone(), new double[at.point.length]);
        field.evaluate(time, at.point, tangent.rate());
        if (!Dense.isFinite(tangent.rate())) {
            return null;
        }
        double[] state = new double[at.point.length];
        new View(tangent, time, tangent.until(), at.frame()).interpolate(tangent.until(), state);
        return segment.isOver(tangent.until(), state) ? tangent : null;
    }
}
