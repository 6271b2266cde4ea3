package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;

/** Where the states of a reduced model are sought and shown: their ranges and starts, and the turns of angles. */
final class StateRanges {

    /** A state in a periodic function that has no range is followed over a little more than a turn each way. */
    private static final double TURN = 7;

    /** An angle that rounding has put this share of a turn beyond the closed end of its turn is left there. */
    private static final double SEAM = 1e-9;

    /** A state that rounding has put this share of its range beyond an end, where equilibria often lie, is inside. */
    private static final double ON_END = 1e-7;

    private final Model model;
    private final double[] turns;
    private final boolean[] angles;
    private final double[][] boxes;

    /** With the account of the whole model, and the equations in whose periodic functions states may stand. */
    StateRanges(Model model, Account whole, List<Expr> equations) {
        this.model = model;
        turns = model.stateNames().stream()
                .mapToDouble(name -> whole.turn(name).orElse(0))
                .toArray();
        Set<String> repeating = EquilibriumProblem.inPeriodicFunctions(equations);
        angles = new boolean[turns.length];
        boxes = new double[turns.length][];
        for (int i = 0; i < turns.length; i++) {
            Quantity state = model.states().get(i);
            angles[i] = repeating.contains(state.name());
            double[] fallback = angles[i] ? new double[] {-TURN, TURN} : new double[0];
            boxes[i] = state.range()
                    .map(range -> new double[] {range.min(), range.max()})
                    .orElse(fallback);
        }
    }

    double turn(int state) {
        return turns[state];
    }

    /** Where the turn begins in which an angle is given: with its range, or else half a turn below zero. */
    double seam(int state) {
        return model.states().get(state).range().map(Range::min).orElse(-turns[state] / 2);
    }

    /** A point with each angle in that turn. */
    double[] wrapped(double[] x) {
        double[] wrapped = new double[x.length];
        Arrays.setAll(wrapped, i -> wrapped(i, x[i]));
        return wrapped;
    }

    double wrapped(int state, double value) {
        if (turns[state] == 0) {
            return value;
        }
        // A range holds its lower end, and the turn about zero its upper one.
        double rounding = model.states().get(state).range().isPresent() ? SEAM : -SEAM;
        return value - turns[state] * Math.floor((value - seam(state)) / turns[state] + rounding);
    }

    /** The ends of a reduced state's range; empty if it has none. */
    double[] box(int state) {
        return boxes[state];
    }

    /** The start values; without one, the middle of the range, else 1. */
    double[] start() {

        Map<String, Double> values = Evaluation.parameters(model);
        double[] start = new double[turns.length];
        for (int i = 0; i < start.length; i++) {
            Quantity state = model.states().get(i);
            start[i] = state.start()
                    .map(formula -> Evaluation.of(model.expand(formula), values))
                    .filter(Double::isFinite)
                    .orElse(boxes[i].length > 0 ? (boxes[i][0] + boxes[i][1]) / 2 : 1);
        }
        return start;
    }

    /** Positive while every state in a periodic function is in its range; true angles count only if asked to. */
    double confinement(double[] x, boolean ofAngles) {
        double margin = Double.POSITIVE_INFINITY;
        for (int i = 0; i < angles.length; i++) {
            if (angles[i] && (ofAngles || turns[i] == 0)) {
                double[] box = boxes[i];
                margin = Math.min(margin, Math.min(x[i] - box[0], box[1] - x[i]) / (box[1] - box[0]) + ON_END);
            }
        }
        return margin;
    }
}
