package org.separatrix.numerics.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Lazy;
import org.separatrix.algebra.compile.Compiler;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;

/**
 * The jumps of a system. Each step function of the states or of time is replaced by a parameter, its mode, which
 * leaves a smooth system that holds until a mode changes. Corners in time (abs, min, max) count too, since a pulse
 * made of them could be stepped over; corners in the states are left to the error control.
 */
public final class Switches {
    private static final Set<Function> STEPS =
            Set.of(Function.HEAV, Function.SIGN, Function.FLOOR, Function.CEIL, Function.LESS, Function.LESS_OR_EQUAL);

    private final Set<String> states;
    private final Map<Expr, String> modes = new LinkedHashMap<>();
    private final Map<Expr, Expr> frozen = new IdentityHashMap<>();
    private final List<Expr> tests;
    private final CompiledSystem smooth;
    private final int first;
    private final BitSet withStates = new BitSet();
    private final Lazy<Program> program;
    private final Lazy<Kernel> kernel;
    private final Map<Integer, Kernel> speeds = new ConcurrentHashMap<>();

    Switches(CompiledSystem system) {
        states = Set.copyOf(system.stateNames());
        List<Expr> rates = system.formulas().stream().map(this::freeze).toList();
        tests = List.copyOf(modes.keySet());
        smooth = tests.isEmpty() ? system : system.withRates(rates, List.copyOf(modes.values()));
        first = system.freeNames().size();
        for (int k = 0; k < tests.size(); k++) {
            withStates.set(k, !Collections.disjoint(states, tests.get(k).symbols()));
        }
        program = new Lazy<>(() -> smooth.program(tests));
        kernel = new Lazy<>(() -> Compiler.compile(program.get()));
    }

    private Expr freeze(Expr formula) {
        Expr done = frozen.get(formula);
        if (done == null) {
            done = formula.map(this::freeze);
            done = done instanceof Expr.Call call ? freezeCall(call) : done;
            frozen.put(formula, done);
        }
        return done;
    }

    private Expr freezeCall(Expr.Call call) {
        Function function = call.function();
        if (STEPS.contains(function)) {
            return mode(call);
        } else if (function == Function.MOD) {
            Expr a = call.operands().get(0);
            Expr b = call.operands().get(1);
            return a.minus(b.times(mode(Expr.call(Function.FLOOR, a.over(b)))));
        } else if (function == Function.ABS && call.usesTime()) {
            Expr u = call.operands().get(0);
            return Expr.call(Function.IF, mode(Expr.call(Function.HEAV, u)), u, u.negate());
        } else if ((function == Function.MIN || function == Function.MAX) && call.usesTime()) {
            Expr a = call.operands().get(0);
            Expr b = call.operands().get(1);
            Expr less = mode(Expr.call(Function.LESS, a, b));
            return function == Function.MIN ? Expr.call(Function.IF, less, a, b) : Expr.call(Function.IF, less, b, a);
        }
        return call;
    }

    private Expr mode(Expr test) {
        if (!test.usesTime() && Collections.disjoint(states, test.symbols())) {
            return test;
        }
        modes.putIfAbsent(test, "mode " + modes.size());
        return Expr.symbol(modes.getOrDefault(test, ""));
    }

    public int count() {
        return tests.size();
    }

    public boolean usesStates() {
        return !withStates.isEmpty();
    }

    public boolean usesStates(int k) {
        return withStates.get(k);
    }

    /** The system whose free parameters are the original ones, then the modes. */
    public CompiledSystem smooth() {
        return smooth;
    }

    public double mode(double[] setting, int k) {
        return setting[first + k];
    }

    public void copyModes(int[] which, double[] from, double[] to) {
        for (int k : which) {
            to[first + k] = from[first + k];
        }
    }

    /** The parameters of the smooth system at a point. A test may use earlier modes, so they are found in rounds. */
    public double[] settingAt(double t, double[] x, double[] parameters) {
        double[] setting = Arrays.copyOf(parameters, first + count());
        for (int round = 0; round < count(); round++) {
            double[] found = tests(t, x, setting);
            if (Arrays.equals(found, 0, count(), setting, first, setting.length)) {
                break;
            }
            System.arraycopy(found, 0, setting, first, count());
        }
        return setting;
    }

    /** What each mode should be at a point, given the modes that are held. */
    public double[] tests(double t, double[] x, double[] setting) {
        double[] values = new double[count()];
        kernel.get().evaluate(t, x, setting, values);
        return values;
    }

    /** The same over a box of states and time. */
    public ProgramRange tests(double[] least, double[] most, double[] setting) {
        return new ProgramRange(program.get(), least, most, setting);
    }

    /** How fast the flow carries the k-th test's argument towards higher modes. */
    public double speed(int k, double t, double[] x, double[] setting) {
        double[] speed = new double[1];
        speeds.computeIfAbsent(k, this::compileSpeed).evaluate(t, x, setting, speed);
        return speed[0];
    }

    private Kernel compileSpeed(int k) {
        List<Expr> arguments = tests.get(k).operands();
        Expr surface =
                arguments.size() == 1 ? arguments.get(0) : arguments.get(1).minus(arguments.get(0));
        List<Expr> terms = new ArrayList<>(List.of(Derivatives.byTime(surface)));
        for (int i = 0; i < smooth.dimension(); i++) {
            terms.add(Derivatives.of(surface, smooth.stateNames().get(i))
                    .times(smooth.regularFormulas().get(i)));
        }
        return smooth.compile(List.of(Expr.sum(terms)));
    }
}
