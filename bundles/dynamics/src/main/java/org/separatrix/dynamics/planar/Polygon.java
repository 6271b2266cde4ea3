package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.LinearAlgebra;

/**
 * A loop of saddles whose connections run along invariant lines, as on the boundary of a game's square or simplex.
 *
 * <p>In one round, an orbit's distance d from the loop becomes about d^r, where r is the product of the saddles' ratios
 * of attraction to repulsion. So the loop attracts if r exceeds 1 and repels if r is less. No orbit could show that:
 * beside a side such as x = 1, doubles lose 1 - x within a few rounds. Immutable.
 */
public final class Polygon {
    /** A flow that leaves a line at a smaller angle than this runs along it. */
    private static final double PARALLEL = 1e-8;

    /** The same for the beginning of a branch, whose direction is a difference of close states. */
    private static final double AIMED = 1e-5;

    /** Places at which a side is tried; irregular, so that no special point is hit. */
    private static final double[] TRIALS = {0.0371, 0.2113, 0.4729, 0.7687, 0.9533};

    /** A logarithm of r below this is rounding. */
    private static final double BALANCED = 1e-10;

    private final PhaseSpace space;
    private final List<double[]> corners;
    private final double excess;
    private final double[] heights;

    private Polygon(PhaseSpace space, List<Integer> saddles) {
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
    }

    /** The polygons among the feasible saddles of a space. */
    public static List<Polygon> all(PhaseSpace space) {
        List<List<Integer>> next = new ArrayList<>();
        for (int i = 0; i < space.points().size(); i++) {
            boolean saddle =
                    space.point(i).isSaddle() && space.isFeasible(space.point(i).state());
            next.add((saddle ? Branch.of(space, i) : List.<Branch>of())
                    .stream()
                            .filter(branch -> branch.time() > 0)
                            .flatMap(branch ->
                                    straightEnd(space, branch).stream().boxed())
                            .toList());
        }
        List<Polygon> polygons = new ArrayList<>();
        for (int first = 0; first < next.size(); first++) {
            for (int second : next.get(first)) {
                for (int hand = -1; hand <= 1; hand += 2) {
                    List<Integer> saddles = round(space, next, first, second, hand);
                    if (!saddles.isEmpty()) {
                        polygons.add(new Polygon(space, saddles));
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
    static OptionalInt straightEnd(PhaseSpace space, Branch branch) {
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
     * How far inside a state lies, as a part of the polygon's width; negative outside. An axis along which logarithms
     * keep their accuracy does not count.
     */
    double clearance(double[] x) {
        double least = 1;
        for (int side = 0; side < heights.length; side++) {
            least = isAxis(side) ? least : Math.min(least, height(side, x) / heights[side]);
        }
        return least;
    }

    private boolean isAxis(int side) {
        double[] from = corners.get(side);
        double[] to = corners.get((side + 1) % heights.length);
        return space.isLogarithmic(0) && from[0] == 0 && to[0] == 0
                || space.isLogarithmic(1) && from[1] == 0 && to[1] == 0;
    }

    private double height(int side, double[] x) {
        double[] from = corners.get(side);
        return cross(minus(corners.get((side + 1) % corners.size()), from), minus(x, from));
    }

    private static double[] minus(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1]};
    }

    private static double cross(double[] a, double[] b) {
        return a[0] * b[1] - a[1] * b[0];
    }
}
