package org.separatrix.numerics.field;

import java.util.List;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Program;

/**
 * Runs a program on numbers m·exp(k), which do not underflow. Sums, products and ratios of populations far below 1e-308
 * thus keep their digits. It holds scratch space, so it is for one thread.
 */
final class WideExponent {
    /** A mantissa stays between this and its reciprocal, so that the product of two is an ordinary number. */
    private static final double SMALL = 1e-100;

    /** A logarithm above this needs no exponent. */
    private static final double ORDINARY = -200;

    /** A power that is measured this near to a whole number is that number. */
    private static final double WHOLE = 1e-6;

    private final Program program;
    private final Instruction[] lines;
    private final double[] m;
    private final double[] k;
    private int line;

    WideExponent(Program program) {
        this.program = program;
        lines = program.lines().toArray(new Instruction[0]);
        m = new double[lines.length];
        k = new double[lines.length];
    }

    /** Evaluates at the states {@code mantissas[i]·exp(exponents[i])}. */
    void run(double t, double[] mantissas, double[] exponents, double[] parameters) {
        List<Double> constants = program.constants();
        for (line = 0; line < lines.length; line++) {
            Instruction step = lines[line];
            switch (step.kind()) {
                case NUMBER -> set(step.number(), 0);
                case CONSTANT -> set(constants.get(step.index()), 0);
                case PARAMETER -> set(parameters[step.index()], 0);
                case VARIABLE -> set(mantissas[step.index()], exponents[step.index()]);
                case TIME -> set(t, 0);
                case CODE -> lift(step);
                default -> operate(step, step.operand(0), step.operand(step.arity() - 1));
            }
        }
    }

    /** An output times {@code factor·exp(exponent)}, as an ordinary number. */
    double output(int output, double factor, double exponent) {
        int at = program.outputs().get(output);
        return narrow(m[at] * factor, k[at] + exponent);
    }

    /** The logarithm of an output; NaN if that is negative. */
    double logarithm(int output) {
        int at = program.outputs().get(output);
        return Math.log(m[at]) + k[at];
    }

    private static double narrow(double mantissa, double exponent) {
        if (exponent == 0 || mantissa == 0) {
            return mantissa;
        }
        double half = Math.exp(exponent / 2);
        return mantissa * half * half;
    }

    private void set(double mantissa, double exponent) {
        double size = Math.abs(mantissa);
        boolean fits = size > SMALL && size < 1 / SMALL || size == 0 || !Double.isFinite(size);
        m[line] = fits ? mantissa : Math.signum(mantissa);
        k[line] = size == 0 ? 0 : fits ? exponent : exponent + Math.log(size);
    }

    private void operate(Instruction step, int a, int b) {
        switch (step.kind()) {
            case ADD -> add(a, m[b], k[b]);
            case SUBTRACT -> add(a, -m[b], k[b]);
            case NEGATE -> set(-m[a], k[a]);
            case MULTIPLY -> set(m[a] * m[b], k[a] + k[b]);
            case DIVIDE -> set(m[a] / m[b], k[a] - k[b]);
            case SQRT -> set(Math.sqrt(m[a]), k[a] / 2);
            case POWER -> power(a, narrow(m[b], k[b]));
            default -> call(step, a, b);
        }
    }

    private void add(int a, double mantissa, double exponent) {
        if (k[a] == exponent || mantissa == 0) {
            set(m[a] + mantissa, k[a]);
        } else if (m[a] == 0) {
            set(mantissa, exponent);
        } else if (k[a] > exponent) {
            set(m[a] + mantissa * Math.exp(exponent - k[a]), k[a]);
        } else {
            set(m[a] * Math.exp(k[a] - exponent) + mantissa, exponent);
        }
    }

    private void power(int a, double exponent) {
        if (m[a] == 0 || !Double.isFinite(m[a] + exponent)) {
            set(Math.pow(narrow(m[a], k[a]), exponent), 0);
        } else {
            exponential(Math.pow(Math.signum(m[a]), exponent), exponent * (Math.log(Math.abs(m[a])) + k[a]));
        }
    }

    private void exponential(double sign, double u) {
        boolean ordinary = Math.abs(u) < -ORDINARY || !Double.isFinite(u);
        set(ordinary ? sign * Math.exp(u) : sign, ordinary ? 0 : u);
    }

    private void call(Instruction step, int a, int b) {
        switch (step.function()) {
            case EXP -> exponential(1, narrow(m[a], k[a]));
            case LN -> set(Math.log(m[a]) + k[a], 0);
            case LOG10 -> set(Math.log10(m[a]) + k[a] / Math.log(10), 0);
            case ABS -> set(Math.abs(m[a]), k[a]);
            case SIGN, HEAV -> set(Evaluation.apply(step.function(), m[a]), 0);
            case LESS, LESS_OR_EQUAL, EQUAL -> set(Evaluation.apply(step.function(), difference(a, b), 0), 0);
            case MIN -> copy(difference(a, b) <= 0 ? a : b);
            case MAX -> copy(difference(a, b) >= 0 ? a : b);
            case IF -> copy(m[a] != 0 ? step.operand(1) : b);
            default -> lift(step);
        }
    }

    /** A number with the sign of a − b. */
    private double difference(int a, int b) {
        add(a, -m[b], k[b]);
        return m[line];
    }

    private void copy(int from) {
        set(m[from], k[from]);
    }

    private void lift(Instruction step) {
        double[] mantissas = new double[step.arity()];
        double[] exponents = new double[step.arity()];
        for (int j = 0; j < mantissas.length; j++) {
            mantissas[j] = m[step.operand(j)];
            exponents[j] = k[step.operand(j)];
        }
        lift(step, mantissas, exponents);
    }

    /**
     * Any other function, Java code among them, is a power of arguments that are tiny. They are raised together until
     * the largest is an ordinary number, and the power is measured there.
     */
    private void lift(Instruction step, double[] mantissas, double[] exponents) {
        double[] sizes = new double[mantissas.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = mantissas[j] == 0 ? 0 : Math.log(Math.abs(mantissas[j])) + exponents[j];
            largest = sizes[j] < ORDINARY ? Math.max(largest, sizes[j]) : largest;
        }
        if (Double.isInfinite(largest)) {
            double[] u = new double[sizes.length];
            for (int j = 0; j < u.length; j++) {
                u[j] = narrow(mantissas[j], exponents[j]);
            }
            boolean code = step.kind() == Instruction.Kind.CODE;
            set(code ? Evaluation.code(program.codes().get(step.index()), u) : Evaluation.apply(step.function(), u), 0);
            return;
        }
        double[] lower = exponents.clone();
        double[] higher = exponents.clone();
        for (int j = 0; j < sizes.length; j++) {
            if (sizes[j] < ORDINARY) {
                lower[j] = sizes[j] - largest + ORDINARY + 1 - Math.log(Math.abs(mantissas[j]));
                higher[j] = lower[j] + 1;
            }
        }
        lift(step, mantissas, higher);
        double above = Math.log(Math.abs(m[line])) + k[line];
        lift(step, mantissas, lower);
        double power = above - Math.log(Math.abs(m[line])) - k[line];
        power = Math.abs(power - Math.rint(power)) < WHOLE ? Math.rint(power) : power;
        k[line] += Double.isFinite(power) ? power * (largest - ORDINARY - 1) : 0;
    }
}
