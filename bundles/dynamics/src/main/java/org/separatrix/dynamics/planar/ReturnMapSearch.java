package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;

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

    /** A displacement below so many times its noise has a sign, but no slope to speak of. */
    private static final double FAINT = 100;

    /** A dip of d to this part of its earlier size is a double zero. */
    private static final double TOUCH = 1e-7;

    /** A walk whose orbits pass so many scales has shown that they spiral to or from infinity. */
    private static final double HORIZON = 1e4;

    /** A logarithm that falls this far has shown that orbits approach a loop along the axes. */
    private static final double DEEPEST = 1e5;

    /** A walk whose orbits come this near a polygon, and cannot follow its walls, has reached it. Its saddles tell the rest. */
    private static final double RIM = 1e-5;

    /** The walk goes on this part beyond a simple cycle, where d has risen above its noise. */
    static final double PAST_CYCLE = 1e-5;

    /** The step, as a part of s, where d has no known slope. Beside a double zero, d grows by its square. */
    private static final double CAUTIOUS = 1e-3;

    /** A walk inwards has reached the anchor at this place. */
    private static final double AT_ANCHOR = 1e-6;

    /** Orbits that still close at this place, which is 20 scales or a factor of e²⁰, are taken to fill the plane. */
    private static final double FAR_PLACE = 20;

    /** An orbit that strays so many scales is near infinity, and not near a loop along the axes. */
    private static final double FAR_EXTENT = 100;

    /** The edge of a family of closed orbits is located to this part of its place, which is finer than a picture. */
    private static final double EDGE = 1e-4;

    /** While d has never left its noise, each step is so many times the way come, so ten times that is reached. */
    private static final double FLAT_GROWTH = 9;

    /** Secants through displacements below so many times their noise foresee nothing. */
    private static final double BARELY = 3;

    /** If they are so small for this part of s, the walk goes on in steps of that size. */
    private static final double BLIND = STRIDE / 4;

    /** Within this place of the anchor, and while d/s changes by less than this part, the linear terms rule. */
    private static final double LINEAR = 0.02;

    /** There no cycle can be near, and steps are so many times longer. */
    private static final double LINEAR_HASTE = 5;

    /** A secant is trusted for so many times its own length. */
    private static final double EXTRAPOLATION = 8;

    /** A step goes just past the zero that a secant foresees, so that it brackets a simple one. */
    private static final double OVERSHOOT = 1.05;

    private final PoincareSection ray;
    private final int way;
    private final ReturnMap map;
    private final Monitor monitor;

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
        map = new ReturnMap(ray, way, conservative, monitor);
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
            leg = walk(
                    leg.to(),
                    leg.to() * (1 + way * (simple ? PAST_CYCLE : CAUTIOUS)),
                    simple ? -leg.time() : leg.time());
        }
        return legs;
    }

    /** Walks on until the orbits show which way they spiral. */
    private Leg orient(double start, int time) {
        double reached = start;
        double limit = Double.NaN;
        for (double s = start; !map.isSpent() && s > AT_ANCHOR; ) {
            FirstReturn turn = map.turn(s, time);
            if (!turn.returns() && s == start) {
                return map.turn(s, -time).returns() ? orient(start, -time) : new Leg(start, start, time, End.EXIT);
            }
            if (!turn.returns()) {
                limit = s;
            } else if (map.sign(turn) != 0) {
                return walk(start, s, map.sign(turn) * way * time);
            } else if (way > 0 && turn.clearance() < RIM) {
                return new Leg(start, ray.rim(), 1, End.NEUTRAL);
            } else if (way > 0 && Double.isNaN(limit) && (s > FAR_PLACE || turn.extent() > FAR_EXTENT)) {
                return new Leg(start, Double.POSITIVE_INFINITY, 1, End.NEUTRAL);
            } else {
                reached = s;
            }
            if (Math.abs(limit - reached) < EDGE * reached) {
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
        for (double s = first; !map.isSpent() && !monitor.isOutOfTime(); ) {
            if (way < 0 && s < AT_ANCHOR) {
                return new Leg(from, s, time, End.EXIT);
            } else if (way > 0 && last != null && (last.extent() > HORIZON || s > DEEPEST)) {
                return leaving(
                        from, Double.POSITIVE_INFINITY, time, last.extent() > FAR_EXTENT ? End.INFINITY : End.LOOP);
            }
            FirstReturn turn = map.turn(s, time);
            if (!turn.returns()) {
                if (last == null) {
                    return leaving(from, from, time, exit(turn));
                }
                limit = s;
                beyond = exit(turn);
            } else if (map.sign(turn) == -way) {
                return last == null ? new Leg(from, s, time, End.DOUBT) : close(from, last, turn, time);
            } else if (way > 0 && turn.clearance() < RIM) {
                return leaving(from, s, time, End.LOOP);
            } else if (map.sign(turn) == 0) {
                if (last != null && map.advance(last) > FAINT * turn.noise() && map.isAttracting(turn, time)) {
                    return new Leg(from, turn.to(), time, End.CYCLE);
                }
                boolean flat = peak < FAINT * turn.noise();
                touch = flat || touch != null ? touch : turn;
                s *= 1 + way * (flat ? Math.min(STRIDE, FLAT_GROWTH * Math.abs(s / from - 1) + CAUTIOUS) : CAUTIOUS);
                continue;
            } else if (last != null
                    && (touch != null || map.advance(last) < TOUCH * peak && map.advance(turn) > map.advance(last))) {
                return new Leg(from, (touch != null ? touch : last).from(), time, End.DOUBLE_CYCLE);
            } else {
                before = last;
                last = turn;
                peak = Math.max(peak, map.advance(turn));
            }
            if (way * (last.to() - limit) > -RESOLUTION * limit) {
                return leaving(from, last.to(), time, beyond);
            }

            boolean faint = peak < BARELY * last.noise() && Math.abs(s / from - 1) > BLIND;
            s = last.from() + way * (faint ? Math.max(map.advance(last), BLIND * s) : stride(before, last));
            if (way * (s - limit) >= 0) {
                s = last.from() + way * Math.max(map.advance(last), Math.abs(limit - last.from()) / 2);
            }
        }
        return new Leg(from, last == null ? from : last.from(), time, End.DOUBT);
    }

    /** A leg whose orbits leave the nest. If they near a polygon that repels, a cycle lies too close to it to be found. */
    private Leg leaving(double from, double to, int time, End end) {
        SaddlePolygon polygon = ray.polygon().orElse(null);
        if (end != End.LOOP || way < 0 || polygon == null || ray.polycycles().hasCurvedLoop()) {
            return new Leg(from, to, time, end);
        }
        return polygon.attraction(time) < 0 ? new Leg(from, to, time, End.DOUBT) : new Leg(from, ray.rim(), time, end);
    }

    /** The leg that ends at the cycle between an orbit that advances and one that falls back. */
    private Leg close(double from, FirstReturn advancing, FirstReturn receding, int time) {
        OptionalDouble zero = map.zeroBetween(advancing, receding, time);
        return new Leg(from, zero.orElse(advancing.to()), time, zero.isPresent() ? End.CYCLE : End.DOUBT);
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
            return Math.max(map.advance(last), Math.min(stride, CAUTIOUS * last.from() + map.advance(last)));
        }
        double step = Math.abs(last.from() - before.from());
        double ratio = map.advance(last) / last.from() / (map.advance(before) / before.from());
        if (way > 0 && Math.abs(ratio - 1) < LINEAR && last.from() < LINEAR) {
            stride *= LINEAR_HASTE;
        }
        stride = Math.min(stride, EXTRAPOLATION * step);
        for (double fall : new double[] {ratio, map.advance(last) / map.advance(before)}) {
            stride = fall < 1 ? Math.min(stride, OVERSHOOT * step * fall / (1 - fall)) : stride;
        }
        return Math.max(Math.max(stride, RESOLUTION * last.from()), map.advance(last));
    }
}
