package org.separatrix.integrator.stiff.internal;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Stepper;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.stepping.StallDiagnosis;

/**
 * The stiffness switch. It begins with the explicit scheme, turns to the implicit one while stability rather than accuracy
 * limits the step, and turns back when that no longer pays. For one thread.
 */
final class SwitchingStepper implements Stepper {
    /** The explicit scheme is stable to 6.1, but a mode that it follows accurately stays well below this. */
    private static final double UNRESOLVED = 2.5;

    /** So many steps must speak for the other scheme before it is tried. */
    private static final int PATIENCE = 15;

    /** An implicit stretch shorter than this was a false alarm, and doubles the patience. */
    private static final int FALSE_ALARM = 3 * PATIENCE;

    /** The patience stays finite, so that a problem which turns stiff late is still noticed. */
    private static final int MOST_PATIENCE = 1000 * PATIENCE;

    /** In a shorter step the stages would fall on the same time. */
    private static final double SHORTEST_IN_ULPS = 4;

    /** An endless problem ends here, before a step can overflow. */
    private static final double LAST_TIME = 1e300;

    /** The budget of one integration: a few minutes for a small model. */
    private static final long MOST_STEPS = 200_000_000;

    private final Position at;
    private final double end;
    private final double direction;
    private final double longest;
    private final boolean switching;
    private final StallDiagnosis diagnosis;
    private Scheme scheme;
    private double from;
    private double length;
    private int evidence;
    private int patience = PATIENCE;
    private long stepsInScheme;
    private long steps;
    private long rejections;
    private @Nullable Ending ending;

    /** A stepper that chooses its scheme if {@code switching}, and else is implicit throughout. */
    SwitchingStepper(InitialValueProblem problem, boolean switching) {
        this.switching = switching;
        at = new Position(problem);
        end = Math.max(-LAST_TIME, Math.min(LAST_TIME, problem.until()));
        direction = Math.signum(end - at.time);
        longest = problem.longestStep();
        diagnosis = new StallDiagnosis(at.dimension);
        scheme = switching ? new Dop853(at) : new Radau(at);
        from = at.time;
        length = at.firstStep(direction, Math.min(longest, Math.abs(end - from)), switching ? 8 : 4);
    }

    @Override
    public boolean advance() {
        if (ending != null || at.time == end) {
            return finish(Ending.Reason.TIME);
        } else if (stepsInScheme == 0 && !Dense.isFinite(at.rate)) {
            return finish(Ending.Reason.STALLED);
        } else if (steps == MOST_STEPS) {
            return finish(Ending.Reason.OUT_OF_BUDGET);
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
                steps++;
                diagnosis.see(this);
                return true;
            }
            rejections++;
        }
        return finish(diagnosis.verdict());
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
                patience = stepsInScheme < FALSE_ALARM ? Math.min(2 * patience, MOST_PATIENCE) : PATIENCE;
            }
            scheme = explicit ? new Radau(at) : new Dop853(at);
            evidence = 0;
            stepsInScheme = 0;
        }
    }

    @Override
    public Ending ending() {
        return Objects.requireNonNull(ending, "the integration has not ended");
    }

    @Override
    public double[] state() {
        return at.state;
    }

    @Override
    public double[] rate() {
        return at.rate;
    }

    @Override
    public Map<String, Long> statistics() {
        return Map.of(
                "steps", steps, "rejections", rejections, "evaluations", at.evaluations, "jacobians", at.jacobians);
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
