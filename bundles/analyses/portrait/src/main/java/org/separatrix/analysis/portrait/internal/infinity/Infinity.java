package org.separatrix.analysis.portrait.internal.infinity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.RealSystem;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.orbits.LocalType;
import org.separatrix.portrayal.Portrait;
import org.separatrix.toolbox.local.ExactPoint;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Series;

/**
 * The equilibria at infinity of a planar polynomial model. They lie in the directions in which x Q - y P vanishes at its
 * highest degree, and each is classified exactly in a chart. Immutable.
 */
public final class Infinity {

    /** The processor time for finding and classifying the directions. */
    private static final double SECONDS = 10;

    private final Model model;
    private final @Nullable Compactification field;
    private final List<ChartEquilibrium> points;
    private final boolean circle;

    private Infinity(Model model, @Nullable Compactification field, List<ChartEquilibrium> points, boolean circle) {
        this.model = model;
        this.field = field;
        this.points = points;
        this.circle = circle;
    }

    /** Has no findings unless the model is planar and polynomial, with algebraic coefficients. */
    public static Infinity of(Model model, Solvers solvers, Monitor monitor) {
        Infinity none = new Infinity(model, null, List.of(), false);
        try {
            return Budget.run(
                    SECONDS,
                    monitor,
                    () -> Compactification.of(model)
                            .flatMap(field -> find(model, field, solvers, monitor))
                            .orElse(none));
        } catch (Budget.Exceeded | ArithmeticException givenUp) {
            return none;
        }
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

    private static double[] direction(ChartEquilibrium point) {
        double[] place = point.place();
        double length = Math.hypot(place[0], place[1]);
        return new double[] {place[0] / length + 0.0, place[1] / length + 0.0};
    }

    private boolean isFeasible(ChartEquilibrium point) {
        return IntStream.range(0, 2)
                .allMatch(
                        i -> direction(point)[i] >= 0 || !model.states().get(i).isPopulation());
    }

    /** Whether orbits of the plane tend to the point ({@code escape}) or come from it ({@code enter}). */
    private static String orbits(ChartEquilibrium point, int degree) {
        double across = point.point().jacobian()[1][1];
        int time = across != 0
                ? (int) Math.signum(across)
                : point.branches().stream()
                        .filter(branch -> branch.slow() && branch.direction()[1] > 0)
                        .mapToInt(ChartEquilibrium.Branch::time)
                        .findFirst()
                        .orElseGet(() -> alongRay(point, degree));
        return time < 0 ? "escape" : time > 0 ? "enter" : "undecided";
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

    /** The JSON field {@code infinity}, which is null without findings. */
    public Map<String, @Nullable Object> data() {
        if (field == null) {
            return Collections.singletonMap("infinity", null);
        }
        List<Map<String, Object>> entries = new ArrayList<>();
        for (ChartEquilibrium point : points) {
            Map<String, Double> direction = new LinkedHashMap<>();
            model.stateNames().forEach(name -> direction.put(name, direction(point)[direction.size()]));
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("direction", direction);
            entry.put("feasible", isFeasible(point));
            entry.put("type", point.type().name());
            entry.put("reason", point.reason());
            entry.put("orbits", orbits(point, field.degree()));
            entries.add(entry);
        }
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("degree", field.degree());
        data.put("continuum", circle);
        data.put("equilibria", entries);
        return Collections.singletonMap("infinity", data);
    }

    /** A table of the equilibria at infinity; nothing without findings. */
    public List<Block> blocks() {
        if (field == null) {
            return List.of();
        }
        if (points.isEmpty()) {
            return List.of(Block.paragraph(
                    circle
                            ? "At infinity every direction is an equilibrium."
                            : "There is no equilibrium at infinity: far orbits wind around the plane."));
        }
        int degree = field.degree();
        List<List<Text>> rows = points.stream()
                .map(point -> Block.row(
                        Text.of("(", direction(point)[0], ", ", direction(point)[1], ")"),
                        isFeasible(point) ? "yes" : "no",
                        point.type().name(),
                        switch (orbits(point, degree)) {
                            case "escape" -> "some escape this way";
                            case "enter" -> "some come from there";
                            default -> "undecided";
                        }))
                .toList();
        return List.of(new Block.Table(
                Text.of("Equilibria at infinity"), Block.row("direction", "feasible", "type", "orbits"), rows));
    }

    /**
     * The picture {@code poincare}: the whole plane on a disc, with these closed paths of states as its cycles.
     *
     * @throws InputException without findings
     */
    public Block.Picture disc(Portrait portrait) {
        if (field == null) {
            throw new InputException("the Poincaré disc needs two states with polynomial rates, whose coefficients are"
                    + " fractions or roots; " + model.id() + " is no such model");
        }
        PoincareDisc disc = new PoincareDisc(field, points, portrait);
        return new Block.Picture("poincare", disc.caption(), () -> disc.figure(circle));
    }
}
