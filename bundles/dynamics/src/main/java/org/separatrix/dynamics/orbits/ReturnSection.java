package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Poincaré section that needs no choosing: where an angle completes a lap, or else where the liveliest coordinate of
 * the chart has a minimum. The trough of a logarithm is sharp even where its peak is a plateau.
 */
final class ReturnSection {
    /** A minimum counts if it follows a fall of so many tolerances; anything less is the integrator's noise. */
    private static final double PROMINENT = 30;

    /** The coordinate that served the last orbit is kept if it has this part of the widest range. */
    private static final double ADEQUATE = 0.1;

    /** A coordinate gives way after {@link #FEEBLE_ROUNDS} rounds with less than this part of the widest range. */
    private static final double FEEBLE = 0.02;

    private static final int FEEBLE_ROUNDS = 4;

    /** A step of a uniform rotation may hold any number of laps; so many show the cycle. */
    private static final int MOST_LAPS = 4;

    private final PhaseSpace space;
    private final int n;
    private final int preferred;
    private final double[] crests;

    /** Since the last crossing: the minima of each coordinate, then the laps of each. */
    private final int[] events;

    private final double[] lastLap;
    private final double[] stiffness;
    private double[] low;
    private double[] high;
    private int axis = -1;
    private int patience = 2;
    private int feeble;

    /** For an orbit from a point of the chart, with the {@link #axis} of an earlier one or -1. */
    ReturnSection(PhaseSpace space, double[] start, int preferred) {
        this.space = space;
        this.preferred = preferred;
        n = start.length;
        crests = start.clone();
        low = start.clone();
        high = start.clone();
        events = new int[2 * n];
        lastLap = new double[n];
        stiffness = new double[n];
        Arrays.fill(lastLap, Double.NaN);
    }

    /** The coordinate whose minima are taken, plus the dimension for an angle's laps; -1 before there is one. */
    int axis() {
        return axis;
    }

    /** Goes on with an orbit that was put at another point. */
    void moveTo(double[] point) {
        System.arraycopy(point, 0, crests, 0, n);
        begin(point);
    }

    /** The rounds that ended in the orbit's last step. */
    List<SectionReturn> observe(Orbit orbit, double tolerance) {
        double[] u = orbit.point();
        int most = 0;
        for (int i = 0; i < n; i++) {
            low[i] = Math.min(low[i], u[i]);
            high[i] = Math.max(high[i], u[i]);
            double noise = PROMINENT * tolerance * Math.max(space.unit(i), Math.abs(u[i]));
            if (orbit.turned(i) < 0 && crests[i] - Math.min(u[i], orbit.before()[i]) > noise) {
                events[i]++;
                crests[i] = u[i];
            }
            crests[i] = Math.max(crests[i], u[i]);
            countLaps(orbit, i);
            most = Math.max(most, Math.max(events[i], events[n + i]));
        }
        if (axis >= 0 && events[axis] > 0) {
            return cross(orbit);
        }
        if (most >= patience) {
            patience *= 2;
            weigh(orbit);
            axis = liveliest(new SectionReturn(space, u, 0, low, high));
            begin(u);
        }
        return List.of();
    }

    /** An angle that swings to and fro across one multiple of its turn makes no lap. */
    private void countLaps(Orbit orbit, int i) {
        double turn = space.region().turn(i);
        if (turn > 0) {
            double from = Math.floor(orbit.before()[i] / turn);
            double to = Math.floor(orbit.point()[i] / turn);
            if (from != to) {
                double passed = to > from ? to : to + 1;
                int laps = (int) Math.min(MOST_LAPS, Math.abs(to - from));
                events[n + i] += passed == lastLap[i] ? laps - 1 : laps;
                lastLap[i] = passed;
            }
        }
    }

    private List<SectionReturn> cross(Orbit orbit) {
        List<SectionReturn> rounds = new ArrayList<>();
        for (int k = 0; k < events[axis]; k++) {
            double fraction = axis < n ? orbit.turningPoint(axis) : lap(orbit, axis - n, k);
            double[] point = orbit.pointAt(fraction);
            SectionReturn round = new SectionReturn(space, point, orbit.timeAt(fraction), low, high);
            rounds.add(round.with(new SectionReturn(space, point, 0, point, point)));
        }
        SectionReturn last = rounds.get(rounds.size() - 1);
        weigh(orbit);
        int best = liveliest(last);
        feeble = liveliness(last, axis) < FEEBLE * liveliness(last, best) ? feeble + 1 : 0;
        begin(last.point());
        if (feeble >= FEEBLE_ROUNDS) {
            axis = best;
            feeble = 0;
            return List.of();
        }
        return rounds;
    }

    private double lap(Orbit orbit, int i, int k) {
        double turn = space.region().turn(i);
        double from = Math.floor(orbit.before()[i] / turn);
        double level = turn * (orbit.point()[i] > orbit.before()[i] ? from + 1 + k : from - k);
        return orbit.zero(point -> point[i] - level);
    }

    private void begin(double[] point) {
        low = point.clone();
        high = point.clone();
        Arrays.fill(events, 0);
    }

    /** A coordinate that relaxes many times over within a step follows the others, and the sign of its rate is noise. */
    private void weigh(Orbit orbit) {
        double[][] jacobian = space.chartJacobian(orbit.point());
        for (int i = 0; i < n; i++) {
            double relaxations = Math.abs(jacobian[i][i]) * orbit.stepLength();
            stiffness[i] = Math.max(stiffness[i] / 2, Double.isFinite(relaxations) ? relaxations : 0);
        }
    }

    private int liveliest(SectionReturn round) {
        int best = 0;
        for (int k = 1; k < events.length; k++) {
            best = liveliness(round, k) > liveliness(round, best) ? k : best;
        }
        return preferred >= 0 && liveliness(round, preferred) >= ADEQUATE * liveliness(round, best) ? preferred : best;
    }

    private double liveliness(SectionReturn round, int k) {
        if (events[k] == 0 || k >= n) {
            return events[k] == 0 ? 0 : 1 / SectionReturn.RARE;
        }
        return round.range(k) * (round.isRare(k) ? SectionReturn.RARE : 1) / (1 + stiffness[k]);
    }
}
