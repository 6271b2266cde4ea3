package org.separatrix.portrayal.picture;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.PhaseSpace;

/** Three or more states seen two at a time: the attractors, an orbit on its way to each, and the equilibria. */
public final class Projections {
    /** More of a strange attractor than this prints as a solid patch. */
    private static final int MOST_POINTS = 16_000;

    private final AttractorSet attractors;
    private final List<String> captions;
    private final List<Optional<TimedOrbit>> orbits;

    /** Follows an orbit to each outcome. */
    public Projections(AttractorSet attractors, List<String> captions) {
        this.attractors = attractors;
        this.captions = captions;
        orbits = attractors.outcomes().stream()
                .map(outcome -> TimedOrbit.to(attractors, outcome))
                .toList();
    }

    /** The projection on two reduced states. */
    public Figure figure(int first, int second, Axis x, Axis y) {
        Figure.Builder figure = Figure.builder(x, y).aspect(Window.ASPECT);
        for (int k = 0; k < orbits.size(); k++) {
            Outcome outcome = attractors.outcomes().get(k);
            LimitSet limitSet = outcome.limitSet();
            Style style = Style.series(k);
            String caption = captions.get(k);
            if (limitSet.kind() == LimitSet.Kind.APERIODIC) {
                List<double[]> path =
                        attractors.aperiodic().get(limitSet.index()).path();
                List<double[]> part = path.subList(0, Math.min(path.size(), MOST_POINTS));
                lines(part, first, second)
                        .forEach(line -> figure.add(new Mark.Line(
                                line, 0, style.width(0.35).layer("cycles").legend(caption))));
            } else if (orbits.get(k).isPresent()) {
                Style thin = style.tint(limitSet.kind() == LimitSet.Kind.CYCLE ? 0.5 : 1)
                        .width(0.8)
                        .layer("flow");
                lines(orbits.get(k).get().states(), first, second)
                        .forEach(line -> figure.add(new Mark.Line(line, 3, thin.legend("on the way to " + caption))));
            }
            if (limitSet.kind() == LimitSet.Kind.CYCLE) {
                lines(attractors.cycles().get(limitSet.index()).path(), first, second)
                        .forEach(line -> figure.add(new Mark.Line(
                                line, 2, style.width(2).layer("cycles").legend(caption))));
            }
        }
        Framing.unlisted(attractors).forEach(state -> figure.add(Palette.rest(state[first], state[second])));
        PhaseSpace space = attractors.space();
        for (int i = 0; i < space.points().size(); i++) {
            double[] state = space.point(i).state();
            double[] seen = {state[first], state[second]};
            if (space.isFeasible(state) && new Window(x, y).contains(seen)) {
                figure.add(Palette.equilibrium(seen[0], seen[1], space.point(i).type()));
                figure.add(Palette.label(seen[0], seen[1], i));
            }
        }
        return figure.build();
    }

    private List<List<double[]>> lines(List<double[]> states, int first, int second) {
        return VisiblePaths.wrapped(states, attractors.space().region(), first, second);
    }
}
