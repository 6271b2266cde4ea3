package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;

/**
 * One orbit, followed until its fate is plain. A steady drift from round to round is leapt over, an orbit that nearly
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

    /** A spiral that shrinks within this many units of the chart of a focus winds down to it. */
    private static final double CORE = 0.01;

    /** An oscillation of fewer tolerances than this cannot be told from the integrator's noise. */
    private static final double FAINT = 1e4;

    /** An orbit whose swing has changed by this factor through its leaps is not one of a closed family. */
    private static final double DRIFTED = 3;

    /** An orbit that nearly closes, but whose swing changes by this part over a long run, is still spiralling. */
    private static final double STEADY = 0.05;

    /** A population at this part of the way to the next equilibrium feels its own crowding above rounding. */
    private static final double TELLING = 1e-4;

    /** The steps after which a transient may be over. */
    private static final int SETTLING_STEPS = 6000;

    private static final int MOST_STEPS = 120_000;
    private static final int MOST_LEAPS = 200;
    private static final int MOST_NUDGES = 2;
    private static final int MOST_STALLS = 40;

    /** So many returns in a row on a known attractor show that the orbit has joined it. */
    private static final int RECENT = 20;

    /** Orbits that are followed for long, in one census. */
    private static final int MOST_RUNS = 4;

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

    /** The fate of the orbit, or of a trail that it joins. It leaves a trail of its own. */
    LimitSet run(KnownReturns trails) {
        LimitSet fate = null;
        int stalls = 0;
        while (fate == null && steps++ < MOST_STEPS && !monitor.isOutOfTime()) {
            fate = orbit.step()
                    ? orbit.limitSet().orElseGet(() -> afterStep(trails))
                    : orbit.limitSet().orElseThrow();
            if (LimitSet.UNDECIDED.equals(fate) && orbit.steps() > RECENT && stalls++ < MOST_STALLS) {
                // After a long transient the clock may have too few digits left for a fast phase.
                restart(orbit.point().clone(), tolerance);
                fate = null;
            }
        }
        experience.runs += steps > MOST_STEPS ? 1 : 0;
        fate = fate == null ? LimitSet.UNDECIDED : fate;
        if (trail.size() > 2) {
            experience.axis = experience.axis < 0 ? axis : experience.axis;
            trails.add(axis, trail, fate);
        }
        return fate;
    }

    private @Nullable LimitSet afterStep(KnownReturns trails) {
        if (exponent != null) {
            exponent.observe(orbit);
        }
        Optional<double[]> nudged = nudges < MOST_NUDGES ? offThreshold() : Optional.empty();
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
                : trails.joined(axis, returns.round(1), returns.round(0));
        return joined != null ? joined : afterRound();
    }

    /**
     * At an equilibrium where a group is exactly at its threshold, a trace of it takes for ever to rise or fall. Gives
     * the point with enough of the absent populations to show which they do, if the orbit has come to rest at one.
     */
    private Optional<double[]> offThreshold() {
        for (RestPoint point : space.points()) {
            if (point.critical() > 0
                    && !point.repels(1)
                    && point.distance(orbit.state()) < TELLING / 100 * point.room()) {
                double[] nudged = orbit.point().clone();
                for (int i : AbsentPopulations.absentAt(space, point.state())) {
                    nudged[i] = orbit.holds(i) ? Math.log(TELLING * point.room() * space.scale(i)) : nudged[i];
                }
                return Optional.of(nudged).filter(other -> !Arrays.equals(other, orbit.point()));
            }
        }
        return Optional.empty();
    }

    private @Nullable LimitSet afterRound() {
        int lag = returns.recurrence(ForwardSearch.ON);
        LimitSet fate = lag > 0 ? known.cycleAlong(returns.last(lag), returns.timeSince(lag)) : null;
        fate = fate == null ? focus() : fate;
        if (fate != null) {
            return fate;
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
                * Math.max(CORE / 10, Math.min(1, returns.round(0).swing()));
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
        nextTry = 4 * failures;
    }

    /** The focus into whose core the orbit has wound, however weakly it attracts. */
    private @Nullable LimitSet focus() {
        for (int i = 0; i < space.points().size() && returns.count() > 3; i++) {
            RestPoint point = space.point(i);
            if (!point.repels(1) && returns.round(0).swing() < 2 * CORE && distance(point, 0) < CORE) {
                boolean shrinks = true;
                for (int ago = 0; ago < 3; ago++) {
                    shrinks &=
                            distance(point, ago) < distance(point, ago + 1) - (point.attracts(1) ? 0 : 10 * tolerance);
                }
                boolean innermost = point.attracts(1) && distance(point, 0) < Math.min(CORE, point.room()) / 10;
                if ((shrinks || innermost) && space.isFeasible(point.state())) {
                    return new LimitSet(LimitSet.Kind.EQUILIBRIUM, i);
                }
            }
        }
        return null;
    }

    /** In units of the chart, but in scales for a population that is absent at the point. */
    private double distance(RestPoint point, int ago) {
        SectionReturn round = returns.round(ago);
        double[] centre = space.toChart(point.state());
        double distance = 0;
        for (int i = 0; i < centre.length; i++) {
            double part = centre[i] <= PhaseSpace.ABSENT / 2
                    ? Math.exp(round.high()[i]) / space.scale(i) / CORE
                    : round.above(i, centre);
            distance = Math.max(distance, Math.abs(part));
        }
        return distance;
    }

    /** The fate of an orbit that nearly repeats itself after so many returns, if that shows it. */
    private @Nullable LimitSet settle(int lag) {
        boolean closed = !isRough() && returns.repeats(lag, CLOSED);
        LimitSet fate = experience.conservative && (closed || isRough())
                ? LimitSet.of(LimitSet.Kind.NEUTRAL)
                : known.close(returns, lag, closed || returns.recurrence(NEAR_RETURN / 30) == lag);
        if (fate != null && fate.kind() == LimitSet.Kind.CYCLE) {
            return fate;
        }
        if (closed && fate != null && isLasting(lag)) {
            experience.conservative = true;
            return fate;
        }
        failures++;
        nextTry = returns.count() + 10 * lag + returns.count() / 2;
        if (tolerance > 3 * fine() && (failures > 1 || returns.recurrence(NEAR_RETURN / 30) > 0)) {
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
        LimitSet fate = known.aperiodicAlong(returns, RECENT);
        if (returns.count() == 5 * RECENT && fate == null && !experience.conservative) {
            int lag = returns.recurrence(LOOSE_RETURN);
            if (lag > 0) {
                known.close(returns, lag, false);
            }
        }
        fate = fate == null ? approachedCycle() : fate;
        if (fate != null) {
            return fate;
        }
        if (exponent != null && exponent.hasDrifted()) {
            exponent = null;
        } else if (exponent == null && steps > SETTLING_STEPS && returns.count() >= 2 * RECENT) {
            if (experience.runs >= MOST_RUNS) {
                return experience.conservative ? LimitSet.of(LimitSet.Kind.NEUTRAL) : LimitSet.UNDECIDED;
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
            if (now < LOOSE_RETURN / 2 && now < 0.9 * furthest(i, returns.count() / 2)) {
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
            return LimitSet.of(LimitSet.Kind.NEUTRAL);
        }
        boolean settles = returns.recurrence(NEAR_RETURN / 10) > 0
                || found.exponent() < -5 * found.error()
                || returns.last(RECENT).swing() < FAINT * LyapunovExponent.TOLERANCE;
        return settles ? LimitSet.UNDECIDED : known.add(found);
    }
}
