package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;

/**
 * One orbit, followed until its limit set is plain. A steady drift from round to round is leapt over, an orbit that nearly
 * returns is closed, and one that never settles has its largest Lyapunov exponent measured.
 */
final class LimitSetSearch {
    /** The tolerance at first. It is tightened once what matters is too small for it. */
    static final double ROUGH = 1e-6;

    /** An orbit that returns to within this part of its swing may be near a cycle. */
    private static final double NEAR_RETURN = 3e-3;

    /** One that returns within this part is worth a last try at closing. */
    private static final double LOOSE_RETURN = 0.2;

    /** One that returns this closely for ten rounds, where no isolated cycle is found, is one of a family. */
    private static final double CLOSED = 1e-5;

    /** An oscillation of fewer tolerances than this cannot be told from the integrator's noise. */
    private static final double FAINT = 1e4;

    /** An orbit whose swing has changed by this factor through its leaps is not one of a closed family. */
    private static final double DRIFTED = 3;

    /** An orbit that nearly closes, but whose swing changes by this part over a long run, is still spiralling. */
    private static final double STEADY = 0.05;

    /** The steps after which a transient may be over. */
    private static final int SETTLING_STEPS = 6000;

    private static final int MOST_STEPS = 120_000;
    private static final int MOST_LEAPS = 200;
    private static final int MOST_NUDGES = 2;
    private static final int MOST_STALLS = 40;

    /** So many returns in a row on a known attractor show that the orbit has joined it. */
    private static final int RECENT = 20;

    /** Orbits that are followed for long, in one search. */
    private static final int MOST_RUNS = 4;

    /** A return this close is a guess from which shooting converges. */
    private static final double TIGHT_RETURN = NEAR_RETURN / 30;

    /** A return this close belongs to a cycle that could not be closed, and not to a torus. */
    private static final double PERIODIC_RETURN = NEAR_RETURN / 10;

    /** The tolerance shrinks with the swing down to this one, where it nears rounding. */
    private static final double SMALLEST_SWING = 1e-3;

    /** A restart is worth its cost if it makes the tolerance so many times finer. */
    private static final double WORTH_REFINING = 3;

    /** After a restart, closing waits so many rounds for each time that it has failed. */
    private static final int SETTLING_ROUNDS = 4;

    /** The round after which an orbit that has never nearly returned is closed from a loose return. */
    private static final int LAST_TRY = 5 * RECENT;

    /** An orbit whose distance from a cycle has fallen to this part, over half its rounds, tends to it. */
    private static final double WINDING_DOWN = 0.9;

    /** An exponent so many standard errors below zero is that of a transient, as a torus has the exponent 0. */
    private static final double CLEARLY_NEGATIVE = 5;

    private final ForwardSearch known;
    private final ForwardSearch.Experience experience;
    private final PhaseSpace space;
    private final Monitor monitor;
    private final ReturnSection section;
    private final Itinerary itinerary;
    private final List<SectionReturn> trail = new ArrayList<>();
    private Orbit orbit;
    private double tolerance;
    private Returns returns;
    private @Nullable LyapunovExponent exponent;
    private int axis = -1;
    private int steps;
    private int nextTry;
    private int failures;
    private int leaps;
    private int nudges;
    private double firstSwing;

    LimitSetSearch(
            ForwardSearch known, ForwardSearch.Experience experience, Orbit orbit, double tolerance, Monitor monitor) {
        this.known = known;
        this.experience = experience;
        this.orbit = orbit.withBudget(MOST_STEPS);
        this.tolerance = tolerance;
        this.monitor = monitor;
        space = orbit.space();
        section = new ReturnSection(space, orbit.point(), experience.axis);
        itinerary = new Itinerary(space);
        returns = new Returns(space, tolerance);
    }

