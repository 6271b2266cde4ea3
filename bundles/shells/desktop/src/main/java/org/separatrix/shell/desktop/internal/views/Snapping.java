package org.separatrix.shell.desktop.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.RealSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;
import org.separatrix.shell.desktop.internal.plot.Screen;

/** Values for the marker: short decimals anywhere, and exact numbers on curves and points where formulas allow. */
final class Snapping {

    /** How far from the spot, as a fraction of an axis, a root of the equations may lie and still be the spot. */
    private static final double NEAR = 0.004;

    /** Points of diagrams are located to about this, relative to their size. */
    private static final double LOCATED = 1e-10;

    private static final int LARGEST_DENOMINATOR = 1000;

    private Snapping() {}

    static Map<String, String> rounded(double[] at, List<String> names, List<Axis> axes) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), Screen.rounded(axes.get(i), at[i]).toPlainString());
        }
        return values;
    }

    static Map<String, String> exact(SpecialPlaces.Spot spot, List<String> names, List<Axis> axes, Monitor monitor) {
        List<Expr> equations = spot.equations().stream()
                .map(text -> FormulaParser.parse(text, names))
                .toList();
        List<List<Expr>> systems = new ArrayList<>();
        if (spot.isolated() && equations.size() > 1) {
            systems.add(equations);
        } else if (!spot.isolated() && equations.size() == 1) {
            // Fix one parameter at a short decimal, and solve for the other.
            for (int i = 0; i < names.size(); i++) {
                Expr fixed = Expr.symbol(names.get(i)).minus(Rational.of(Screen.rounded(axes.get(i), spot.at()[i])));
                systems.add(List.of(equations.get(0), fixed));
            }
        }
        List<Expr> point = systems.stream()
                .flatMap(system -> roots(system, names, monitor).stream())
                .filter(root -> isNear(root, spot.at(), axes))
                .min(Comparator.comparing(Snapping::awkwardness))
                .orElseGet(() -> Arrays.stream(spot.at())
                        .<Expr>mapToObj(Snapping::simplest)
                        .toList());
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .forEach(i -> values.put(names.get(i), point.get(i).toString()));
        return values;
    }

    private static List<List<Expr>> roots(List<Expr> system, List<String> names, Monitor monitor) {
        try {
            return Budget.run(
                    ExactSeconds.SNAPPING,
                    monitor,
                    () -> RealSystem.of(system, names).stream()
                            .flatMap(real -> real.solve().isolated().stream())
                            .map(root -> List.of(root.get(0).expr(), root.get(1).expr()))
                            .toList());
        } catch (Budget.Exceeded tooHard) {
            return List.of();
        }
    }

    private static boolean isNear(List<Expr> root, double[] at, List<Axis> axes) {
        return IntStream.range(0, root.size())
                .allMatch(i -> Math.abs(axes.get(i).fraction(Evaluation.of(root.get(i), Map.of()))
                                - axes.get(i).fraction(at[i]))
                        < NEAR);
    }

    /** A root of degree three or more can be written only as a decimal, which is not exactly on the curve. */
    private static int awkwardness(List<Expr> root) {
        return root.stream()
                .mapToInt(value ->
                        value instanceof Expr.Root ? 10_000 : value.toString().length())
                .sum();
    }

    /** A simple fraction if one is as close as the point was located; else the decimal. */
    private static Rational simplest(double value) {
        for (int denominator = 1;
                denominator <= LARGEST_DENOMINATOR && Math.abs(value) < LARGEST_DENOMINATOR;
                denominator++) {
            long numerator = Math.round(value * denominator);
            if (Math.abs((double) numerator / denominator - value) <= LOCATED * Math.abs(value)) {
                return Rational.of(numerator, denominator);
            }
        }
        return Rational.decimal(value);
    }
}
