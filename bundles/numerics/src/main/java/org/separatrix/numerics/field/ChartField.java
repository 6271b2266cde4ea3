package org.separatrix.numerics.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.integration.VectorField;

/** The rates in a {@link Chart}: by the compiled code where that is right, and else by {@link WideExponent}. For one thread. */
public final class ChartField implements VectorField {
    /** Above this logarithm, a product of states that underflows is nothing beside the state itself. */
    private static final double DEEP = -200;

    /** Below this logarithm a state is about to underflow. */
    private static final double LEAST = -700;

    /** An absent state is read as so much rarer than the fourth power of the rarest one present. */
    private static final double BELOW_ALL = -1e4;

    private final Chart chart;
    private final Kernel kernel;
    private final int[] signs;
    private final boolean[] divided;

    private final double[] p;
    private final double[] x;
    private final double[] exponents;
    private @Nullable WideExponent wide;

    public ChartField(Chart chart, double[] p) {
        this.p = p;
        this.chart = chart;
        kernel = chart.numerators.kernel();
        signs = chart.signs;
        divided = chart.divided;
        x = new double[signs.length];
        exponents = new double[signs.length];
    }

    @Override
    public int dimension() {
        return x.length;
    }

    @Override
    public void evaluate(double t, double[] u, double[] rate) {
        if (chart.plain) {
            kernel.evaluate(t, u, p, rate);
        } else if (locate(u)) {
            kernel.evaluate(t, x, p, rate);
            for (int i = 0; i < x.length; i++) {
                if (divided[i]) {
                    rate[i] /= x[i];
                }
            }
        } else {
            WideExponent rates = widely(t, u);
            for (int i = 0; i < x.length; i++) {
                rate[i] = divided[i] ? rates.output(i, 1 / x[i], -exponents[i]) : rates.output(i, 1, 0);
            }
            restAbsentGroups(t, u, rate);
        }
    }

    /** An absent state that others feed has no rate of its own; it shows by a rate that depends on how absent it is. */
    private void restAbsentGroups(double t, double[] u, double[] rate) {
        for (int i = 0; i < x.length; i++) {
            if (divided[i] && isAbsent(u[i]) && wide != null) {
                exponents[i] *= 2;
                wide.run(t, x, exponents, p);
                double deeper = wide.output(i, 1 / x[i], -exponents[i]);
                exponents[i] /= 2;
                rate[i] = Double.isFinite(deeper) && Double.isFinite(rate[i]) ? rate[i] : 0;
            }
        }
    }

    private static boolean isAbsent(double u) {
        return u <= Chart.ABSENT / 2;
    }

    /** The logarithm of the rate f of a state that is divided by; NaN if the rate is negative. */
    public double logarithmOfRate(double t, double[] u, int state) {
        return widely(t, u).logarithm(state);
    }

    /** Finds the states, and returns whether ordinary numbers will do. */
    private boolean locate(double[] u) {
        int deep = 0;
        for (int i = 0; i < x.length; i++) {
            if (signs[i] == 0) {
                x[i] = u[i];
            } else if (!(u[i] < DEEP)) {
                x[i] = signs[i] * Math.exp(u[i]);
            } else if (divided[i] || !chart.regular && ++deep > 1) {
                return false;
            } else {
                x[i] = u[i] > LEAST ? signs[i] * Math.exp(u[i]) : chart.regular ? 0 : signs[i] * Math.exp(LEAST);
            }
        }
        return true;
    }

    private WideExponent widely(double t, double[] u) {
        double rarest = 0;
        for (int i = 0; i < x.length; i++) {
            rarest = signs[i] != 0 && !isAbsent(u[i]) ? Math.min(rarest, u[i]) : rarest;
        }
        for (int i = 0; i < x.length; i++) {
            boolean deep = signs[i] != 0 && u[i] < DEEP;
            x[i] = signs[i] == 0 ? u[i] : deep ? signs[i] : signs[i] * Math.exp(u[i]);
            exponents[i] = !deep ? 0 : isAbsent(u[i]) ? 4 * rarest + BELOW_ALL : u[i];
        }
        WideExponent rates = wide == null ? new WideExponent(chart.numerators.rateProgram()) : wide;
        wide = rates;
        rates.run(t, x, exponents, p);
        return rates;
    }

    @Override
    public void jacobian(double t, double[] u, double[][] jacobian) {
        derivatives(chart.numerators.byStates(), true, t, u, jacobian);
        double[] rate = null;
        for (int i = 0; i < x.length; i++) {
            if (divided[i] && !isAbsent(u[i])) {
                if (rate == null) {
                    rate = new double[x.length];
                    evaluate(t, u, rate);
                }
                jacobian[i][i] -= rate[i];
            }
        }
    }

    void parameterJacobian(double t, double[] u, double[][] out) {
        derivatives(chart.numerators.byParameters(), false, t, u, out);
    }

    /** The numerators' derivatives, with each row divided by its state and each column of a logarithm times its own. */
    private void derivatives(Partials partials, boolean byStates, double t, double[] u, double[][] out) {
        double[] entries = null;
        WideExponent deep = null;
        if (locate(u)) {
            entries = partials.entries(t, x, p);
        } else {
            widely(t, u);
            deep = new WideExponent(partials.program());
            deep.run(t, x, exponents, p);
        }
        for (int i = 0; i < x.length; i++) {
            Arrays.fill(out[i], 0);
        }
        for (int k = 0; k < partials.count(); k++) {
            int i = partials.row(k);
            int j = partials.column(k);
            boolean scaled = byStates && signs[j] != 0;
            if (divided[i] && isAbsent(u[i]) || scaled && isAbsent(u[j])) {
                continue;
            }
            double factor = (scaled ? x[j] : 1) / (divided[i] ? x[i] : 1);
            if (entries != null) {
                out[i][j] = factor == 0 ? 0 : factor * entries[k];
            } else if (deep != null) {
                out[i][j] = deep.output(k, factor, (scaled ? exponents[j] : 0) - (divided[i] ? exponents[i] : 0));
            }
        }
    }
}
