package org.separatrix.numerics.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * The times at which a smooth forcing has its peaks and flanks. A step that ends at each of them cannot pass over a
 * pulse: it sees the forcing at its end, and the error control does the rest.
 *
 * <p>A forcing is narrow only through a function that saturates, or a power. So a landmark is where the argument of one
 * turns, or passes the level at which the function bends. Interval arithmetic finds the first such time however far
 * away it is. A state with a constant rate is a clock, and counts as time. Safe for threads.
 */
public final class ForcingPeaks {
    /** exp(u) bends where u is the first of these, and ends where it is the second. */
    private static final long[] DECAYS = {-1, -20};

    /** A power of a wave up to this one is a wave, which the error control follows. */
    private static final Rational MILD_POWER = Rational.of(4);

    /** An argument that ranges over less than this makes nothing narrow, as in exp(cos t). */
    private static final double MILD_RANGE = 8;

    /** So many intervals may be tried in one search, before only their ends are. */
    private static final int MOST_BOXES = 600;

    /** As a fraction of the time: a landmark this near to the last is the same one. */
    private static final double SAME = 1e-13;

    /** As a fraction of the span: a landmark this near to time 0 is at it. */
    private static final double EARLIEST = 1e-30;

    private final Set<String> moving;

    /** Each clock as its value at time 0, which stands under its name, plus its rate times the time. */
    private final Map<String, Expr> clocks = new HashMap<>();

    private final Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Expr, Set<Expr>> tests = new LinkedHashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private final Kernel clockRates;

    /** The sums such as t − τ·y on whose zeros a pulse may sit. */
    private final Set<Expr> lines = new LinkedHashSet<>();

    private final Kernel lineValues;

    /** The last timetable of each length that was asked for, since the trajectories of a sweep often share one. */
    private final Map<Integer, Timetable> last = new ConcurrentHashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    private record Timetable(List<Double> inputs, double[] times) {}

    /** A function of time: the logarithm or argument whose range says how sharp it is, and the tests for its landmarks. */
    private record Feature(Program sharpness, List<Program> tests) {}

    ForcingPeaks(CompiledSystem system) {
        moving = new HashSet<>(system.stateNames());
        List<Expr> rates = new ArrayList<>();
        for (String name : system.stateNames()) {
            Expr rate = system.formulas().get(rates.size());
            boolean constant = !rate.usesTime() && Collections.disjoint(moving, rate.symbols());
            if (constant) {
                clocks.put(name, Expr.symbol(name).plus(rate.times(new Expr.Time())));
            }
            rates.add(constant ? rate : Rational.ZERO);
        }
        moving.removeAll(clocks.keySet());
        for (int i = 0; i < system.dimension() && !(system.isAutonomous() && clocks.isEmpty()); i++) {
            collect(system.formulas().get(i).substitute(clocks));
        }
        tests.forEach((sharpness, signs) -> features.add(new Feature(
                system.program(List.of(sharpness)),
                signs.stream().map(test -> system.program(List.of(test))).toList())));
        Kernel none = (t, x, p, out) -> {};
        clockRates = tests.isEmpty() && lines.isEmpty() || clocks.isEmpty() ? none : system.compile(rates);
        lineValues = lines.isEmpty() ? none : system.compile(List.copyOf(lines));
    }

    private void collect(Expr formula) {
        if (!seen.add(formula) || !formula.usesTime()) {
            return;
        }
        formula.operands().forEach(this::collect);
        if (formula instanceof Expr.Call call) {
            switch (call.function()) {
                case EXP -> bends(call.operands().get(0), DECAYS);
                case TANH, ATAN, ERF, ERFC, COSH, SINH -> bends(call.operands().get(0), -1, 1);
                default -> {}
            }
        } else if (formula instanceof Expr.Power power) {
            collectPower(power.base(), power.exponent());
        }
    }

    private void collectPower(Expr base, Expr exponent) {
        Expr logarithm = exponent.times(Expr.call(Function.LN, base));
        if (exponent.usesTime()) {
            bends(logarithm, DECAYS);
        } else if (exponent instanceof Rational by && by.signum() > 0 && by.compareTo(MILD_POWER) <= 0) {
            if (!Derivatives.byTime(base).usesTime()) {
                test(logarithm, base);
            }
        } else if (!isOfTimeAlone(base)) {
            // 1/(x + t) is nothing narrow, but 1/(1 + (x − t)²) may be.
            steepened(base, base instanceof Expr.Sum && !(exponent instanceof Rational by && by.signum() > 0));
        } else {
            test(logarithm, base);
            test(logarithm, Derivatives.byTime(base));
            if (base instanceof Expr.Sum && base.operands().size() == 2) {
                test(logarithm, base.operands().get(0).minus(base.operands().get(1)));
            }
        }
    }

    private void bends(Expr argument, long... levels) {
        if (!isOfTimeAlone(argument)) {
            steepened(argument, false);
        }
        Expr own = ownPart(argument);
        test(own, Derivatives.byTime(own));
        for (long level : levels) {
            test(own, own.minus(Rational.of(level)));
        }
    }

