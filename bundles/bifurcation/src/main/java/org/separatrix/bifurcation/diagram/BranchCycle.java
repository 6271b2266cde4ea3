package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.periodic.Multiplier;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/**
 * A cycle, in the states of its model.
 *
 * @param orbit the solution in the coordinates of a {@link SubspaceFlow}
 */
public record BranchCycle(PeriodicOrbit orbit) {
    /** The error of the logarithm of a multiplier near the unit circle. */
    public static final double NOISE = 1e-9;

    private static final double EXTINCT = 1e-8;

    /** A state that dies out with another is by then below this share of its size. */
    private static final double FADING = 1e-5;

    private static final double LARGEST = 1e7;

    /** A trough below this share of the peak is lost in the error of a coordinate that is no logarithm. */
    private static final double RESOLVED = 1e-7;

    /** A generous bound on the error of a coordinate, beside its peak. */
    private static final double MESH_ERROR = 1e-3;

    /** The cycle at a point of a curve of cycles. */
    public static BranchCycle at(CurvePoint point) {
        return new BranchCycle(PeriodicOrbit.at(point));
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

    /** The states along it, as a closed path. */
    public List<double[]> path() {
        return orbit.path().stream().map(chart()::state).toList();
    }

    /** A point of it near the peak of its first state. */
    public double[] peak() {
        return chart().space()
                .field()
                .wrapped(chart().state(orbit.path().stream()
                        .max(Comparator.comparingDouble(y -> y[0]))
                        .orElseThrow()));
    }

    /** The least and the greatest value of one of the model's states, before conservation laws removed any. */
    public double[] extremes(int state) {
        ContinuationField field = chart().space().field();
        int kept = field.keptAs(state);
        if (kept < 0) {
            double[] p = parameters();
            ToDoubleFunction<double[]> value = y -> field.allStates(chart().state(y), p)[state];
            return new double[] {orbit.least(value), orbit.greatest(value)};
        }
        if (!chart().face().has(kept)) {
            return new double[2];
        }
        int k = chart().face().coordinate(kept);
        if (orbit.goesRound(k)) {
            return new double[] {field.seam(kept), field.seam(kept) + field.turn(kept)};
        }
        double[] extremes = {orbit.least(y -> y[k]), orbit.greatest(y -> y[k])};
        if (field.turn(kept) > 0) {
            double middle = (extremes[0] + extremes[1]) / 2;
            Arrays.setAll(extremes, end -> extremes[end] + field.wrapped(kept, middle) - middle);
        }
        int sign = chart().sign(kept);
        Arrays.setAll(extremes, end -> sign == 0 ? extremes[end] : sign * Math.exp(extremes[end]));
        Arrays.sort(extremes);
        if (sign == 0
                && Math.abs(extremes[0]) < RESOLVED * extremes[1]
                && chart().space().staysNonNegative(state)) {
            extremes[0] = 0;
        }
        return extremes;
    }

    /** The least population as a share of its size, passing over any that is zero all along. */
    public double feasibility() {
        ContinuationSpace space = chart().space();
        double least = 1;
        for (int k = 0; k < chart().dimension(); k++) {
            int state = chart().face().state(k);
            least = chart().sign(state) < 0 && !space.field().isSigned(state) ? -1 : least;
        }
        double[] p = parameters();
        for (int state : space.field().exhaustible()) {
            int kept = space.field().keptAs(state);
            if (kept >= 0 && (!chart().face().has(kept) || chart().sign(kept) != 0)) {
                continue;
            }
            double[] shares = kept < 0
                    ? path().stream()
                            .mapToDouble(x -> space.populations(x, p)[state])
                            .sorted()
                            .toArray()
                    : Vectors.times(
                            1 / space.size(kept), orbit.bounds(chart().face().coordinate(kept)));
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

    /** The species whose peak has fallen below 1e-8 of its size, or -1. */
    public int dying() {
        for (int k = 0; k < chart().dimension(); k++) {
            int state = chart().face().state(k);
            if (chart().isLogarithmic(k)
                    && orbit.bounds(k)[1] < Math.log(EXTINCT * chart().space().size(state))
                    && remnant()[state] == 0) {
                return state;
            }
        }
        return -1;
    }

    /** A point of the face that is left without the states that are all but gone. */
    double[] remnant() {
        ContinuationSpace space = chart().space();
        return space.field()
                .without(
                        chart().representative(),
                        i -> !chart().face().has(i) || height(chart().face().coordinate(i)) < FADING * space.size(i));
    }

    /** The greatest magnitude of a coordinate's state. */
    private double height(int coordinate) {
        double[] bounds = orbit.bounds(coordinate);
        return chart().isLogarithmic(coordinate) ? Math.exp(bounds[1]) : Math.max(-bounds[0], bounds[1]);
    }

    /** Whether the cycle has grown to 1e7 times the size of a state. */
    public boolean isEscaping() {
        for (int k = 0; k < chart().dimension(); k++) {

            if (chart().space().magnitude(chart().face().state(k), height(k)) > LARGEST) {
                return true;
            }
        }
        return false;
    }

    /** The weighted size of its swing, which is zero at a Hopf point. */
    public double swing() {
        return orbit.swing();
    }

    /** The absent states that invade together with one. */
    List<Integer> group(int species) {
        ContinuationField field = chart().space().field();
        return field.hasFactor(species)
                ? List.of(species)
                : InvadingGroups.of(field, peak(), parameters(), species).group();
    }

    /** The block of the Jacobian that belongs to some absent states, at a point of the chart. */
    Function<double[], double[][]> across(List<Integer> states) {
        double[] p = parameters();
        return y -> InvadingGroups.block(chart().space().field().jacobian(chart().state(y), p), states);
    }

    /** The multipliers of the group of an absent state, by falling modulus; NaN if they are lost. */
    private List<Multiplier> transversal(int species) {
        ContinuationField field = chart().space().field();
        double[] p = parameters();
        if (field.hasFactor(species)) {
            return List.of(new Multiplier(orbit.integral(y -> field.growth(chart().state(y), p, species)), 0));
        }
        List<Integer> group = group(species);
        Function<double[], double[][]> block = across(group);
        List<Multiplier> found = group.size() == 1
                ? List.of(new Multiplier(orbit.integral(y -> block.apply(y)[0][0]), 0))
                : orbit.multipliers(block);
        return found.isEmpty() ? List.of(new Multiplier(Double.NaN, 0)) : found;
    }

    /** The logarithm of the factor by which a rare species, or its group, grows in one period. */
    public double invasion(int species) {
        return transversal(species).get(0).logModulus();
    }

    /** The first state of each absent group. */
    List<Integer> invaders() {
        return absent().stream()
                .filter(species -> group(species).get(0).equals(species))
                .toList();
    }

    /** The states that are zero all along the cycle because they started so. */
    public List<Integer> absent() {
        List<Integer> absent = new ArrayList<>();
        for (int i = 0; i < chart().space().field().dimension(); i++) {
            if (!chart().face().has(i)) {
                absent.add(i);
            }
        }
        return absent;
    }

    /** The multipliers by falling modulus, without the trivial one. */
    public List<Multiplier> multipliers() {
        List<Multiplier> all = new ArrayList<>(orbit.floquet().multipliers());
        invaders().forEach(species -> all.addAll(transversal(species)));
        all.sort(Comparator.comparingDouble(multiplier -> -multiplier.logModulus()));
        return all;
    }

    /** {@code stable}, {@code unstable}, {@code neutral}, or {@code undecided} where the multipliers are lost. */
    public String stability() {
        List<Multiplier> multipliers = multipliers();
        double leading = multipliers.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : multipliers.get(0).logModulus();
        if (!orbit.floquet().isReliable() || multipliers.stream().anyMatch(each -> Double.isNaN(each.logModulus()))) {
            return "undecided";
        }
        return Math.abs(leading) <= NOISE ? "neutral" : leading < 0 ? "stable" : "unstable";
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
        return orbit.driving().stream().map(chart().face()::state).toList();
    }

    /** How closely the cycle passes a point, as a share of its extent. States that lag behind the others do not count. */
    public double approach(double[] x) {
        List<Integer> driven = new ArrayList<>(
                IntStream.range(0, x.length).filter(chart().face()::has).boxed().toList());
        driven.removeAll(driving());
        double nearest = Double.POSITIVE_INFINITY;
        double farthest = 0;
        for (double[] point : path()) {
            driven.forEach(i -> point[i] = x[i]);
            double distance = chart().space().distance(x, point);
            nearest = Math.min(nearest, distance);
            farthest = Math.max(farthest, distance);
        }
        return nearest / farthest;
    }
}
