package org.separatrix.numerics.flow;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.BoundField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.field.ChartField;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * Which populations can become rare without ever reaching zero, and so belong in a logarithmic {@link Chart}: those
 * with a rate x·g, the groups that vanish together, such as E and I, and what is fed by these alone. A population with
 * an inflow of its own is none of them, nor is one that can be emptied in finite time.
 *
 * <p>What the formulas do not show is probed, which serves Java code too. That proves nothing: should an orbit reach
 * zero after all, the {@link OrbitDriver} finds that it does. Immutable.
 */
public final class RareStates {
    /** Places at which a face x = 0 is tried, in scales; irregular, so that no special line is hit. */
    private static final double[] TRIALS = {0.3719, 0.0831, 0.7243};

    /** So many points of a face are tried for the sign of the rate. */
    private static final int SAMPLES = 24;

    /** A loss per head that is finite hardly differs at these two parts of the scale. */
    private static final double SCARCE = 1e-60;

    private static final double SCARCER = 1e-120;

    /** Between those two depths the slope of a root grows by orders of magnitude, and a finite one by less than this. */
    private static final double STEADY_SLOPE = 2;

    // A rare group is tried from e⁻⁷ to e⁻²¹ of its scales: where its linear terms rule, but above the others'
    // rounding.
    private static final double LEAST_DEPTH = 7;
    private static final double DEPTHS = 14;

    private final CompiledSystem system;
    private final double[] parameters;
    private final boolean[] populations;
    private final double[] scales;
    private final double[] resolutions;
    private final boolean[] factored;
    private final boolean[] logarithmic;
    private final Lazy<Chart> chart;
    private final Lazy<Positivity> forwards = new Lazy<>(() -> Positivity.forOrbit(this, inside(), 1));
    private final Lazy<Positivity> backwards = new Lazy<>(() -> Positivity.forOrbit(this, inside(), -1));

    /** The box in which a model lives, and what else limits its states. */
    public interface Region {
        /** Whether a state cannot be negative. */
        boolean isPopulation(int state);

        /** The lower side of the box. */
        double low(int state);

        /** The length of the box, and the typical size of a state. */
        double scale(int state);

        /** The size below which a state that is no logarithm loses its digits. */
        default double resolution(int state) {
            return scale(state);
        }

        /** Whether a point is one that the model can be in. */
        boolean isFeasible(double[] x);
    }

    private RareStates(CompiledSystem system, double[] parameters, Region region) {
        int n = system.dimension();
        this.system = system;
        this.parameters = parameters.clone();
        populations = new boolean[n];
        scales = new double[n];
        resolutions = new double[n];
        Arrays.setAll(resolutions, region::resolution);
        factored = new boolean[n];
        boolean others = false;
        for (int i = 0; i < n; i++) {
            populations[i] = region.isPopulation(i);
            scales[i] = region.scale(i);
            factored[i] = populations[i] && system.isFactored(i);
            others |= populations[i] && !factored[i];
        }
        logarithmic = factored.clone();
        if (others) {
            probe(region);
        }
        chart = new Lazy<>(() -> Chart.of(system, this::isLogarithmic));
    }

    /** For a system at these values of its free parameters. */
    public static RareStates of(CompiledSystem system, double[] parameters, Region region) {
        return new RareStates(system, parameters, region);
    }

    /** For a field that {@link CompiledSystem#field} has made. */
    public static RareStates of(VectorField field, Region region) {
        if (field instanceof BoundField bound) {
            return new RareStates(bound.system(), bound.parameters(), region);
        }
        throw new IllegalArgumentException("the field must be that of a compiled system");
    }

    private void probe(Region region) {
        boolean[] vanishing = largestSiphon(region);
        for (int i = 0; i < scales.length; i++) {
            int state = i;
            if (populations[i] && !factored[i]) {
                boolean alone = atTrials(region, j -> j == state, x -> rates(x)[state] == 0);
                if (alone || vanishing[i] && isNeverDrained(region, i, vanishing)) {
                    logarithmic[i] = atTrials(region, j -> j == state, x -> isLostPerHead(x, state, alone));
                    factored[i] = alone && logarithmic[i];
                }
            }
        }
    }

