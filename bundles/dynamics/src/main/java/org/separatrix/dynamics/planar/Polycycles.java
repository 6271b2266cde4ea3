package org.separatrix.dynamics.planar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/**
 * The separatrices that are one orbit, and the loops that they form. Near a loop the return map magnifies errors without
 * bound, so it cannot tell the loop from a cycle beside it; the gap between the separatrices can.
 */
public final class Polycycles {
    /** A gap below this part of its transversal's reach is closed. Bifurcation curves are located far more closely. */
    private static final double CLOSED = 1e-7;

    /** A gap that looks this narrow between two rough paths is measured. */
    private static final double SUSPECT = 0.04;

    /** An orbit that passes within this part of the reach of a loop's transversal is on the loop. */
    private static final double BESIDE = 1e-5;

    /** A gap that is measured to be this narrow is measured again, where errors are least. */
    private static final double NARROW = SUSPECT / 10;

    /** Loops whose saddles have an excess below this may balance, as they close only to {@link #CLOSED}. */
    private static final double BALANCED = CLOSED;

    private final PhaseSpace space;
    private final Monitor monitor;
    private final Optional<SingularOrigin> origin;
    private final List<SaddlePolygon> polygons;
    private final List<SeparatrixStart> branches;
    private final Map<Integer, Integer> ends = new HashMap<>();
    private final List<Transversal> transversals = new ArrayList<>();
    private double excess;

    /** Measures the gaps between the feasible separatrices of a space. */
    public Polycycles(PhaseSpace space, Monitor monitor) {
        this.space = space;
        this.monitor = monitor;
        origin = SingularOrigin.of(space);
        polygons = SaddlePolygon.all(space);
        branches = SeparatrixStart.all(space, origin);
        List<FirstPassage> passages = FirstPassage.ofInterior(space, branches, monitor);
        List<SplitFunction> closed = new ArrayList<>();
        for (FirstPassage out : passages) {
            for (FirstPassage in : passages) {
                Transversal.between(space, out, in, SUSPECT)
                        .flatMap(
                                transversal -> SplitFunction.at(transversal, space, out.branch(), in.branch(), monitor))
                        .filter(gap -> Math.abs(gap.value()) < NARROW * gap.reach())
                        .flatMap(gap ->
                                SplitFunction.at(gap.bestTransversal(), space, out.branch(), in.branch(), monitor))
                        .filter(gap -> Math.abs(gap.value()) < CLOSED * gap.reach())
                        .ifPresent(closed::add);
            }
        }
        for (SplitFunction gap : closed) {
            ends.put(branches.indexOf(gap.leaving()), gap.arriving().equilibrium());
            ends.put(branches.indexOf(gap.arriving()), gap.leaving().equilibrium());
        }
        for (SplitFunction gap : closed) {
            if (leads(gap.arriving().equilibrium(), gap.leaving().equilibrium())) {
                transversals.add(gap.bestTransversal());
                excess += excess(gap.leaving().equilibrium());
            }
        }
    }

    /** By how much the saddles on the loops through one of them attract more than they repel; 0 if that is not known. */
    private double excess(int saddle) {
        List<RestPoint> corners = IntStream.range(0, space.points().size())
                .filter(i -> leads(saddle, i) && leads(i, saddle))
                .mapToObj(space::point)
                .toList();
        boolean hyperbolic = saddle != SingularOrigin.UNLISTED
                && !(leads(saddle, SingularOrigin.UNLISTED) && leads(SingularOrigin.UNLISTED, saddle))
                && corners.stream().allMatch(RestPoint::isSaddle);
        return hyperbolic
                ? SaddlePolygon.excess(corners.stream().map(RestPoint::jacobian).toList())
                : 0;
    }

    /** Whether the eigenvalues show that the loops through the interior repel, in a direction of time. */
    boolean loopsRepel(int time) {
        return time * excess < -BALANCED;
    }

    PhaseSpace space() {
        return space;
    }

    /** The origin, if it is singular. */
    Optional<SingularOrigin> origin() {
        return origin;
    }

    /** The loops along invariant lines. */
    List<SaddlePolygon> polygons() {
        return polygons;
    }

    /** Whether some loop runs through the interior. */
    boolean hasCurvedLoop() {
        return !transversals.isEmpty();
    }

    /** The feasible branches. */
    List<SeparatrixStart> branches() {
        return branches;
    }

    /** The end of the branch with this index, if it joins a saddle through the interior, or runs straight. */
    Optional<LimitSet> connection(int branch) {
        return Optional.ofNullable(ends.get(branch))
                .map(saddle -> new LimitSet(LimitSet.Kind.CONNECTION, saddle))
                .or(() -> straightEnd(space, branches.get(branch)));
    }

    private static Optional<LimitSet> straightEnd(PhaseSpace space, SeparatrixStart branch) {
        return SaddlePolygon.straightEnd(space, branch).stream()
                .mapToObj(i -> new LimitSet(
                        space.point(i).attracts(branch.time()) ? LimitSet.Kind.EQUILIBRIUM : LimitSet.Kind.CONNECTION,
                        i))
                .findFirst();
    }

    /** Whether a chain of connections, through the interior or along the axes, leads from one saddle to another. */
    public boolean leads(int from, int to) {
        return leads(space, from, to, branch -> connection(branches.indexOf(branch)), branches, monitor);
    }

    /** Whether a chain of connections along the axes and other invariant lines leads from one saddle to another. */
    public static boolean leadsAlongAxes(PhaseSpace space, int from, int to, Monitor monitor) {
        return leads(space, from, to, branch -> straightEnd(space, branch), SeparatrixStart.all(space), monitor);
    }

    private static boolean leads(
            PhaseSpace space,
            int from,
            int to,
            Function<SeparatrixStart, Optional<LimitSet>> known,
            List<SeparatrixStart> branches,
            Monitor monitor) {
        Set<Integer> seen = new HashSet<>(Set.of(from));
        Deque<Integer> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && !seen.contains(to)) {
            int saddle = open.remove();
            for (SeparatrixStart branch : branches) {
                if (branch.equilibrium() == saddle && branch.time() > 0) {
                    LimitSet limitSet = known.apply(branch)
                            .orElseGet(() -> space.isInterior(branch.start())
                                    ? LimitSet.UNDECIDED
                                    : PlanarSkeleton.firstEnd(space, branch, monitor));
                    if (limitSet.kind() == LimitSet.Kind.CONNECTION && seen.add(limitSet.index())) {
                        open.add(limitSet.index());
                    }
                }
            }
        }
        return seen.contains(to);
    }

    /** Whether an orbit's last step ran along a loop: on its left (1), on its right (-1), or not at all (0). */
    int sideOfLoop(Orbit orbit) {
        for (Transversal transversal : transversals) {
            double fraction = transversal.crossing(orbit);
            double aside = fraction < 0
                    ? transversal.reach()
                    : transversal.aside(FirstPassage.even(space, orbit.pointAt(fraction)));
            if (Math.abs(aside) < BESIDE * transversal.reach()) {
                return aside > 0 ? 1 : -1;
            }
        }
        return 0;
    }
}
