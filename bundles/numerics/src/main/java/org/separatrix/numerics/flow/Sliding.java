package org.separatrix.numerics.flow;

import java.util.BitSet;
import java.util.List;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.Switches;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.linear.Lu;

/**
 * Motion along surfaces that the fields on both sides push a trajectory into, as under a harvest above a threshold. It
 * follows Filippov's field f + Σ λ_j (f_j − f), where f_j has the modes beyond the j-th surface, and the shares λ_j make
 * it tangent to all of them. A surface holds while its share is between 0 and 1.
 */
final class Sliding {
    /** A speed across a surface below this fraction of the speeds that are mixed is rounding. */
    private static final double TANGENT = 1e-10;

    /** The relative step of the differences for the Jacobian matrix: near the root of the rounding, where they err least. */
    private static final double DIFFERENCE = 1e-7;

    /** The rounding that mixing leaves in a rate, in units in its last place. */
    private static final double MIXING_ULPS = 4;

    private final Switches switches;
    private final double[] near;
    private final List<Surface> surfaces;
    private final double[][] far;
    private final BitSet mixed = new BitSet();

    /** The switches that change together at a surface, and a setting with their modes beyond it. */
    record Surface(int[] modes, double[] beyond) {}

    Sliding(Switches switches, double[] near, List<Surface> surfaces) {
        this.switches = switches;
        this.near = near;
        this.surfaces = surfaces;
        far = new double[surfaces.size()][];
        for (int j = 0; j < far.length; j++) {
            far[j] = near.clone();
            switches.copyModes(surfaces.get(j).modes(), surfaces.get(j).beyond(), far[j]);
            for (int k : surfaces.get(j).modes()) {
                mixed.set(k);
            }
        }
    }

    /** Whether a switch belongs to one of the surfaces. */
    boolean mixes(int k) {
        return mixed.get(k);
    }

    /** The last of the surfaces that does not hold the trajectory at a point, or -1. */
    int lastLoose(double t, double[] x) {
        double[] shares = far.length == 0 ? new double[0] : shares(t, x);
        for (int j = far.length - 1; j >= 0; j--) {
            for (int k : surfaces.get(j).modes()) {
                double toward = switches.speed(k, t, x, near);
                double[] changes = changes(k, t, x, toward);
                boolean pushedBack = (switches.mode(far[j], k) - switches.mode(near, k)) * changes[j] < 0;
                double drift = Math.abs(toward + Dense.dot(shares, changes));
                if (!(pushedBack && shares[j] > 0 && shares[j] <= 1 && drift <= TANGENT * Dense.norm(changes))) {
                    return j;
                }
            }
        }
        return -1;
    }

    /** What crossing each surface does to the speed of a switch. */
    private double[] changes(int k, double t, double[] x, double toward) {
        double[] changes = new double[far.length];
        for (int j = 0; j < far.length; j++) {
            changes[j] = switches.speed(k, t, x, far[j]) - toward;
        }
        return changes;
    }

    private double[] shares(double t, double[] x) {
        double[][] matrix = new double[far.length][];
        double[] wanted = new double[far.length];
        for (int j = 0; j < far.length; j++) {
            int k = surfaces.get(j).modes()[0];
            wanted[j] = -switches.speed(k, t, x, near);
            matrix[j] = changes(k, t, x, -wanted[j]);
        }
        return Lu.of(matrix).solve(wanted);
    }

    /** The mixed field in a chart of the smooth system. */
    VectorField field(Chart chart) {
        return new VectorField() {
            @Override
            public int dimension() {
                return chart.dimension();
            }

            @Override
            public void evaluate(double t, double[] y, double[] rate) {
                mix(chart, t, y, rate);
            }

            @Override
            public void jacobian(double t, double[] y, double[][] jacobian) {
                double[] here = new double[y.length];
                double[] there = new double[y.length];
                mix(chart, t, y, here);
                for (int j = 0; j < y.length; j++) {
                    double[] moved = y.clone();
                    moved[j] += DIFFERENCE * (Math.abs(y[j]) + DIFFERENCE);
                    mix(chart, t, moved, there);
                    for (int i = 0; i < y.length; i++) {
                        jacobian[i][j] = (there[i] - here[i]) / (moved[j] - y[j]);
                    }
                }
            }
        };
    }

    private void mix(Chart chart, double t, double[] y, double[] rate) {
        double[] shares = shares(t, chart.fromChart(y));
        double[] base = new double[y.length];
        double[] other = new double[y.length];
        chart.rates(t, y, near, base);
        System.arraycopy(base, 0, rate, 0, y.length);
        for (int j = 0; j < far.length; j++) {
            chart.rates(t, y, far[j], other);
            for (int i = 0; i < y.length; i++) {
                rate[i] += shares[j] * (other[i] - base[i]);
            }
        }
        for (int i = 0; i < y.length; i++) {
            // What cancels to rounding is zero: it would carry the state off the surface, or below zero.
            rate[i] = Math.abs(rate[i]) <= MIXING_ULPS * Math.ulp(base[i]) ? 0 : rate[i];
        }
    }
}
