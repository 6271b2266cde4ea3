package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.algebra.Lazy;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/**
 * A point of a branch of cycles: the parameters, and the {@link Cycle} there. The rest is what continuation asks of the
 * collocated orbit, in the reduced states, to steer by.
 */
public final class BranchCycle {

    /** A species whose peak is below this share of its size has died out: the cycle without it is the same to that. */
    private static final double EXTINCT = 1e-8;

    /** A state that dies out with another is by then below this share of its size. */
    private static final double FADING = 1e-5;

    /** A cycle that is so many sizes large is escaping: what is of ordinary size on it is lost in the mesh's error. */
    private static final double LARGEST = 1e7;

    /** A generous bound on the error of a coordinate, beside its peak. */
    private static final double MESH_ERROR = 1e-3;

    private final PeriodicOrbit orbit;
    private final Lazy<Cycle> cycle = new Lazy<>(() -> CollocatedCycles.describe(this));

    /** The point of a solution in the coordinates of a {@link SubspaceFlow}. */
    public BranchCycle(PeriodicOrbit orbit) {
        this.orbit = orbit;
    }

    /** The cycle at a point of a curve of cycles. */
    public static BranchCycle at(CurvePoint point) {
        return new BranchCycle(PeriodicOrbit.at(point));
    }

    /** The cycle, in all the states of the model, also those that conservation laws removed. */
    public Cycle cycle() {
        return cycle.get();
    }

    /** The solution of the collocation equations. */
    public PeriodicOrbit orbit() {
        return orbit;
    }

    /** The coordinates in which it was computed. */
    public SubspaceFlow chart() {
        return (SubspaceFlow) orbit.problem().family();
    }

    /** The varied parameter. */
    public double value() {
        return chart().rounded(orbit.parameters()[0]);
    }

    /** All the free parameters. */
    public double[] parameters() {
        return chart().swapped(orbit.parameters());
    }

    /** The period. */
    public double period() {
        return orbit.period();
    }

    /** The reduced states along it, as a closed path. */
    public List<double[]> path() {
        return orbit.path().stream().map(chart()::state).toList();
    }

    /** A point of it near the peak of its first state. */
    public double[] peak() {
        return chart().space()
                .field()
                .ranges()
                .wrapped(chart().state(orbit.path().stream()
                        .max(Comparator.comparingDouble(y -> y[0]))
                        .orElseThrow()));
    }

    /** The least population as a share of its size, passing over any that is zero all along. */
    public double feasibility() {
        ContinuationSpace space = chart().space();
        double least = 1;
        for (int k = 0; k < chart().dimension(); k++) {
            int state = chart().subspace().state(k);
            least = chart().sign(state) < 0 && !space.field().isSigned(state) ? -1 : least;
        }
        double[] p = parameters();
        for (int state : space.field().exhaustible()) {
            int kept = space.field().keptAs(state);
            if (kept >= 0 && (!chart().subspace().has(kept) || chart().sign(kept) != 0)) {
                continue;
            }
            double[] shares = kept < 0
                    ? path().stream()
                            .mapToDouble(x -> space.populations(x, p)[state])
                            .sorted()
                            .toArray()
                    : Vectors.times(
                            1 / space.size(kept),
                            orbit.bounds(chart().subspace().coordinate(kept)));
            // What is proved to stay positive dips below zero only by the error of the mesh.
            boolean rounding = shares[0] < 0
                    && shares[0] > -MESH_ERROR * shares[shares.length - 1]
                    && space.staysNonNegative(state);
            if (!rounding && Math.max(-shares[0], shares[shares.length - 1]) > ContinuationSpace.NEGATIVE) {
                least = Math.min(least, shares[0] + ContinuationSpace.NEGATIVE);
            }
        }
        return least;
    }

    /** Whether it lies within the walls of the model, which no orbit crosses. */
    public boolean isInside() {
        return chart().space().isInside(chart().state(orbit.at(0)), parameters());
    }

    /** The same cycle, with the parameters of its chart in the field's order. */
    public BranchCycle inFieldOrder() {
        return new BranchCycle(orbit.in(chart().inFieldOrder(), parameters()));
    }

    /** The species whose peak has fallen below {@link #EXTINCT}, or -1. */
    public int dying() {
        for (int k = 0; k < chart().dimension(); k++) {
            int state = chart().subspace().state(k);
            if (chart().isLogarithmic(k)
                    && orbit.bounds(k)[1] < Math.log(EXTINCT * chart().space().size(state))
                    && remnant()[state] == 0) {
                return state;
            }
        }
        return -1;
    }

    /** A point of the subspace that is left without the states that are all but gone. */
    double[] remnant() {
        ContinuationSpace space = chart().space();
        return space.field()
                .without(
                        chart().representative(),
                        i -> !chart().subspace().has(i)
                                || height(chart().subspace().coordinate(i)) < FADING * space.size(i));
    }

    /** The greatest magnitude of a coordinate's state. */
    private double height(int coordinate) {
        double[] bounds = orbit.bounds(coordinate);
        return chart().isLogarithmic(coordinate) ? Math.exp(bounds[1]) : Math.max(-bounds[0], bounds[1]);
    }

    /** Whether the cycle has grown beyond {@link #LARGEST}. */
    public boolean isEscaping() {
        for (int k = 0; k < chart().dimension(); k++) {

            if (chart().space().magnitude(chart().subspace().state(k), height(k)) > LARGEST) {
                return true;
            }
        }
        return false;
    }

    /** The weighted size of its swing, which is zero at a Hopf point. */
    public double swing() {
        return orbit.swing();
    }

    /** The logarithm of the factor by which a rare species, or its group, grows in one period. */
    public double invasion(int species) {
        return new TransverseMultipliers(this).of(species).get(0).logModulus();
    }

    /** The states that are zero all along the cycle because they started so. */
    public List<Integer> absent() {
        return IntStream.range(0, chart().space().field().dimension())
                .filter(i -> !chart().subspace().has(i))
                .boxed()
                .toList();
    }

    /** How far another cycle is, in period, parameters, means and swings. */
    public double distance(BranchCycle other) {
        if (!chart().matches(other.chart())) {
            return Double.POSITIVE_INFINITY;
        }
        return Vectors.distance(
                orbit.position(), other.orbit.position(), orbit.problem().positionWeights(orbit.unknowns()));
    }

    /** The states that oscillate of themselves; the others only follow them. */
    List<Integer> driving() {
        return orbit.driving().stream().map(chart().subspace()::state).toList();
    }

    /** How closely the cycle passes a point, as a share of its extent. States that lag behind the others do not count. */
    public double approach(double[] x) {
        List<Integer> driving = driving();
        int[] driven = IntStream.range(0, x.length)
                .filter(i -> chart().subspace().has(i) && !driving.contains(i))
                .toArray();
        double nearest = Double.POSITIVE_INFINITY;
        double farthest = 0;
        for (double[] point : path()) {
            Arrays.stream(driven).forEach(i -> point[i] = x[i]);
            double distance = chart().space().distance(x, point);
            nearest = Math.min(nearest, distance);
            farthest = Math.max(farthest, distance);
        }
        return nearest / farthest;
    }
}