    /**
     * Takes apart an argument that holds states as well as time. They may steepen it without limit, so each zero and turn of a factor counts.
     *
     * @param broad whether it is a sum whose own zero is no pulse
     */
    private void steepened(Expr formula, boolean broad) {
        if (isOfTimeAlone(formula)) {
            test(Expr.call(Function.LN, formula), formula);
            test(Expr.call(Function.LN, formula), Derivatives.byTime(formula));
        } else if (formula instanceof Expr.Power power) {
            steepened(power.base(), false);
        } else if (formula instanceof Expr.Sum || formula instanceof Expr.Product) {
            formula.operands().forEach(operand -> steepened(operand, false));
            if (formula instanceof Expr.Sum && !broad && formula.usesTime()) {
                lines.add(formula);
                // A curved sum may pass zero twice within a step, but not without turning.
                Expr slope = Derivatives.byTime(formula);
                if (slope.usesTime() && !isOfTimeAlone(slope)) {
                    lines.add(slope);
                }
            }
        }
    }

    /** The terms of a formula that hold no state but clocks. */
    private Expr ownPart(Expr formula) {
        List<Expr> terms = formula instanceof Expr.Sum ? formula.operands() : List.of(formula);
        return Expr.sum(terms.stream().filter(this::isOfTimeAlone).toList());
    }

    private boolean isOfTimeAlone(Expr formula) {
        return Collections.disjoint(moving, formula.symbols());
    }

    private void test(Expr sharpness, Expr formula) {
        if (formula.usesTime() && isOfTimeAlone(sharpness) && isOfTimeAlone(formula)) {
            tests.computeIfAbsent(sharpness, key -> new LinkedHashSet<>()).add(formula);
        }
    }

    /** Whether the forcing has no landmark at any values of the parameters. */
    public boolean isEmpty() {
        return features.isEmpty();
    }

    /** Whether the time of a pulse may depend on the states, so that only the run itself can find it. */
    public boolean hasMovingPulses() {
        return !lines.isEmpty();
    }

    /** The values at a state of the sums on whose zeros such pulses sit. */
    public double[] movingLines(double time, double[] x, double[] parameters) {
        double[] values = new double[lines.size()];
        lineValues.evaluate(time, advanced(x, -time, parameters), parameters, values);
        return values;
    }

    /** The first landmark after a time, at which the states are x; {@code until} if there is none before that. */
    public double next(double time, double until, double[] x, double[] parameters) {
        double first = until;
        double from = time + Math.copySign(Math.max(SAME * Math.abs(time), EARLIEST * Math.abs(until)), until - time);
        if (isEmpty() || !Double.isFinite(until) || (until - from) * (until - time) <= 0) {
            return until;
        }
        double[] origin = Arrays.copyOf(advanced(x, -time, parameters), x.length + 1);
        for (Feature feature : features) {
            ProgramRange range = new Search(feature.sharpness(), origin, parameters).over(from, until);
            for (int k = 0; k < feature.tests().size() && !(range.high(0) - range.low(0) < MILD_RANGE); k++) {
                double found = new Search(feature.tests().get(k), origin, parameters).first(from, first);
                first = Double.isNaN(found) ? first : found;
            }
        }
        return Math.abs(until - first) <= SAME * Math.abs(until) ? until : first;
    }

    /** The states with the clocks among them so much later. */
    double[] advanced(double[] x, double time, double[] parameters) {
        double[] later = new double[x.length];
        clockRates.evaluate(0, x, parameters, later);
        Arrays.setAll(later, i -> x[i] + time * later[i]);
        return later;
    }

    /** The first landmarks of the trajectory from a start, up to so many. The array must not be changed. */
    public double[] timetable(double from, double until, double[] start, double[] parameters, int most) {
        List<Double> inputs = new ArrayList<>(List.of(from, until));
        for (Feature feature : features) {
            for (Instruction line : feature.sharpness().lines()) {
                if (line.kind() == Instruction.Kind.VARIABLE || line.kind() == Instruction.Kind.PARAMETER) {
                    inputs.add((line.kind() == Instruction.Kind.VARIABLE ? start : parameters)[line.index()]);
                }
            }
        }
        Timetable known = last.get(most);
        if (known != null && known.inputs().equals(inputs)) {
            return known.times();
        }
        DoubleUnaryOperator following = time -> next(time, until, advanced(start, time - from, parameters), parameters);
        double[] times = DoubleStream.iterate(next(from, until, start, parameters), time -> time != until, following)
                .limit(most)
                .toArray();
        last.put(most, new Timetable(inputs, times));
        return times;
    }

    /** Looks for the first change in the sign of one test. */
    private static final class Search {
        private final Program program;
        private final double[] least;
        private final double[] most;
        private final double[] parameters;
        private int boxes;

        Search(Program program, double[] origin, double[] parameters) {
            this.program = program;
            this.parameters = parameters;
            least = origin.clone();
            most = origin.clone();
        }

        /** NaN if there is none. */
        double first(double from, double until) {
            boolean thorough = boxes++ < MOST_BOXES;
            ProgramRange range = over(from, until);
            double middle = from + (until - from) / 2;
            boolean narrow = middle == from || middle == until;
            if (range.low(0) > 0 || range.high(0) <= 0) {
                return Double.NaN;
            } else if ((narrow || !thorough) && isPositive(from) == isPositive(until)) {
                return Double.NaN;
            } else if (narrow || Math.abs(until - from) < Double.MIN_NORMAL) {
                return until;
            }
            double early = first(from, middle);
            return Double.isNaN(early) ? first(middle, until) : early;
        }

        private boolean isPositive(double time) {
            return over(time, time).low(0) > 0;
        }

        ProgramRange over(double a, double b) {
            least[least.length - 1] = Math.min(a, b);
            most[most.length - 1] = Math.max(a, b);
            return new ProgramRange(program, least, most, parameters);
        }
    }
}
