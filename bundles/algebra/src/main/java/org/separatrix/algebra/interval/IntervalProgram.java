package org.separatrix.algebra.interval;

import java.util.Arrays;
import java.util.List;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.compile.Instruction;
import org.separatrix.algebra.compile.Instruction.Kind;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** Formulas as a {@link Program#asWritten program} that is run on intervals. Immutable. */
public final class IntervalProgram {
    /** The relative error that is assumed of code, of which nothing is known. */
    private static final double CODE_ERROR = 1e-14;

    /** Code may stray further on the side that is not sampled; this allows for that. */
    private static final double BEND_MARGIN = 2;

    private final int variables;
    private final Instruction[] lines;
    private final List<Expr.Code> codes;
    private final Interval[] literals;
    private final int[] outputs;
    private final boolean rigorous;

    /** Formulas in these names, which take their values in this order. */
    public IntervalProgram(List<Expr> formulas, List<String> names) {
        Program program = Program.asWritten(formulas, names);
        variables = names.size();
        lines = program.lines().toArray(new Instruction[0]);
        codes = program.codes();
        literals = program.literals().stream()
                .map(literal -> constant(literal, names))
                .toArray(Interval[]::new);
        outputs = program.outputs().stream().mapToInt(Integer::intValue).toArray();
        rigorous = program.lines().stream().noneMatch(this::isSampled);
    }

    /** An interval around a constant formula; empty if it is undefined. */
    public static Interval enclose(Expr constant) {
        return new IntervalProgram(List.of(constant), List.of()).over().get(0);
    }

    private boolean isSampled(Instruction line) {
        if (line.kind() == Kind.CODE) {
            Expr.Code code = codes.get(line.index());
            return !code.function().equals(Bernoulli.FUNCTION)
                    || code.derivatives().get(0) > 1;
        }
        return line.kind() == Kind.CALL && !FunctionRanges.isKnown(line.function());
    }

    private static Interval constant(Expr formula, List<String> names) {
        if (formula instanceof Rational number) {
            return Interval.of(number);
        } else if (formula instanceof Expr.Root root) {
            double value = root.doubleValue();
            return Interval.computed(value, value);
        } else if (formula instanceof Expr.Call call) {
            return FunctionRanges.PROVED.of(call.function(), Interval.ALL, Interval.ALL);
        }
        throw new IllegalArgumentException(formula + " is none of " + names);
    }

    /**
     * Whether every result is a proved bound. It is not with code, Bessel functions or the gamma function, whose ranges
     * are estimated from samples; that is of use over narrow intervals only.
     */
    public boolean isRigorous() {
        return rigorous;
    }

    /** The formulas over a box. */
    public Values over(Interval... box) {
        Values values = new Values();
        for (int i = 0; i < lines.length; i++) {
            Instruction line = lines[i];
            if (line.arity() == 0) {
                values.ranges[i] = (line.kind() == Kind.VARIABLE ? box : literals)[line.index()];
                values.continuous[i] = true;
            } else if (line.called() == Function.IF) {
                values.choose(i, line.operands());
            } else {
                values.apply(i, line);
            }
        }
        return values;
    }

    /** The same. */
    public Values over(IntervalBox box) {
        return over(box.followedBy(IntervalBox.at()));
    }

    /** The ranges of all operations over one box. */
    public final class Values {
        private final Interval[] ranges = new Interval[lines.length];
        private final boolean[] continuous = new boolean[lines.length];

        private Values() {}

        /** The range of a formula where it is defined. */
        public Interval get(int formula) {
            return ranges[outputs[formula]];
        }

        /** Whether all formulas are defined and continuous in the whole box. */
        public boolean areContinuous() {
            for (int output : outputs) {
                if (!continuous[output]) {
                    return false;
                }
            }
            return true;
        }

        /** Whether the range of every formula holds zero. */
        public boolean mayVanish() {
            for (int output : outputs) {
                if (!ranges[output].contains(0)) {
                    return false;
                }
            }
            return true;
        }

        private void choose(int place, int[] operands) {
            Interval test = ranges[operands[0]];
            if (test.isZero() || !test.contains(0)) {
                int branch = operands[test.isZero() ? 2 : 1];
                ranges[place] = test.isEmpty() ? test : ranges[branch];
                continuous[place] = continuous[branch] && continuous[operands[0]];
            } else {
                ranges[place] = ranges[operands[1]].hull(ranges[operands[2]]);
            }
        }

        private void apply(int place, Instruction line) {
            boolean smooth = true;
            for (int operand : line.operands()) {
                smooth &= continuous[operand];
                if (ranges[operand].isEmpty()) {
                    ranges[place] = Interval.EMPTY;
                    return;
                }
            }
            Interval a = ranges[line.operand(0)];
            Interval b = ranges[line.operand(line.arity() - 1)];
            if (line.kind() == Kind.ADD) {
                ranges[place] = a.add(b);
            } else if (line.kind() == Kind.MULTIPLY) {
                ranges[place] = a.multiply(b);
            } else if (line.kind() == Kind.POWER) {
                ranges[place] = a.pow(b);
                smooth &= (b.isWhole() || a.low() >= 0) && (b.low() > 0 || !a.contains(0));
            } else if (isSampled(line)) {
                ranges[place] = sampled(line);
            } else if (line.kind() == Kind.CODE) {
                ranges[place] =
                        Bernoulli.range(a, codes.get(line.index()).derivatives().get(0) > 0);
            } else {
                ranges[place] = FunctionRanges.PROVED.of(line.function(), a, b);
                smooth &= FunctionRanges.isContinuous(line.function(), a, b);
            }
            continuous[place] = smooth && !ranges[place].isEmpty();
        }

        private Interval sampled(Instruction line) {
            double[] point = new double[line.arity()];
            for (int k = 0; k < point.length; k++) {
                point[k] = ranges[line.operand(k)].middle();
            }
            double value = sample(line, point);
            double spread = CODE_ERROR * Math.abs(value);
            for (int k = 0; k < point.length; k++) {
                Interval side = ranges[line.operand(k)];
                if (side.width() > 0) {
                    double[] moved = point.clone();
                    moved[k] = side.high();
                    spread += BEND_MARGIN * Math.abs(sample(line, moved) - value);
                }
            }
            return Double.isFinite(spread) ? Interval.of(value).widen(spread) : Interval.EMPTY;
        }

        /**
         * The part of the box in which all formulas can be zero, found by undoing the operations from the last to the
         * first (HC4); an empty array if there is none. The ranges are spent by it.
         */
        Interval[] whereZero() {
            boolean[] needed = new boolean[ranges.length];
            for (int output : outputs) {
                narrow(output, Interval.ZERO, needed);
            }
            for (int i = ranges.length - 1; i >= 0; i--) {
                if (needed[i] && ranges[i].isEmpty()) {
                    return new Interval[0];
                } else if (needed[i] && lines[i].arity() > 0) {
                    undo(lines[i], ranges[i], needed);
                }
            }
            return Arrays.copyOf(ranges, variables);
        }

        private void narrow(int place, Interval bound, boolean[] needed) {
            ranges[place] = ranges[place].intersect(bound);
            needed[place] = true;
        }

        private void undo(Instruction line, Interval result, boolean[] needed) {
            int a = line.operand(0);
            int b = line.operand(line.arity() - 1);
            if (line.kind() == Kind.ADD) {
                narrow(a, result.subtract(ranges[b]), needed);
                narrow(b, result.subtract(ranges[a]), needed);
            } else if (line.kind() == Kind.MULTIPLY) {
                narrow(a, otherFactor(result, ranges[b]), needed);
                narrow(b, otherFactor(result, ranges[a]), needed);
            } else if (line.kind() == Kind.POWER && !ranges[b].contains(0)) {
                narrow(a, base(result, ranges[b], ranges[a]), needed);
            } else if (line.called() == Function.EXP) {
                narrow(a, FunctionRanges.PROVED.of(Function.LN, result, result), needed);
            } else if (line.called() == Function.LN) {
                narrow(a, FunctionRanges.PROVED.of(Function.EXP, result, result), needed);
            }
        }
    }

    private double sample(Instruction line, double[] point) {
        return line.kind() == Kind.CODE
                ? Evaluation.code(codes.get(line.index()), point)
                : Evaluation.apply(line.function(), point);
    }

    private static Interval otherFactor(Interval product, Interval factor) {
        return product.contains(0) && factor.contains(0) ? Interval.ALL : product.divide(factor);
    }

    /** The bases within a range that give a power. */
    private static Interval base(Interval power, Interval exponent, Interval range) {
        Interval root = exponent.reciprocal();
        Interval positive = power.intersect(Interval.NOT_NEGATIVE).pow(root);
        Interval wholes = exponent.wholes();
        if (wholes.isEmpty()) {
            return positive;
        }
        Interval odd = power.negate().intersect(Interval.NOT_NEGATIVE).pow(root);
        Interval mirrored = !wholes.isWhole() ? positive.hull(odd) : wholes.low() % 2 == 0 ? positive : odd;
        return positive.intersect(range).hull(mirrored.negate().intersect(range));
    }
}
