package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rounds of an orbit on one section, and what they show: that it repeats itself, or drifts steadily. */
final class Returns {
    /** The longest cycle that is recognised, in rounds. */
    static final int LONGEST = 32;

    /** A state that hardly moves is held to this part of the swing of the others. */
    private static final double SLIGHT = 0.05;

    /** A change from round to round of fewer tolerances than this may be the integrator's. */
    private static final double NOISE = 100;

    /** A leap covers this part of the rounds in which the drift would change by its own size. */
    private static final double STRIDE = 0.6;

    /** A leap costs about so many rounds, in which the orbit settles again. */
    private static final double WORTHWHILE = 6;

    /** While the change of the drift falls to less than this part of itself in a round, waiting lengthens the leap. */
    private static final double SETTLED = 0.85;

    /** A leap moves no state by more than this part of its range, unless it is small beside its unit. */
    private static final double BOLDEST = 0.3;

    /** A rare population that is coming back is raised to this part of its scale, at most. */
    private static final double NOTICED = 10 * SectionReturn.RARE;

    /** So many periods show a drift that one period hides. */
    static final int REPEATS = 10;

    /** The noise of a coordinate grows with its range, once that exceeds so many units. */
    private static final double WIDE = 10;

    /** A logarithm that gains this much in each of two long stretches is rising, and not just noisy. */
    private static final double RISING = 1e-3;

    private final PhaseSpace space;
    private final double tolerance;
    private final List<SectionReturn> rounds = new ArrayList<>();

    Returns(PhaseSpace space, double tolerance) {
        this.space = space;
        this.tolerance = tolerance;
    }

    void add(SectionReturn round) {
        rounds.add(round);
    }

    int count() {
        return rounds.size();
    }

    /** The round that ended so many returns ago. */
    SectionReturn round(int ago) {
        return rounds.get(rounds.size() - 1 - ago);
    }

    /** So many of the last rounds, as one. */
    SectionReturn last(int count) {
        SectionReturn all = round(0);
        for (int ago = 1; ago < count; ago++) {
            all = all.with(round(ago));
        }
        return all;
    }

    /** By what factor the swing has changed, from the first so many rounds to the last. */
    double growth(int count) {
        double first = rounds.stream()
                .limit(count)
                .mapToDouble(SectionReturn::swing)
                .max()
                .orElseThrow();
        return IntStream.range(0, count)
                        .mapToDouble(ago -> round(ago).swing())
                        .max()
                        .orElseThrow()
                / first;
    }

    /** The time since so many returns ago. */
    double timeSince(int ago) {
        return round(0).time() - round(ago).time();
    }

    /** The fewest returns after which the orbit has twice come back to within a part of its swing; 0 if it has not. */
    int recurrence(double share) {
        SectionReturn span = round(0);
        for (int lag = 1; lag <= LONGEST && 2 * lag < count(); lag++) {
            if (miss(span, 0, lag) < share && miss(span, lag, 2 * lag) < 2 * share) {
                return lag;
            }
            span = span.with(round(lag));
        }
        return 0;
    }

    /** Whether the orbit has come back to the same point round after round, with no drift. */
    boolean repeats(int lag, double share) {
        return count() > REPEATS * lag && miss(last(lag), 0, REPEATS * lag) < share;
    }

    /** How far two returns lie apart, in the ranges of the states, leaving out populations that are dying out. */
    private double miss(SectionReturn span, int later, int earlier) {
        double floor = SLIGHT * Math.min(1, span.swing());
        double miss = 0;
        for (int i = 0; i < space.dimension(); i++) {
            double change = change(i, later, earlier);
            if (!(span.isRare(i) && change <= 0)) {
                miss = Math.max(miss, Math.abs(change) / Math.max(floor, span.range(i)));
            }
        }
        return miss;
    }

    private double change(int i, int later, int earlier) {
        return round(later).above(i, round(earlier).point());
    }

    private double noise(SectionReturn span, int i) {
        return NOISE * tolerance * Math.max(1, span.isRare(i) ? 1 : span.range(i) / WIDE);
    }

