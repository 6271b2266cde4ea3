package org.separatrix.numerics.field;

import java.util.Arrays;
import java.util.List;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.model.Function;

/**
 * The range of what a program computes, in floating point, over a box of its inputs. Nothing is rounded outwards, so
 * an exact zero stays one: the question is what the compiled code can return, not what the real numbers would give.
 */
public final class ProgramRange {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Program program;
    private final double[] low;
    private final double[] high;
    private int line;

    /** The box is given by its corners, with the time after the states. */
    public ProgramRange(Program program, double[] least, double[] most, double[] parameters) {
        this.program = program;
        List<Instruction> lines = program.lines();
        low = new double[lines.size()];
        high = new double[lines.size()];
        for (line = 0; line < low.length; line++) {
            Instruction step = lines.get(line);
            switch (step.kind()) {
                case NUMBER -> point(step.number());
                case CONSTANT -> point(program.constants().get(step.index()));
                case PARAMETER -> point(parameters[step.index()]);
                case VARIABLE -> set(least[step.index()], most[step.index()]);
                case TIME -> set(least[least.length - 1], most[most.length - 1]);
                case CODE -> set(-INFINITY, INFINITY);
                default -> operate(step, step.operand(0), step.operand(step.arity() - 1));
            }
        }
    }

    public double low(int output) {
        return low[program.outputs().get(output)];
    }

    public double high(int output) {
        return high[program.outputs().get(output)];
    }

    private void point(double value) {
        set(value, value);
    }

    private void set(double least, double most) {
        low[line] = Double.isNaN(least) ? -INFINITY : least;
        high[line] = Double.isNaN(most) ? INFINITY : most;
    }

    private void hull(double a, double b, double c, double d) {
        set(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    private void operate(Instruction step, int a, int b) {
        switch (step.kind()) {
            case ADD -> set(low[a] + low[b], high[a] + high[b]);
            case SUBTRACT -> set(low[a] - high[b], high[a] - low[b]);
            case NEGATE -> set(-high[a], -low[a]);
            case SQRT -> set(Math.sqrt(Math.max(0, low[a])), Math.sqrt(high[a]));
            case MULTIPLY -> {
                multiply(a, low[b], high[b]);
                low[line] = a == b ? Math.max(0, low[line]) : low[line];
            }
            case DIVIDE -> divide(a, b);
            case POWER -> power(a, b);
            default -> call(step, a, b);
        }
    }

    private void multiply(int a, double least, double most) {
        hull(times(low[a], least), times(low[a], most), times(high[a], least), times(high[a], most));
    }

    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private void divide(int a, int b) {
        if ((low[b] > 0 || high[b] < 0) && Double.isFinite(high[b] - low[b])) {
            hull(low[a] / low[b], low[a] / high[b], high[a] / low[b], high[a] / high[b]);
        } else if (low[b] >= 0 && high[b] > 0) {
            multiply(a, 1 / high[b], 1 / Math.abs(low[b]));
        } else {
            multiply(a, -INFINITY, INFINITY);
        }
    }

    private void power(int a, int b) {
        double least = low[a] + 0.0;
        if (least >= 0 || least == high[a] && low[b] == high[b]) {
            hull(
                    Math.pow(least, low[b]),
                    Math.pow(least, high[b]),
                    Math.pow(high[a], low[b]),
                    Math.pow(high[a], high[b]));
        } else if (low[b] == high[b] && low[b] == Math.rint(low[b]) && (low[b] > 0 || high[a] < 0)) {
            double first = Math.pow(least, low[b]);
            hull(first, Math.pow(high[a], low[b]), first, high[a] < 0 ? first : 0);
        } else {
            set(-INFINITY, INFINITY);
        }
    }

    private void call(Instruction step, int a, int b) {
        Function function = step.function();
        double[] least = new double[step.arity()];
        double[] most = new double[step.arity()];
        for (int k = 0; k < least.length; k++) {
            least[k] = low[step.operand(k)];
            most[k] = high[step.operand(k)];
        }
        if (Arrays.equals(least, most)) {
            point(Evaluation.apply(function, least));
            return;
        }
        switch (function) {
            case EXP, LN, LOG10, ASIN, ATAN, SINH, TANH, ASINH, ACOSH, ATANH, ERF, SIGN, HEAV, FLOOR, CEIL, MIN, MAX ->
                set(Evaluation.apply(function, least), Evaluation.apply(function, most));
            case ACOS, ERFC -> set(Evaluation.apply(function, most), Evaluation.apply(function, least));
            case LESS, LESS_OR_EQUAL ->
                set(Evaluation.apply(function, high[a], low[b]), Evaluation.apply(function, low[a], high[b]));
            case EQUAL -> set(0, low[a] <= high[b] && low[b] <= high[a] ? 1 : 0);
            case ABS, COSH ->
                set(
                        Evaluation.apply(function, Math.max(0, Math.max(low[a], -high[a]))),
                        Evaluation.apply(function, Math.max(-low[a], high[a])));
            case SIN, COS -> wave(function, a, function == Function.SIN ? Math.PI / 2 : 0);
            case MOD -> set(Math.min(0, low[b]), Math.max(0, high[b]));
            case IF -> {
                int yes = low[a] == 0 && high[a] == 0 ? b : step.operand(1);
                int no = low[a] > 0 || high[a] < 0 ? yes : b;
                hull(low[yes], high[yes], low[no], high[no]);
            }
            default -> set(-INFINITY, INFINITY);
        }
    }

    private void wave(Function function, int a, double crest) {
        double first = Evaluation.apply(function, low[a]);
        double last = Evaluation.apply(function, high[a]);
        set(passes(a, crest + Math.PI) ? -1 : Math.min(first, last), passes(a, crest) ? 1 : Math.max(first, last));
    }

    private boolean passes(int a, double phase) {
        return Math.ceil((low[a] - phase) / (2 * Math.PI)) <= Math.floor((high[a] - phase) / (2 * Math.PI));
    }
}
