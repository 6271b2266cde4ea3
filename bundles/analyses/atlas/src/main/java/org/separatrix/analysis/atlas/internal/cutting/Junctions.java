package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** Ties polylines together: at the special points that lie on them, and where one found numerically ends on another. */
final class Junctions {
    /** A continuation slows down as it nears the end of its curve, and stops at most this far from it. */
    static final double REACH = 2e-3;

    /** The true end of a curve lies within so many times the gap that it stopped short by. */
    private static final double MISSED_BY = 2;

    private final List<ArcPolyline> polylines;
    private final List<Coordinate> specials = new ArrayList<>();

    Junctions(List<ArcPolyline> polylines) {
        this.polylines = polylines;
    }

    /** Cuts the curves that a special point lies on, and says where; nowhere if it lies on none. */
    Optional<Coordinate> pin(SpecialPoint.Kind kind, Coordinate point) {
        List<ArcPolyline.Foot> feet = polylines.stream()
                .filter(polyline -> carries(polyline, kind))
                .flatMap(polyline -> polyline.foot(point, ParameterBox.CHORD).stream())
                .sorted(Comparator.comparing(
                                (ArcPolyline.Foot foot) -> !foot.polyline().isExact())
                        .thenComparingDouble(ArcPolyline.Foot::distance))
                .toList();
        Set<CurveKind> served = EnumSet.noneOf(CurveKind.class);
        Coordinate place = point;
        for (ArcPolyline.Foot foot : feet) {
            boolean first = served.isEmpty();
            if (served.addAll(foot.polyline().arc().kinds()) || foot.distance() < ArcPolyline.SAME_POINT) {
                Coordinate pinned = foot.polyline().pin(foot.position(), place);
                place = first && foot.polyline().isExact() ? pinned : place;
            }
        }
        if (served.isEmpty()) {
            return Optional.empty();
        }
        specials.add(place);
        return Optional.of(place);
    }

    private static boolean carries(ArcPolyline polyline, SpecialPoint.Kind kind) {
        List<CurveKind> kinds = polyline.arc().kinds();
        return switch (kind) {
            case CUSP -> kinds.contains(CurveKind.FOLD);
            case BAUTIN, DOUBLE_HOPF -> kinds.contains(CurveKind.HOPF);
            case BOGDANOV_TAKENS ->
                !Collections.disjoint(kinds, List.of(CurveKind.FOLD, CurveKind.HOPF, CurveKind.NODE_FOCUS));
            case ZERO_HOPF ->
                !Collections.disjoint(
                        kinds, List.of(CurveKind.FOLD, CurveKind.TRANSCRITICAL, CurveKind.PITCHFORK, CurveKind.HOPF));
            case CROSSING -> false;
        };
    }

    /** Leads each end of a polyline found numerically to the special point, the curve or the edge that it stops at. */
    void tieEnds() {
        for (ArcPolyline polyline : polylines) {
            if (!polyline.isExact()) {
                tie(polyline, true);
                tie(polyline, false);
            }
        }
        polylines.removeIf(
                polyline -> polyline.knots().size() == 2 && polyline.chord(0).getLength() == 0);
        polylines.replaceAll(polyline -> polyline.isExact() ? polyline : polyline.refitted());
    }

    private void tie(ArcPolyline polyline, boolean atStart) {
        Coordinate end = (atStart ? polyline.first() : polyline.last()).at;
        Coordinate otherEnd = (atStart ? polyline.last() : polyline.first()).at;
        Optional<ArcPolyline.Foot> foot = polylines.stream()
                .filter(other ->
                        other != polyline && (other.kind() != CurveKind.NODE_FOCUS || other.kind() == polyline.kind()))
                .flatMap(other -> other.foot(end, REACH).stream())
                .min(Comparator.comparingInt((ArcPolyline.Foot other) -> rank(polyline.kind(), other))
                        .thenComparingDouble(ArcPolyline.Foot::distance));
        double toCurve = foot.map(ArcPolyline.Foot::distance).orElse(Double.POSITIVE_INFINITY);
        Optional<Coordinate> special = specials.stream()
                .filter(point -> point.distance(end) < Math.min(REACH, point.distance(otherEnd)))
                .min(Comparator.comparingDouble(end::distance));
        if (special.isPresent()
                && (ArcPolyline.fromEdge(end) > 0 || special.get().distance(end) < ArcPolyline.SAME_POINT)) {
            polyline.extend(atStart, special.get());
        } else if (isLoop(polyline, end.distance(otherEnd), toCurve)) {
            polyline.extend(atStart, otherEnd);
        } else if (foot.isPresent() && toCurve <= ArcPolyline.fromEdge(end) + ArcPolyline.SAME_POINT) {
            polyline.extend(atStart, cut(foot.get(), Math.max(ArcPolyline.SAME_POINT, MISSED_BY * toCurve)));
        } else if (ArcPolyline.fromEdge(end) < REACH) {
            polyline.extend(atStart, ontoEdge(end));
        }
    }

    /** Where several curves run together, the one that theory says a curve ends on comes before a nearer one. */
    private static int rank(CurveKind kind, ArcPolyline.Foot foot) {
        CurveKind host = foot.polyline().kind();
        if (host == kind && foot.distance() < ArcPolyline.SAME_POINT) {
            return 0;
        }
        boolean expected = switch (kind) {
            case HOMOCLINIC, HETEROCLINIC -> host.compareTo(CurveKind.PITCHFORK) <= 0 || host == CurveKind.KINK;
            case CYCLE_FOLD -> host.isLoop();
            default -> false;
        };
        return expected && foot.distance() < Cutting.ON_CHORD ? 1 : 2;
    }

    private static boolean isLoop(ArcPolyline polyline, double gap, double toCurve) {
        return gap < REACH
                && gap <= toCurve
                && polyline.knots().stream()
                        .anyMatch(knot -> knot.at.distance(polyline.first().at) > MISSED_BY * gap + REACH);
    }

    /** Cuts a polyline at a foot, unless it has a stop within a distance of it, and says where it is cut. */
    static Coordinate cut(ArcPolyline.Foot foot, double distance) {
        return foot.polyline().knots().stream()
                .filter(knot -> knot.stop && knot.at.distance(foot.at()) <= distance)
                .map(knot -> knot.at)
                .min(Comparator.comparingDouble(foot.at()::distance))
                .orElseGet(() -> foot.polyline().pin(foot.position(), foot.at()));
    }

    private static Coordinate ontoEdge(Coordinate point) {
        return Math.min(point.x, 1 - point.x) < Math.min(point.y, 1 - point.y)
                ? new Coordinate(Math.rint(point.x), point.y)
                : new Coordinate(point.x, Math.rint(point.y));
    }
}