    /** The last return without the populations that are dying out: rare, falling, and fed by none that stays. */
    double[] withoutFading(int lag) {
        SectionReturn span = last(lag);
        double[] point = span.point().clone();
        for (int i = 0; i < point.length; i++) {
            point[i] = span.isRare(i) && change(i, 0, lag) < -noise(span, i) ? PhaseSpace.ABSENT : point[i];
        }
        for (int pass = 0; pass < point.length; pass++) {
            double[] rate = space.rate(space.fromChart(point));
            for (int i = 0; i < point.length; i++) {
                point[i] = point[i] == PhaseSpace.ABSENT && rate[i] > 0 ? span.point()[i] : point[i];
            }
        }
        return point;
    }

    /**
     * Where the orbit will cross the section many rounds from now, if it drifts steadily: projective integration of the
     * return map. The leap stops short of where the drift would vanish, so it passes no cycle.
     *
     * @param least the smallest leap that is wanted, in swings
     * @param before the leaps that the orbit has made. Each asks more of the next, lest they keep it from settling on a
     *     torus or a long cycle, round which the returns drift for ever
     */
    Optional<double[]> leap(int lag, double least, int before) {
        if (count() <= 3 * lag) {
            return Optional.empty();
        }
        SectionReturn span = last(lag);
        double drift = 0;
        double bend = 0;
        double lastBend = 0;
        double far = Double.POSITIVE_INFINITY;
        boolean moves = false;
        boolean recovers = false;
        for (int i = 0; i < space.dimension(); i++) {
            double last = change(i, 0, lag);
            double middle = change(i, lag, 2 * lag);
            double curve = Math.max(Math.abs(last - middle), Math.abs(middle - change(i, 2 * lag, 3 * lag)));
            if (!span.isRare(i)) {
                drift = Math.max(drift, Math.abs(last));
                bend = Math.max(bend, curve);
                lastBend = Math.max(lastBend, Math.abs(last - middle));
                moves |= Math.abs(last) > noise(span, i);
                far = Math.min(far, boldest(span, i) / Math.abs(last));
            } else if (last > noise(span, i)) {
                recovers |= curve * WORTHWHILE < last;
                far = Math.min(far, (Math.log(NOTICED * space.scale(i)) - span.high()[i]) / last);
            }
        }
        double length = moves ? Math.min(far, STRIDE * drift / bend) : recovers ? far : 0;
        if (moves && length < far && lastBend < SETTLED * bend) {
            return Optional.empty();
        }
        boolean wanted = recovers || length * drift > least * Math.min(1, span.swing());
        return length >= WORTHWHILE + before && wanted ? ahead(span, lag, length, moves) : Optional.empty();
    }

    /** The oscillation must keep its shape, but a population that merely rides on it may change by a factor e or more. */
    private double boldest(SectionReturn span, int i) {
        double own = BOLDEST * span.range(i);
        if (space.isLogarithmic(i)) {
            double depth = Math.log(SLIGHT * space.scale(i)) - span.high()[i];
            return Math.max(own, Math.max(depth / 2, span.range(i) < span.swing() || depth > 0 ? 1 : 0));
        }
        return Math.max(own, span.range(i) < span.swing() ? SLIGHT : 0);
    }

    private Optional<double[]> ahead(SectionReturn span, int lag, double length, boolean all) {
        double[] point = span.point().clone();
        for (int i = 0; i < point.length; i++) {
            point[i] += all || span.isRare(i) ? length * change(i, 0, lag) * space.unit(i) : 0;
        }
        return Optional.of(point).filter(ahead -> space.isFeasible(space.fromChart(ahead)));
    }

    /**
     * The last return with every population raised that is slowly coming back from far below notice; nothing if there
     * is none. Until it is back, the others move as if it were absent, and their chaos would pass for an attractor.
     */
    Optional<double[]> withRecovered() {
        if (count() <= 2 * LONGEST) {
            return Optional.empty();
        }
        SectionReturn span = last(2 * LONGEST);
        double[] point = span.point().clone();
        double rise = Double.POSITIVE_INFINITY;
        boolean[] rises = new boolean[point.length];
        for (int i = 0; i < point.length; i++) {
            rises[i] = span.isRare(i) && Math.min(change(i, 0, LONGEST), change(i, LONGEST, 2 * LONGEST)) > RISING;
            rise = rises[i] ? Math.min(rise, Math.log(NOTICED * space.scale(i)) - span.high()[i]) : rise;
        }
        for (int i = 0; i < point.length; i++) {
            point[i] += rises[i] ? rise : 0;
        }
        return Double.isFinite(rise) ? Optional.of(point) : Optional.empty();
    }
}
