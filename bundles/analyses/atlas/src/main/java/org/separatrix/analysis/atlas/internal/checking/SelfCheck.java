package org.separatrix.analysis.atlas.internal.checking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.analysis.atlas.internal.cutting.Face;
import org.separatrix.analysis.atlas.internal.cutting.Piece;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.parallel.Parallel;
import org.separatrix.numerics.roots.Roots;

/**
 * Looks for curves that were missed. Several points of a region must have the same tally, and neighbouring regions
 * must differ by what the curve between them does. Where points of one region differ, bisection closes in on the
 * change. A point whose tally could not be settled takes no part.
 */
public final class SelfCheck {
    /** The bisection stops at this length. */
    private static final double BRACKET = 5e-4;

    /** The same beyond the plane, where a tally takes long orbits, and the longer the nearer a curve is. */
    private static final double WIDE_BRACKET = 0.02;

    /** However close two probes are, the change is narrowed to this share of the way between them. */
    private static final double WIDEST_SHARE = 0.125;

    /** Regions that do not fit their common border are looked at again this close to it. */
    private static final double CLOSE = 2e-4;

    /** The same beyond the plane, where orbits must settle to show anything. */
    private static final double CLOSE_IN_SPACE = 2e-3;

    /** In a region that holds more sorts of points than this, the rest are not pursued. */
    private static final int MOST_PER_REGION = 3;

    /** Two probes face each other across their border if they are less than so many times their distance from it apart. */
    private static final double FACING = 3;

    private final Function<Coordinate, Optional<Tally>> probe;
    private final Map<Coordinate, Optional<Tally>> known = new ConcurrentHashMap<>();
    private final int threads;
    private final boolean planar;

    /**
     * Prepares a check that remembers every tally from one round to the next.
     *
     * @param planar whether the model has at most two states; otherwise tallies lack the unstable cycles that neighbours differ by
     */
    public SelfCheck(Function<Coordinate, Optional<Tally>> probe, boolean planar, int threads) {
        this.probe = probe;
        this.planar = planar;
        this.threads = threads;
    }

    /**
     * What the curves of a cut box leave unexplained.
     *
     * @param born the stability of the feasible cycle that is born on a piece of a Hopf curve, where that is known
     */
    public List<Discrepancy> run(Cutting cutting, Function<Piece, Optional<String>> born) {
        Map<Face, List<Coordinate>> probes = new LinkedHashMap<>();
        // Beyond the plane a probe is dear, and where nothing begins to oscillate there is little for it to find.
        boolean few = !planar
                && cutting.pieces().stream().noneMatch(piece -> piece.kinds().contains(CurveKind.HOPF));
        cutting.regions().forEach(face -> probes.put(face, RegionProbes.in(face, few)));
        Parallel.map(probes.values().stream().map(points -> points.get(0)).toList(), threads, this::tally);
        probes.values().stream()
                .filter(points -> isChaotic(points.get(0)))
                .forEach(points -> points.subList(1, points.size()).clear());
        Parallel.map(probes.values().stream().flatMap(List::stream).toList(), threads, this::tally);
        probes.values().forEach(points -> points.removeIf(point -> tally(point).isEmpty()));
        List<Discrepancy> found = new ArrayList<>();
        for (Piece piece : cutting.pieces()) {
            List<Face> sides = cutting.beside(piece, 0.5);
            if (sides.size() == 2 && sides.stream().allMatch(face -> isUniform(probes.getOrDefault(face, List.of())))) {
                compare(piece, born.apply(piece), sides, probes).ifPresent(found::add);
            }
        }
        Parallel.map(cutting.regions(), threads, face -> within(face, probes.getOrDefault(face, List.of())))
                .forEach(found::addAll);
        return found;
    }

    private Optional<Tally> tally(Coordinate point) {
        Optional<Tally> tally = known.get(point);
        if (tally == null) {
            tally = probe.apply(point);
            known.put(point, tally);
        }
        return tally;
    }

    private boolean isChaotic(Coordinate point) {
        return tally(point).filter(Tally::isChaotic).isPresent();
    }

    private boolean isUniform(List<Coordinate> points) {
        return points.stream().map(this::tally).distinct().count() == 1;
    }

