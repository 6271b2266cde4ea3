package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** Curves in the unit square, given by formulas. */
public final class Sketches {
    /** The unit square as a box of parameters. */
    public static final ParameterBox BOX = ParameterBox.of("p", Range.of(0, 1), "q", Range.of(0, 1));

    private Sketches() {}

    /** The graph of a function between two values of p, as so many chords. */
    public static BifurcationCurve graph(
            CurveKind kind, double from, double to, int chords, DoubleUnaryOperator function) {
        return BifurcationCurve.of(
                kind,
                IntStream.rangeClosed(0, chords)
                        .mapToDouble(i -> from + (to - from) * i / chords)
                        .mapToObj(p -> new double[] {p, function.applyAsDouble(p)})
                        .toList(),
                List.of());
    }

    /** The square cut by curves, with some special points on them. */
    public static Cutting cut(List<SpecialPoint> points, BifurcationCurve... curves) {
        return new Cutting(BOX, List.of(), new CurveSet(List.of(curves), points, List.of()), Monitor.NONE);
    }
}
