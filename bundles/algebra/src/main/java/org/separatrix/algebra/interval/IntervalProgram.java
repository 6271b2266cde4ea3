package org.separatrix.algebra.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Formulas as one list of operations on intervals, with what they share done once. It does not use the lowering for
 * bytecode, which rounds fractions to doubles and turns x² into x·x: the first would lose the proof, and the second the
 * sign. Immutable.
 */
public final class IntervalProgram {
    /** The relative error that is assumed of code, of which nothing is known. */
    private static final double CODE_ERROR = 1e-14;

    /** Code may stray further on the side that is not sampled; this allows for that. */
    private static final double BEND_MARGIN = 2;

    private final List<String> names;
    private final List<Node> nodes = new ArrayList<>();
    private final int[] outputs;
    private boolean rigorous = true;

    /** Formulas in these names, which take their values in this order. */
    public IntervalProgram(List<Expr> formulas, List<String> names) {
        this.names = List.copyOf(names);
        Map<Object, Integer> places = new HashMap<>();
        for (String name : names) {
            place(Expr.symbol(name), new Node(Kind.INPUT, Expr.symbol(name), Interval.ALL), places);
        }
        IdentityHashMap<Expr, Integer> seen = new IdentityHashMap<>();
        outputs = new int[formulas.size()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = compile(formulas.get(i), places, seen);
        }
    }

    /** An interval around a constant formula; empty if it is undefined. */
    public static Interval enclose(Expr constant) {
        return new IntervalProgram(List.of(constant), List.of()).over().get(0);
    }

    private enum Kind {
        INPUT,
        CONSTANT,
        SUM,
        PRODUCT,
        POWER,
        CALL,
        CHOICE,
        BERNOULLI,
        SAMPLED
    }

    @SuppressWarnings("ArrayRecordComponent") // places that nobody changes or compares
    private record Node(Kind kind, Expr formula, Interval constant, int... operands) {}