    /** Where two regions do not fit, adds a probe to each at their border, and says if those do not fit either. */
    private Optional<Discrepancy> compare(
            Piece piece, Optional<String> born, List<Face> sides, Map<Face, List<Coordinate>> probes) {
        List<List<Coordinate>> both =
                sides.stream().map(face -> probes.getOrDefault(face, List.of())).toList();
        Tally first = tally(both.get(0).get(0)).orElseThrow();
        Tally second = tally(both.get(1).get(0)).orElseThrow();
        if (fits(first, second, piece, born)) {
            return Optional.empty();
        }
        double near = planar ? CLOSE : CLOSE_IN_SPACE;
        List<Coordinate> close = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Optional<Coordinate> point = RegionProbes.beside(piece.chord(0.5), sides.get(i), near)
                    .filter(at -> tally(at).isPresent());
            point.ifPresent(both.get(i)::add);
            close.add(point.orElse(both.get(i).get(0)));
        }
        CurveKind kind = piece.kinds().get(0);
        // A degenerate Hopf curve makes no cycle, and a cycle may end in the continuum on a transcritical curve.
        if (kind == CurveKind.HOPF && born.isEmpty()
                || kind == CurveKind.TRANSCRITICAL
                || kind == CurveKind.PITCHFORK
                || !both.stream().allMatch(this::isUniform)) {
            return Optional.empty();
        }
        LineSegment chord = piece.chord(0.5);
        boolean beside = close.get(0).distance(close.get(1)) < FACING * near;
        return Optional.of(new Discrepancy(
                beside ? close.get(0) : chord.pointAlongOffset(0.5, near),
                beside ? close.get(1) : chord.pointAlongOffset(0.5, -near),
                first.difference(second),
                Optional.of(kind)));
    }

    private boolean fits(Tally first, Tally second, Piece piece, Optional<String> born) {
        if (born.isPresent()) {
            return planar || born.get().equals("stable")
                    ? first.differsBy(second, born.get())
                    : first.cycles().equals(second.cycles());
        }
        return piece.kinds().stream()
                .anyMatch(kind -> planar ? first.canBecome(second, kind) : first.canBecomeInSpace(second, kind));
    }

    /** For each further sort of point in a region, the place where the nearest point of another sort turns into it. */
    private List<Discrepancy> within(Face face, List<Coordinate> points) {
        Optional<Coordinate> chaos = points.stream().filter(this::isChaotic).findFirst();
        if (chaos.isPresent()) {
            return List.of(new Discrepancy(chaos.get(), chaos.get(), Discrepancy.CHAOS, Optional.empty()));
        }
        List<Discrepancy> found = new ArrayList<>();
        List<Optional<Tally>> sorts =
                points.stream().map(this::tally).distinct().toList();
        for (int i = 1; i < Math.min(sorts.size(), MOST_PER_REGION + 1); i++) {
            List<Optional<Tally>> earlier = sorts.subList(0, i);
            Optional<Tally> sort = sorts.get(i);
            LineSegment nearest = points.stream()
                    .filter(from -> earlier.contains(tally(from)))
                    .flatMap(from ->
                            points.stream().filter(to -> tally(to).equals(sort)).map(to -> new LineSegment(from, to)))
                    .min(Comparator.comparingDouble(LineSegment::getLength))
                    .orElseThrow();
            found.add(bisect(face, nearest.p0, nearest.p1));
        }
        return found;
    }

    private Discrepancy bisect(Face face, Coordinate start, Coordinate end) {
        Tally first = tally(start).orElseThrow();
        List<Coordinate> way = RegionProbes.way(face, start, end);
        if (way.isEmpty()) {
            return new Discrepancy(end, end, first.difference(tally(end).orElseThrow()), Optional.empty());
        }
        int turn = 1;
        while (tally(way.get(turn)).map(first::equals).orElse(true)) {
            turn++;
        }
        LineSegment leg = new LineSegment(way.get(turn - 1), way.get(turn));
        double narrow = Math.min(WIDEST_SHARE, (planar ? BRACKET : WIDE_BRACKET) / leg.getLength());
        DoubleFunction<Coordinate> at = share -> share == 1 ? leg.p1 : leg.pointAlong(share);
        Roots.Bracket change = Roots.bisect(
                0,
                1,
                bracket -> bracket.width() <= narrow
                        || tally(at.apply(bracket.middle())).isEmpty(),
                share -> tally(at.apply(share)).equals(Optional.of(first)));
        Coordinate to = at.apply(change.fails());
        return new Discrepancy(
                at.apply(change.holds()), to, first.difference(tally(to).orElseThrow()), Optional.empty());
    }
}
