package org.separatrix.algebra.account;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;

/**
 * Sizes of the states, and a pace of time, at which the terms of a model are as nearly equal as can be. In logarithms
 * each demand is linear: the terms of a sum are alike, a rate is its state times the pace, and the argument of a function
 * is 1. Least squares meets them, so a change of units changes the answer by just that. What the formulas leave open is
 * taken from the ranges and starts. Immutable.
 */
final class TermBalance {
    /** The weight of a range or start beside that of a term: it counts only where the terms say nothing. */
    private static final double FAINT = 1e-4;

    /** The equations are solved densely; a larger model is measured by its ranges and starts alone. */
    private static final int MOST_STATES = 250;

    private final List<String> states;
    private final Map<String, Double> typical;
    private final int count;
    private final double[][] normal;
    private final Map<String, Double> sizes = new HashMap<>();
    private final double pace;

    TermBalance(ModelRates equations) {
        states = List.copyOf(equations.states());
        typical = equations.typical();
        count = states.size() > MOST_STATES ? 0 : states.size();
        normal = new double[count + 1][count + 2];
        states.forEach(state -> sizes.put(state, hint(equations, state)));
        for (int i = 0; i < count; i++) {
            double[] rate = logarithm(equations.rate(states.get(i)));
            if (rate != null) {
                rate[i] -= 1;
                rate[count] -= 1;
                demand(rate, 1);
            }
            double[] given = unknown(i);
            given[count + 1] = -Math.log(size(states.get(i)));
            demand(given, FAINT);
        }
        demand(unknown(count), FAINT / 10);
        RealMatrix system = MatrixUtils.createRealMatrix(normal);
        RealVector solution = new LUDecomposition(system.getSubMatrix(0, count, 0, count), 0)
                .getSolver()
                .solve(system.getColumnVector(count + 1));
        for (int i = 0; i < count; i++) {
            sizes.put(states.get(i), usable(Math.exp(-solution.getEntry(i))));
        }
        pace = usable(Math.exp(-solution.getEntry(count)));
    }

    private static double usable(double size) {
        return size > 0 && Double.isFinite(size) ? size : 1;
    }

    private double hint(ModelRates equations, String state) {
        Optional<Range> range = equations.model().quantity(state).flatMap(Quantity::range);
        return usable(range.map(Range::width)
                .or(() -> equations.start(state).map(start -> Math.abs(Evaluation.of(start, typical))))
                .orElse(1.0));
    }

    double size(String state) {
        return sizes.getOrDefault(state, 1.0);
    }

    double pace() {
        return pace;
    }

    private double[] unknown(int index) {
        double[] form = new double[count + 2];
        form[index] = 1;
        return form;
    }

    /** Asks that a linear form in the logarithms of the sizes, that of the pace and 1 be zero. */
    private void demand(double[] form, double weight) {
        addSquare(form, weight * weight);
    }

    private void addSquare(double[] form, double times) {
        for (int row = 0; row <= count; row++) {
            for (int column = 0; form[row] != 0 && column < form.length; column++) {
                normal[row][column] += times * form[row] * form[column];
            }
        }
    }

    /** The logarithm of a formula's size as such a form; null for one that is zero. */
    private double @Nullable [] logarithm(Expr formula) {
        double[] form = new double[count + 2];
        if (!formula.usesTime() && typical.keySet().containsAll(formula.symbols())) {
            form[count + 1] = Math.log(Math.abs(Evaluation.of(formula, typical)));
            return Double.isFinite(form[count + 1]) ? form : null;
        } else if (formula instanceof Expr.Symbol state) {
            return unknown(states.indexOf(state.name()));
        } else if (formula instanceof Expr.Time) {
            form[count] = -1;
        } else if (formula instanceof Expr.Product) {
            for (Expr factor : formula.operands()) {
                double[] part = logarithm(factor);
                if (part == null) {
                    return null;
                }
                add(form, part, 1);
            }
        } else if (formula instanceof Expr.Power power
                && typical.keySet().containsAll(power.exponent().symbols())) {
            double[] base = logarithm(power.base());
            double exponent = Evaluation.of(power.exponent(), typical, 1);
            return base == null || !Double.isFinite(exponent) ? null : add(form, base, exponent);
        } else if (formula instanceof Expr.Sum) {
            return alike(formula.operands());
        } else if (formula instanceof Expr.Call call) {
            return call(call);
        }
        return form;
    }

    private double @Nullable [] call(Expr.Call call) {
        List<Expr> arguments = call.operands();
        switch (call.function()) {
            case MIN, MAX, ABS, MOD, FLOOR, CEIL -> {
                return alike(arguments);
            }
            case IF -> {
                logarithm(arguments.get(0));
                return alike(arguments.subList(1, arguments.size()));
            }
            case HEAV, SIGN, LESS, LESS_OR_EQUAL, EQUAL, ATAN2 -> alike(arguments);
            default -> {
                double[] argument = logarithm(arguments.get(arguments.size() - 1));
                if (argument != null) {
                    demand(argument, 1);
                }
            }
        }
        return new double[count + 2];
    }

    private double @Nullable [] alike(List<Expr> terms) {
        List<double[]> parts =
                terms.stream().map(this::logarithm).filter(Objects::nonNull).toList();
        double[] mean = new double[count + 2];
        parts.forEach(part -> add(mean, part, 1.0 / parts.size()));
        // The squares about the mean, as those about the first term less that of the mean,
        // since the mean of a long sum is dense.
        for (double[] part : parts) {
            addSquare(add(part.clone(), parts.get(0), -1), 1);
        }
        if (!parts.isEmpty()) {
            addSquare(add(mean.clone(), parts.get(0), -1), -parts.size());
        }
        return parts.isEmpty() ? null : mean;
    }

    private static double[] add(double[] target, double[] source, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
        return target;
    }
}
