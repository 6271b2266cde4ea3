package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.dynamics.curves.CurveKind;
import org.separatrix.dynamics.curves.ParameterBox;
import org.separatrix.dynamics.curves.SpecialPoint;

/** Ties strands together: at the special points that lie on them, and where one found numerically ends on another. */
final class Junctions {
    /** A continuation slows down as it nears the end of its curve, and stops at most this far from it. */
    static final double REACH = 2e-3;

    private final List<Strand> strands;
    private final List<Coordinate> specials = new ArrayList<>();

    Junctions(List<Strand> strands) {
        this.strands = strands;
    }

    /** Cuts the curves that a special point lies on, and says where; nowhere if it lies on none. */
    Optional<Coordinate> pin(SpecialPoint.Kind kind, Coordinate point) {
        List<Strand.Foot> feet = strands.stream()
                .filter(strand -> carries(strand, kind))
                .flatMap(strand -> strand.foot(point, ParameterBox.CHORD).stream())
                .sorted(Comparator.comparing(
                                (Strand.Foot foot) -> !foot.strand().isExact())
                        .thenComparingDouble(Strand.Foot::distance))
                .toList();
        Set<CurveKind> served = EnumSet.noneOf(CurveKind.class);
        Coordinate place = point;
        for (Strand.Foot foot : feet) {
            boolean first = served.isEmpty();
            if (served.addAll(foot.strand().arc().kinds()) || foot.distance() < Strand.SAME_POINT) {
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

    private static boolean carries(Strand strand, SpecialPoint.Kind kind) {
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
        for (Strand strand : strands) {
            if (!strand.isExact()) {
                tie(strand, true);
                tie(strand, false);
            }
        }
        strands.removeIf(strand -> strand.knots().size() == 2 && strand.chord(0).getLength() == 0);
        strands.replaceAll(strand -> strand.isExact() ? strand : strand.refitted());
    }

    private void tie(Strand strand, boolean atStart) {
        Coordinate end = (atStart ? strand.first() : strand.last()).at;
        Coordinate otherEnd = (atStart ? strand.last() : strand.first()).at;
        Optional<Strand.Foot> foot = strands.stream()
                .filter(other ->
                        other != strand && (kind(other) != CurveKind.NODE_FOCUS || kind(other) == kind(strand)))
                .flatMap(other -> other.foot(end, REACH).stream())
                .min(Comparator.comparingInt((Strand.Foot other) -> rank(kind(strand), other))
                        .thenComparingDouble(Strand.Foot::distance));
        double toCurve = foot.map(Strand.Foot::distance).orElse(Double.POSITIVE_INFINITY);
        Optional<Coordinate> special = specials.stream()
                .filter(point -> point.distance(end) < Math.min(REACH, point.distance(otherEnd)))
                .min(Comparator.comparingDouble(end::distance));
        if (special.isPresent() && (Strand.fromEdge(end) > 0 || special.get().distance(end) < Strand.SAME_POINT)) {
            strand.extend(atStart, special.get());
        } else if (isLoop(strand, end.distance(otherEnd), toCurve)) {
            strand.extend(atStart, otherEnd);
        } else if (foot.isPresent() && toCurve <= Strand.fromEdge(end) + Strand.SAME_POINT) {
            strand.extend(atStart, cut(foot.get(), Math.max(Strand.SAME_POINT, 2 * toCurve)));
        } else if (Strand.fromEdge(end) < REACH) {
            strand.extend(atStart, ontoEdge(end));
        }
    }

    private static CurveKind kind(Strand strand) {
        return strand.arc().kinds().get(0);
    }

    /** Where several curves run together, the one that theory says a curve ends on comes before a nearer one. */
    private static int rank(CurveKind kind, Strand.Foot foot) {
        CurveKind host = kind(foot.strand());
        if (host == kind && foot.distance() < Strand.SAME_POINT) {
            return 0;
        }
        boolean expected = switch (kind) {
            case HOMOCLINIC, HETEROCLINIC -> host.compareTo(CurveKind.PITCHFORK) <= 0 || host == CurveKind.KINK;
            case CYCLE_FOLD -> host == CurveKind.HOMOCLINIC || host == CurveKind.HETEROCLINIC;
            default -> false;
        };
        return expected && foot.distance() < 2 * ParameterBox.CHORD ? 1 : 2;
    }

    private static boolean isLoop(Strand strand, double gap, double toCurve) {
        return gap < REACH
                && gap <= toCurve
                && strand.knots().stream().anyMatch(knot -> knot.at.distance(strand.first().at) > 2 * gap + REACH);
    }

    /** Cuts a strand at a foot, unless it has a stop within a distance of it, and says where it is cut. */
    static Coordinate cut(Strand.Foot foot, double distance) {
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