    private int place(Object key, Node node, Map<Object, Integer> places) {
        Integer known = places.putIfAbsent(key, nodes.size());
        if (known != null) {
            return known;
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    private int compile(Expr formula, Map<Object, Integer> places, IdentityHashMap<Expr, Integer> seen) {
        Integer known = seen.get(formula);
        if (known != null) {
            return known;
        }
        int[] operands = new int[formula.operands().size()];
        List<Object> key = new ArrayList<>();
        for (int i = 0; i < operands.length; i++) {
            operands[i] = compile(formula.operands().get(i), places, seen);
            key.add(operands[i]);
        }
        int place;
        if (operands.length == 0) {
            place = places.containsKey(formula)
                    ? places.get(formula)
                    : place(formula, new Node(Kind.CONSTANT, formula, constant(formula)), places);
        } else if (formula instanceof Expr.Sum || formula instanceof Expr.Product) {
            Kind kind = formula instanceof Expr.Sum ? Kind.SUM : Kind.PRODUCT;
            place = operands[0];
            for (int i = 1; i < operands.length; i++) {
                Node node = new Node(kind, formula, Interval.ALL, place, operands[i]);
                place = place(List.of(kind, place, operands[i]), node, places);
            }
        } else {
            Kind kind = kind(formula);
            rigorous &= kind != Kind.SAMPLED;
            key.add(formula instanceof Expr.Call call ? call.function() : kind == Kind.POWER ? kind : formula);
            place = place(key, new Node(kind, formula, Interval.ALL, operands), places);
        }
        seen.put(formula, place);
        return place;
    }

    private static Kind kind(Expr formula) {
        if (formula instanceof Expr.Call call && FunctionRanges.isKnown(call.function())) {
            return call.function() == Function.IF ? Kind.CHOICE : Kind.CALL;
        } else if (formula instanceof Expr.Code code
                && code.function().equals(Bernoulli.FUNCTION)
                && code.derivatives().get(0) < 2) {
            return Kind.BERNOULLI;
        }
        return formula instanceof Expr.Power ? Kind.POWER : Kind.SAMPLED;
    }

    private Interval constant(Expr formula) {
        if (formula instanceof Rational number) {
            return Interval.of(number);
        } else if (formula instanceof Expr.Root root) {
            double value = root.doubleValue();
            return Interval.computed(value, value);
        } else if (formula instanceof Expr.Call call) {
            return FunctionRanges.of(call.function(), Interval.ALL, Interval.ALL);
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
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.operands.length == 0) {
                values.ranges[i] = node.kind == Kind.INPUT ? box[i] : node.constant;
                values.continuous[i] = true;
            } else if (node.kind == Kind.CHOICE) {
                values.choose(i, node.operands);
            } else {
                values.apply(i, node);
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
        private final Interval[] ranges = new Interval[nodes.size()];
        private final boolean[] continuous = new boolean[nodes.size()];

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

        private void apply(int place, Node node) {
            boolean smooth = true;
            for (int operand : node.operands) {
                smooth &= continuous[operand];
                if (ranges[operand].isEmpty()) {
                    ranges[place] = Interval.EMPTY;
                    return;
                }
            }
            Interval a = ranges[node.operands[0]];
            Interval b = ranges[node.operands[node.operands.length - 1]];
            switch (node.kind) {
                case SUM -> ranges[place] = a.add(b);
                case PRODUCT -> ranges[place] = a.multiply(b);
                case POWER -> {
                    ranges[place] = a.pow(b);
                    smooth &= (b.isWhole() || a.low() >= 0) && (b.low() > 0 || !a.contains(0));
                }
                case CALL -> {
                    Function function = ((Expr.Call) node.formula).function();
                    ranges[place] = FunctionRanges.of(function, a, b);
                    smooth &= FunctionRanges.isContinuous(function, a, b);
                }
                case BERNOULLI ->
                    ranges[place] = Bernoulli.range(
                            a, ((Expr.Code) node.formula).derivatives().get(0) > 0);
                default -> ranges[place] = sampled(node);
            }
            continuous[place] = smooth && !ranges[place].isEmpty();
        }

        private Interval sampled(Node node) {
            double[] point = new double[node.operands.length];
            for (int k = 0; k < point.length; k++) {
                point[k] = ranges[node.operands[k]].middle();
            }
            double value = sample(node.formula, point);
            double spread = CODE_ERROR * Math.abs(value);
            for (int k = 0; k < point.length; k++) {
                Interval side = ranges[node.operands[k]];
                if (side.width() > 0) {
                    double[] moved = point.clone();
                    moved[k] = side.high();
                    spread += BEND_MARGIN * Math.abs(sample(node.formula, moved) - value);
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
                } else if (needed[i] && nodes.get(i).operands.length > 0) {
                    undo(nodes.get(i), ranges[i], needed);
                }
            }
            return Arrays.copyOf(ranges, names.size());
        }

        private void narrow(int place, Interval bound, boolean[] needed) {
            ranges[place] = ranges[place].intersect(bound);
            needed[place] = true;
        }

        private void undo(Node node, Interval result, boolean[] needed) {
            int a = node.operands[0];
            int b = node.operands[node.operands.length - 1];
            if (node.kind == Kind.SUM) {
                narrow(a, result.subtract(ranges[b]), needed);
                narrow(b, result.subtract(ranges[a]), needed);
            } else if (node.kind == Kind.PRODUCT) {
                narrow(a, otherFactor(result, ranges[b]), needed);
                narrow(b, otherFactor(result, ranges[a]), needed);
            } else if (node.kind == Kind.POWER && !ranges[b].contains(0)) {
                narrow(a, base(result, ranges[b], ranges[a]), needed);
            } else if (node.formula instanceof Expr.Call call && call.function() == Function.EXP) {
                narrow(a, FunctionRanges.of(Function.LN, result, result), needed);
            } else if (node.formula instanceof Expr.Call call && call.function() == Function.LN) {
                narrow(a, FunctionRanges.of(Function.EXP, result, result), needed);
            }
        }
    }

    private static double sample(Expr formula, double[] point) {
        return formula instanceof Expr.Code code
                ? Evaluation.code(code, point)
                : Evaluation.apply(((Expr.Call) formula).function(), point);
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
