package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.LimitSet;

/**
 * A walk along a ray through a nest of cycles, which are the zeros of the displacement d(s) = P(s) - s of the return
 * map P. Time is always run in the direction in which orbits spiral the way the walk goes. Then no cycle lies between
 * s and P(s), the next cycle attracts, and its multiplier is at most 1 however violently it repels in the model's own
 * time. Past each cycle time is reversed. A step goes no further than where the secant of d puts the next zero, so the
 * walk slows down in a dip of d and does not step over two cycles that are about to merge.
 */
final class ReturnMapSearch {
    /** The longest step, as a part of the distance from the anchor. */
    private static final double STRIDE = 0.4;

    /** Places nearer than this part of their distance from the anchor are taken as one. */
    private static final double RESOLUTION = 1e-7;

    /** Beside a separatrix errors are magnified, and a cycle may close no better than this part of its place. */
    private static final double BLURRED = 1e-4;

    /** A displacement below so many times its noise has a sign, but no slope to speak of. */
    private static final double FAINT = 100;

    /** A dip of d to this part of its earlier size is a double zero. */
    private static final double TOUCH = 1e-7;

    /** Around a proved centre, displacements below this part of s are errors of integration. */
    private static final double CONSERVATIVE = 1e-5;

    /** A walk whose orbits pass so many scales has shown that they spiral to or from infinity. */
    private static final double HORIZON = 1e4;

    /** A logarithm that falls this far has shown that orbits approach a loop along the axes. */
    private static final double DEEPEST = 1e5;

    /** A walk whose orbits come this near a polygon, and cannot skirt it, has reached it. Its saddles tell the rest. */
    private static final double RIM = 1e-5;

    private static final int MOST_TURNS = 600;

    private final PoincareSection ray;
    private final int way;
    private final boolean conservative;
    private final Monitor monitor;
    private int turns;
    private @Nullable FirstReturn reference;

    /** What a leg ends at. */
    enum End {
        /** A cycle that attracts from both sides, in the leg's direction of time. */
        CYCLE,
        /** A cycle that attracts from this side only. */
        DOUBLE_CYCLE,
        /** A loop of separatrices, which the orbits approach. */
        LOOP,
        /** Orbits leave the nest. */
        EXIT,
        /** Orbits spiral beyond every bound. */
        INFINITY,
        /** Every orbit of the leg is closed. */
        NEUTRAL,
        /** The budget ran out, or the return map jumps. */
        DOUBT
    }

    /** A stretch of the ray without cycles, along which orbits spiral from one place to another as time runs. */
    record Leg(double from, double to, int time, End end) {
        boolean endsAtCycle() {
            return end == End.CYCLE || end == End.DOUBLE_CYCLE;
        }
    }

    /**
     * A walk outwards ({@code way} 1) or inwards (-1), to be taken once.
     *
     * @param conservative whether the anchor is a proved centre
     */
    ReturnMapSearch(PoincareSection ray, int way, boolean conservative, Monitor monitor) {
        this.ray = ray;
        this.way = way;
        this.conservative = conservative;
        this.monitor = monitor;
    }

    /** The legs from a place at which orbits are known to spiral the way of the walk, in a direction of time. */
    List<Leg> from(double start, int time) {
        return after(walk(start, start, time));
    }

    /** The legs from a place at which orbits are only known to return, in a direction of time. */
    List<Leg> orientedFrom(double start, int time) {
        return after(orient(start, time));
    }

    private List<Leg> after(Leg first) {
        List<Leg> legs = new ArrayList<>(List.of(first));
        for (Leg leg = first; leg.endsAtCycle(); legs.add(leg)) {
            boolean simple = leg.end() == End.CYCLE;
            leg = walk(leg.to(), leg.to() * (1 + way * (simple ? 1e-5 : 1e-3)), simple ? -leg.time() : leg.time());
        }
        return legs;
    }

