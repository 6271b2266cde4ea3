package org.separatrix.portrayal.picture;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.dynamics.attractors.AttractorSet;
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
        int[] plane = {first, second};
        for (int k = 0; k < orbits.size(); k++) {
            LimitSet limitSet = attractors.outcomes().get(k).limitSet();
            Style style = Style.series(k).layer("cycles").legend(captions.get(k));
            if (limitSet.kind() == LimitSet.Kind.APERIODIC) {
                List<double[]> path =
                        attractors.aperiodic().get(limitSet.index()).path();
                List<double[]> part = path.subList(0, Math.min(path.size(), MOST_POINTS));
                draw(figure, plane, part, 0, style.width(0.35));
            } else if (orbits.get(k).isPresent()) {
                Style thin = style.tint(limitSet.kind() == LimitSet.Kind.CYCLE ? 0.5 : 1)
                        .width(0.8)
                        .layer("flow");
                draw(figure, plane, orbits.get(k).get().states(), 3, thin.legend("on the way to " + captions.get(k)));
            }
            if (limitSet.kind() == LimitSet.Kind.CYCLE) {
                draw(figure, plane, attractors.cycles().get(limitSet.index()).path(), 2, style.width(2));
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

    private void draw(Figure.Builder figure, int[] plane, List<double[]> states, int arrows, Style style) {
        VisiblePaths.wrapped(states, attractors.space().region(), plane[0], plane[1])
                .forEach(line -> figure.add(new Mark.Line(line, arrows, style)));
    }
}
