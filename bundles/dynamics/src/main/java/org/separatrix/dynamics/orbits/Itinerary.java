package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The saddles on the boundary that an orbit visits, and whether they form a loop that attracts it.
 *
 * <p>Near such a loop the depths a = −ln x of the absent populations change linearly. At a saddle where they grow at the
 * rates g, the orbit stays for the time T = min aᵢ/gᵢ over gᵢ > 0, and leaves with the depths a − gT. The loop attracts
 * if this map stretches the time of a lap in the long run (Hofbauer's condition; for three rivals, May and Leonard's).
 */
final class Itinerary {
    /** Laps of the map, after which the ratio of their times has settled. */
    private static final int LAPS = 200;

    /** A ratio within this of 1 is neutral, as far as the eigenvalues tell. */
    private static final double NEUTRAL = 1e-9;

    private final PhaseSpace space;
    private final List<Integer> saddles = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();

    private record Visit(int saddle, double time) {}

    Itinerary(PhaseSpace space) {
        this.space = space;
        for (int i = 0; i < space.points().size(); i++) {
            double[] state = space.point(i).state();
            if (space.point(i).isSaddle()
                    && space.isFeasible(state)
                    && AbsentPopulations.absentAt(space, state).length > 0) {
                saddles.add(i);
            }
        }
    }

    /** Forgets the visits so far. */
    void clear() {
        visits.clear();
    }

    /** Sees the orbit's last step; the loop, once the orbit is sure to tend to one. */
    @Nullable
    LimitSet observe(Orbit orbit) {
        for (int saddle : saddles) {
            if (space.point(saddle).isWithin(RestPoint.NEARBY, orbit.state())
                    && (visits.isEmpty() || visit(0).saddle() != saddle)) {
                visits.add(new Visit(saddle, orbit.time()));
                return loop(orbit);
            }
        }
        return null;
    }

    private Visit visit(int ago) {
        return visits.get(visits.size() - 1 - ago);
    }

    private @Nullable LimitSet loop(Orbit orbit) {
        for (int length = 2; length <= saddles.size() && 2 * length < visits.size(); length++) {
            boolean repeats = true;
            for (int ago = 0; ago <= length; ago++) {
                repeats &= visit(ago).saddle() == visit(ago + length).saddle();
            }
            if (repeats) {
                double middle = visit(length).time();
                boolean slows =
                        visit(0).time() - middle > middle - visit(2 * length).time();
                return slows ? verdict(orbit, length) : null;
            }
        }
        return null;
    }

    private @Nullable LimitSet verdict(Orbit orbit, int length) {
        int n = space.dimension();
        double[][] growth = new double[length][n];
        boolean[] member = new boolean[n];
        for (int k = 0; k < length; k++) {
            growth[k] = AbsentPopulations.growth(
                    space, space.point(visit(length - k).saddle()));
            for (int i = 0; i < n; i++) {
                member[i] |= Double.isNaN(growth[k][i]);
            }
        }
        double[] depths = new double[n];
        int lost = 0;
        for (int i = 0; i < n; i++) {
            depths[i] = space.isLogarithmic(i) ? Math.max(0, Math.log(space.scale(i)) - orbit.point()[i]) : 0;
            lost |= member[i] || i >= Integer.SIZE - 1 ? 0 : 1 << i;
        }
        return ratio(growth, member, depths) > 1 + NEUTRAL
                ? new LimitSet(LimitSet.Kind.LOOP, lost == 0 ? -1 : lost)
                : null;
    }

    /**
     * The factor by which each lap outlasts the one before; zero if the orbit leaves the loop.
     *
     * @param growth by saddle and state; not a number where the state is present
     * @param member whether a state is present at some saddle
     */
    private static double ratio(double[][] growth, boolean[] member, double[] depths) {
        double time = 0;
        for (int lap = 0; lap < LAPS; lap++) {
            time = 0;
            for (double[] rates : growth) {
                double stay = Double.POSITIVE_INFINITY;
                int invader = -1;
                for (int i = 0; i < depths.length; i++) {
                    if (rates[i] > 0 && depths[i] / rates[i] < stay) {
                        stay = depths[i] / rates[i];
                        invader = i;
                    }
                }
                if (invader < 0 || !member[invader]) {
                    return 0;
                }
                for (int i = 0; i < depths.length; i++) {
                    depths[i] = Double.isNaN(rates[i]) ? 0 : Math.max(0, depths[i] - rates[i] * stay);
                }
                time += stay;
            }
            if (!(time > 0)) {
                return 0;
            }
            for (int i = 0; i < depths.length; i++) {
                depths[i] /= time;
            }
        }
        return time;
    }
}
