package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.RestPoint;

/** What is known of the orbits that wind around one equilibrium: the bands of its ray in which their limit sets are sure. */
final class NestedCycles {
    /** The search begins this part of the way to the next equilibrium, if the linear terms do not rule further out. */
    private static final double INNERMOST = 1e-3;

    /** A focus that contracts by less than this in a turn may not decide which way orbits spiral where a search begins. */
    private static final double WEAK = 1e-7;

    /** A rough orbit may miss a cycle by this part of its place, where the bands beside it are thinner still. */
    private static final double BESIDE = 1e-4;

    /** A focus with less damping than this may be close to a Hopf point, and have a tiny cycle around it. */
    private static final double FEEBLE = 1e-4;

    /** The search then begins at this part of the usual distance. */
    private static final double NEARER = 0.1;

    /** The tolerance of the path of a deep cycle, from which its extremes and its multiplier are read. */
    private static final double TRACED = FirstReturn.COARSE / 100;

    /** The periods of one cycle, found from two rays, agree to this part even where it creeps past a saddle. */
    private static final double SAME_PERIOD = 1e-3;

    /** Its extremes agree to this part of its size. */
    private static final double SAME_EXTREMES = 1e-4;

    private final PoincareSection ray;
    private final List<Cycle> cycles;
    private final Monitor monitor;
    private final List<Band> bands = new ArrayList<>();
    private boolean doubt;

    /** A stretch of the ray whose orbits share their limit sets; null in a direction of time in which they leave the nest. */
    record Band(
            double from,
            double to,
            int time,
            @Nullable LimitSet past,
            @Nullable LimitSet future) {
        boolean holds(double s) {
            return (s - from) * (s - to) <= 0 || s == from;
        }

        @Nullable
        LimitSet limitSet(int direction) {
            return direction == time ? future : past;
        }

        /** The place at which orbits leave the band. */
        double exit(int direction) {
            return direction == time ? to : from;
        }
    }

    /** An empty nest, which adds the cycles that it finds to a list that all nests share. */
    NestedCycles(PoincareSection ray, List<Cycle> cycles, Monitor monitor) {
        this.ray = ray;
        this.cycles = cycles;
        this.monitor = monitor;
    }

    PoincareSection ray() {
        return ray;
    }

    List<Band> bands() {
        return bands;
    }

    boolean isInDoubt() {
        return doubt;
    }

    /** Searches outwards from the anchor. */
    void explore() {
        RestPoint anchor = ray.space().point(ray.anchor());
        int time = anchor.attracts(-1) ? 1 : anchor.attracts(1) ? -1 : 0;
        double damping = Math.abs(anchor.eigenvalues().get(0).getReal())
                / anchor.eigenvalues().get(0).norm();
        boolean sure = time != 0 && (anchor.critical() > 0 || damping > WEAK);
        double start = ray.near(Math.max(
                anchor.trap(), INNERMOST * anchor.room() * (damping > FEEBLE || anchor.critical() > 0 ? 1 : NEARER)));
        if (ray.space().rareStates().system().hasJumps()
                && time == 0
                && !FirstReturn.of(ray, start, 1, FirstReturn.COARSE, monitor).returns()) {
            // Orbits may stick on a jump beside the anchor, so those that spiral in need not tend to it.
            return;
        }
        ReturnMapSearch search = new ReturnMapSearch(ray, 1, anchor.kind() == EquilibriumKind.CENTER, monitor);
        List<ReturnMapSearch.Leg> legs = sure ? search.from(start, time) : search.orientedFrom(start, 1);
        note(legs, 0, new LimitSet(LimitSet.Kind.EQUILIBRIUM, ray.anchor()));
    }

    /** Searches both ways from a place through which an orbit is seen to spiral, in a direction of time. */
    void exploreAt(double place, int time) {
        double start = place * (1 - ReturnMapSearch.PAST_CYCLE);
        List<ReturnMapSearch.Leg> outer = new ReturnMapSearch(ray, 1, false, monitor).orientedFrom(start, time);
        ReturnMapSearch.Leg first = outer.get(0);
        ReturnMapSearch inwards = new ReturnMapSearch(ray, -1, false, monitor);
        List<ReturnMapSearch.Leg> inner = first.end() == ReturnMapSearch.End.NEUTRAL
                ? inwards.orientedFrom(start, time)
                : inwards.from(start, -first.time());
        LimitSet inside = end(inner.get(0));
        note(outer, start, inside);
        note(inner, start, end(first));
    }

