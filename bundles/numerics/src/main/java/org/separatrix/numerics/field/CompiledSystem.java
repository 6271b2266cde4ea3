package org.separatrix.numerics.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.Lazy;
import org.separatrix.algebra.compile.Compiler;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.InputException;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.api.model.Trait;
import org.separatrix.toolbox.linear.Dense;

/**
 * x' = f(t, x, p) as bytecode, with its exact derivatives, for any values p of the free parameters. Each piece is
 * compiled when first used, and models that differ only in their parameter values share their code. Safe for threads.
 */
public final class CompiledSystem {
    /** A run meets few charts; this only bounds the memory of one that meets ever new ones. */
    private static final int MOST_CHARTS = 64;

    /** Formulas are probed at this time, which no forcing is likely to single out. */
    static final double GENERIC_TIME = 1 / Math.E;

    private final List<Expr> formulas;
    private final List<String> states;
    private final List<String> free;
    private final Constants constants;
    private final BitSet populations;
    private final Lazy<List<Expr>> regular = new Lazy<>(() -> withLimits(formulas()));
    private final Lazy<ForcingPeaks> landmarks = new Lazy<>(() -> new ForcingPeaks(this));
    private final Lazy<Program> program = new Lazy<>(() -> program(regularFormulas()));
    private final Lazy<Kernel> rates = new Lazy<>(() -> Compiler.compile(program.get()));
    private final Lazy<Partials> byStates = new Lazy<>(() -> new Partials(this, stateNames()));
    private final Lazy<Partials> byParameters = new Lazy<>(() -> new Partials(this, freeNames()));
    private final Lazy<Map<Integer, PerCapita.Growth>> growth = new Lazy<>(this::growthRates);
    private final Lazy<Switches> switches = new Lazy<>(() -> new Switches(this));
    private final Lazy<Boolean> usesTime = new Lazy<>(() -> Expr.sum(formulas()).usesTime());
    private final Map<Integer, Program> ratePrograms = new ConcurrentHashMap<>();
    private final Map<BitSet, CompiledSystem> numerators = new ConcurrentHashMap<>();
    private final Lazy<List<Expr>> mended = new Lazy<>(this::mendedFormulas);
    private final Lazy<Boolean> definedAtZero = new Lazy<>(this::probeZero);
    private final Lazy<Program> termProgram = new Lazy<>(() -> program(StateSizes.ofTerms(regularFormulas())));
    private final Lazy<Kernel> termSizes = new Lazy<>(() -> Compiler.compile(termProgram.get()));

    /** The value of every parameter, and the formulas that are written in place of some. */
    private record Constants(Map<String, Double> values, Map<String, Expr> written) {}

    private CompiledSystem(
            List<Expr> formulas, List<String> states, List<String> free, Constants constants, BitSet populations) {
        this.formulas = List.copyOf(formulas);
        this.states = List.copyOf(states);
        this.free = List.copyOf(free);
        this.constants = constants;
        this.populations = populations;
    }

    /** A model with every parameter at its value: p is the empty array. */
    public static CompiledSystem of(Model model) {
        return of(model, List.of());
    }

    /** A model in which these parameters are free, in this order. Parameters defined by them follow them. */
    public static CompiledSystem of(Model model, List<String> free) {
        model.requireWithin(Trait.ORDINARY, "the compiler of rates");
        Map<String, Double> values = Evaluation.parameters(model);
        for (String name : free) {
            if (!values.containsKey(name)) {
                throw new InputException("the model has no parameter " + name);
            }
        }
        Set<String> exponents = new HashSet<>();
        for (Expr rate : model.rates()) {
            collectExponents(rate, exponents);
        }
        // A zero or an exponent decides which states are factors of their rates; other values stay out of the code.
        Map<String, Expr> written = new HashMap<>();
        model.values(Set.copyOf(free)).forEach((name, value) -> {
            if (!value.symbols().isEmpty() || value.equals(Rational.ZERO) || exponents.contains(name)) {
                written.put(name, value);
            }
        });
        List<Expr> formulas = new ArrayList<>();
        BitSet populations = new BitSet();
        for (Expr rate : model.rates()) {
            populations.set(formulas.size(), model.states().get(formulas.size()).isPopulation());
            formulas.add(rate.substitute(written));
        }
        return new CompiledSystem(formulas, model.stateNames(), free, new Constants(values, written), populations);
    }

