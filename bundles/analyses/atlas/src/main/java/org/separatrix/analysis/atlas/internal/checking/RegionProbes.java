package org.separatrix.analysis.atlas.internal.checking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.analysis.atlas.internal.cutting.Face;

/** The points of a region that are compared, and the ways between them. */
final class RegionProbes {
    /** A lattice over the whole box, with Fibonacci numbers, finds what lies far from every known curve. */
    private static final int LATTICE = 34;

    /** The Fibonacci number before it, which spreads the points evenly. */
    private static final int LATTICE_STEP = 21;

    /** So many more points lie along a region's spine and in its corners. */
    private static final int ALONG_SPINE = 4;

    /** Points keep this far from the curves, near which orbits take too long to show where they end. */
    private static final double MARGIN = 1e-3;

    /** In a thin region they keep this share of its greatest width. */
    private static final double THIN_MARGIN = 0.2;

    /** A point on the spine that is nearer than this to another tells nothing new. */
    private static final double APART = 0.01;

    /** Moves the lattice into its cells, and off the round values at which curves run straight. */
    private static final double[] LATTICE_SHIFT = {0.4871, 0.5123};

    /** Where each probe is dear, only one in so many is taken. */
    private static final int THINNING = 3;

    /** No probe comes nearer to a curve than this, which is the error of its points. */
    private static final double NEAREST = 1e-8;

    /** A probe that finds no room beside a chord comes so many times nearer. */
    private static final double CLOSING_IN = 4;

    /** This share of the way from a probe to its chord must be clear; the rest ends on the outline. */
    private static final double CLEAR_SHARE = 0.9;

    private RegionProbes() {}

    /** The region's centre, and then the other points: fewer of them where each is dear. */
    static List<Coordinate> in(Face face, boolean few) {
        double margin = Math.min(MARGIN, THIN_MARGIN * face.widest().radius());
        List<Coordinate> probes = new ArrayList<>(List.of(face.widest().centre()));
        for (int i = 0; i < LATTICE; i += few ? THINNING : 1) {
            Coordinate point = new Coordinate(
                    (i + LATTICE_SHIFT[0]) / LATTICE, (i * LATTICE_STEP % LATTICE + LATTICE_SHIFT[1]) / LATTICE);
            if (face.holds(point) && face.clearance(point) > margin) {
                probes.add(point);
            }
        }
        List<Coordinate> spine = face.circles().stream()
                .filter(circle -> circle.radius() > margin)
                .map(Face.Circle::centre)
                .toList();
        ToDoubleFunction<Coordinate> gap =
                point -> probes.stream().mapToDouble(point::distance).min().orElseThrow();
        for (int i = 0; i < ALONG_SPINE; i += few ? THINNING : 1) {
            spine.stream()
                    .max(Comparator.comparingDouble(gap))
                    .filter(point -> gap.applyAsDouble(point) > APART)
                    .ifPresent(probes::add);
        }
        return probes;
    }

    /** A point of a region close to the middle of a chord of its outline. */
    static Optional<Coordinate> beside(LineSegment chord, Face face, double distance) {
        return DoubleStream.iterate(distance, offset -> offset > NEAREST, offset -> offset / CLOSING_IN)
                .boxed()
                .flatMap(offset -> Stream.of(chord.pointAlongOffset(0.5, offset), chord.pointAlongOffset(0.5, -offset)))
                .filter(point -> face.holds(point)
                        && face.joins(point, new LineSegment(point, chord.midPoint()).pointAlong(CLEAR_SHARE)))
                .findFirst();
    }

    /** A way within the region, with few turns, by the points of its spine; empty if there is none. */
    static List<Coordinate> way(Face face, Coordinate from, Coordinate to) {
        List<Coordinate> open = new ArrayList<>(List.of(to));
        face.circles().forEach(circle -> open.add(circle.centre()));
        Deque<List<Coordinate>> ways = new ArrayDeque<>(List.of(List.of(from)));
        while (!ways.isEmpty()) {
            List<Coordinate> way = ways.poll();
            for (Coordinate next : List.copyOf(open)) {
                if (face.joins(way.get(way.size() - 1), next)) {
                    List<Coordinate> longer = new ArrayList<>(way);
                    longer.add(next);
                    if (next.equals(to)) {
                        return longer;
                    }
                    open.remove(next);
                    ways.add(longer);
                }
            }
        }
        return List.of();
    }
}