    /** Walks on until the orbits show which way they spiral. */
    private Leg orient(double start, int time) {
        double reached = start;
        double limit = Double.NaN;
        for (double s = start; turns < MOST_TURNS && s > 1e-6; ) {
            FirstReturn turn = turn(s, time);
            if (!turn.returns() && s == start) {
                return turn(s, -time).returns() ? orient(start, -time) : new Leg(start, start, time, End.EXIT);
            }
            if (!turn.returns()) {
                limit = s;
            } else if (sign(turn) != 0) {
                return walk(start, s, sign(turn) * way * time);
            } else if (way > 0 && turn.clearance() < RIM) {
                return new Leg(start, ray.rim(), 1, End.NEUTRAL);
            } else if (way > 0 && Double.isNaN(limit) && (s > 20 || turn.extent() > 100)) {
                return new Leg(start, Double.POSITIVE_INFINITY, 1, End.NEUTRAL);
            } else {
                reached = s;
            }
            if (Math.abs(limit - reached) < 1e-4 * reached) {
                break;
            }
            s = Double.isNaN(limit) ? reached * Math.pow(2, way) : (reached + limit) / 2;
        }
        return new Leg(start, reached, 1, End.NEUTRAL);
    }

    /** Walks from {@code first} to the next cycle, or to where orbits stop returning. */
    private Leg walk(double from, double first, int time) {
        FirstReturn before = null;
        FirstReturn last = null;
        double limit = Double.NaN;
        End beyond = End.EXIT;
        double peak = 0;
        FirstReturn touch = null;
        for (double s = first; turns < MOST_TURNS && !monitor.isOutOfTime(); ) {
            if (way < 0 && s < 1e-6) {
                return new Leg(from, s, time, End.EXIT);
            } else if (way > 0 && last != null && (last.extent() > HORIZON || s > DEEPEST)) {
                return leaving(from, Double.POSITIVE_INFINITY, time, last.extent() > 100 ? End.INFINITY : End.LOOP);
            }
            FirstReturn turn = turn(s, time);
            if (!turn.returns()) {
                if (last == null) {
                    return leaving(from, from, time, exit(turn));
                }
                limit = s;
                beyond = exit(turn);
            } else if (sign(turn) == -way) {
                return last == null ? new Leg(from, s, time, End.DOUBT) : close(from, last, turn, time);
            } else if (way > 0 && turn.clearance() < RIM) {
                return leaving(from, s, time, End.LOOP);
            } else if (sign(turn) == 0) {
                if (last != null && advance(last) > FAINT * turn.noise() && isAttracting(turn, time)) {
                    return new Leg(from, turn.to(), time, End.CYCLE);
                }
                boolean flat = peak < FAINT * turn.noise();
                touch = flat || touch != null ? touch : turn;
                s *= 1 + way * (flat ? Math.min(STRIDE, 9 * Math.abs(s / from - 1) + 1e-3) : 1e-3);
                continue;
            } else if (last != null
                    && (touch != null || advance(last) < TOUCH * peak && advance(turn) > advance(last))) {
                return new Leg(from, (touch != null ? touch : last).from(), time, End.DOUBLE_CYCLE);
            } else {
                before = last;
                last = turn;
                peak = Math.max(peak, advance(turn));
            }
            if (way * (last.to() - limit) > -RESOLUTION * limit) {
                return leaving(from, last.to(), time, beyond);
            }
            // Secants through displacements that barely rise above the noise foresee nothing.
            boolean faint = peak < 3 * last.noise() && Math.abs(s / from - 1) > 0.1;
            s = last.from() + way * (faint ? Math.max(advance(last), STRIDE / 4 * s) : stride(before, last));
            if (way * (s - limit) >= 0) {
                s = last.from() + way * Math.max(advance(last), Math.abs(limit - last.from()) / 2);
            }
        }
        return new Leg(from, last == null ? from : last.from(), time, End.DOUBT);
    }

