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

/** Ties strands together: at the special points that lie on them, and where one found numerically ends on another. */
final class Junctions {
    /** A continuation slows down as it nears the end of its curve, and stops at most this far from it. */
    static final double REACH = 2e-3;

    private final List<ArcPolyline> strands;
    private final List<Coordinate> specials = new ArrayList<>();

    Junctions(List<ArcPolyline> strands) {
        this.strands = strands;
    }

    /** Cuts the curves that a special point lies on, and says where; nowhere if it lies on none. */
    Optional<Coordinate> pin(SpecialPoint.Kind kind, Coordinate point) {
        List<ArcPolyline.Foot> feet = strands.stream()
                .filter(strand -> carries(strand, kind))
                .flatMap(strand -> strand.foot(point, ParameterBox.CHORD).stream())
                .sorted(Comparator.comparing(
                                (ArcPolyline.Foot foot) -> !foot.strand().isExact())
                        .thenComparingDouble(ArcPolyline.Foot::distance))
                .toList();
        Set<CurveKind> served = EnumSet.noneOf(CurveKind.class);
        Coordinate place = point;
        for (ArcPolyline.Foot foot : feet) {
            boolean first = served.isEmpty();
            if (served.addAll(foot.strand().arc().kinds()) || foot.distance() < ArcPolyline.SAME_POINT) {
                Coordinate pinned = foot.strand().pin(foot.position(), place);
                place = first && foot.strand().isExact() ? pinned : place;
            }
        }
        if (served.isEmpty()) {
            return Optional.empty();
        }
        specials.add(place);
        return Optional.of(place);
    }

    private static boolean carries(ArcPolyline strand, SpecialPoint.Kind kind) {
        List<CurveKind> kinds = strand.arc().kinds();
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

    /** Leads each end of a strand found numerically to the special point, the curve or the edge that it stops at. */
    void tieEnds() {
        for (ArcPolyline strand : strands) {
            if (!strand.isExact()) {
                tie(strand, true);
                tie(strand, false);
            }
        }
        strands.removeIf(strand -> strand.knots().size() == 2 && strand.chord(0).getLength() == 0);
        strands.replaceAll(strand -> strand.isExact() ? strand : strand.refitted());
    }

    private void tie(ArcPolyline strand, boolean atStart) {
        Coordinate end = (atStart ? strand.first() : strand.last()).at;
        Coordinate otherEnd = (atStart ? strand.last() : strand.first()).at;
        Optional<ArcPolyline.Foot> foot = strands.stream()
                .filter(other ->
                        other != strand && (kind(other) != CurveKind.NODE_FOCUS || kind(other) == kind(strand)))
                .flatMap(other -> other.foot(end, REACH).stream())
                .min(Comparator.comparingInt((ArcPolyline.Foot other) -> rank(kind(strand), other))
                        .thenComparingDouble(ArcPolyline.Foot::distance));
        double toCurve = foot.map(ArcPolyline.Foot::distance).orElse(Double.POSITIVE_INFINITY);
        Optional<Coordinate> special = specials.stream()
                .filter(point -> point.distance(end) < Math.min(REACH, point.distance(otherEnd)))
                .min(Comparator.comparingDouble(end::distance));
        if (special.isPresent()
                && (ArcPolyline.fromEdge(end) > 0 || special.get().distance(end) < ArcPolyline.SAME_POINT)) {
            strand.extend(atStart, special.get());
        } else if (isLoop(strand, end.distance(otherEnd), toCurve)) {
            strand.extend(atStart, otherEnd);
        } else if (foot.isPresent() && toCurve <= ArcPolyline.fromEdge(end) + ArcPolyline.SAME_POINT) {
            strand.extend(atStart, cut(foot.get(), Math.max(ArcPolyline.SAME_POINT, 2 * toCurve)));
        } else if (ArcPolyline.fromEdge(end) < REACH) {
            strand.extend(atStart, ontoEdge(end));
        }
    }

    private static CurveKind kind(ArcPolyline strand) {
        return strand.arc().kinds().get(0);
    }

    /** Where several curves run together, the one that theory says a curve ends on comes before a nearer one. */
    private static int rank(CurveKind kind, ArcPolyline.Foot foot) {
        CurveKind host = kind(foot.strand());
        if (host == kind && foot.distance() < ArcPolyline.SAME_POINT) {
            return 0;
        }
        boolean expected = switch (kind) {
            case HOMOCLINIC, HETEROCLINIC -> host.compareTo(CurveKind.PITCHFORK) <= 0 || host == CurveKind.KINK;
            case CYCLE_FOLD -> host == CurveKind.HOMOCLINIC || host == CurveKind.HETEROCLINIC;
            default -> false;
        };
        return expected && foot.distance() < 2 * ParameterBox.CHORD ? 1 : 2;
    }

    private static boolean isLoop(ArcPolyline strand, double gap, double toCurve) {
        return gap < REACH
                && gap <= toCurve
                && strand.knots().stream().anyMatch(knot -> knot.at.distance(strand.first().at) > 2 * gap + REACH);
    }

    /** Cuts a strand at a foot, unless it has a stop within a distance of it, and says where it is cut. */
    static Coordinate cut(ArcPolyline.Foot foot, double distance) {
        return foot.strand().knots().stream()
                .filter(knot -> knot.stop && knot.at.distance(foot.at()) <= distance)
                .map(knot -> knot.at)
                .min(Comparator.comparingDouble(foot.at()::distance))
                .orElseGet(() -> foot.strand().pin(foot.position(), foot.at()));
    }

    private static Coordinate ontoEdge(Coordinate point) {
        return Math.min(point.x, 1 - point.x) < Math.min(point.y, 1 - point.y)
                ? new Coordinate(Math.rint(point.x), point.y)
                : new Coordinate(point.x, Math.rint(point.y));
    }
}
