package org.separatrix.dynamics.orbits;

/**
 * The stretch of an orbit between two crossings of its {@link ReturnSection}.
 *
 * @param point the point of the chart at which it ends
 * @param time the time at which it ends
 * @param low the least value of each coordinate on the way
 * @param high the greatest
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record SectionReturn(PhaseSpace space, double[] point, double time, double[] low, double[] high) {
    /** A population that stays below this part of its scale moves no other. */
    static final double RARE = 1e-6;

    /** Whether a population stayed too rare to matter. */
    boolean isRare(int i) {
        return space.isLogarithmic(i) && high[i] < Math.log(RARE * space.scale(i));
    }

    /** How many units of the chart a coordinate covered. */
    double range(int i) {
        return (high[i] - low[i]) / space.unit(i);
    }

    /** The widest range among the states that matter. */
    double swing() {
        double swing = 0;
        for (int i = 0; i < point.length; i++) {
            swing = isRare(i) ? swing : Math.max(swing, range(i));
        }
        return swing;
    }

    /** By how many units of the chart a coordinate ends above that of another point. */
    double above(int i, double[] other) {
        return space.offset(i, point[i], other[i]) / space.unit(i);
    }

    /** This round with an earlier one, as if they were one. */
    SectionReturn with(SectionReturn earlier) {
        double[] least = new double[low.length];
        double[] most = new double[low.length];
        for (int i = 0; i < low.length; i++) {
            least[i] = Math.min(low[i], earlier.low[i]);
            most[i] = Math.max(high[i], earlier.high[i]);
        }
        return new SectionReturn(space, point, time, least, most);
    }
}
