package org.separatrix.shell.desktop.internal.views;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.language.FormulaParser;
import org.separatrix.shell.desktop.internal.desk.Data;

/** The special points, curves and regions of a result, in the plane or on the line of some parameters. */
final class SpecialPlaces {
    /** A value this close to a special one, relative to its size, counts as being on it. */
    private static final double ON = 1e-8;

    /** What rounding leaves of an equation at an exact point of its curve, relative to the size of its terms. */
    private static final double ROUNDING = 1e-13;

    /** A curve that comes this many pixels near a point is drawn through it. */
    private static final double SAME_PIXEL = 0.5;

    /** A curve draws the marker from this share of the distance that a point does, so a point on it can be hit. */
    private static final double CURVE_REACH = 0.7;

    private final List<Special> points = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final List<?> strata;
    private final List<String> parameters;

    private record Special(String kind, double[] at) {}

    private record Curve(String kind, List<double[]> points, String equation) {}

    /**
     * Where the marker snaps to.
     *
     * @param isolated whether it is a special point, and not any point of a curve
     * @param equations those of the curves through it, where they are known
     */
    record Spot(double[] at, boolean isolated, List<String> equations) {}

    SpecialPlaces(Map<String, ? extends @Nullable Object> data, List<String> parameters) {
        this.parameters = parameters;
        for (Object point : Data.list(data.get("points"))) {
            Map<String, Double> values = Data.point(Data.field(point, "parameters"));
            if (!parameters.isEmpty() && values.keySet().containsAll(parameters)) {
                points.add(new Special(
                        Data.text(point, "kind"),
                        parameters.stream()
                                .mapToDouble(name -> values.getOrDefault(name, 0.0))
                                .toArray()));
            }
        }
        boolean plane = parameters.size() == 2;
        for (Object curve : plane ? Data.list(data.get("curves")) : List.of()) {
            curves.add(new Curve(
                    Data.text(curve, "kind"), Data.path(Data.field(curve, "points")), Data.text(curve, "equation")));
        }
        strata = plane ? Data.list(data.get("strata")) : List.of();
    }

    /** The nearest special point within so many pixels, or else the nearest point of a curve. */
    Optional<Spot> near(Function<double[], Point2D> screen, Point2D mouse, double reach) {
        Comparator<double[]> nearness =
                Comparator.comparing(at -> screen.apply(at).distance(mouse));
        Optional<double[]> special = points.stream()
                .map(Special::at)
                .min(nearness)
                .filter(at -> screen.apply(at).distance(mouse) <= reach);
        if (special.isPresent()) {
            Point2D pixel = screen.apply(special.get());
            List<String> equations = curves.stream()
                    .filter(curve -> screen.apply(foot(curve, screen, pixel)).distance(pixel) < SAME_PIXEL)
                    .map(Curve::equation)
                    .filter(equation -> !equation.isEmpty())
                    .distinct()
                    .toList();
            return Optional.of(new Spot(special.get(), true, equations));
        }
        return curves.stream()
                .map(curve -> new Spot(
                        foot(curve, screen, mouse),
                        false,
                        curve.equation().isEmpty() ? List.of() : List.of(curve.equation())))
                .min(Comparator.comparing(Spot::at, nearness))
                .filter(spot -> screen.apply(spot.at()).distance(mouse) <= CURVE_REACH * reach);
    }

    /** The point of a curve nearest to a pixel. Without an equation only the curve's own points are known to be on it. */
    private static double[] foot(Curve curve, Function<double[], Point2D> screen, Point2D pixel) {
        double[] best = curve.points().get(0);
        for (int i = 1; i < curve.points().size(); i++) {
            double[] a = curve.points().get(i - 1);
            double[] b = curve.points().get(i);
            Point2D from = screen.apply(a);
            Point2D to = screen.apply(b);
            double along = (from.distanceSq(pixel) - to.distanceSq(pixel)) / (2 * from.distanceSq(to)) + 0.5;
            double t = curve.equation().isEmpty() || Double.isNaN(along) ? 1 : Math.max(0, Math.min(1, along));
            double[] candidate = {a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])};
            best = screen.apply(candidate).distance(pixel) < screen.apply(best).distance(pixel) ? candidate : best;
        }
        return best;
    }

    /** What the result says of a place. */
    Optional<String> describe(double[] at) {
        return points.stream()
                .filter(point -> isAt(point.at(), at))
                .map(point -> "At a " + point.kind() + " point.")
                .findFirst()
                .or(() -> curves.stream()
                        .filter(curve -> isOn(curve, at))
                        .map(curve -> "On a " + curve.kind() + " curve.")
                        .findFirst())
                .or(() -> strata.stream()
                        .filter(stratum -> encloses(Data.list(Data.field(stratum, "outline")), at))
                        .map(stratum -> "Region " + Data.text(stratum, "id") + ", at its typical point: "
                                + Data.text(stratum, "reading"))
                        .findFirst());
    }

    private static boolean isAt(double[] special, double[] at) {
        return IntStream.range(0, at.length).allMatch(i -> Math.abs(special[i] - at[i]) <= ON * Math.abs(at[i]));
    }

    private boolean isOn(Curve curve, double[] at) {
        if (curve.equation().isEmpty()) {
            return curve.points().stream().anyMatch(point -> isAt(point, at));
        }
        Expr equation = FormulaParser.parse(curve.equation(), parameters);
        Map<String, Double> values = Map.of(parameters.get(0), at[0], parameters.get(1), at[1]);
        double size = (equation instanceof Expr.Sum ? equation.operands() : List.of(equation))
                .stream()
                        .mapToDouble(term -> Math.abs(Evaluation.of(term, values)))
                        .sum();
        Rectangle2D extent = outline(List.of(curve.points())).getBounds2D();
        return Math.abs(Evaluation.of(equation, values)) <= ROUNDING * size
                && at[0] >= extent.getMinX()
                && at[0] <= extent.getMaxX()
                && at[1] >= extent.getMinY()
                && at[1] <= extent.getMaxY();
    }

    private static boolean encloses(List<?> rings, double[] at) {
        return outline(rings.stream().map(Data::path).toList()).contains(at[0], at[1]);
    }

    private static Path2D outline(List<List<double[]>> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<double[]> ring : rings) {
            ring.stream().limit(1).forEach(point -> path.moveTo(point[0], point[1]));
            ring.forEach(point -> path.lineTo(point[0], point[1]));
        }
        return path;
    }
}
