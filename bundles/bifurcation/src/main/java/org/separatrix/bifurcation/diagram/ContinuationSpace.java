package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.Lazy;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.flow.RareStates;
import org.separatrix.numerics.linear.LinearAlgebra;

/** A field, the ranges of its free parameters, and the sizes by which distances among its solutions are measured. */
public final class ContinuationSpace {
    /** A population is negative below this share of its size; less is rounding. */
    public static final double NEGATIVE = 1e-9;

    /** An equilibrium this many sizes away is on its way to infinity, and its eigenvalues are mostly rounding. */
    public static final double FAR = 1e6;

    /** A parameter is resolved to the corrector's tolerance only if its scale is well above its rounding. */
    private static final double NARROWEST = 1e-4;

    /** A located value within this share of the scale of zero or of an end differs from it by rounding alone. */
    private static final double ROUNDING = 1e-12;

    /** Where the equations of a group are nearly singular, Newton's method leaves this much of a zero. */
    private static final double UNFINISHED = 1e-12;

    /** Newton's method and orbits come only slowly to a singular point, and stop at about this share of the sizes. */
    static final double VANISHING = 1e-6;

    /**
     * The scale of a state at zero, as a share of its size, so that a branch takes several steps to reach that size.
     */
    private static final double AT_ZERO = 0.25;

    /** A scale is at most so many times the parameter, so that a step of equilibria changes it by less than itself. */
    private static final double WIDEST = 20;

    private final ContinuationField field;
    private final List<ParameterBox.Side> sides;
    private final Account account;

    /** The states with no factor whose rarity matters, as they can grow from it. */
    private final Lazy<BitSet> invaders;

    private final StateScales measures;
    private final double[] sizes;

    /** The size of each of the model's states, before conservation laws removed any. */
    private final double[] wholeSizes;

    private final boolean allEquilibria;

    ContinuationSpace(
            ContinuationField field, List<ParameterBox.Side> sides, StateScales measures, boolean allEquilibria) {
        this.field = field;
        this.sides = List.copyOf(sides);
        this.measures = measures;
        account = field.account(sides);
        sizes = measures.typical();
        double[] p = sides.stream().mapToDouble(side -> side.value(0.5)).toArray();
        invaders = new Lazy<>(() -> findInvaders(p));
        double[] origin = field.allStates(new double[sizes.length], p);
        wholeSizes = new double[origin.length];
        for (int j = 0; j < sizes.length; j++) {
            double[] moved = field.allStates(Vectors.times(sizes[j], Vectors.axis(sizes.length, j)), p);
            Arrays.setAll(wholeSizes, i -> Math.max(wholeSizes[i], Math.abs(moved[i] - origin[i])));
        }
        // What is left of a total carries the rounding of that total.
        Arrays.setAll(
                wholeSizes, i -> Math.max(Double.MIN_NORMAL, Math.max(wholeSizes[i], NARROWEST * Math.abs(origin[i]))));
        this.allEquilibria = allEquilibria;
    }

    /** The space of a field whose free parameters are these sides; sizes come from a first look at its equilibria. */
    public static ContinuationSpace of(
            ContinuationField field, List<ParameterBox.Side> sides, boolean allEquilibria, Monitor monitor) {
        return new ContinuationSpace(field, sides, StateScales.of(field, sides, monitor), allEquilibria);
    }

    /** The equations. */
    public ContinuationField field() {
        return field;
    }

    /** The free parameters. */
    public List<ParameterBox.Side> sides() {
        return sides;
    }

    /** Whether equilibria with a negative population count too. */
    public boolean allEquilibria() {
        return allEquilibria;
    }

    /** The typical magnitude of a state. */
    public double size(int state) {
        return sizes[state];
    }

    /** The change in a state that counts as large. It outgrows the value, so that infinity is a few steps away. */
    public double stateScale(int state, double value) {
        double ratio = field.turn(state) > 0 ? 0 : Math.abs(value) / sizes[state];
        return sizes[state] * (AT_ZERO + ratio * (1 + Math.log1p(ratio)));
    }

    /** The change in a parameter that counts as large. A range of many decades is finer at its lower end. */
    public double parameterScale(int parameter, double value) {
        ParameterBox.Side side = sides.get(parameter);
        double low = side.range().min();
        double scale = side.scale(Math.max(low, value));
        if (low > 0) {
            scale = Math.min(scale, WIDEST * Math.max(low, value));
        }
        return Math.max(scale, NARROWEST * Math.abs(value));
    }

    /** A value of a parameter, moved to zero or to an end of the range if only rounding sets it apart. */
    double rounded(int parameter, double value) {
        Range range = sides.get(parameter).range();
        for (double plain : new double[] {range.min(), range.max(), 0}) {
            if (Math.abs(value - plain) < ROUNDING * parameterScale(parameter, value)) {
                return plain;
            }
        }
        return value;
    }

