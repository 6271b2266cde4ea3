package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;

/**
 * Stretches of one kind of curve on which something more happens: of a fold, where its saddle-node lies on a closed
 * invariant curve, and of a curve of loops, where a fold of cycles runs too close beside it to be told from it.
 */
final class Stretches {
    /** Two polylines of one curve are no farther apart than the sags of their chords. */
    private static final double ALONG = 4 * ParameterBox.CHORD;

    /** A fold of cycles is taken for its loops up to their distance plus its error, which is about as much again. */
    private static final double BESIDE_LOOP = 2 * CoincidentCurves.APART;

    /** An end moves to a cut by at most this share of its stretch, so that the two ends stay apart. */
    private static final double END_SHARE = 1.0 / 3;

    private final List<ArcPolyline> stretches = new ArrayList<>();

    private final ParameterBox box;

    Stretches(ParameterBox box) {
        this.box = box;
    }

    /** Takes a polyline of the kind SNIC or CYCLE_FOLD. */
    void add(ArcPolyline stretch) {
        stretches.add(stretch);
    }

    private static boolean carries(List<CurveKind> kinds, ArcPolyline stretch) {
        return stretch.kind() == CurveKind.SNIC
                ? kinds.contains(CurveKind.FOLD)
                : kinds.stream().anyMatch(CurveKind::isLoop);
    }

    /** Cuts the curves where a stretch begins or ends, unless they are cut close by. */
    void cut(List<ArcPolyline> polylines) {
        for (ArcPolyline stretch : stretches) {
            for (Knot end : List.of(stretch.first(), stretch.last())) {
                double reach =
                        Math.min(Junctions.REACH, END_SHARE * stretch.first().at.distance(stretch.last().at));
                polylines.stream()
                        .filter(polyline -> carries(polyline.arc().kinds(), stretch))
                        .flatMap(polyline -> polyline.foot(end.at, ALONG).stream())
                        .min(Comparator.comparingDouble(ArcPolyline.Foot::distance))
                        .ifPresent(foot -> Junctions.cut(foot, reach));
            }
        }
    }

    /** The kinds of a piece, with what the stretches that cover it add. */
    List<CurveKind> kinds(Piece piece) {
        List<CurveKind> kinds = new ArrayList<>(piece.kinds());
        if (isCovered(piece, CurveKind.SNIC)) {
            kinds.replaceAll(kind -> kind == CurveKind.FOLD ? CurveKind.SNIC : kind);
        }
        if (isCovered(piece, CurveKind.CYCLE_FOLD)) {
            kinds.add(CurveKind.CYCLE_FOLD);
        }
        return kinds;
    }

    private boolean isCovered(Piece piece, CurveKind kind) {
        double reach = kind == CurveKind.SNIC ? ALONG : BESIDE_LOOP;
        return DoubleStream.of(0.25, 0.5, 0.75)
                .mapToObj(share -> ArcPolyline.unit(box, piece.at(share)))
                .allMatch(point -> stretches.stream()
                        .filter(stretch -> stretch.kind() == kind && carries(piece.kinds(), stretch))
                        .flatMap(stretch -> stretch.foot(point, reach).stream())
                        .anyMatch(ArcPolyline.Foot::isInside));
    }
}
