package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.field.BoundField;
import org.separatrix.toolbox.linear.Dense;

/**
 * Watches an orbit for the ends past which it cannot be followed: infinity, the edge of the feasible region, a pole,
 * and a standstill. A rare population that is growing rules out both a standstill and infinity, however long the orbit
 * lingers: that keeps the saddles of a deep cycle from passing for attractors.
 */
final class OrbitEnds {
    /** An orbit so many scales away has left for infinity. */
    private static final double HORIZON = 1e9;

    /** The same while a rare population may still catch up. */
    private static final double LAST_HORIZON = 1e60;

    /** Forwards, an orbit must go on growing beyond the horizon: by this factor, or for {@link #STUCK_STEPS}. */
    private static final double BEYOND_DOUBT = 1e12;

    /** A population below this part of its scale is rare. */
    private static final double RARE = 1e-5;

    /** An orbit that moves fewer scales than this while its time doubles is standing still. */
    private static final double STILL = 1e-6;

    /** A standstill must last for so many doublings, as it may be a slow drift. Implicit steps make them cheap. */
    private static final int DOUBLINGS = 16;

    /** An orbit that covers less than {@link #STILL} in so many steps, at full speed, is stuck at a pole or a jump. */
    private static final int STUCK_STEPS = 300;

    /** An orbit that oscillates as it leaves takes too long to reach the horizon; it has left if it stays this far. */
    private static final double DISTANT = 50;

    /** It must have drawn further away in so many stretches of {@link #STUCK_STEPS} in a row. */
    private static final int RETREATS = 5;

    /** On the way to infinity, the states are noted each time that the orbit has gone so many times further. */
    private static final double LEG = 100;

    /** A scarce population that falls to this part of itself over a leg is dying out. */
    private static final double DECLINE = 0.8;

    /** A population that is no logarithm is lost in the integrator's errors below this part of its unit. */
    private static final double UNRESOLVED = 1e-8;

    /** Rates that change by this part of themselves within {@link #STILL} scales have a pole or a jump. */
    private static final double ABRUPT = 0.01;

    /** A stretch is a retreat if it stays this factor further away than the last, which no attractor keeps up. */
    private static final double RETREAT = 1.01;

    /** The first steps double the time again and again while they find their size, so they show no standstill. */
    private static final int FIRST_STEPS = 20;

    /** An orbit that has not moved yet may be leaving a slow saddle, and must stand still for longer. */
    private static final int UNMOVED_DOUBLINGS = 3 * DOUBLINGS;

    /** The last step of an orbit that stands still covers fewer scales than this. */
    private static final double STILL_STEP = 10 * STILL;

    /** A state within this part of its scale of zero is zero, but for rounding. */
    private static final double NIL = 1e-12;

    /** No error of a step takes a population this part of its scale below zero, so it has collapsed. */
    private static final double OVERSHOT = 10 * RARE;

    /** A population below this part of its scale has vanished; products of three such are still doubles. */
    private static final double VANISHED = 1e-80;

    /** An orbit that stands still within this part of its room from an equilibrium is creeping towards it. */
    private static final double AT_POINT = 1e-3;

    private final PhaseSpace space;
    private final int direction;
    private double[] checkpoint;
    private double checkTime;
    private double nearest;
    private double nearestBefore;
    private int retreats;
    private int quiet;
    private boolean moved;
    private double[] milestone;
    private double milestoneTime;
    private @Nullable LimitSet escape;
    private double escapeSize;
    private double furthest;
    private int escapeStep;
    private double[] lastLeg;
    private double[] legBefore;

    OrbitEnds(PhaseSpace space, double[] start, int direction) {
        this.space = space;
        this.direction = direction;
        checkpoint = start.clone();
        milestone = checkpoint;
        lastLeg = checkpoint;
        legBefore = checkpoint;
    }