    /** The limit set of the orbit, or of a trail that it joins. It leaves a trail of its own. */
    LimitSet run(KnownReturns knownReturns) {
        LimitSet limitSet = null;
        int stalls = 0;
        while (limitSet == null && steps++ < MOST_STEPS && !monitor.isOutOfTime()) {
            limitSet = orbit.step()
                    ? orbit.limitSet().orElseGet(() -> afterStep(knownReturns))
                    : orbit.limitSet().orElseThrow();
            if (LimitSet.UNDECIDED.equals(limitSet) && orbit.steps() > RECENT && stalls++ < MOST_STALLS) {
                // After a long transient the clock may have too few digits left for a fast phase.
                restart(orbit.point().clone(), tolerance);
                limitSet = null;
            }
        }
        experience.runs += steps > MOST_STEPS ? 1 : 0;
        limitSet = limitSet == null ? LimitSet.UNDECIDED : limitSet;
        if (trail.size() > 2) {
            experience.axis = experience.axis < 0 ? axis : experience.axis;
            knownReturns.add(axis, trail, limitSet);
        }
        return limitSet;
    }

    private @Nullable LimitSet afterStep(KnownReturns knownReturns) {
        if (exponent != null) {
            exponent.observe(orbit);
        }
        Optional<double[]> nudged = nudges < MOST_NUDGES ? AbsentPopulations.offThreshold(orbit) : Optional.empty();
        if (nudged.isPresent()) {
            nudges++;
            restart(nudged.get(), tolerance);
            return null;
        }
        LimitSet loop = itinerary.observe(orbit);
        List<SectionReturn> rounds = section.observe(orbit, tolerance);
        if (loop != null || rounds.isEmpty()) {
            return loop;
        }
        if (axis != section.axis()) {
            axis = section.axis();
            returns = new Returns(space, tolerance);
            nextTry = 0;
            trail.clear();
        }
        rounds.forEach(returns::add);
        trail.addAll(rounds);
        LimitSet joined = returns.count() < 2 || returns.count() > RECENT * RECENT
                ? null
                : knownReturns.joined(axis, returns.round(1), returns.round(0));
        return joined != null ? joined : afterRound();
    }

    private @Nullable LimitSet afterRound() {
        int lag = returns.recurrence(ForwardSearch.ON);
        LimitSet limitSet = lag > 0 ? known.cycleAlong(returns.last(lag), returns.timeSince(lag)) : null;
        limitSet = limitSet == null ? FocusCore.entered(space, returns, tolerance) : limitSet;
        if (limitSet != null) {
            return limitSet;
        }
        boolean mayClose = lag > 0 && returns.count() >= nextTry;
        // Chaos drifts steadily now and then, and a leap would spoil the measuring of it.
        Optional<double[]> ahead = returns.leap(
                        Math.max(1, lag), mayClose && failures == 0 ? ForwardSearch.ON : 0, leaps)
                .filter(point -> exponent == null)
                .or(() -> returns.count() % RECENT == 0 ? returns.withRecovered() : Optional.empty());
        if (ahead.isPresent() && leaps < MOST_LEAPS) {
            firstSwing = leaps++ == 0 ? returns.round(0).swing() : firstSwing;
            restart(ahead.get(), tolerance);
            return null;
        }
        lag = mayClose ? returns.recurrence(NEAR_RETURN) : 0;
        if (lag > 0) {
            return settle(lag);
        }
        if (isRough() && returns.count() > 2 && returns.last(3).swing() < FAINT * tolerance) {
            refine();
            return null;
        }
        return returns.count() % RECENT == 0 ? wander() : null;
    }

    private boolean isRough() {
        return tolerance > LyapunovExponent.TOLERANCE;
    }

    private void refine() {
        restart(returns.round(0).point(), Math.min(tolerance, fine()));
    }

    /** The tolerance that follows the oscillation to nine digits, however small it has become. */
    private double fine() {
        return LyapunovExponent.TOLERANCE
                * Math.max(SMALLEST_SWING, Math.min(1, returns.round(0).swing()));
    }

    private void restart(double[] reached, double accuracy) {
        // An angle that has made very many turns has no digits left for the next.
        double[] point = reached.clone();
        Arrays.setAll(
                point,
                i -> space.region().turn(i) > 0 ? reached[i] % space.region().turn(i) : reached[i]);
        tolerance = accuracy;
        orbit = Orbit.inChart(space, point, 1, tolerance, monitor).withBudget(MOST_STEPS);
        section.moveTo(point);
        itinerary.clear();
        returns = new Returns(space, tolerance);
        exponent = null;
        nextTry = SETTLING_ROUNDS * failures;
    }