    /** How far out a point lies, beside the larger equilibria. No angle is far out. */
    public double magnitude(double[] x) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, magnitude(i, x[i]));
        }
        return largest;
    }

    /** The same for one state. */
    double magnitude(int state, double value) {
        return field.turn(state) > 0 ? 0 : Math.abs(value) / measures.reach()[state];
    }

    /** A point without the species and groups that only rounding keeps from being absent. */
    double[] snapped(double[] x) {
        return field.without(x, i -> x[i] == 0 || !field.hasFactor(i) && Math.abs(x[i]) < UNFINISHED * sizes[i]);
    }

    /** Whether a point is all but on a subspace where the rates have no derivative, as a ratio has none at the origin. */
    boolean isSingular(double[] x, double[] p) {
        double[] without = field.without(x, i -> Math.abs(x[i]) < VANISHING * sizes[i]);
        return !Double.isFinite(LinearAlgebra.norm(field.jacobian(without, p)));
    }

    /** This space, or one with the sizes of these equilibria if those are of another order. */
    ContinuationSpace fitted(List<Hit> hits) {
        StateScales fitted = measures.fitted(this, hits);
        return fitted.isLike(measures) ? this : new ContinuationSpace(field, sides, fitted, allEquilibria);
    }

    /** For each state, its sign at a point if cycles near there are computed in its logarithm, else 0. */
    int[] signs(double[] x) {
        boolean feasible = IntStream.range(0, x.length).allMatch(i -> x[i] >= 0 || field.isSigned(i));
        int[] signs = new int[x.length];
        Arrays.setAll(
                signs, i -> field.hasFactor(i) || feasible && invaders.get().get(i) ? (int) Math.signum(x[i]) : 0);
        return signs;
    }

    /**
     * Of the states that orbits are followed in the logarithms of, those that do not merely decay and follow others when
     * rare. How deep a follower sinks changes nothing, and its logarithm has a corner down there that would hold a mesh back.
     */
    private BitSet findInvaders(double[] p) {
        RareStates rarity = RareStates.of(field.system(), p, new Region(this, p));
        double[] rare = new double[sizes.length];
        Arrays.setAll(rare, i -> rarity.isLogarithmic(i) ? 0 : sizes[i] / 2);
        BitSet found = new BitSet();
        for (int i = 0; i < rare.length; i++) {
            if (rarity.isLogarithmic(i) && !field.hasFactor(i)) {
                InvadingGroups invasion = InvadingGroups.of(field, rare, p, i);
                found.set(
                        i,
                        field.isInSmallestSiphon(i)
                                || invasion.group().size() > 1
                                || !(invasion.growth() < 0)
                                || !account.staysNonNegative(field.name(i)));
            }
        }
        return found;
    }

    /** Whether one of the model's states, before conservation laws removed any, is proved never to cross zero. */
    boolean staysNonNegative(int state) {
        return account.staysNonNegative(field.allNames().get(state));
    }

    /** The box of the sizes, in the middle of the ranges. */
    @SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
    private record Region(ContinuationSpace space, double[] p) implements RareStates.Region {
        @Override
        public boolean isPopulation(int state) {
            return !space.field.isSigned(state);
        }

        @Override
        public double low(int state) {
            return 0;
        }

        @Override
        public double scale(int state) {
            return space.size(state);
        }

        @Override
        public boolean isFeasible(double[] x) {
            return space.feasibility(x, p) >= 0 && space.isInside(x, p);
        }
    }

    /** Whether a point lies within the walls of the model. */
    public boolean isInside(double[] x, double[] p) {
        if (account.walls().isEmpty()) {
            return true;
        }
        Map<String, Double> point = ByName.of(field.allNames(), field.allStates(x, p));
        IntStream.range(0, p.length).forEach(k -> point.put(sides.get(k).name(), p[k]));
        return account.isInside(point);
    }

    /** The distance of two points, in the scales of the states. */
    public double distance(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double gap = (field.turn(i) > 0 ? Math.IEEEremainder(x[i] - y[i], field.turn(i)) : x[i] - y[i])
                    / stateScale(i, x[i]);
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    /** Each of the model's states, before conservation laws removed any, as a share of its size; 1 if it is signed. */
    public double[] populations(double[] x, double[] p) {
        double[] all = field.allStates(x, p);
        Arrays.setAll(all, i -> field.isPopulation(i) ? all[i] / wholeSizes[i] : 1);
        return all;
    }

    /** The least of the {@link #populations}, with rounding forgiven: negative where the point is not feasible. */
    public double feasibility(double[] x, double[] p) {
        double least = Double.POSITIVE_INFINITY;
        for (double population : populations(x, p)) {
            least = Math.min(least, population);
        }
        return least + NEGATIVE;
    }

    /** Whether a diagram shows what happens at this point. */
    public boolean shows(double[] x, double[] p) {
        return allEquilibria || feasibility(x, p) >= 0;
    }

    /** Positive where the parameters are in their ranges, and a field that repeats itself is in its box. */
    public double margin(double[] x, double[] p) {
        double margin = field.ranges().confinement(x, true);
        for (int k = 0; k < p.length; k++) {
            ParameterBox.Side side = sides.get(k);
            double inside = Math.min(p[k] - side.range().min(), side.range().max() - p[k]);
            margin = Math.min(margin, inside / parameterScale(k, p[k]));
        }
        return margin;
    }
}
