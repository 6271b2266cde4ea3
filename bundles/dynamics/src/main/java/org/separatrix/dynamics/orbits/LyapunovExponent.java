package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The largest Lyapunov exponent by Benettin's method: a neighbour is followed beside an orbit, and drawn back to its
 * first distance after each stretch. The exponent is the mean logarithmic growth of that distance.
 */
final class LyapunovExponent {
    /** The orbit and its neighbour must err by far less than they lie apart. */
    static final double TOLERANCE = 1e-9;

    /** The distance of the neighbour, in units of the chart: far above the tolerance, and still linear. */
    private static final double APART = 1e-5;

    /** The steps of a stretch, in which that distance cannot grow out of the linear range. */
    private static final int STRETCH = 24;

    /** The batches whose scatter gives the standard error. */
    private static final int BATCHES = 10;

    /** Shear on a torus parts orbits linearly in time; only chaos parts them by e to this power within a run. */
    private static final double CHAOTIC_GROWTH = 20;

    /** The steps over which the extremes of the states are taken, to see whether the orbit still drifts. */
    private static final int BLOCK = 4000;

    /** On an attractor, an extreme differs from block to block by less than this part of the state's range. */
    private static final double DRIFT = 0.25;

    /** So many blocks give the exponent to a few percent. */
    private static final int ENOUGH = 10;

    /** Chaos needs an exponent of so many standard errors. */
    private static final double SIGNIFICANT = 3;

    /** A population below this part of its scale has long died out, and would add its neutral direction. */
    private static final double GONE = 1e-40;

    /** A neighbour that has come nearer than this part of its distance is lost in the errors of the orbits. */
    private static final double LEAST_GROWTH = 1e-6;

    private static final int MOST_STATES = 40_000;

    private final PhaseSpace space;
    private final Monitor monitor;
    private final List<double[]> stretches = new ArrayList<>();
    private final List<double[]> path = new ArrayList<>();
    private final List<double[][]> blocks = new ArrayList<>();
    private final double[][] block;
    private int seen;
    private double[] neighbour;
    private double since;
    private double contraction;

    LyapunovExponent(Orbit orbit, Monitor monitor) {
        space = orbit.space();
        this.monitor = monitor;
        block = new double[2][space.dimension()];
        since = orbit.time();
        neighbour = orbit.point().clone();
        for (int i = 0; i < neighbour.length; i++) {
            neighbour[i] += isCounted(orbit, i) ? APART * space.unit(i) / Math.sqrt(neighbour.length) : 0;
        }
    }

    private boolean isCounted(Orbit orbit, int i) {
        return !space.isLogarithmic(i) || orbit.state()[i] > GONE * space.scale(i);
    }

    /** Sees the orbit's last step. */
    void observe(Orbit orbit) {
        for (int k = 1; k <= 4 && path.size() < MOST_STATES; k++) {
            path.add(space.fromChart(orbit.pointAt(k / 4.0)));
        }
        for (int i = 0; i < neighbour.length; i++) {
            double value = isCounted(orbit, i) ? orbit.state()[i] / space.scale(i) : 0;
            block[0][i] = seen % BLOCK == 0 ? value : Math.min(block[0][i], value);
            block[1][i] = seen % BLOCK == 0 ? value : Math.max(block[1][i], value);
        }
        if (++seen % BLOCK == 0) {
            blocks.add(LinearAlgebra.copy(block));
        }
        contraction += orbit.stepLength() * (space.divergence(orbit.before()) + space.divergence(orbit.point())) / 2;
        if (orbit.steps() % STRETCH != 0) {
            return;
        }
        double span = orbit.time() - since;
        Orbit beside = Orbit.inChart(space, neighbour, 1, TOLERANCE, monitor).until(span);
        while (beside.step()) {
            neighbour = beside.point().clone();
        }
        double square = 0;
        for (int i = 0; i < neighbour.length; i++) {
            neighbour[i] = isCounted(orbit, i) ? neighbour[i] - orbit.point()[i] : 0;
            square += Math.pow(neighbour[i] / space.unit(i), 2);
        }
        double growth = Math.max(LEAST_GROWTH, Math.sqrt(square) / APART);
        for (int i = 0; i < neighbour.length; i++) {
            neighbour[i] = orbit.point()[i] + neighbour[i] / growth;
        }
        stretches.add(new double[] {span, Math.log(growth)});
        since = orbit.time();
    }

    /** Whether volumes have kept their size along the orbit, as they do in a conservative system. */
    boolean isConservative() {
        return Math.abs(contraction) < CHAOTIC_GROWTH;
    }

    /** Whether enough of the orbit has been seen for an estimate. */
    boolean isReady() {
        return blocks.size() >= ENOUGH;
    }

    /** Whether the orbit has moved on from where the measurement began, which was then part of a transient. */
    boolean hasDrifted() {
        for (int i = 0; i < neighbour.length && blocks.size() > 1; i++) {
            double[][] first = blocks.get(0);
            double[][] last = blocks.get(blocks.size() - 1);
            double range = Math.max(first[1][i], last[1][i]) - Math.min(first[0][i], last[0][i]);
            double shift = Math.max(Math.abs(first[0][i] - last[0][i]), Math.abs(first[1][i] - last[1][i]));
            if (shift > DRIFT * range && range > TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    Aperiodic result() {
        double[] times = new double[BATCHES];
        double[] growths = new double[BATCHES];
        double time = 0;
        double growth = 0;
        for (int k = 0; k < stretches.size(); k++) {
            times[k * BATCHES / stretches.size()] += stretches.get(k)[0];
            growths[k * BATCHES / stretches.size()] += stretches.get(k)[1];
            time += stretches.get(k)[0];
            growth += stretches.get(k)[1];
        }
        double exponent = growth / time;
        // The variance of the mean of the batches: their sample variance over their number.
        double variance = 0;
        for (int batch = 0; batch < BATCHES; batch++) {
            variance += Math.pow(growths[batch] / times[batch] - exponent, 2) / (BATCHES * (BATCHES - 1));
        }
        double error = Math.sqrt(variance);
        return new Aperiodic(
                exponent, error, growth > CHAOTIC_GROWTH && exponent > SIGNIFICANT * error, List.copyOf(path));
    }
}
