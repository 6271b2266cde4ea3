package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * A loop of saddles whose connections run along invariant lines, as on the boundary of a game's square or simplex.
 *
 * <p>In one round, an orbit's distance d from the loop becomes about d^r, where r is the product of the saddles' ratios
 * of attraction to repulsion. So the loop attracts if r exceeds 1 and repels if r is less. No number of rounds could
 * show that. Immutable.
 */
public final class SaddlePolygon {
    /** A flow that leaves a line at a smaller angle than this runs along it. */
    private static final double PARALLEL = 1e-8;

    /** The same for the beginning of a branch, whose direction is a difference of close states. */
    private static final double AIMED = 1e-5;

    /** Places at which a side is tried; irregular, so that no special point is hit. */
    private static final double[] TRIALS = {0.0371, 0.2113, 0.4729, 0.7687, 0.9533};

    /** A logarithm of r below this is rounding. */
    private static final double BALANCED = 1e-10;

    /** Down to this clearance, orbits lose no more than two digits of it. */
    private static final double MARGIN = 1e-2;

    /** Each equilibrium inside, and its ray to an axis, stays so many times further from the walls than that. */
    private static final double CLEAR = 10;

    private final PhaseSpace space;
    private final List<double[]> corners;
    private final double excess;
    private final double[] heights;
    private final double margin;

    private SaddlePolygon(PhaseSpace space, List<Integer> saddles) {
        this.space = space;
        corners = saddles.stream().map(i -> space.point(i).state()).toList();
        excess = excess(saddles.stream().map(i -> space.point(i).jacobian()).toList());
        heights = new double[corners.size()];
        for (int side = 0; side < heights.length; side++) {
            for (double[] corner : corners) {
                double height = height(side, corner);
                heights[side] = Math.abs(height) > Math.abs(heights[side]) ? height : heights[side];
            }
        }
        margin = findMargin();
    }

    /** The polygons among the feasible saddles of a space. */
    public static List<SaddlePolygon> all(PhaseSpace space) {
        List<List<Integer>> next = new ArrayList<>();
        for (int i = 0; i < space.points().size(); i++) {
            boolean saddle =
                    space.point(i).isSaddle() && space.isFeasible(space.point(i).state());
            next.add((saddle ? SeparatrixStart.of(space, i) : List.<SeparatrixStart>of())
                    .stream()
                            .filter(branch -> branch.time() > 0)
                            .flatMap(branch ->
                                    straightEnd(space, branch).stream().boxed())
                            .toList());
        }
        List<SaddlePolygon> polygons = new ArrayList<>();
        for (int first = 0; first < next.size(); first++) {
            for (int second : next.get(first)) {
                for (int hand = -1; hand <= 1; hand += 2) {
                    List<Integer> saddles = round(space, next, first, second, hand);
                    if (!saddles.isEmpty()) {
                        polygons.add(new SaddlePolygon(space, saddles));
                    }
                }
            }
        }
        return polygons;
    }

    /** The saddles met by always turning to one hand, if that leads back to the first and none has a lower index. */
    private static List<Integer> round(PhaseSpace space, List<List<Integer>> next, int first, int second, int hand) {
        List<Integer> saddles = new ArrayList<>(List.of(first));
        for (int here = second; here > first && !saddles.contains(here); ) {
            double[] from = space.point(saddles.get(saddles.size() - 1)).state();
            double[] corner = space.point(here).state();
            saddles.add(here);
            here = next.get(here).stream()
                    .filter(to -> hand
                                    * cross(
                                            minus(corner, from),
                                            minus(space.point(to).state(), corner))
                            > 0)
                    .findFirst()
                    .orElse(-1);
            if (here == first) {
                return saddles;
            }
        }
        return List.of();
    }

