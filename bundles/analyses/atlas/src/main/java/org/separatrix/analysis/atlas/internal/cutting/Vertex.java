package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** A point where pieces of curves meet: a stratum of dimension 0. */
public final class Vertex {
    private final Coordinate at;
    private final List<Piece.End> ends = new ArrayList<>();
    private SpecialPoint.Kind kind = SpecialPoint.Kind.CROSSING;

    Vertex(Coordinate at) {
        this.at = at;
    }

    /** Where it lies in the unit square. */
    public Coordinate at() {
        return at;
    }

    /** What happens there. */
    public SpecialPoint.Kind kind() {
        return kind;
    }

    /** The pieces that end there. */
    public List<Piece> pieces() {
        return ends.stream().map(Piece.End::piece).distinct().toList();
    }

    /**
     * The point itself where exact curves meet. Else a point within rounding of it, which lies exactly on the most
     * telling exact curve, if there is one.
     */
    public Sample sample(ParameterBox box) {
        return ends.stream()
                .filter(end -> end.piece().equation().isPresent())
                .min(Comparator.comparing(end -> end.piece().kinds().get(0)))
                .flatMap(Piece.End::sample)
                .orElseGet(() -> Sample.near(box.fromUnit(new double[] {at.x, at.y})));
    }

    List<Piece.End> ends() {
        return ends;
    }

    void name(SpecialPoint.Kind value) {
        kind = value;
    }
}
