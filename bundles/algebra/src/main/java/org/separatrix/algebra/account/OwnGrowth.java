package org.separatrix.algebra.account;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * A line above the part G(x) of a population's rate that depends on that population alone: G(x) ≤ a + s x for all x ≥ 0.
 * The slope s bounds G(x)/x beyond a knee, and a bounds G(x) - s x up to it. Where crowding limits growth, a knee further
 * out gives a steeper line.
 */
record OwnGrowth(Terms growth, String state, RangeBox box) {
    /** Interval arithmetic overestimates a by about one part in this many. */
    private static final int PIECES = 32;

    /** The line a + s x. */
    record Line(Rational intercept, Rational slope) {}

    /** The slope for a knee; null if none is proved. */
    @Nullable
    Rational slope(Rational knee) {
        Expr self = Expr.symbol(state);
        Terms perHead = growth.times(Terms.of(self.pow(Rational.of(-1))));
        ExactInterval direct = perHead.over(box.with(state, new ExactInterval(knee, null)));
        // In u = 1/x, with the least power of u taken out, the leading term shows.
        Terms inverted = Terms.of(perHead.expr().substitute(Map.of(state, self.pow(Rational.of(-1)))));
        Rational order = inverted.leastPower(self);
        RangeBox near = box.with(state, new ExactInterval(Rational.ZERO, knee.raise(-1)));
        ExactInterval leading =
                inverted.times(Terms.of(self.pow(order.negate()))).over(near);
        return direct.meet(leading.times(near.of(self.pow(order)))).high();
    }

    /** The line for a knee, if one is proved. */
    Optional<Line> line(Rational knee) {
        Rational slope = slope(knee);
        if (slope == null) {
            return Optional.empty();
        }
        Terms excess = Terms.of(growth.expr().minus(slope.times(Expr.symbol(state))));
        ExactInterval range = ExactInterval.ZERO;
        for (int k = 0; k < PIECES; k++) {
            ExactInterval piece = new ExactInterval(Rational.of(k, PIECES), Rational.of(k + 1, PIECES));
            range = range.hull(excess.over(box.with(state, piece.times(ExactInterval.of(knee)))));
        }
        return Optional.ofNullable(range.high()).map(intercept -> new Line(intercept, slope));
    }
}
