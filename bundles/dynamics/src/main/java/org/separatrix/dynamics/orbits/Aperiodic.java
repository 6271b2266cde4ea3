package org.separatrix.dynamics.orbits;

import java.util.List;

/**
 * An attractor that is neither a point nor a cycle.
 *
 * @param exponent the largest Lyapunov exponent
 * @param error its standard error, from batches of the orbit
 * @param chaotic whether the exponent is clearly positive; otherwise the motion is quasi-periodic
 * @param path states along an orbit on it
 */
public record Aperiodic(double exponent, double error, boolean chaotic, List<double[]> path) {
    /** The least value of each state. */
    public double[] min() {
        return Polyline.extreme(path, -1);
    }

    /** The greatest value of each state. */
    public double[] max() {
        return Polyline.extreme(path, 1);
    }
}
