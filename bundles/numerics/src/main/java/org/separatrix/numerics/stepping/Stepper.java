package org.separatrix.numerics.stepping;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * An integration that its caller drives, one accepted step at a time; it is itself the last step. It begins with the
 * explicit scheme, turns to the implicit one while stability rather than accuracy limits the step, and turns back when
 * that no longer pays. For one thread.
 */
public final class Stepper implements Step {
    /** The explicit scheme is stable to 6.1, but a mode that it follows accurately stays well below this. */
    private static final double UNRESOLVED = 2.5;

    /** So many steps must speak for the other scheme before it is tried. */
    private static final int PATIENCE = 15;

    private static final double SHORTEST_IN_ULPS = 4;
    private static final double LAST_TIME = 1e300;

    private final Position at;
    private final double end;
    private final double direction;
    private final double longest;
    private final boolean switching;
    private final StallDiagnosis singularity;
    private Scheme scheme;
    private double from;
    private double length;
    private int evidence;
    private int patience = PATIENCE;
    private long stepsInScheme;
    private @Nullable Ending ending;

    private Stepper(Position at, double until, double longest, boolean switching) {
        this.at = at;
        this.end = Math.max(-LAST_TIME, Math.min(LAST_TIME, until));
        this.direction = Math.signum(end - at.time);
        this.longest = longest;
        this.switching = switching;
        singularity = new StallDiagnosis(at.dimension);
        scheme = switching ? new Dop853(at) : new Radau(at);
        from = at.time;
        length = at.firstStep(direction, Math.min(longest, Math.abs(end - from)), switching ? 8 : 4);
    }

    /** A stepper that chooses its scheme. The tolerances are by state; {@code until} may be infinite. */
    public static Stepper automatic(
            VectorField field, double[] start, double from, double until, double[] relative, double[] absolute) {
        return new Stepper(new Position(field, start, from, relative, absolute), until, LAST_TIME, true);
    }

    /** A stepper that chooses its scheme, for a problem whose last time may be infinite. */
    public static Stepper automatic(InitialValueProblem problem) {
        return of(problem, true);
    }

    static Stepper of(InitialValueProblem problem, boolean switching) {
        double[] start = problem.start();
        double[] relative = new double[start.length];
        double[] absolute = new double[start.length];
        for (int i = 0; i < start.length; i++) {
            relative[i] = problem.relativeTolerance(i);
            absolute[i] = problem.absoluteTolerance(i);
        }
        Position at = new Position(problem.field(), start, problem.from(), relative, absolute);
        return new Stepper(at, problem.until(), problem.longestStep(), switching);
    }

    /** Takes one step, or returns false because the integration has ended. */
    public boolean advance() {
        if (ending != null || at.time == end) {
            return finish(Ending.Reason.TIME);
        } else if (stepsInScheme == 0 && !LinearAlgebra.isFinite(at.rate)) {
            return finish(Ending.Reason.STALLED);
        } else if (switching && stepsInScheme > 0) {
            chooseScheme();
        }
        while (length >= SHORTEST_IN_ULPS * Math.ulp(at.time) && length > Double.MIN_NORMAL) {
            double wanted = Math.min(length, longest);
            double next = wanted >= Math.abs(end - at.time) ? end : at.time + direction * wanted;
            double h = next - at.time;
            if (h == 0) {
                break;
            }
            boolean good = scheme.attempt(h);
            length = Math.min(wanted, Math.abs(h)) * scheme.growth();
            if (good) {
                from = at.time;
                at.moveTo(next);
                stepsInScheme++;
                singularity.see(this);
                return true;
            }
        }
        return finish(singularity.verdict());
    }

    private boolean finish(Ending.Reason reason) {
        if (ending == null) {
            ending = new Ending(reason, at.time);
        }
        return false;
    }

    private void chooseScheme() {
        boolean explicit = scheme instanceof Dop853;
        // The linear algebra of an implicit step costs about as much as n/8 explicit steps.
        double breakEven = UNRESOLVED + at.dimension / 2.0;
        boolean speaksForOther = explicit ? scheme.stiffness() > UNRESOLVED : scheme.stiffness() < breakEven;
        evidence = speaksForOther ? evidence + 2 : Math.max(0, evidence - 1);
        if (evidence >= 2 * (explicit ? patience + at.dimension : PATIENCE)) {
            if (!explicit) {
                patience = stepsInScheme < 3 * PATIENCE ? Math.min(2 * patience, 1000 * PATIENCE) : PATIENCE;
            }
            scheme = explicit ? new Radau(at) : new Dop853(at);
            evidence = 0;
            stepsInScheme = 0;
        }
    }

    /** Why and when the integration ended, once {@link #advance} has returned false. */
    public Ending ending() {
        return Objects.requireNonNull(ending, "the integration has not ended");
    }

    /** The state at {@link #until}: the stepper's own array, valid until the next step. */
    public double[] state() {
        return at.state;
    }

    /** The rate at {@link #until}: the stepper's own array, valid until the next step. */
    public double[] rate() {
        return at.rate;
    }

    @Override
    public double from() {
        return from;
    }

    @Override
    public double until() {
        return at.time;
    }

    @Override
    public void interpolate(double time, double[] state) {
        if (time == at.time || time == from) {
            System.arraycopy(time == at.time ? at.state : at.otherState, 0, state, 0, at.dimension);
        } else {
            scheme.interpolate((time - from) / (at.time - from), state);
        }
    }
}
