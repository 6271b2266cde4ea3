package org.separatrix.portrayal.picture;

import org.separatrix.api.figure.Axis;
import org.separatrix.api.integration.VectorField;

/**
 * The part of the phase plane that a picture shows. Layers are laid out in the unit square that it is drawn as, so
 * that spacings mean the same on every scale, a logarithmic one too.
 */
public record Window(Axis x, Axis y) {
    /** The height of the plot over its width. */
    public static final double ASPECT = 0.8;

    /** The state at a point of the unit square. */
    public double[] state(double u, double v) {
        return new double[] {x.value(u), y.value(v)};
    }

    /** Where a state lies in the unit square. */
    public double[] unit(double[] state) {
        return new double[] {x.fraction(state[0]), y.fraction(state[1])};
    }

    /** Whether a state is shown. */
    public boolean contains(double[] state) {
        return state[0] >= x.min() && state[0] <= x.max() && state[1] >= y.min() && state[1] <= y.max();
    }

    /** The distance between two states on the page, in widths of the plot. */
    public double distance(double[] a, double[] b) {
        return Math.hypot(x.fraction(a[0]) - x.fraction(b[0]), ASPECT * (y.fraction(a[1]) - y.fraction(b[1])));
    }

    /**
     * Writes the direction of the flow at a point of the unit square, one width of the plot long on the page.
     *
     * @return false where the field is zero or not defined
     */
    boolean direction(VectorField field, double u, double v, double[] out) {
        double[] state = state(u, v);
        field.evaluate(0, state, out);
        double du = out[0] / stretch(x, state[0]);
        double dv = out[1] / stretch(y, state[1]);
        double largest = Math.max(Math.abs(du), Math.abs(dv));
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
            return false;
        }
        du /= largest;
        dv /= largest;
        double length = Math.sqrt(du * du + ASPECT * ASPECT * dv * dv);
        out[0] = du / length;
        out[1] = dv / length;
        return true;
    }

    /** The derivative of an axis' value by its fraction. */
    private static double stretch(Axis axis, double value) {
        return axis.logarithmic() ? value * (Math.log(axis.max()) - Math.log(axis.min())) : axis.max() - axis.min();
    }
}