    /** The band that holds a place, if one does. */
    @Nullable
    Band bandAt(double place) {
        return bands.stream().filter(band -> band.holds(place)).findFirst().orElse(null);
    }

    /** The band that borders on a polygon, if the nest reaches it. */
    Optional<Band> bandBeside(SaddlePolygon polygon) {
        double rim = ray.polygon().equals(Optional.of(polygon)) ? ray.rim() : Double.NaN;
        return bands.stream().filter(band -> band.to() == rim).findFirst();
    }

    private void note(List<ReturnMapSearch.Leg> legs, double start, @Nullable LimitSet origin) {
        List<Band> beside = new ArrayList<>();
        LimitSet past = origin;
        double from = start;
        for (ReturnMapSearch.Leg leg : legs) {
            LimitSet future = end(leg);
            boolean neutral = leg.end() == ReturnMapSearch.End.NEUTRAL;
            if (!neutral || leg.to() != leg.from()) {
                bands.add(new Band(from, leg.to(), leg.time(), neutral ? future : past, future));
            }
            if (leg.end() == ReturnMapSearch.End.CYCLE) {
                beside.add(new Band(leg.to() * (1 - BESIDE), leg.to() * (1 + BESIDE), leg.time(), null, future));
            }
            doubt |= leg.end() == ReturnMapSearch.End.DOUBT;
            past = future;
            from = leg.to();
        }
        bands.addAll(beside);
    }

    private @Nullable LimitSet end(ReturnMapSearch.Leg leg) {
        return switch (leg.end()) {
            case CYCLE, DOUBLE_CYCLE -> new LimitSet(LimitSet.Kind.CYCLE, register(leg));
            case LOOP -> LimitSet.LOOP;
            case INFINITY -> LimitSet.of(LimitSet.Kind.UNBOUNDED);
            case NEUTRAL -> LimitSet.NEUTRAL;
            case EXIT, DOUBT -> null;
        };
    }

    /** The index of the cycle at which a leg ends, which another nest may have found before. */
    private int register(ReturnMapSearch.Leg leg) {
        FirstReturn turn = FirstReturn.of(ray, leg.to(), leg.time(), FirstReturn.FINE, monitor);
        Stability stability = leg.end() == ReturnMapSearch.End.DOUBLE_CYCLE
                ? Stability.SEMISTABLE
                : leg.time() > 0 ? Stability.STABLE : Stability.UNSTABLE;
        Optional<Cycle> traced = turn.deep() ? trace(leg, turn.duration(), stability) : Optional.empty();
        Cycle found = traced.orElseGet(() -> Cycle.through(
                ray.space(), ray.point(leg.to()), turn.duration(), stability, leg.time(), List.of(), monitor));
        for (int i = 0; i < cycles.size(); i++) {
            if (isSame(cycles.get(i), found)) {
                return i;
            }
        }
        cycles.add(found);
        return cycles.size() - 1;
    }

    /** A deep cycle, whose path a plain orbit could not follow. */
    private Optional<Cycle> trace(ReturnMapSearch.Leg leg, double period, Stability stability) {
        PlanarOrbit planarOrbit = ray.planarOrbit(leg.to(), leg.time(), TRACED, monitor);
        planarOrbit.record();
        while (planarOrbit.step()) {
            Orbit orbit = planarOrbit.orbit();
            if (planarOrbit.hasLeapt()
                    && ray.side(orbit.before()) != ray.side(orbit.point())
                    && ray.place(orbit.pointAt(ray.crossingIn(orbit))) > 0) {
                return planarOrbit.closeAt(ray.crossingIn(orbit), period, stability);
            }
        }
        doubt = true;
        return Optional.empty();
    }

    /** Two cycles of a symmetric system share their period, so their extremes are compared too. */
    private boolean isSame(Cycle a, Cycle b) {
        return a.stability() == b.stability()
                && Math.abs(a.period() / b.period() - 1) < SAME_PERIOD
                && ray.space().distance(a.max(), b.max()) + ray.space().distance(a.min(), b.min())
                        < SAME_EXTREMES * ray.space().distance(a.min(), a.max());
    }
}