    /** The limit set of an orbit that nearly repeats itself after so many returns, if that shows it. */
    private @Nullable LimitSet settle(int lag) {
        boolean closed = !isRough() && returns.repeats(lag, CLOSED);
        LimitSet limitSet = experience.conservative && (closed || isRough())
                ? LimitSet.NEUTRAL
                : known.close(returns, lag, closed || returns.recurrence(TIGHT_RETURN) == lag);
        if (limitSet != null && limitSet.kind() == LimitSet.Kind.CYCLE) {
            return limitSet;
        }
        if (closed && limitSet != null && isLasting(lag)) {
            experience.conservative = true;
            return limitSet;
        }
        failures++;
        nextTry = returns.count() + Returns.REPEATS * lag + returns.count() / 2;
        if (tolerance > WORTH_REFINING * fine() && (failures > 1 || returns.recurrence(TIGHT_RETURN) > 0)) {
            refine();
        }
        return null;
    }

    /** Whether the oscillation is more than noise, and more than what is left of a spiral. */
    private boolean isLasting(int lag) {
        double swing = returns.last(lag).swing();
        return swing > FAINT * LyapunovExponent.TOLERANCE
                && (leaps == 0 || swing < DRIFTED * firstSwing && firstSwing < DRIFTED * swing);
    }

    /** What can be said of an orbit that does not repeat itself. */
    private @Nullable LimitSet wander() {
        LimitSet limitSet = known.aperiodicAlong(returns, RECENT);
        if (returns.count() == LAST_TRY && limitSet == null && !experience.conservative) {
            int lag = returns.recurrence(LOOSE_RETURN);
            if (lag > 0) {
                known.close(returns, lag, false);
            }
        }
        limitSet = limitSet == null ? approachedCycle() : limitSet;
        if (limitSet != null) {
            return limitSet;
        }
        if (exponent != null && exponent.hasDrifted()) {
            exponent = null;
        } else if (exponent == null && steps > SETTLING_STEPS && returns.count() >= 2 * RECENT) {
            if (experience.runs >= MOST_RUNS) {
                return experience.conservative ? LimitSet.NEUTRAL : LimitSet.UNDECIDED;
            }
            if (isRough()) {
                refine();
            }
            exponent = new LyapunovExponent(orbit, monitor);
        } else if (exponent != null && exponent.isReady()) {
            return conclude(exponent);
        }
        return null;
    }

    /** The known cycle around which the orbit is slowly winding down, as it does near the birth of a torus. */
    private @Nullable LimitSet approachedCycle() {
        for (int i = 0; i < known.cycles().size() && returns.count() >= 4 * RECENT; i++) {
            double now = furthest(i, 0);
            if (now < LOOSE_RETURN / 2 && now < WINDING_DOWN * furthest(i, returns.count() / 2)) {
                return new LimitSet(LimitSet.Kind.CYCLE, i);
            }
        }
        return null;
    }

    private double furthest(int cycle, int since) {
        double furthest = 0;
        for (int ago = since; ago < since + RECENT; ago++) {
            furthest = Math.max(furthest, known.distance(cycle, returns.round(ago)));
        }
        return furthest;
    }

    private LimitSet conclude(LyapunovExponent measured) {
        experience.runs++;
        Aperiodic found = measured.result();
        boolean spirals = returns.recurrence(NEAR_RETURN) > 0 && Math.abs(Math.log(returns.growth(RECENT))) > STEADY;
        if (!found.chaotic() && (spirals || measured.isConservative() && !isLasting(RECENT))) {
            return LimitSet.UNDECIDED;
        }
        experience.conservative |= measured.isConservative();
        if (found.chaotic()) {
            return known.add(found);
        } else if (measured.isConservative()) {
            return LimitSet.NEUTRAL;
        }
        boolean settles = returns.recurrence(PERIODIC_RETURN) > 0
                || found.exponent() < -CLEARLY_NEGATIVE * found.error()
                || returns.last(RECENT).swing() < FAINT * LyapunovExponent.TOLERANCE;
        return settles ? LimitSet.UNDECIDED : known.add(found);
    }
}
