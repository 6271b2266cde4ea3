package org.separatrix.bifurcation.plane;

import java.util.List;

/**
 * The cycle at a point of a curve of special cycles.
 *
 * @param parameters the point {p, q}
 * @param period the period
 * @param path states around it, in the direction of time
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record CriticalCycle(double[] parameters, double period, List<double[]> path) {}