    /** The equilibrium that a branch reaches along a straight line, if it does; off the axes, a hyperbolic one. */
    static OptionalInt straightEnd(PhaseSpace space, SeparatrixStart branch) {
        double[] from = branch.source(space);
        double[] aim = minus(branch.start(), from);
        int nearest = -1;
        for (int i = 0; i < space.points().size(); i++) {
            RestPoint point = space.point(i);
            if (i != branch.equilibrium()
                    && isAlong(space, aim, minus(point.state(), from), AIMED)
                    && (nearest < 0
                            || point.distance(from) < space.point(nearest).distance(from))) {
                nearest = i;
            }
        }
        if (nearest < 0
                || space.point(nearest).critical() > 0 && space.isInterior(branch.start())
                || !space.isFeasible(space.point(nearest).state())) {
            return OptionalInt.empty();
        }
        double[] side = minus(space.point(nearest).state(), from);
        for (double part : TRIALS) {
            double[] rate = space.rate(new double[] {from[0] + part * side[0], from[1] + part * side[1]});
            if (!isAlong(space, new double[] {branch.time() * rate[0], branch.time() * rate[1]}, side, PARALLEL)) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(nearest);
    }

    private static boolean isAlong(PhaseSpace space, double[] a, double[] b, double angle) {
        double ratio = space.scale(1) / space.scale(0);
        return Math.abs(cross(a, b)) < angle * (a[0] * b[0] * ratio + a[1] * b[1] / ratio);
    }

    /** The logarithm of r for saddles with these Jacobian matrices; NaN if one of them is no saddle. */
    public static double excess(List<double[][]> jacobians) {
        double sum = 0;
        for (double[][] jacobian : jacobians) {
            double half = LinearAlgebra.trace(jacobian) / 2;
            double product = -LinearAlgebra.determinant(jacobian);
            double greater = Math.abs(half) + Math.sqrt(half * half + product);
            sum -= product > 0 ? Math.signum(half) * Math.log(greater * greater / product) : Double.NaN;
        }
        return sum;
    }

    /** The saddles, in the order in which orbits pass them. */
    public List<double[]> corners() {
        return corners;
    }

    /** 1 if the loop attracts in a direction of time, -1 if it repels, 0 if the eigenvalues balance. */
    public int attraction(int time) {
        return Math.abs(excess) > BALANCED ? time * (int) Math.signum(excess) : 0;
    }

    /**
     * How far inside a state lies, as a part of the polygon's width; negative outside. Only its walls count: the sides
     * other than the axes along which logarithms keep their accuracy.
     */
    double clearance(double[] x) {
        double least = 1;
        for (int side = 0; side < heights.length; side++) {
            least = absentOn(side) >= 0 ? least : Math.min(least, height(side, x) / heights[side]);
        }
        return least;
    }

    /** The clearance below which an orbit is a {@link WallPassage}; zero if some equilibrium has no clear ray to an axis. */
    double margin() {
        return margin;
    }

    private double findMargin() {
        double least = 1;
        boolean hasAxis = false;
        for (int side = 0; side < heights.length; side++) {
            int axis = absentOn(side);
            hasAxis |= axis >= 0;
            for (RestPoint point : space.points()) {
                double[] x = point.state();
                if (axis >= 0 && space.isInterior(x) && clearance(x) > PARALLEL) {
                    least = Math.min(least, clearance(x));
                    x[axis] = 0;
                    least = Math.min(least, clearance(x));
                }
            }
        }
        return hasAxis && least > 0 ? Math.min(MARGIN, least / CLEAR) : 0;
    }

    PhaseSpace space() {
        return space;
    }

    /** The population that is absent on a side, if it is followed in its logarithm; else -1. */
    int absentOn(int side) {
        double[] from = corners.get(side);
        double[] to = corners.get((side + 1) % heights.length);
        for (int i = 0; i < 2; i++) {
            if (space.isLogarithmic(i) && from[i] == 0 && to[i] == 0) {
                return i;
            }
        }
        return -1;
    }

    /** The gradient of the distance from a side, in the polygon's widths. */
    double[] normal(int side) {
        double[] along = minus(corners.get((side + 1) % corners.size()), corners.get(side));
        return new double[] {-along[1] / heights[side], along[0] / heights[side]};
    }

    /** The logarithms of the distances from the sides, at a point of the space's chart. */
    double[] logarithms(double[] point) {
        double[] x = space.fromChart(point);
        double[] all = new double[heights.length];
        for (int side = 0; side < all.length; side++) {
            int axis = absentOn(side);
            all[side] =
                    axis >= 0 ? point[axis] + Math.log(normal(side)[axis]) : Math.log(height(side, x) / heights[side]);
        }
        return all;
    }

    /** The least of those logarithms for a wall. */
    double depth(double[] logarithms) {
        return IntStream.range(0, heights.length)
                .filter(side -> absentOn(side) < 0)
                .mapToDouble(side -> logarithms[side])
                .min()
                .orElse(0);
    }

    /** The corner of the nearest side at which the other side is nearer. Corner k begins side k. */
    int nearestCorner(double[] logarithms) {
        int n = heights.length;
        int nearest = 0;
        for (int side = 1; side < n; side++) {
            nearest = logarithms[side] < logarithms[nearest] ? side : nearest;
        }
        return logarithms[(nearest + 1) % n] < logarithms[(nearest + n - 1) % n] ? (nearest + 1) % n : nearest;
    }

    private double height(int side, double[] x) {
        double[] from = corners.get(side);
        return cross(minus(corners.get((side + 1) % corners.size()), from), minus(x, from));
    }

    private static double[] minus(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1]};
    }

    static double cross(double[] a, double[] b) {
        return a[0] * b[1] - a[1] * b[0];
    }
}