    /** The end that the orbit met in its last step, if any. */
    @Nullable
    LimitSet after(Orbit orbit, double[] x, double time) {
        double size = size(x);
        nearest = Math.min(nearest, size);
        if (size > LEG && size > LEG * size(lastLeg)) {
            legBefore = lastLeg;
            lastLeg = x.clone();
        }
        if (hasEscaped(orbit, x, size)) {
            return escape;
        }
        int collapsed = collapsed(orbit, x);
        if (collapsed >= 0) {
            return new LimitSet(LimitSet.Kind.COLLAPSE, collapsed);
        }
        if (space.region().isOverdrawn(x)) {
            return LimitSet.of(LimitSet.Kind.COLLAPSE);
        }
        if (orbit.steps() % STUCK_STEPS == 0) {
            if (space.distance(x, milestone) < STILL && time - milestoneTime < STILL * time) {
                return whenStuck(orbit, false);
            }
            retreats = nearest > Math.max(DISTANT, RETREAT * nearestBefore) ? retreats + 1 : 0;
            if (retreats >= RETREATS && !isRecovering(orbit, x)) {
                return new LimitSet(LimitSet.Kind.UNBOUNDED, dying(orbit, x));
            }
            nearestBefore = nearest;
            nearest = size;
            milestone = x.clone();
            milestoneTime = time;
        }
        if (time > 2 * checkTime) {
            boolean still = space.distance(x, checkpoint) < STILL && !isRecovering(orbit, x) && isSlow(orbit, x);
            quiet = still ? quiet + 1 : 0;
            moved |= !still;
            checkpoint = x.clone();
            checkTime = time;

            int needed = moved ? DOUBLINGS : UNMOVED_DOUBLINGS;
            if (orbit.steps() > FIRST_STEPS && quiet >= needed || quiet > 0 && isInCorner(x)) {
                return standstill(x);
            }
        }
        return isInCorner(x) && x.length > 1 && !isRecovering(orbit, x) ? standstill(x) : null;
    }

    /** An outbreak in a box that was sized too small passes the horizon too, but then it turns or levels off. */
    private boolean hasEscaped(Orbit orbit, double[] x, double size) {
        if (escape == null && (size > LAST_HORIZON || size > HORIZON && !isRecovering(orbit, x))) {
            escape = new LimitSet(LimitSet.Kind.UNBOUNDED, dying(orbit, x));
            escapeSize = size;
            escapeStep = orbit.steps();
            furthest = size;
        }
        furthest = Math.max(furthest, size);
        if (escape == null || size < furthest / LEG) {
            escape = null;
            return false;
        }
        boolean lasts = orbit.steps() > escapeStep + STUCK_STEPS && size > 2 * escapeSize && size == furthest;
        return direction < 0 || size > Math.min(LAST_HORIZON, BEYOND_DOUBT * escapeSize) || lasts;
    }

    /**
     * The end of an orbit for which no step succeeds. Forwards, a stall is a finding only where the rates show a cause.
     * Backwards it ends a separatrix, and names no outcome.
     */
    LimitSet whenStuck(Orbit orbit, boolean blowsUp) {
        double[] x = orbit.state();
        if (escape != null && (blowsUp || size(x) > LEG * escapeSize)) {
            return escape;
        }
        if (blowsUp ? size(x) > 2 : direction < 0 && size(x) > 1 / RARE) {
            return new LimitSet(LimitSet.Kind.UNBOUNDED, dying(orbit, x));
        }
        return direction < 0 || isSingular(x) ? LimitSet.of(LimitSet.Kind.SINGULARITY) : LimitSet.UNDECIDED;
    }

