package org.separatrix.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.portrayal.Portrait;
import org.separatrix.portrayal.picture.Palette;
import org.separatrix.portrayal.picture.TimedOrbit;
import org.separatrix.portrayal.picture.VisiblePaths;

/** A start that the user asks about, and the outcome that it leads to. */
final class ChosenStart {
    private final Portrait portrait;
    private final AttractorSet attractors;
    private final double[] state;
    private final int outcome;

    private ChosenStart(Portrait portrait, double[] state) {
        this.portrait = portrait;
        this.state = state;
        attractors = portrait.attractors();
        // On an axis an orbit may meet a limit set that no positive start shares, and that is no outcome.
        outcome = attractors.space().isInterior(state) ? attractors.explore(state) : attractors.outcomeFrom(state);
    }

    /** The start with these values; nothing if there are none. */
    static Optional<ChosenStart> of(Portrait portrait, Map<String, Expr> values) {
        if (values.isEmpty()) {
            return Optional.empty();
        }
        Model model = portrait.inventory().conservation().reduced();
        List<String> names = model.stateNames();
        if (values.size() != names.size() || !values.keySet().containsAll(names)) {
            throw new InputException("--from needs one value each for " + String.join(", ", names) + ", and no other");
        }
        double[] state = new double[names.size()];
        for (int i = 0; i < state.length; i++) {
            state[i] = Evaluation.of(Objects.requireNonNull(values.get(names.get(i))), Evaluation.parameters(model));
            if (!Double.isFinite(state[i])) {
                throw new InputException("--from gives " + names.get(i) + " no finite value");
            }
        }
        if (!portrait.attractors().space().isFeasible(state)) {
            throw new InputException("--from makes a population negative, or lies beyond a wall of the model");
        }
        return Optional.of(new ChosenStart(portrait, state));
    }

    /** The orbit with a dot where it begins, which only a phase plane shows. */
    List<Mark> marks() {
        if (state.length != 2) {
            return List.of();
        }
        TimedOrbit timed = TimedOrbit.from(attractors, state, TimedOrbit.duration(attractors, state));
        List<List<double[]>> lines =
                VisiblePaths.wrapped(timed.states(), attractors.space().region(), 0, 1);
        List<Mark> marks = new ArrayList<>();
        lines.forEach(line -> marks.add(new Mark.Line(line, 3, Palette.ORBIT)));
        double[] first = lines.get(0).get(0);
        Style dot = Palette.ORBIT.width(0.4).legend("");
        marks.add(new Mark.Dot(first[0], first[1], Mark.Shape.CIRCLE, Mark.Fill.FULL, dot));
        return marks;
    }

    /** The JSON field {@code orbit}. */
    Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("from", attractors.species().namedAt(state));
        data.put("outcome", outcome < 0 ? null : outcome);
        return data;
    }

    String sentence() {
        if (outcome < 0 && attractors.isLate()) {
            return "The time limit ended the search for the outcome of the given start.";
        }
        return outcome < 0
                ? "The orbit from the given start was not seen to meet any of these outcomes."
                : "The given start lies in the basin of " + portrait.captions().get(outcome) + ".";
    }
}
