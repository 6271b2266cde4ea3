package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The returns of orbits whose limit sets are known. Once fast motion has died away, the returns of all orbits that spiral
 * towards one attractor lie on one curve. An orbit that runs between two returns of an earlier one, twice in a row,
 * stays between them, and need not be followed further.
 */
final class KnownReturns {
    /** A return is on a trail if it lies this near, in swings. */
    private static final double NEAR = 5e-3;

    /** The returns that are kept in all, as each is compared with every new one. */
    private static final int MOST_RETURNS = 600;

    private final PhaseSpace space;
    private final List<Trail> trails = new ArrayList<>();
    private int kept;

    private record Trail(int axis, Polyline returns, LimitSet limitSet) {}

    KnownReturns(PhaseSpace space) {
        this.space = space;
    }

    /** Remembers the rounds of an orbit on a section. */
    void add(int axis, List<SectionReturn> rounds, LimitSet limitSet) {
        int count = Math.min(rounds.size(), (MOST_RETURNS - kept) / 2);
        if (count > 2) {
            kept += count;
            List<double[]> points =
                    rounds.stream().limit(count).map(this::place).toList();
            trails.add(new Trail(axis, new Polyline(space, points), limitSet));
        }
    }

    /** The limit set of the trail on which two successive rounds end, if there is one. */
    @Nullable
    LimitSet joined(int axis, SectionReturn earlier, SectionReturn later) {
        double[] first = place(earlier);
        double[] second = place(later);
        double near = NEAR * later.swing();
        for (Trail trail : trails) {
            Polyline line = trail.returns();
            for (int k = 1; trail.axis() == axis && k < line.points().size() - 1; k++) {
                if (line.distance(first, k) < near
                        && Math.min(line.distance(second, k), line.distance(second, k + 1)) < near) {
                    return trail.limitSet();
                }
            }
        }
        return null;
    }

    /** How rare a rare population is makes no difference to the others. */
    private double[] place(SectionReturn round) {
        double[] place = round.point().clone();
        for (int i = 0; i < place.length; i++) {
            place[i] = round.isRare(i) ? Math.log(SectionReturn.RARE * space.scale(i)) : place[i];
        }
        return place;
    }
}
