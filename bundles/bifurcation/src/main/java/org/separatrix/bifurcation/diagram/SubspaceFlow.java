package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.periodic.AutonomousSystem;

/**
 * The flow in a subspace, as the system whose cycles are collocated. Its coordinates are those of the {@link Chart} in which
 * orbits are followed, without the absent states and with mere followers as they are, and the varied parameter comes first. Immutable.
 */
public final class SubspaceFlow implements AutonomousSystem {
    /** A species is rare once its peak is so many factors e below its size. */
    private static final double RARE = 3;

    /** The logarithm that stands for a state which has underflowed. */
    private static final double LEAST = -700;

    /** A rare species acts on nothing, so the scale of its logarithm grows by this for each factor e that it sinks. */
    private static final double LOOSENING = 2;

    /** A cycle that spans a state's whole size departs from its mean by this share of it. */
    private static final double AMPLITUDE = 0.5;

    private final ContinuationSpace space;
    private final InvariantSubspace subspace;
    private final int first;
    private final Chart chart;

    /** For each state, its sign if its coordinate is a logarithm, else 0. */
    private final int[] signs;

    /** The flow in the subspace of a point, for a branch in the free parameter of this index. */
    SubspaceFlow(ContinuationSpace space, double[] x, int first) {
        this(space, InvariantSubspace.of(space.field(), x), space.signs(x), first);
    }

    private SubspaceFlow(ContinuationSpace space, InvariantSubspace subspace, int[] signs, int first) {
        this.space = space;
        this.subspace = subspace;
        this.signs = signs;
        this.first = first;
        chart = space.field().chart(signs);
    }

    /** The same coordinates for a branch in the field's first parameter. */
    SubspaceFlow inFieldOrder() {
        return first == 0 ? this : new SubspaceFlow(space, subspace, signs, 0);
    }

    /** The field and its scales. */
    public ContinuationSpace space() {
        return space;
    }

    InvariantSubspace subspace() {
        return subspace;
    }

    /** The states at a point of the chart. None that is present underflows to zero. */
    public double[] state(double[] y) {
        double[] x = subspace.embed(y);
        Arrays.setAll(x, i -> signs[i] == 0 ? x[i] : signs[i] * Math.exp(Math.max(LEAST, x[i])));
        return x;
    }

    /** The coordinates of a point; absent species are dropped. */
    double[] coordinates(double[] x) {
        double[] y = subspace.restrict(x);
        Arrays.setAll(y, k -> isLogarithmic(k) ? Math.max(LEAST, Math.log(Math.abs(y[k]))) : y[k]);
        return y;
    }

    /** The same for a point of a phase space's chart, whose logarithms hold populations too rare for a double. */
    double[] coordinates(PhaseSpace orbits, double[] point) {
        double[] y = coordinates(orbits.fromChart(point));
        Arrays.setAll(
                y, k -> isLogarithmic(k) && orbits.isLogarithmic(subspace.state(k)) ? point[subspace.state(k)] : y[k]);
        return y;
    }

    /** Parameters in the field's order from those in the chart's, and the other way round. */
    double[] swapped(double[] p) {
        if (first == 0) {
            return p;
        }
        double[] swapped = p.clone();
        swapped[0] = p[first];
        swapped[first] = p[0];
        return swapped;
    }

    double rounded(double value) {
        return space.rounded(first, value);
    }

    /** The sign of a state all over the chart; 0 if it has none. */
    int sign(int state) {
        return signs[state];
    }

    /** A point of the subspace with the chart's signs. */
    double[] representative() {
        double[] x = new double[signs.length];
        Arrays.setAll(x, i -> signs[i] != 0 ? signs[i] : subspace.has(i) ? 1 : 0);
        return x;
    }

    /** Whether another flow has the same coordinates for the states. */
    public boolean matches(SubspaceFlow other) {
        return subspace.equals(other.subspace) && Arrays.equals(signs, other.signs);
    }

    @Override
    public int dimension() {
        return subspace.dimension();
    }

    @Override
    public void jet(double[] y, double[] p, double[][] jet) {
        double[] u = subspace.embed(y);
        double[] parameters = swapped(p);
        double[] rates = new double[u.length];
        double[][] byStates = new double[u.length][u.length];
        double[][] byParameters = new double[u.length][p.length];
        chart.rates(0, u, parameters, rates);
        chart.jacobian(0, u, parameters, byStates);
        chart.parameterJacobian(0, u, parameters, byParameters);
        int n = y.length;
        for (int i = 0; i < n; i++) {
            int state = subspace.state(i);
            for (int k = 0; k < n; k++) {
                jet[i][k] = byStates[state][subspace.state(k)];
            }
            System.arraycopy(swapped(byParameters[state]), 0, jet[i], n, p.length);
            jet[i][n + p.length] = rates[state];
        }
    }

    @Override
    public boolean isLogarithmic(int coordinate) {
        return signs[subspace.state(coordinate)] != 0;
    }

    @Override
    public double turn(int coordinate) {
        return space.field().turn(subspace.state(coordinate));
    }

    @Override
    public double size(int coordinate, double value) {
        double size = space.size(subspace.state(coordinate));
        return isLogarithmic(coordinate)
                ? 1 + LOOSENING * Math.max(0, Math.log(size) - RARE - value)
                : AMPLITUDE * size;
    }

    @Override
    public double parameterSize(int parameter, double value) {
        return space.parameterScale(parameter == 0 ? first : parameter == first ? 0 : parameter, value);
    }
}
