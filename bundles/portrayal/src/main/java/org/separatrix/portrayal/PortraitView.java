package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.portrayal.picture.Framing;
import org.separatrix.portrayal.picture.Nullclines;
import org.separatrix.portrayal.picture.PhaseLine;
import org.separatrix.portrayal.picture.PlanePicture;
import org.separatrix.portrayal.picture.Projections;
import org.separatrix.portrayal.picture.Window;

/** A portrait in a window: its axes, and the pictures on them, each of which is worked out once. */
public final class PortraitView {

    private final Portrait portrait;
    private final AttractorSet attractors;
    private final Model model;
    private final Framing framing;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();
    private PlanePicture.@Nullable Subject subject;
    private @Nullable PlanePicture plane;
    private @Nullable Projections projections;

    /**
     * What to show.
     *
     * @param ranges the window in some states; beyond the plane, the first two named are projected on first
     * @param fitted whether the model's own ranges give way where they are mostly empty
     * @param infeasible whether the window takes in infeasible equilibria
     * @param logarithmic whether populations have logarithmic axes
     */
    public record Choice(Map<String, Range> ranges, boolean fitted, boolean infeasible, boolean logarithmic) {}

    PortraitView(Portrait portrait, Choice choice) {
        this.portrait = portrait;
        attractors = portrait.attractors();
        model = portrait.inventory().conservation().reduced();
        framing = new Framing(attractors, choice.infeasible());
        List<String> names = model.stateNames();
        for (String name : choice.ranges().keySet()) {
            if (!names.contains(name)) {
                throw new InputException("--window names " + name + ", but the states that can be shown are "
                        + String.join(", ", names));
            }
            order.add(names.indexOf(name));
        }
        for (int i = 0; i < names.size(); i++) {
            Axis axis = framing.axis(i, choice.fitted());
            Range range = choice.ranges().get(names.get(i));
            axis = range == null ? axis : Axis.linear(axis.label(), range.min(), range.max());
            axes.add(choice.logarithmic() ? framing.logarithmic(i, axis) : axis);
            if (range == null) {
                order.add(i);
            }
        }
    }

    /** The axis of each reduced state. */
    public List<Axis> axes() {
        return List.copyOf(axes);
    }

    /** The phase line, the phase plane with these further orbits, or the first projection. */
    public Figure figure(List<Mark> orbits) {
        return switch (axes.size()) {
            case 1 -> line().figure();
            case 2 -> plane().figure(framing, orbits);
            default -> projection(order.get(0), order.get(1));
        };
    }

    /** The names of the reduced states. */
    public List<String> states() {
        return model.stateNames();
    }

    /** The reduced states in the order in which they are projected on. */
    public List<Integer> order() {
        return List.copyOf(order);
    }

    /** What chose the axes. */
    public Framing framing() {
        return framing;
    }

    /** The axes of the first two states. */
    public Window window() {
        return new Window(axes.get(0), axes.get(1));
    }

    /** The picture of a model of one state. */
    public PhaseLine line() {
        return new PhaseLine(attractors, axes.get(0), portrait.captions());
    }

    /** What any window on the plane shows. */
    public synchronized PlanePicture.Subject subject() {
        if (subject == null) {
            CompiledSystem system = CompiledSystem.of(model);
            List<Expr> continua = portrait.inventory().continua().stream()
                    .filter(continuum -> continuum.dimension() == 1)
                    .map(Continuum::equation)
                    .toList();
            subject =
                    new PlanePicture.Subject(attractors, system, new Nullclines(system), continua, portrait.captions());
        }
        return subject;
    }

    /** The picture of a model of two states. */
    public synchronized PlanePicture plane() {
        plane = Optional.ofNullable(plane).orElseGet(() -> new PlanePicture(subject(), window()));
        return plane;
    }

    /** The projection on two reduced states. */
    public synchronized Figure projection(int first, int second) {
        projections =
                Optional.ofNullable(projections).orElseGet(() -> new Projections(attractors, portrait.captions()));
        return projections.figure(first, second, axes.get(first), axes.get(second));
    }
}