    /** A leg whose orbits leave the nest. If they near a polygon that repels, a cycle lies too close to it to be found. */
    private Leg leaving(double from, double to, int time, End end) {
        SaddlePolygon polygon = ray.polygon().orElse(null);
        if (end != End.LOOP || way < 0 || polygon == null || ray.circuits().hasCurvedLoop()) {
            return new Leg(from, to, time, end);
        }
        return polygon.attraction(time) < 0 ? new Leg(from, to, time, End.DOUBT) : new Leg(from, ray.rim(), time, end);
    }

    private static End exit(FirstReturn lost) {
        return switch (lost.limitSet().kind()) {
            case UNDECIDED -> End.DOUBT;
            case LOOP -> End.LOOP;
            default -> End.EXIT;
        };
    }

    /** The next step: at least as far as the orbit itself went, and at most to the zero that the secants foresee. */
    private double stride(@Nullable FirstReturn before, FirstReturn last) {
        double stride = (way > 0 ? STRIDE : STRIDE / (1 + STRIDE)) * last.from();
        if (before == null) {
            return Math.max(advance(last), Math.min(stride, 1e-3 * last.from() + advance(last)));
        }
        double step = Math.abs(last.from() - before.from());
        double ratio = advance(last) / last.from() / (advance(before) / before.from());
        if (way > 0 && Math.abs(ratio - 1) < 0.02 && last.from() < 0.02) {
            stride *= 5;
        }
        stride = Math.min(stride, 8 * step);
        for (double fall : new double[] {ratio, advance(last) / advance(before)}) {
            stride = fall < 1 ? Math.min(stride, 1.05 * step * fall / (1 - fall)) : stride;
        }
        return Math.max(Math.max(stride, RESOLUTION * last.from()), advance(last));
    }

    /** Whether an orbit that closes on itself draws in one that starts a little further on. */
    private boolean isAttracting(FirstReturn closed, int time) {
        FirstReturn beyond = turn(closed.from() * (1 + way * 1e-4), time);
        return !beyond.returns() || sign(beyond) == -way || isSteep(closed, time);
    }

    /** Whether the displacement falls steeply into a zero, as it does not into a double one. */
    private boolean isSteep(FirstReturn closed, int time) {
        FirstReturn earlier = turn(closed.from() * (1 - way * 1e-6), time);
        return earlier.returns() && advance(earlier) > 1e-7 * closed.from();
    }

    /**
     * Finds the zero between an orbit that advances and one that falls back, by secants kept inside the bracket. No
     * orbit passes the cycle, so each one's return narrows the bracket; where noise turns it inside out, that is the end.
     */
    private Leg close(double from, FirstReturn advancing, FirstReturn receding, int time) {
        double near = advancing.from();
        double far = receding.from();
        FirstReturn older = advancing;
        FirstReturn newer = receding;
        for (int i = 0; i < 100; i++) {
            double slope = (newer.displacement() - older.displacement()) / (newer.from() - older.from());
            double s = newer.from() - newer.displacement() / slope;
            boolean slow = i % 3 == 2 && Math.abs(newer.displacement()) > Math.abs(older.displacement()) / 3;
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
            if (miss <= turn.noise() / 30 || way * (far - near) < 1e-12 * near) {
                return miss < BLURRED * s
                        ? new Leg(from, turn.to(), time, End.CYCLE)
                        : new Leg(from, advancing.to(), time, End.DOUBT);
            }
        }
        return new Leg(from, advancing.to(), time, End.DOUBT);
    }

    /** Follows an orbit as closely as it takes to tell which way it spirals. */
    private FirstReturn turn(double s, int time) {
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

    private int sign(FirstReturn turn) {
        return conservative && Math.abs(turn.displacement()) < CONSERVATIVE * turn.from() ? 0 : turn.sign();
    }

    private double advance(FirstReturn turn) {
        return way * turn.displacement();
    }
}
