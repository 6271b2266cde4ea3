package org.separatrix.bifurcation.continued;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.plane.CurveProblem;

/** Surfaces in the space of states and parameters, each as the zeros of a sum over the size of its terms. */
final class ScaledSurfaces {
    private final int count;
    private final Kernel values;

    private ScaledSurfaces(ContinuationField field, List<List<Expr>> sums) {
        count = sums.size();
        values = field.system()
                .compile(sums.stream()
                        .map(terms -> Expr.sum(terms)
                                .over(Expr.sum(terms.stream()
                                        .map(term -> Expr.call(Function.ABS, term))
                                        .toList())))
                        .toList());
    }

    /** The walls that count in a space, each positive inside. */
    static ScaledSurfaces walls(ContinuationSpace space) {
        List<Expr> slacks = space.allEquilibria()
                ? List.of()
                : CurveProblem.slacks(space.field().conservation());
        return new ScaledSurfaces(
                space.field(), slacks.stream().map(ScaledSurfaces::terms).toList());
    }

    /** Where a min, a max or an abs in the rates changes its branch, so that the Jacobian matrix jumps. */
    static ScaledSurfaces kinks(ContinuationField field) {
        Set<List<Expr>> found = new LinkedHashSet<>();
        field.system().formulas().forEach(rate -> collect(rate, found));
        return new ScaledSurfaces(field, List.copyOf(found));
    }

    private static void collect(Expr formula, Set<List<Expr>> found) {
        List<Expr> parts = formula.operands();
        if (formula instanceof Expr.Call call && call.function() == Function.ABS) {
            found.add(terms(parts.get(0)));
        } else if (formula instanceof Expr.Call call
                && (call.function() == Function.MIN || call.function() == Function.MAX)) {
            found.add(Stream.concat(
                            terms(parts.get(0)).stream(),
                            terms(parts.get(1)).stream().map(Expr::negate))
                    .toList());
        }
        parts.forEach(part -> collect(part, found));
    }

    private static List<Expr> terms(Expr formula) {
        return formula instanceof Expr.Sum ? formula.operands() : List.of(formula);
    }

    /** For each surface a number from -1 to 1, or NaN where it is not defined. */
    double[] at(double[] x, double[] p) {
        double[] result = new double[count];
        if (count > 0) {
            values.evaluate(0, x, p, result);
        }
        return result;
    }
}
