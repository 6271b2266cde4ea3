package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.CycleOutline;
import org.separatrix.numerics.periodic.Multiplier;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/** Reads a {@link Cycle} off a collocated orbit, in all the states of the model. */
final class CollocatedCycles {
    /** A trough below this share of the peak is lost in the error of a coordinate that is no logarithm. */
    private static final double RESOLVED = 1e-7;

    private CollocatedCycles() {}

    static Cycle describe(BranchCycle point) {
        ContinuationField field = point.chart().space().field();
        List<Multiplier> multipliers = multipliers(point);
        double sum = multipliers.stream().mapToDouble(Multiplier::logModulus).sum();
        boolean known = point.orbit().floquet().isReliable()
                && multipliers.stream().noneMatch(each -> Double.isNaN(each.logModulus()));
        double leading = multipliers.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : multipliers.get(0).logModulus();
        double[] peak = field.allStates(point.peak(), point.parameters());
        List<Complex> values =
                known ? multipliers.stream().map(Multiplier::value).toList() : List.of();
        Stability stability = known
                ? BranchSpectrum.stability(Math.abs(leading) <= Multipliers.NOISE ? 0 : leading)
                : Stability.UNDECIDED;
        Lazy<CycleOutline> outline = new Lazy<>(() -> outline(point, known ? sum : Double.NaN));
        return new Cycle(peak, peak, point.period(), stability, () -> values, outline);
    }

    /** The multipliers within the subspace and across it, by falling modulus and without the trivial one. */
    static List<Multiplier> multipliers(BranchCycle point) {
        List<Multiplier> all = new ArrayList<>(point.orbit().floquet().multipliers());
        TransverseMultipliers transverse = new TransverseMultipliers(point);
        transverse.invaders().forEach(species -> all.addAll(transverse.of(species)));
        all.sort(Comparator.comparingDouble(multiplier -> -multiplier.logModulus()));
        return all;
    }

    private static CycleOutline outline(BranchCycle point, double logMultiplier) {
        int states = point.chart().space().field().allNames().size();
        double[] min = new double[states];
        double[] max = new double[states];
        for (int i = 0; i < states; i++) {
            double[] ends = extremes(point, i);
            min[i] = ends[0];
            max[i] = ends[1];
        }
        return new CycleOutline(new Lazy<>(() -> path(point)), min, max, logMultiplier);
    }

    /** The path of the mesh ends where it began, so the turns that an angle has made are put back. */
    private static List<double[]> path(BranchCycle point) {
        ContinuationField field = point.chart().space().field();
        List<double[]> path = point.path();
        double[] last = path.get(path.size() - 1);
        double[] before = path.get(path.size() - 2);
        Arrays.setAll(
                last,
                i -> field.turn(i) == 0
                        ? last[i]
                        : last[i] + field.turn(i) * Math.rint((before[i] - last[i]) / field.turn(i)));
        double[] p = point.parameters();
        return path.stream().map(x -> field.allStates(x, p)).toList();
    }

    /** The least and the greatest value of one of the model's states. */
    static double[] extremes(BranchCycle point, int state) {
        SubspaceFlow chart = point.chart();
        PeriodicOrbit orbit = point.orbit();
        ContinuationField field = chart.space().field();
        int kept = field.keptAs(state);
        if (kept < 0) {
            double[] p = point.parameters();
            ToDoubleFunction<double[]> value = y -> field.allStates(chart.state(y), p)[state];
            return new double[] {orbit.least(value), orbit.greatest(value)};
        }
        if (!chart.subspace().has(kept)) {
            return new double[2];
        }
        int k = chart.subspace().coordinate(kept);
        if (orbit.goesRound(k)) {
            return new double[] {field.ranges().seam(kept), field.ranges().seam(kept) + field.turn(kept)};
        }
        double[] extremes = {orbit.least(y -> y[k]), orbit.greatest(y -> y[k])};
        if (field.turn(kept) > 0) {
            double middle = (extremes[0] + extremes[1]) / 2;
            Arrays.setAll(extremes, end -> extremes[end] + field.ranges().wrapped(kept, middle) - middle);
        }
        int sign = chart.sign(kept);
        Arrays.setAll(extremes, end -> sign == 0 ? extremes[end] : sign * Math.exp(extremes[end]));
        Arrays.sort(extremes);
        if (sign == 0
                && Math.abs(extremes[0]) < RESOLVED * extremes[1]
                && chart.space().staysNonNegative(state)) {
            extremes[0] = 0;
        }
        return extremes;
    }
}