    /** The largest set of populations whose rates vanish with them. A rate that is 0/0 there counts as vanishing. */
    private boolean[] largestSiphon(Region region) {
        boolean[] members = populations.clone();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int trial = 0; trial < TRIALS.length; trial++) {
                double[] rates = rates(trial(region, trial, j -> members[j]));
                for (int i = 0; i < members.length; i++) {
                    if (members[i] && Math.abs(rates[i]) > 0) {
                        members[i] = false;
                        changed = true;
                    }
                }
            }
        }
        return members;
    }

    private boolean atTrials(Region region, IntPredicate zero, Predicate<double[]> test) {
        return IntStream.range(0, TRIALS.length)
                .mapToObj(k -> trial(region, k, zero))
                .allMatch(test);
    }

    private double[] trial(Region region, int trial, IntPredicate zero) {
        double[] x = new double[scales.length];
        Arrays.setAll(x, j -> zero.test(j) ? 0 : region.low(j) + scales[j] * TRIALS[(trial + j) % TRIALS.length]);
        return x;
    }

    /** Whether the rate is nowhere negative on the state's face: neither across the box, nor where its group is rare. */
    private boolean isNeverDrained(Region region, int state, boolean[] group) {
        double[] x = new double[scales.length];
        for (int k = 0; k < SAMPLES; k++) {
            for (int j = 0; j < x.length; j++) {
                double part = (k + 1) * Math.sqrt(2.5 + Math.E * j) % 1;
                boolean rare = group[j] && k % 2 == 0;
                x[j] = j == state
                        ? 0
                        : rare ? scales[j] * Math.exp(-LEAST_DEPTH - DEPTHS * part) : region.low(j) + scales[j] * part;
            }
            if (region.isFeasible(x) && rates(x)[state] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rate has a finite slope at zero, as a root has not. A state that is fed may also gain steeply. */
    private boolean isLostPerHead(double[] x, int state, boolean alone) {
        x[state] = SCARCE * scales[state];
        double slope = system.byStates().diagonal(0, x, parameters)[state];
        x[state] = SCARCER * scales[state];
        double deeper = system.byStates().diagonal(0, x, parameters)[state];
        return Math.abs(deeper) <= STEADY_SLOPE * Math.abs(slope) || !alone && deeper > 0;
    }

    private double[] rates(double[] x) {
        return system.rates(x, parameters);
    }

    /** Whether a state is a population that can become rare, but never reaches zero. */
    public boolean isLogarithmic(int state) {
        return logarithmic[state];
    }

    /** Whether a state is {@linkplain #isLogarithmic logarithmic} and stays absent by itself: its rate is x·g. */
    public boolean isFactored(int state) {
        return factored[state];
    }

    /** The chart with the logarithms of those states. */
    public Chart chart() {
        return chart.get();
    }

    /** The rates in that chart. They hold scratch space, so each thread needs its own. */
    public VectorField chartField() {
        return new ChartField(chart(), parameters);
    }

    /** The times up to a last one at which a step from a point of the chart must end, lest it pass over a pulse. */
    public double[] landmarks(double[] point, double until, int most) {
        return system.landmarks().timetable(0, until, chart().fromChart(point), parameters, most);
    }

    /** The equations. */
    public CompiledSystem system() {
        return system;
    }

    /** What holds of the orbit from a state. It is the same for all states at which every population is present. */
    Positivity positivity(double[] start, double direction) {
        for (int i = 0; i < start.length; i++) {
            if (populations[i] && !(start[i] > 0)) {
                return Positivity.forOrbit(this, start, direction);
            }
        }
        return direction < 0 ? backwards.get() : forwards.get();
    }

    private double[] inside() {
        double[] x = new double[scales.length];
        Arrays.setAll(x, i -> populations[i] ? 1 : 0);
        return x;
    }

    double[] parameters() {
        return parameters;
    }

    boolean isPopulation(int state) {
        return populations[state];
    }

    double resolution(int state) {
        return resolutions[state];
    }

    double scale(int state) {
        return scales[state];
    }
}
