package org.separatrix.bifurcation.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.separatrix.algebra.exact.RealAlgebraic;
import org.separatrix.api.model.Rational;

/**
 * A cylindrical decomposition of the box. Between two neighbouring roots of a curve's discriminant, of its resultants
 * with the others and of its values on the edges, its zeros are graphs that neither turn nor meet. Those roots are
 * compared exactly. Which graphs end in the same point is read from their values 2^-200 before the root.
 */
final class CylindricalDecomposition {
    /** Graphs whose limits differ by less than this share of the box end in one point. */
    static final double SAME_SHARE = 1e-11;

    /** Fibres are taken 2^-this beside a wall, so that even a root of high order of that distance is negligible. */
    private static final int WALL_BITS = 200;

    /** The bits to which the roots in those fibres are found. */
    private static final int LIMIT_BITS = 110;

    /** A limit below 2^-this from an edge is on it. */
    private static final int EDGE_BITS = 45;

    /** A wall is placed to so many bits more than the fibres lie beside it, so that they stay on their sides. */
    private static final int GUARD_BITS = 8;

    /** A slab thinner than 2^-this has no room for limits, and nothing in it could be seen. */
    private static final int THINNEST_BITS = WALL_BITS / 2;

    private final ParameterRing plane;
    private final Map<RealAlgebraic, Wall> walls = new TreeMap<>();
    private final List<Segment> segments = new ArrayList<>();

    /** A value of the first parameter at which graphs end. */
    private final class Wall {
        final RealAlgebraic value;
        final Dyadic share;
        final List<Node> nodes = new ArrayList<>();

        Wall(RealAlgebraic value) {
            this.value = value;
            share = shareOf(value, 0);
        }

        Dyadic beside(int side) {
            return share.plus(Dyadic.step(side, WALL_BITS));
        }

        Node node(Dyadic limit) {
            Dyadic v = limit.magnitude() < -EDGE_BITS
                    ? Dyadic.ZERO
                    : Dyadic.ONE.minus(limit).magnitude() < -EDGE_BITS ? Dyadic.ONE : limit;
            for (Node node : nodes) {
                if (Math.abs(node.v().minus(v).doubleValue()) < SAME_SHARE) {
                    return node;
                }
            }
            nodes.add(new Node(plane, value, v));
            return nodes.get(nodes.size() - 1);
        }
    }

    private CylindricalDecomposition(ParameterRing plane) {
        this.plane = plane;
    }

    /** The segments into which these curves cut one another, within the box and on its edges. */
    static List<Segment> segments(ParameterRing plane, List<AlgebraicCurve> curves) {
        CylindricalDecomposition decomposition = new CylindricalDecomposition(plane);
        decomposition.cut(curves);
        return decomposition.segments;
    }

    private void cut(List<AlgebraicCurve> curves) {
        List<RealAlgebraic> common = new ArrayList<>(List.of(
                RealAlgebraic.of(plane.range(0).low()),
                RealAlgebraic.of(plane.range(0).high())));
        Map<AlgebraicCurve, List<RealAlgebraic>> uprights = new LinkedHashMap<>();
        for (AlgebraicCurve curve : curves) {
            if (curve.runsAlong(1)) {
                List<RealAlgebraic> places = plane.roots(curve.polynomial(), 0);
                uprights.put(curve, places);
                common.addAll(places);
            }
        }
        List<AlgebraicCurve> present = new ArrayList<>();
        List<SortedSet<RealAlgebraic>> stops = new ArrayList<>();
        for (AlgebraicCurve curve : curves) {
            SortedSet<RealAlgebraic> own = new TreeSet<>(common);
            if (!curve.runsAlong(1)) {
                own.addAll(curve.turns());
                if (entersBox(curve, own)) {
                    for (int i = 0; i < present.size(); i++) {
                        List<RealAlgebraic> meetings =
                                curve.meets(present.get(i).polynomial());
                        own.addAll(meetings);
                        stops.get(i).addAll(meetings);
                    }
                    present.add(curve);
                    stops.add(own);
                }
            }
        }
        for (int i = 0; i < present.size(); i++) {
            List<Wall> own = walls(stops.get(i));
            for (int j = 0; j + 1 < own.size(); j++) {
                addGraphs(present.get(i), own.get(j), own.get(j + 1));
            }
        }
        uprights.forEach((curve, places) -> walls(places).forEach(wall -> addUpright(curve, wall)));
    }

    private List<Wall> walls(Collection<RealAlgebraic> values) {
        return values.stream()
                .map(value -> walls.computeIfAbsent(value, Wall::new))
                .toList();
    }

    private boolean entersBox(AlgebraicCurve curve, SortedSet<RealAlgebraic> stops) {
        if (curve.runsAlong(0)) {
            return !plane.roots(curve.polynomial(), 1).isEmpty();
        }
        List<RealAlgebraic> values = List.copyOf(stops);
        for (int i = 0; i + 1 < values.size(); i++) {
            Rational between = RealAlgebraic.between(values.get(i), values.get(i + 1));
            if (curve.fibre(Dyadic.below(plane.share(0, between), WALL_BITS)).count() > 0) {
                return true;
            }
        }
        return false;
    }

    private void addGraphs(AlgebraicCurve curve, Wall left, Wall right) {
        if (right.share.minus(left.share).magnitude() < -THINNEST_BITS) {
            return;
        }
        Dyadic low = left.beside(1);
        Dyadic high = right.beside(-1);
        if (curve.runsAlong(0)) {
            for (RealAlgebraic value : plane.roots(curve.polynomial(), 1)) {
                Dyadic level = shareOf(value, 1);
                segments.add(new Segment(curve, left.node(level), right.node(level), low, high, 0, level));
            }
            return;
        }
        FibrePolynomial first = curve.fibre(low);
        FibrePolynomial last = first.count() == 0 ? first : curve.fibre(high);
        for (int rank = 0; rank < first.count(); rank++) {
            Node start = left.node(first.root(rank, LIMIT_BITS));
            segments.add(new Segment(curve, start, right.node(last.root(rank, LIMIT_BITS)), low, high, rank, null));
        }
    }

    private void addUpright(AlgebraicCurve curve, Wall wall) {
        wall.node(Dyadic.ZERO);
        wall.node(Dyadic.ONE);
        wall.nodes.sort(Comparator.comparingDouble(node -> node.v().doubleValue()));
        for (int i = 0; i + 1 < wall.nodes.size(); i++) {
            Node start = wall.nodes.get(i);
            Node end = wall.nodes.get(i + 1);
            segments.add(new Segment(curve, start, end, start.v(), end.v(), 0, wall.share));
        }
    }

    /** The share of a value, a good deal closer than the fibres beside a wall are taken. */
    private Dyadic shareOf(RealAlgebraic value, int coordinate) {
        int bits = WALL_BITS + Long.SIZE;
        return Dyadic.below(plane.share(coordinate, value.lowerBound(bits)), WALL_BITS + GUARD_BITS);
    }
}
