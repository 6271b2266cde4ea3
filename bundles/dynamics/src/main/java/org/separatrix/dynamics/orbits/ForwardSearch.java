package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;

/**
 * The attractors of a system of any dimension, as forward orbits reveal them. Each orbit is a {@link LimitSetSearch}; this
 * keeps what they have found, so that later ones end early. Unstable cycles are not sought.
 */
public final class ForwardSearch implements KnownAttractors {
    /** A cycle with a multiplier this near to 1 is not isolated, as far as can be told. */
    static final double NEUTRAL = 1e-6;

    /** Two closed orbits are one if their periods agree to this part, and one passes near the other. */
    private static final double SAME_PERIOD = 1e-5;

    /** A point this near to an attractor lies on it, in swings. */
    static final double ON = 0.02;

    /** A population that is absent on an attractor must be below this part of its scale on an orbit that joins it. */
    private static final double SCARCE = 1e-3;

    /** The tolerance of an orbit that tests whether a cycle closes after a part of its period. */
    private static final double PRECISE = 1e-10;

    /** It does if it comes back to within so many units; the loops of a doubled cycle lie further apart. */
    private static final double CLOSES = 1e-4;

    private final PhaseSpace space;
    private final Monitor monitor;
    private final List<Cycle> cycles = new ArrayList<>();
    private final List<Polyline> outlines = new ArrayList<>();
    private final List<Aperiodic> aperiodic = new ArrayList<>();
    private final KnownReturns knownReturns;
    private final Experience experience = new Experience();

    /** What earlier orbits have taught about the flow. */
    static final class Experience {
        /** The axis of the first section, which later orbits prefer so that their returns can be compared. */
        int axis = -1;

        /** Whether a family of closed orbits or tori has been met. */
        boolean conservative;

        /** The orbits that were followed for long. */
        int runs;
    }

    /** None yet. */
    public ForwardSearch(PhaseSpace space, Monitor monitor) {
        this.space = space;
        this.monitor = monitor;
        knownReturns = new KnownReturns(space);
    }

    @Override
    public List<Cycle> cycles() {
        return Collections.unmodifiableList(cycles);
    }

    @Override
    public List<Aperiodic> aperiodic() {
        return Collections.unmodifiableList(aperiodic);
    }

    @Override
    public LimitSet follow(double[] state) {
        return search(state, LimitSetSearch.ROUGH).run(new KnownReturns(space));
    }

    @Override
    public LimitSet followBriefly(double[] state) {
        return search(state, LimitSetSearch.ROUGH).run(knownReturns);
    }

    @Override
    public LimitSet followWithCare(double[] state) {
        return search(state, LyapunovExponent.TOLERANCE).run(new KnownReturns(space));
    }

    private LimitSetSearch search(double[] state, double tolerance) {
        return new LimitSetSearch(
                this, experience, Orbit.from(space, state, 1, tolerance, monitor), tolerance, monitor);
    }

    /** The known cycle that the last rounds of an orbit run along, in about a multiple of its period. */
    @Nullable
    LimitSet cycleAlong(SectionReturn span, double period) {
        for (int i = 0; i < cycles.size(); i++) {
            if (isMultiple(period, i, ON) && distance(i, span) < ON) {
                return new LimitSet(LimitSet.Kind.CYCLE, i);
            }
        }
        return null;
    }

    /** How many swings the end of a round lies from a known cycle. */
    double distance(int cycle, SectionReturn round) {
        double[] on = cycles.get(cycle).point();
        for (int i = 0; i < on.length; i++) {
            if (!PhaseSpace.isPresent(on[i]) && round.high()[i] > Math.log(SCARCE * space.scale(i))) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return outlines.get(cycle).distance(round.point()) / round.swing();
    }

    private boolean isMultiple(double period, int cycle, double share) {
        double rounds = period / cycles.get(cycle).period();
        return Math.abs(rounds / Math.rint(rounds) - 1) < share;
    }

    /**
     * Closes the last rounds of an orbit, and keeps the cycle if it attracts.
     *
     * @param close whether the orbit all but repeats itself
     * @return the cycle; neutral if the closed orbit is not isolated; null if there is none that attracts
     */
    @Nullable
    LimitSet close(Returns returns, int lag, boolean close) {
        double[] start = returns.withoutFading(lag);
        CycleClosing closing = new CycleClosing(space, start, monitor);
        Cycle cycle = closing.near(start, returns.timeSince(lag), close)
                .flatMap(whole -> shortest(closing, whole, lag))
                .orElse(null);
        if (cycle != null
                && cycle.multipliers().stream().anyMatch(m -> m.subtract(1).norm() < NEUTRAL)) {
            return LimitSet.NEUTRAL;
        }
        if (cycle == null || cycle.stability() != Stability.STABLE) {
            return null;
        }
        double swing = returns.last(lag).swing();
        for (int i = 0; i < cycles.size(); i++) {
            if (isMultiple(cycle.period(), i, SAME_PERIOD) && outlines.get(i).distance(cycle.point()) < ON * swing) {
                return new LimitSet(LimitSet.Kind.CYCLE, i);
            }
        }
        cycles.add(cycle);
        outlines.add(closing.outline(cycle));
        return new LimitSet(LimitSet.Kind.CYCLE, cycles.size() - 1);
    }

    /** An orbit that closes in from alternate sides returns best after two rounds; its cycle still takes one. */
    private Optional<Cycle> shortest(CycleClosing closing, Cycle whole, int lag) {
        for (int parts = lag; parts > 1; parts--) {
            double part = whole.period() / parts;
            if (lag % parts == 0 && closesAfter(whole.point(), part)) {
                return closing.near(whole.point(), part, true);
            }
        }
        return Optional.of(whole);
    }

    private boolean closesAfter(double[] point, double time) {
        Orbit orbit = Orbit.inChart(space, point, 1, PRECISE, monitor).until(time);
        double[] end = point;
        while (orbit.step()) {
            end = orbit.point();
        }
        return new Polyline(space, List.of(point, point)).distance(end) < CLOSES;
    }

    /** The known aperiodic attractor on which so many of the last returns lie, but for one. */
    @Nullable
    LimitSet aperiodicAlong(Returns returns, int count) {
        SectionReturn span = returns.last(count);
        double near = ON * space.distance(space.fromChart(span.low()), space.fromChart(span.high()));
        for (int i = 0; i < aperiodic.size(); i++) {
            int misses = 0;
            for (int ago = 0; ago < count && misses < 2; ago++) {
                double[] state = space.fromChart(returns.round(ago).point());
                misses += aperiodic.get(i).path().stream().anyMatch(x -> space.distance(x, state) < near) ? 0 : 1;
            }
            if (misses < 2) {
                return new LimitSet(LimitSet.Kind.APERIODIC, i);
            }
        }
        return null;
    }

    LimitSet add(Aperiodic attractor) {
        aperiodic.add(attractor);
        return new LimitSet(LimitSet.Kind.APERIODIC, aperiodic.size() - 1);
    }
}