    /** Whether the rates are undefined near a state, or differ there by more than their derivatives explain. */
    private boolean isSingular(double[] x) {
        double[] here = space.rate(x);
        double[][] slopes = space.jacobian(x);
        for (int k = 0; k < 2 * x.length; k++) {
            int j = k / 2;
            double step = (k % 2 == 0 ? STILL : -STILL) * Math.max(space.scale(j), Math.abs(x[j]));
            double[] beside = x.clone();
            beside[j] += step;
            double[] there = space.rate(beside);
            for (int i = 0; i < x.length; i++) {
                double change = there[i] - here[i];
                double size = Math.abs(there[i]) + Math.abs(here[i]) + Math.abs(change);
                if (!(Math.abs(change - slopes[i][j] * step) <= ABRUPT * size)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A bit for each population that is scarce, and has kept falling while the orbit drew away; then one for each side of the region that it has reached. */
    private int dying(Orbit orbit, double[] x) {
        int bits = 0;
        for (int i = 0; i < Math.min(x.length, Integer.SIZE - 1); i++) {
            boolean scarce = space.region().isPopulation(i) && x[i] < space.scale(i) / LEG;
            boolean unresolved = x[i] <= (space.isLogarithmic(i) ? 0 : UNRESOLVED * space.unit(i));
            boolean falls = x[i] < DECLINE * legBefore[i] && (x[i] < lastLeg[i] || orbit.velocity()[i] < 0);
            bits |= scarce && (unresolved || falls) ? 1 << i : 0;
        }
        List<double[]> sides = space.region().sides();
        for (int k = 0; k < Math.min(sides.size(), Integer.SIZE - 1 - x.length); k++) {
            double constant = sides.get(k)[x.length];
            double slack = constant + Dense.dot(x, Arrays.copyOf(sides.get(k), x.length));
            bits |= Math.abs(slack) < RARE * Math.abs(constant) ? 1 << (x.length + k) : 0;
        }
        return bits;
    }

    /** How many scales the orbit has strayed, in the states that can leave for infinity. */
    private double size(double[] x) {
        double size = 0;
        for (int i = 0; i < x.length; i++) {
            boolean held = space.region().turn(i) > 0
                    || direction > 0 && space.region().isBounded(i) && Math.abs(x[i]) < LAST_HORIZON * space.scale(i);
            size = held ? size : Math.max(size, Math.abs(x[i] - space.region().low(i)) / space.scale(i));
        }
        return size;
    }

    /** The population that the flow carried across zero first, in the last step; -1 if any merely overshot it. */
    private int collapsed(Orbit orbit, double[] x) {
        int first = -1;
        double earliest = 2;
        for (int i = 0; i < x.length; i++) {
            int population = i;
            if (x[i] < -NIL * space.scale(i) && space.region().isPopulation(i)) {
                double fraction = orbit.before()[i] > 0 ? orbit.zero(point -> point[population]) : 0;
                double[] face = space.fromChart(orbit.pointAt(fraction));
                face[i] = 0;
                boolean possible = direction < 0 || !space.region().staysNonNegative(i);
                boolean carried = possible && direction * space.rate(face)[i] < 0 && othersAreFeasible(face, i);
                if (fraction < earliest && (carried || x[i] < -OVERSHOT * space.scale(i))) {
                    first = i;
                    earliest = fraction;
                }
            }
        }
        return first;
    }

    /** A population that is fed by another dips below zero with it when both die out; neither has collapsed. */
    private boolean othersAreFeasible(double[] x, int i) {
        for (int j = 0; j < x.length; j++) {
            if (j != i && x[j] < 0 && space.region().isPopulation(j)) {
                return false;
            }
        }
        return true;
    }

    private boolean isRecovering(Orbit orbit, double[] x) {
        for (int i = 0; i < x.length; i++) {
            boolean present = orbit.holds(i);
            if (space.isLogarithmic(i) && present && x[i] < RARE * space.scale(i) && orbit.velocity()[i] > 0) {
                return true;
            }
        }
        return false;
    }

    /** A cycle may be at the same place after twice the time, but not a step earlier as well. */
    private boolean isSlow(Orbit orbit, double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (space.region().turn(i) > 0
                    && Math.abs(x[i] - checkpoint[i]) > space.region().turn(i) / 2) {
                return false;
            }
        }
        return space.distance(x, space.fromChart(orbit.before())) < STILL_STEP;
    }

    /** Whether all states have all but vanished: an end even where the rates are 0/0 at the origin. */
    private boolean isInCorner(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (!space.isLogarithmic(i) || x[i] > VANISHED * space.scale(i)) {
                return false;
            }
        }
        return true;
    }

    private LimitSet standstill(double[] x) {
        // Far out, a slow growth can drown in the rounding of terms that cancel. That is no rest.
        for (int i = 0; i < x.length && escape != null; i++) {
            if (Math.abs(x[i]) > HORIZON * space.scale(i)
                    && space.field() instanceof BoundField field
                    && field.isLostInRounding(i, x)) {
                return escape;
            }
        }
        for (int i = 0; i < space.points().size(); i++) {
            RestPoint point = space.point(i);
            if (point.isWithin(AT_POINT, x)) {
                return new LimitSet(point.repels(direction) ? LimitSet.Kind.CONNECTION : LimitSet.Kind.EQUILIBRIUM, i);
            }
        }
        double[] place = x.clone();
        Arrays.setAll(place, i -> Math.abs(x[i]) < NIL * space.scale(i) ? 0 : x[i]);
        return LimitSet.restingAt(place);
    }
}
