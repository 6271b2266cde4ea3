package org.separatrix.drawing.layout;

import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.drawing.scene.Rect;

/**
 * Where a pair of axes lies on the page.
 *
 * @param tolerance how far, in points, a thinned path may stray from the given one
 */
record PlotFrame(Axis x, Axis y, Rect plot, double tolerance) {
    /** Far enough out to keep a line's direction, near enough for clipping to keep its precision. */
    private static final double FARTHEST = 1e9;

    double pageX(double value) {
        return plot.x() + plot.width() * fraction(x, value);
    }

    double pageY(double value) {
        return plot.bottom() - plot.height() * fraction(y, value);
    }

    /** Points on the page for one unit of x, near a value. */
    double slopeX(double value) {
        return plot.width() / span(x, value);
    }

    /** Points on the page for one unit of y, near a value. */
    double slopeY(double value) {
        return -plot.height() / span(y, value);
    }

    private static double span(Axis axis, double value) {
        return axis.logarithmic() ? value * (Math.log(axis.max()) - Math.log(axis.min())) : axis.max() - axis.min();
    }

    /** The points on the page, as x, y, x, y, ... */
    double[] page(List<double[]> points) {
        double[] run = new double[2 * points.size()];
        int i = 0;
        for (double[] point : points) {
            run[i++] = pageX(point[0]);
            run[i++] = pageY(point[1]);
        }
        return run;
    }

    private static double fraction(Axis axis, double value) {
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        return axis.logarithmic() && value <= 0
                ? -FARTHEST
                : Math.max(-FARTHEST, Math.min(FARTHEST, axis.fraction(value)));
    }
}
