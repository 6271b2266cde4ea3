package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.analysis.atlas.internal.cutting.Piece;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.census.Survey;
import org.separatrix.dynamics.curves.CurveProblem;
import org.separatrix.dynamics.orbits.Cycle;

/**
 * Finds the point of a planar fold of cycles at which its two cycles are seen as one. A computed curve misses the true
 * one a little, and a portrait on it would show two cycles or none.
 */
final class DoubleCycle {
    /** The true curve lies within this share of the box of the computed one. */
    private static final double REACH = 1e-5;

    /** These take the reach down to the rounding of the parameters. */
    private static final int MOST_HALVINGS = 34;

    private DoubleCycle() {}

    /** Bisects across the middle of a piece, by the number of cycles; nothing if no semi-stable one shows. */
    static Optional<double[]> on(Piece piece, CurveProblem problem, Monitor monitor) {
        Survey survey = Survey.of(problem.conservation(), problem.box().names());
        Coordinate middle = Places.unit(piece.at(0.5), problem.box());
        double normal = piece.chord(0.5).angle() + Math.PI / 2;
        DoubleFunction<double[]> across = offset -> Places.point(
                new Coordinate(middle.x + offset * Math.cos(normal), middle.y + offset * Math.sin(normal)),
                problem.box());
        double[] ends = {-REACH, REACH};
        int first = survey.at(across.apply(-REACH), monitor).cycles().size();
        int last = survey.at(across.apply(REACH), monitor).cycles().size();
        for (int i = 0; i < MOST_HALVINGS && first != last && !monitor.isOutOfTime(); i++) {
            double offset = (ends[0] + ends[1]) / 2;
            List<Cycle> cycles = survey.at(across.apply(offset), monitor).cycles();
            if (cycles.stream().anyMatch(cycle -> cycle.stability() == Cycle.Stability.SEMISTABLE)) {
                return Optional.of(across.apply(offset));
            }
            ends[cycles.size() == first ? 0 : 1] = offset;
        }
        return Optional.empty();
    }
}
