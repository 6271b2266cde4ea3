package org.separatrix.numerics.periodic;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A partition of one period, scaled to [0, 1], and the layout of the unknowns on it: the coordinates at each node of
 * each interval, then the logarithm of the period, then the parameters. Immutable.
 */
final class Mesh {
    private final double[] times;
    private final int dimension;

    Mesh(double[] times, int dimension) {
        this.times = times;
        this.dimension = dimension;
    }

    static Mesh uniform(int intervals, int dimension) {
        double[] times = new double[intervals + 1];
        Arrays.setAll(times, j -> (double) j / intervals);
        return new Mesh(times, dimension);
    }

    int intervals() {
        return times.length - 1;
    }

    int dimension() {
        return dimension;
    }

    double width(int interval) {
        return times[interval + 1] - times[interval];
    }

    double time(int interval, int node) {
        return times[interval] + Gauss.NODE[node] * width(interval);
    }

    /** Where the coordinates of a node begin among the unknowns. */
    int index(int interval, int node) {
        return (interval * Gauss.NODES + node) * dimension;
    }

    /** Where the logarithm of the period stands; the parameters follow it. */
    int periodIndex() {
        return index(intervals(), 0);
    }

    double[] node(double[] u, int interval, int node) {
        return Arrays.copyOfRange(u, index(interval, node), index(interval, node) + dimension);
    }

    /** The derivative of an interval's polynomial at its end, by the share of the interval. */
    double[] velocity(double[] u, int interval) {
        double[] velocity = new double[dimension];
        int start = index(interval, 0);
        for (int k = 1; k < Gauss.NODES; k++) {
            for (int i = 0; i < dimension; i++) {
                velocity[i] += Gauss.END_SLOPE[k] * (u[start + k * dimension + i] - u[start + i]);
            }
        }
        return velocity;
    }

    double[] parameters(double[] u) {
        return Arrays.copyOfRange(u, periodIndex() + 1, u.length);
    }

    /** The logarithm of the period and the parameters. */
    double[] tail(double[] u) {
        return Arrays.copyOfRange(u, periodIndex(), u.length);
    }

    /** The coordinates at any phase, which is taken modulo 1. */
    double[] value(double[] u, double phase) {
        double time = phase - Math.floor(phase);
        int found = Arrays.binarySearch(times, time);
        int interval = Math.max(0, Math.min(intervals() - 1, found >= 0 ? found : -found - 2));
        double[] basis = Gauss.basis((time - times[interval]) / width(interval));
        double[] value = node(u, interval, 0);
        int start = index(interval, 0);
        for (int k = 1; k < Gauss.NODES; k++) {
            for (int i = 0; i < dimension; i++) {
                value[i] += basis[k] * (u[start + k * dimension + i] - u[start + i]);
            }
        }
        return value;
    }

    /** The unknowns of a profile, followed by the logarithm of the period and the parameters. */
    double[] sample(DoubleFunction<double[]> profile, double[] tail) {
        double[] u = new double[periodIndex() + tail.length];
        for (int j = 0; j < intervals(); j++) {
            for (int k = 0; k < Gauss.NODES; k++) {
                System.arraycopy(profile.apply(time(j, k)), 0, u, index(j, k), dimension);
            }
        }
        System.arraycopy(tail, 0, u, periodIndex(), tail.length);
        return u;
    }

    /** The unknowns of another mesh, interpolated to this one. */
    double[] transfer(Mesh from, double[] u) {
        return sample(phase -> from.value(u, phase), from.tail(u));
    }

    /** The mean of each coordinate over the period. */
    double[] mean(double[] u) {
        double[] mean = new double[dimension];
        for (int j = 0; j < intervals(); j++) {
            for (int k = 1; k < Gauss.NODES; k++) {
                for (int i = 0; i < dimension; i++) {
                    mean[i] += width(j) * Gauss.WEIGHT[k] * u[index(j, k) + i];
                }
            }
        }
        return mean;
    }

    /** For each coordinate, the mean product of the departures of two profiles from their means. */
    double[] covariance(double[] u, double[] v) {
        double[] first = mean(u);
        double[] second = mean(v);
        double[] sum = new double[dimension];
        for (int j = 0; j < intervals(); j++) {
            for (int k = 1; k < Gauss.NODES; k++) {
                for (int i = 0; i < dimension; i++) {
                    int at = index(j, k) + i;
                    sum[i] += width(j) * Gauss.WEIGHT[k] * (u[at] - first[i]) * (v[at] - second[i]);
                }
            }
        }
        return sum;
    }

    /** The least and the greatest value of a coordinate at the nodes. */
    double[] bounds(double[] u, int coordinate) {
        double low = u[coordinate];
        double high = low;
        for (int at = coordinate; at < periodIndex(); at += dimension) {
            low = u[at] < low ? u[at] : low;
            high = u[at] > high ? u[at] : high;
        }
        return new double[] {low, high};
    }

    /** The same partition, for another number of coordinates. */
    Mesh withDimension(int count) {
        return new Mesh(times, count);
    }

    /** This mesh twice in a row. */
    Mesh doubled() {
        double[] twice = new double[2 * intervals() + 1];
        for (int j = 0; j <= intervals(); j++) {
            twice[j] = times[j] / 2;
            twice[j + intervals()] = (1 + times[j]) / 2;
        }
        return new Mesh(twice, dimension);
    }

    /** A mesh of so many intervals that gives each the same share of the present intervals' demands. */
    Mesh equidistributed(double[] demands, int count) {
        double share = Arrays.stream(demands).sum() / count;
        double[] spread = new double[count + 1];
        int interval = 0;
        double before = 0;
        for (int j = 1; j < count; j++) {
            while (interval < demands.length - 1 && before + demands[interval] < j * share) {
                before += demands[interval++];
            }
            spread[j] = times[interval] + width(interval) * (j * share - before) / demands[interval];
        }
        spread[count] = 1;
        return new Mesh(spread, dimension);
    }
}
