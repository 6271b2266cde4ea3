package org.separatrix.dynamics.planar;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.LimitSet;

/** The return map P of a section and the zeros of d(s) = P(s) - s, for one search that goes outwards or inwards. */
final class ReturnMap {
    /** The returns that one search may take, which bounds its time. */
    private static final int MOST_TURNS = 600;

    /** Beside a separatrix errors are magnified, and a cycle may close no better than this part of its place. */
    private static final double BLURRED = 1e-4;

    /** Around a proved centre, displacements below this part of s are errors of integration. */
    private static final double CONSERVATIVE = 1e-5;

    /** An orbit that starts this part beyond a closed one is clear of its noise, and shows whether it attracts. */
    private static final double BEYOND = 1e-4;

    /** The slope of d at a zero is read this part before it, where a double zero is still flat. */
    private static final double BEFORE = 1e-6;

    /** A displacement there of this part of s is a slope of 0.1. */
    private static final double STEEP = 1e-7;

    /** Secants need about ten steps, and the bisections among them some forty more. */
    private static final int MOST_SECANTS = 100;

    /** Every so many secants, one that has not cut d by this factor gives way to a bisection. */
    private static final int PROGRESS = 3;

    /** The noise of a return is a bound with a wide margin, so secants still gain until d is this far below it. */
    private static final double PESSIMISM = 30;

    private final PoincareSection ray;
    private final int way;
    private final boolean conservative;
    private final Monitor monitor;
    private int turns;
    private @Nullable FirstReturn reference;

    ReturnMap(PoincareSection ray, int way, boolean conservative, Monitor monitor) {
        this.ray = ray;
        this.way = way;
        this.conservative = conservative;
        this.monitor = monitor;
    }

    /** Whether the budget of returns is used up. */
    boolean isSpent() {
        return turns >= MOST_TURNS;
    }

    /** Whether an orbit that closes on itself draws in one that starts a little further on. */
    boolean isAttracting(FirstReturn closed, int time) {
        FirstReturn beyond = turn(closed.from() * (1 + way * BEYOND), time);
        return !beyond.returns() || sign(beyond) == -way || isSteep(closed, time);
    }

    /** Whether the displacement falls steeply into a zero, as it does not into a double one. */
    private boolean isSteep(FirstReturn closed, int time) {
        FirstReturn earlier = turn(closed.from() * (1 - way * BEFORE), time);
        return earlier.returns() && advance(earlier) > STEEP * closed.from();
    }

    /**
     * Finds the zero between an orbit that advances and one that falls back, by secants kept inside the bracket. No
     * orbit passes the cycle, so each one's return narrows the bracket; where noise turns it inside out, that is the end.
     */
    OptionalDouble zeroBetween(FirstReturn advancing, FirstReturn receding, int time) {
        double near = advancing.from();
        double far = receding.from();
        FirstReturn older = advancing;
        FirstReturn newer = receding;
        for (int i = 0; i < MOST_SECANTS; i++) {
            double slope = (newer.displacement() - older.displacement()) / (newer.from() - older.from());
            double s = newer.from() - newer.displacement() / slope;
            boolean slow = i % PROGRESS == PROGRESS - 1
                    && Math.abs(newer.displacement()) > Math.abs(older.displacement()) / PROGRESS;
            s = slow || !((s - near) * (s - far) <= 0) ? (near + far) / 2 : s;
            FirstReturn turn = turn(s, time, FirstReturn.FINE);
            if (turn.returns()) {
                near = advance(turn) > 0 ? turn.to() : near;
                far = advance(turn) < 0 ? turn.to() : far;
                older = newer;
                newer = turn;
            } else {
                // A separatrix crosses the bracket: the cycle, if there is one, lies on this side of it.
                far = s;
            }
            double miss = Math.abs(turn.displacement());
            if (miss <= turn.noise() / PESSIMISM || way * (far - near) < FirstReturn.FINE * near) {
                return miss < BLURRED * s ? OptionalDouble.of(turn.to()) : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /** Follows an orbit as closely as it takes to tell which way it spirals. */
    FirstReturn turn(double s, int time) {
        FirstReturn turn = turn(s, time, FirstReturn.COARSE);
        return turn.returns() && turn.sign() == 0 && !conservative ? turn(s, time, FirstReturn.FINE) : turn;
    }

    /** An orbit that returns around other equilibria than the first did lies beyond a separatrix, in another nest. */
    private FirstReturn turn(double s, int time, double tolerance) {
        turns++;
        FirstReturn turn = FirstReturn.of(ray, s, time, tolerance, monitor);
        if (!turn.returns()) {
            return turn;
        }
        reference = reference == null ? turn : reference;
        return turn.enclosed() == reference.enclosed()
                ? turn
                : FirstReturn.lost(s, LimitSet.of(LimitSet.Kind.CONNECTION));
    }

    /** Which way an orbit spirals; 0 if it may be closed. */
    int sign(FirstReturn turn) {
        return conservative && Math.abs(turn.displacement()) < CONSERVATIVE * turn.from() ? 0 : turn.sign();
    }

    /** How far an orbit has come the way of the search. */
    double advance(FirstReturn turn) {
        return way * turn.displacement();
    }
}
