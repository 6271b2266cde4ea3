package org.separatrix.drawing;

import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Text;

/** The axes of figures of trajectories. */
public final class SeriesAxes {
    /** The margin as a part of the spread of the values, so that no line runs along the frame. */
    private static final double MARGIN = 0.04;

    /** And at least this part of their size, so that rounding in a constant is not drawn as motion. */
    private static final double LEAST_MARGIN = 1e-3;

    /** Values below this would have a margin that underflows, and are drawn as zero. */
    private static final double UNDERFLOW = 1e-290;

    /** An axis starts at zero if that leaves no more than this part of it empty. */
    private static final double NEAR_ZERO = 0.4;

    private SeriesAxes() {}

    /** A quantity's name for an axis, after its label if it has one. */
    public static Text label(Quantity quantity) {
        Expr symbol = Expr.symbol(quantity.name());
        return quantity.label().isEmpty() ? Text.of(symbol) : Text.of(quantity.label() + ", ", symbol);
    }

    /** An axis that shows these values with a margin, from zero if they come near it and do not pass it. */
    public static Axis around(Text label, double least, double most) {
        if (!(least <= most)) {
            return Axis.linear(label, 0, 1);
        }
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = size < UNDERFLOW ? 1 : Math.max(MARGIN * (most - least), LEAST_MARGIN * size);
        return Axis.linear(label, least >= 0 && least <= NEAR_ZERO * most ? 0 : least - margin, most + margin);
    }
}