    /** Rates in states, free parameters and time alone. No state counts as a population. */
    public static CompiledSystem of(List<Expr> rates, List<String> states, List<String> free) {
        return new CompiledSystem(rates, states, free, new Constants(Map.of(), Map.of()), new BitSet());
    }

    private static void collectExponents(Expr formula, Set<String> names) {
        if (formula instanceof Expr.Power power && !(power.exponent() instanceof Rational)) {
            names.addAll(power.exponent().symbols());
        }
        for (Expr operand : formula.operands()) {
            collectExponents(operand, names);
        }
    }

    /** The number of states. */
    public int dimension() {
        return states.size();
    }

    /** The names of the states, in order. */
    public List<String> stateNames() {
        return states;
    }

    /** The names of the free parameters, in the order of p. */
    public List<String> freeNames() {
        return free;
    }

    /** The rates as formulas, in which parameters that are not free may still stand by name. */
    public List<Expr> formulas() {
        return formulas;
    }

    /** Whether the state is a population. */
    public boolean isPopulation(int state) {
        return populations.get(state);
    }

    /** Whether the state's rate is x·g with g finite at x = 0, so that it never changes sign. */
    public boolean isFactored(int state) {
        return growth.get().containsKey(state);
    }

    /** The g of a factored state's rate x·g. */
    public Optional<Expr> perCapita(int state) {
        return Optional.ofNullable(growth.get().get(state)).map(PerCapita.Growth::rate);
    }

    /** The rates in forms that keep their digits when populations are rare, and near a removable 0/0. */
    public List<Expr> carefulFormulas() {
        List<Expr> careful = new ArrayList<>(mended.get());
        growth.get().forEach((state, found) -> {
            if (found.cancels()) {
                careful.set(state, Expr.symbol(states.get(state)).times(found.rate()));
            }
        });
        return withLimits(careful);
    }

    /** Formulas rewritten so that each removable 0/0 has its limit, and so have their derivatives. */
    public List<Expr> withLimits(List<Expr> others) {
        return others.stream()
                .map(new RemovableSingularities(states, fixedValues())::mend)
                .toList();
    }

    /** The rates as they are compiled. */
    List<Expr> regularFormulas() {
        return regular.get();
    }

    /** The peaks and flanks of the forcing. For a system with jumps, only those that do not move with a jump. */
    public ForcingPeaks landmarks() {
        return landmarks.get();
    }

    /** Whether no rate depends on time. */
    public boolean isAutonomous() {
        return !usesTime.get();
    }

    /** Whether a rate jumps at some state or time, or has a corner in time. */
    public boolean hasJumps() {
        return switches().count() > 0;
    }

    public Switches switches() {
        return switches.get();
    }

    Kernel kernel() {
        return rates.get();
    }

    public Partials byStates() {
        return byStates.get();
    }

    Partials byParameters() {
        return byParameters.get();
    }

    /** For each rate, the sum of the sizes of its terms. */
    public Kernel termSizes() {
        return termSizes.get();
    }

    Program termProgram() {
        return termProgram.get();
    }

    Program rateProgram() {
        return program.get();
    }

    public Program rateProgram(int state) {
        return ratePrograms.computeIfAbsent(state, i -> program(List.of(formulas.get(i))));
    }

    /** Writes f(t, x, p). */
    public void rates(double t, double[] x, double[] p, double[] out) {
        rates.get().evaluate(t, x, p, out);
    }

    /** f(0, x, p), as a new array. */
    public double[] rates(double[] x, double[] p) {
        double[] out = new double[dimension()];
        rates(0, x, p, out);
        return out;
    }

    /** Writes the derivative of f_i by x_j into {@code out[i][j]}. */
    public void jacobian(double t, double[] x, double[] p, double[][] out) {
        byStates.get().evaluate(t, x, p, out);
    }

    /** The derivatives by the states at time 0, as a new matrix. */
    public double[][] jacobian(double[] x, double[] p) {
        double[][] out = new double[dimension()][dimension()];
        jacobian(0, x, p, out);
        return out;
    }

