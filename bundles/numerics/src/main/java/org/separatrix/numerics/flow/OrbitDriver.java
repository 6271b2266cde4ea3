package org.separatrix.numerics.flow;

import org.jspecify.annotations.Nullable;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;

/**
 * An orbit that its caller drives step by step from time 0, and sees in the chart of a {@link RareStates}; it is itself the
 * last step. It meets jumps, slides and keeps rare populations exactly as a {@link Flow} does, since both are run by
 * the same code. For one thread.
 */
public final class OrbitDriver implements Step {
    private final SteppingIntegrator integrator;
    private final RareStates rareStates;
    private final Coordinates at;
    private final PiecewiseRun run;
    private final double[] point;
    private final double[] rate;
    private double[] state;
    private Stepper stepper;
    private VectorField field;
    private Coordinates.Frame frame;
    private PiecewiseRun.@Nullable View last;
    private boolean inChart;
    private int emptied = -1;

    /**
     * The orbit from a point of the chart.
     *
     * @param until the last time, which may be infinite; negative to go backwards
     * @param tolerance the error allowed in a step, in a logarithm or as a part of a state's scale
     */
    public OrbitDriver(
            SteppingIntegrator integrator, RareStates rareStates, double[] start, double until, double tolerance) {
        this.integrator = integrator;
        this.rareStates = rareStates;
        at = Coordinates.eager(rareStates, start, until, tolerance);
        run = new PiecewiseRun(rareStates.system(), rareStates.parameters(), at, 0, until, Double.POSITIVE_INFINITY);
        point = new double[start.length];
        rate = new double[start.length];
        restart();
        state = at.state();
        show(stepper.state(), stepper.rate());
    }

    private void restart() {
        InitialValueProblem problem = run.pose();
        field = problem.field();
        stepper = integrator.start(problem);
        frame = at.frame();
        inChart = true;
        for (int i = 0; i < point.length; i++) {
            inChart &= frame.chart().isLogarithmic(i) == rareStates.isLogarithmic(i);
        }
    }

    /** Takes one step, or returns false because the orbit has ended. */
    public boolean advance() {
        while (!run.isOver()) {
            if (run.isInterrupted()) {
                restart();
            }
            PiecewiseRun.View view = stepper.advance()
                    ? run.accept(stepper)
                    : run.afterProblem(stepper.ending().reason());
            if (view != null) {
                return arrive(view);
            }
        }
        return false;
    }

    private boolean arrive(PiecewiseRun.View view) {
        double[] reached = at.state();
        for (int i = 0; i < point.length && !inChart; i++) {
            if (rareStates.isLogarithmic(i) && reached[i] < -at.absoluteTolerance(i)) {
                emptied = i;
                run.end(Ending.Reason.STOPPED);
                return false;
            }
        }
        last = view;
        state = reached;
        if (run.isInterrupted()) {
            double[] ahead = new double[point.length];
            run.field().evaluate(view.until(), at.point, ahead);
            show(at.point, ahead);
        } else {
            show(stepper.state(), stepper.rate());
        }
        return true;
    }

    private void show(double[] u, double[] velocity) {
        Chart chart = at.frame().chart();
        for (int i = 0; i < point.length; i++) {
            boolean linear = rareStates.isLogarithmic(i) && !chart.isLogarithmic(i);
            point[i] = linear ? Chart.logarithm(state[i]) : u[i];
            rate[i] = !linear ? velocity[i] : state[i] > 0 ? velocity[i] / u[i] : 0;
        }
    }

    /** Why and when the orbit ended, once {@link #advance} has returned false. */
    public Ending ending() {
        return run.ending();
    }

    /** The logarithmic population that the flow has carried across zero, which ends the orbit; else -1. */
    public int emptied() {
        return emptied;
    }

    /** Whether the last step ended at a jump of the field. */
    public boolean hasJumped() {
        return run.hasJumped();
    }

    /** The logarithm of the factor by which that jump multiplies volumes: 0 without one, −∞ where sliding begins. */
    public double logVolumeOfJump() {
        return run.logVolumeOfJump();
    }

    /** The state at {@link #until}, as an array that is never changed. */
    public double[] state() {
        return state;
    }

    /** The point of the chart at {@link #until}, valid until the next step. */
    public double[] point() {
        return point;
    }

    /** The rate in the chart with which the orbit goes on from there, valid until the next step. */
    public double[] rate() {
        return rate;
    }

    /** The rate of a coordinate at a time within the last step. */
    public double rateAt(double time, int axis) {
        if (last == null || time == last.until()) {
            return rate[axis];
        }
        double[] u = new double[point.length];
        double[] velocity = new double[point.length];
        last.inChart().interpolate(time, u);
        field.evaluate(time, u, velocity);
        boolean linear = rareStates.isLogarithmic(axis) && !frame.chart().isLogarithmic(axis);
        return !linear ? velocity[axis] : u[axis] > 0 ? velocity[axis] / u[axis] : 0;
    }

    @Override
    public double from() {
        return last == null ? 0 : last.from();
    }

    @Override
    public double until() {
        return last == null ? 0 : last.until();
    }

    /** Writes the point of the chart at a time within the last step. */
    @Override
    public void interpolate(double time, double[] u) {
        if (last == null || time == last.until()) {
            System.arraycopy(point, 0, u, 0, u.length);
            return;
        }
        last.inChart().interpolate(time, u);
        for (int i = 0; i < u.length && !inChart; i++) {
            u[i] = rareStates.isLogarithmic(i) && !frame.chart().isLogarithmic(i) ? Chart.logarithm(u[i]) : u[i];
        }
    }
}
