package org.separatrix.bifurcation.diagram;

import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.periodic.PeriodicOrbits;

/**
 * A stretch of one free parameter, with the others held.
 *
 * @param space the field and its scales
 * @param index which free parameter varies
 * @param base the values of the free parameters; that of the varied one is not used
 * @param side the stretch
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record ParameterLine(ContinuationSpace space, int index, double[] base, ParameterBox.Side side) {

    /** Searches keep this share of the scale inside the ends of the range, where models are often degenerate. */
    private static final double INSIDE = 0.004;

    /** Values within this share of the scale are one place to searches and messages: a report shows six digits. */
    static final double RESOLUTION = 1e-6;

    /** The whole range of one parameter of a space. */
    public static ParameterLine of(ContinuationSpace space, int index, double[] base) {
        return new ParameterLine(space, index, base, space.sides().get(index));
    }

    /** The lower end. */
    public double min() {
        return side.range().min();
    }

    /** The upper end. */
    public double max() {
        return side.range().max();
    }

    /** Whether a diagram shows what happens at a state and a value. */
    boolean shows(double[] x, double value) {
        return space.shows(x, parameters(value));
    }

    /** The equations. */
    public ContinuationField field() {
        return space.field();
    }

    /** All the free parameters, at a value of the varied one. */
    public double[] parameters(double value) {
        double[] parameters = base.clone();
        parameters[index] = value;
        return parameters;
    }

    /** The change in the parameter that counts as large, near a value. */
    public double scale(double value) {
        return space.parameterScale(index, value);
    }

    /** The growth rate of an absent species or of its group, over the change in it that counts as large. */
    public double invasion(double value, double[] x, int species) {
        if (!field().hasFactor(species)) {
            InvadingGroups invasion = InvadingGroups.of(field(), x, parameters(value), species);
            double growth = invasion.growth();
            return growth / ((invasion.group().size() > 1 ? invasion.turnover() : field().pace()) + Math.abs(growth));
        }
        double[] row = field().jet(x, parameters(value))[species];
        double change = Math.abs(row[x.length + index]) * scale(value);
        for (int j = 0; j < x.length; j++) {
            double term = Math.abs(row[j]) * space.stateScale(j, x[j]);
            change += Double.isFinite(term) ? term : 0;
        }
        double rate = row[row.length - 1];
        return rate == 0 ? 0 : rate / (change + Math.abs(rate));
    }

    /** The first cycle of the branch that is born at a Hopf point, facing away from it; null if none is found. */
    public @Nullable CurvePoint leaveHopf(double value, double[] state) {
        SubspaceFlow chart = new SubspaceFlow(space, state, index);
        double frequency = BranchEquilibrium.of(this, value, state).spectrum().criticalFrequency();
        return PeriodicOrbits.fromHopf(chart, chart.coordinates(state), chart.swapped(parameters(value)), frequency);
    }

    /** A value just inside the lower or the upper end, by the scale there: a range of many decades is finer at its foot. */
    double nearEnd(boolean upper) {
        double end = upper ? max() : min();
        return end
                + (upper ? -INSIDE : INSIDE) * Math.min(scale(end), side.range().width());
    }

    /** Positive inside the stretch, and zero at its ends. */
    double margin(double value) {
        return Math.min(value - min(), max() - value) / scale(value);
    }
}
