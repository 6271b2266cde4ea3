package org.separatrix.analysis.portrait.internal.infinity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.RealSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.orbits.LocalType;
import org.separatrix.toolbox.local.ExactPoint;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Series;

/**
 * The equilibria at infinity of a planar polynomial model. They lie in the directions in which x Q - y P vanishes at its
 * highest degree, and each is classified exactly in a chart.
 *
 * @param circle whether every direction is an equilibrium
 */
record Infinity(Model model, Compactification field, List<ChartEquilibrium> points, boolean circle) {

    /** Nothing unless the model is planar and polynomial, with algebraic coefficients. */
    static Optional<Infinity> of(Model model, Solvers solvers, Monitor monitor) {
        return Budget.attempt(
                ExactSeconds.AT_INFINITY,
                monitor,
                () -> Compactification.of(model).flatMap(field -> find(model, field, solvers, monitor)),
                Optional.empty());
    }

    private static Optional<Infinity> find(Model model, Compactification field, Solvers solvers, Monitor monitor) {
        Expr along = field.chart(false, 1).rates().get(0).substitute(Map.of("z", Rational.ZERO));
        if (Formulas.isZero(along)) {
            return Optional.of(new Infinity(model, field, List.of(), true));
        }
        return RealSystem.of(List.of(along), List.of("u")).map(system -> {
            List<Expr> slopes = system.solve().isolated().stream()
                    .map(root -> root.get(0).expr())
                    .toList();
            List<ChartEquilibrium> points = new ArrayList<>();
            for (int side : new int[] {1, -1}) {
                for (Expr slope : slopes) {
                    points.add(atInfinity(field, false, side, slope, solvers, monitor)
                            .orElseThrow(() -> new ArithmeticException("a direction could not be confirmed")));
                }
                atInfinity(field, true, side, Rational.ZERO, solvers, monitor).ifPresent(points::add);
            }
            points.sort(Comparator.comparingDouble(Infinity::angle));
            return new Infinity(model, field, List.copyOf(points), false);
        });
    }

    private static Optional<ChartEquilibrium> atInfinity(
            Compactification field, boolean upright, int side, Expr slope, Solvers solvers, Monitor monitor) {
        UnaryOperator<double[]> lift =
                at -> upright ? new double[] {side * at[0], side, at[1]} : new double[] {side, side * at[0], at[1]};
        return ExactPoint.at(field.chart(upright, side), List.of(slope, Rational.ZERO))
                .map(point -> {
                    Classification verdict = solvers.classify(point, monitor.quiet());
                    LocalType type = LocalType.of(point, verdict, solvers.coefficients(), monitor.quiet());
                    return new ChartEquilibrium(point, type, verdict.reason(), lift);
                });
    }

    private static double angle(ChartEquilibrium point) {
        double angle = Math.atan2(direction(point)[1], direction(point)[0]);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** The unit vector towards a point. */
    static double[] direction(ChartEquilibrium point) {
        double[] place = point.place();
        double length = Math.hypot(place[0], place[1]);
        return new double[] {place[0] / length + 0.0, place[1] / length + 0.0};
    }

    boolean isFeasible(ChartEquilibrium point) {
        return IntStream.range(0, 2)
                .allMatch(
                        i -> direction(point)[i] >= 0 || !model.states().get(i).isPopulation());
    }

    /** Whether some orbits of the plane tend to the point (-1) or come from it (1); 0 if that is undecided. */
    int time(ChartEquilibrium point) {
        double across = point.point().jacobian()[1][1];
        return across != 0
                ? (int) Math.signum(across)
                : point.branches().stream()
                        .filter(branch -> branch.slow() && branch.direction()[1] > 0)
                        .mapToInt(ChartEquilibrium.Branch::time)
                        .findFirst()
                        .orElseGet(() -> alongRay(point, field.degree()));
    }

    /** The sign of z' beside the point on the ray that leads to it, if that ray is an orbit; else 0. */
    private static int alongRay(ChartEquilibrium point, int degree) {
        Series z = Series.identity(1, degree + 1).get(0);
        List<Series> rates = Germ.exact(point.point()).field(List.of(z.times(Scalar.zero()), z));
        return rates.get(1).terms().values().stream()
                .filter(coefficient -> rates.get(0).isZero() && !coefficient.vanishes())
                .mapToInt(coefficient -> (int) Math.signum(coefficient.value()))
                .findFirst()
                .orElse(0);
    }
}
