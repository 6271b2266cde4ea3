package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * The cheap layers of a phase plane: flow, nullclines and equilibria, with types from eigenvalues in double precision.
 * The model is compiled once, so that a picture can follow a slider. Thread-safe.
 */
public final class QuickPortrait {
    /** A streamline gets another arrow for every so many spacings of its length. */
    private static final double ARROW_SPACING = 12;

    private final AttractorSearch search;
    private final Nullclines nullclines;

    /** Prepares a model of two states, in which these parameters will change. */
    public QuickPortrait(Model reduced, List<String> free, SteppingIntegrator integrator) {
        search = AttractorSearch.of(reduced, free, integrator);
        nullclines = new Nullclines(search.system());
    }

    /** The picture at values of the free parameters. */
    public Figure figure(Window window, double[] values, Monitor monitor) {
        PhaseSpace space = search.space(values, monitor);
        return Figure.builder(window.x(), window.y())
                .aspect(Window.ASPECT)
                .addAll(flow(space.field(), window, Streamlines.SPACING, List.of()))
                .addAll(nullclines.marks(window, values))
                .addAll(equilibria(space, window, false))
                .build();
    }

    static List<Mark> flow(VectorField field, Window window, double spacing, List<List<double[]>> drawn) {
        List<Mark> marks = new ArrayList<>();
        for (Streamlines.Streamline line : Streamlines.of(field, window, spacing, drawn)) {
            marks.add(
                    new Mark.Line(line.states(), 1 + (int) (line.length() / (ARROW_SPACING * spacing)), Palette.FLOW));
        }
        return marks;
    }

    static List<Mark> equilibria(PhaseSpace space, Window window, boolean labelled) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < space.points().size(); i++) {
            double[] x = space.point(i).state();
            if (window.contains(x)) {
                marks.add(Palette.equilibrium(x[0], x[1], space.point(i).type()));
                marks.addAll(labelled ? List.of(Palette.label(x[0], x[1], i)) : List.of());
            }
        }
        return marks;
    }
}