    /** Writes the derivative of f_i by p_k into {@code out[i][k]}. */
    public void parameterJacobian(double t, double[] x, double[] p, double[][] out) {
        byParameters.get().evaluate(t, x, p, out);
    }

    /** The derivatives by the free parameters at time 0, as a new matrix. */
    public double[][] parameterJacobian(double[] x, double[] p) {
        double[][] out = new double[dimension()][free.size()];
        parameterJacobian(0, x, p, out);
        return out;
    }

    /** The field at these values of the free parameters. */
    public VectorField field(double... p) {
        return new BoundField(this, p.clone(), kernel());
    }

    /** Other formulas in the states, time and any of the model's parameters, to be evaluated at (t, x, p). */
    public Kernel compile(List<? extends Expr> others) {
        return Compiler.compile(program(others));
    }

    /** The same as instructions. */
    public Program program(List<? extends Expr> others) {
        return Program.of(written(others), states, free, constants.values());
    }

    /** Formulas in the states, time, the free parameters and the {@link #fixedValues} alone. */
    public List<Expr> written(List<? extends Expr> others) {
        Map<String, Expr> written = constants.written();
        return others.stream()
                .map(formula -> written.isEmpty() ? formula : formula.substitute(written))
                .toList();
    }

    /** Other rates for the same states, with further free parameters after the present ones. */
    public CompiledSystem withRates(List<Expr> others, List<String> moreFree) {
        List<String> all = new ArrayList<>(free);
        all.addAll(moreFree);
        return new CompiledSystem(others, states, all, constants, populations);
    }

    /** The system with g in place of x·g for some states, and if asked with the other rates fit for rare states. */
    CompiledSystem numerators(BitSet factored, boolean careful) {
        if (factored.isEmpty() && !careful) {
            return this;
        } else if (numerators.size() > MOST_CHARTS) {
            numerators.clear();
        }
        BitSet key = (BitSet) factored.clone();
        key.set(dimension(), careful);
        return numerators.computeIfAbsent(key, unused -> {
            List<Expr> changed = new ArrayList<>(careful ? mended.get() : formulas);
            for (int i = factored.nextSetBit(0); i >= 0; i = factored.nextSetBit(i + 1)) {
                changed.set(i, perCapita(i).orElseThrow());
            }
            return changed.equals(formulas) ? this : withRates(changed, List.of());
        });
    }

    private List<Expr> mendedFormulas() {
        CancellingTerms cancellation =
                new CancellingTerms(populations.stream().mapToObj(states::get).toList(), fixedValues());
        List<Expr> changed = new ArrayList<>(formulas);
        for (int i = 0; i < dimension(); i++) {
            changed.set(i, isFactored(i) ? formulas.get(i) : cancellation.mend(formulas.get(i)));
        }
        return changed;
    }

    /** Whether the rates are defined where all states vanish, so that no ratio of two rare ones matters. */
    boolean isDefinedAtZero() {
        return definedAtZero.get();
    }

    private boolean probeZero() {
        double[] typical = new double[free.size()];
        Arrays.setAll(typical, CompiledSystem::genericValue);
        double[] out = new double[dimension()];
        rates(GENERIC_TIME, new double[dimension()], typical, out);
        return Dense.isFinite(out);
    }

    /** A point at which to probe a formula: the constants have their values, and other names unrelated ones. */
    static Map<String, Double> genericPoint(Expr formula, Map<String, Double> constants) {
        Map<String, Double> values = new HashMap<>();
        formula.symbols().forEach(name -> values.put(name, constants.getOrDefault(name, genericValue(values.size()))));
        return values;
    }

    private static double genericValue(int index) {
        return 1 / (Math.PI + index);
    }

    /** The value of each parameter that is not free. */
    public Map<String, Double> fixedValues() {
        Map<String, Double> fixed = new HashMap<>(constants.values());
        free.forEach(fixed::remove);
        return fixed;
    }

    private Map<Integer, PerCapita.Growth> growthRates() {
        Map<Integer, PerCapita.Growth> found = new HashMap<>();
        Map<String, Double> fixed = fixedValues();
        for (int i = 0; i < dimension(); i++) {
            PerCapita.Growth rate = PerCapita.of(formulas.get(i), states.get(i), fixed);
            if (rate != null) {
                found.put(i, rate);
            }
        }
        return found;
    }
}
