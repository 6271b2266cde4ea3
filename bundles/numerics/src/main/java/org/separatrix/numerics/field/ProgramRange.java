package org.separatrix.numerics.field;

import java.util.List;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Program;
import org.separatrix.algebra.interval.FunctionRanges;
import org.separatrix.algebra.interval.Interval;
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
        if (function == Function.IF) {
            int yes = low[a] == 0 && high[a] == 0 ? b : step.operand(1);
            int no = low[a] > 0 || high[a] < 0 ? yes : b;
            hull(low[yes], high[yes], low[no], high[no]);
        } else if (low[a] == high[a] && low[b] == high[b]) {
            point(Evaluation.apply(function, low[a], low[b]));
        } else {
            Interval range =
                    FunctionRanges.COMPUTED.of(function, new Interval(low[a], high[a]), new Interval(low[b], high[b]));
            set(range.low(), range.high());
        }
    }
}
