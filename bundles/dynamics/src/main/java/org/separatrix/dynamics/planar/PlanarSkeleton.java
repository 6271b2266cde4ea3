package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.KnownAttractors;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/**
 * The skeleton of a planar flow: its cycles, and the separatrices with their ends.
 *
 * <p>Every cycle winds around an equilibrium of index +1. The innermost cycle of a nest either holds that equilibrium
 * alone, and is met by a search from it, or is the limit of a separatrix inside it. So searches from each such
 * equilibrium, and from wherever a separatrix is seen to spiral, meet every cycle.
 */
public final class PlanarSkeleton implements KnownAttractors {
    /** An orbit that crosses a ray so often outside all known bands has found something new. */
    private static final int SPIRAL = 3;

    /** After so many turns through a band that it is sure to leave, an orbit is put at the band's edge. */
    private static final int TEDIOUS = 25;

    /** A separatrix that comes this near a saddle, in parts of the saddle's room, runs into it. */
    private static final double CONNECTED = 1e-6;

    /** The steps that are ample for an orbit that does not spiral. It gets them even after the time limit. */
    private static final int DIRECT = 700;

    private static final int MOST_STEPS = 40_000;

    /** Searches that may start away from an equilibrium. */
    private static final int MOST_SEARCHES = 12;

    /** The tolerance of a separatrix, whose errors must stay well below {@link #CONNECTED}. */
    private static final double SEPARATRIX = FirstReturn.COARSE / 10;

    private final PhaseSpace space;
    private final Optional<SingularOrigin> origin;
    private final List<SaddlePolygon> polygons;
    private final @Nullable Polycycles polycycles;
    private final Monitor monitor;
    private final List<NestedCycles> nests = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private final List<SeparatrixOrbit> separatrices = new ArrayList<>();
    private int searches;

    private PlanarSkeleton(PhaseSpace space, @Nullable Polycycles polycycles, Monitor monitor) {
        origin = polycycles == null ? SingularOrigin.of(space) : polycycles.origin();
        polygons = polycycles == null ? List.of() : polycycles.polygons();
        this.space = space;
        this.polycycles = polycycles;
        this.monitor = monitor;
    }

    /** Finds the skeleton within the feasible region. */
    public static PlanarSkeleton of(PhaseSpace space, Monitor monitor) {
        Polycycles polycycles = new Polycycles(space, monitor);
        PlanarSkeleton plane = new PlanarSkeleton(space, polycycles, monitor);
        for (int i = 0; i < space.points().size(); i++) {
            if (mayBeEncircled(space, space.point(i))) {
                NestedCycles nest = new NestedCycles(PoincareSection.from(polycycles, i), plane.cycles, monitor);
                nest.explore();
                plane.nests.add(nest);
            }
        }
        for (int k = 0; k < polycycles.branches().size(); k++) {
            SeparatrixStart branch = polycycles.branches().get(k);
            plane.separatrices.add(new SeparatrixOrbit(
                    branch, polycycles.connection(k).orElseGet(() -> plane.follow(branch, MOST_STEPS))));
        }
        return plane;
    }

    /** Where a separatrix ends if it gets there without spiralling; otherwise undecided. */
    public static LimitSet firstEnd(PhaseSpace space, SeparatrixStart branch, Monitor monitor) {
        return new PlanarSkeleton(space, null, monitor).follow(branch, DIRECT);
    }

    /** Whether an equilibrium is feasible, off the invariant axes, and may have index +1. */
    public static boolean mayBeEncircled(PhaseSpace space, RestPoint point) {
        return space.isInterior(point.state()) && point.kind().mayHaveIndexOne();
    }

    /** The separatrices that begin in the feasible region. */
    public List<SeparatrixOrbit> separatrices() {
        return Collections.unmodifiableList(separatrices);
    }

    @Override
    public List<Cycle> cycles() {
        return Collections.unmodifiableList(cycles);
    }

    @Override
    public List<LimitSet> otherOutcomes() {
        List<LimitSet> limitSets = new ArrayList<>();
        origin.filter(point -> point.attracts(1)).ifPresent(point -> limitSets.add(point.limitSet()));
        for (int i = 0; i < space.points().size(); i++) {
            boolean singular = i == origin.map(SingularOrigin::index).orElse(SingularOrigin.UNLISTED);
            if (!singular && space.isFeasible(space.point(i).state()) && new Sectors(space, i).attracts()) {
                limitSets.add(new LimitSet(LimitSet.Kind.EQUILIBRIUM, i));
            }
        }
        if (polygons.stream().anyMatch(polygon -> polygon.attraction(1) > 0)) {
            limitSets.add(LimitSet.LOOP);
        }
        bands().map(band -> band.limitSet(1)).filter(Objects::nonNull).forEach(limitSets::add);
        for (SeparatrixOrbit separatrix : separatrices) {
            SeparatrixStart branch = separatrix.branch();
            if (branch.time() > 0
                    && space.isInterior(branch.start())
                    && separatrix.limitSet().isOutcome()) {
                limitSets.add(separatrix.limitSet());
            }
        }
        return limitSets;
    }

    @Override
    public boolean isInDoubt() {
        return nests.stream().anyMatch(NestedCycles::isInDoubt)
                || separatrices.stream().anyMatch(each -> each.limitSet().kind() == LimitSet.Kind.UNDECIDED);
    }

    @Override
    public LimitSet follow(double[] state) {
        return follow(state, 1, Orbit.ROUGH, MOST_STEPS, false);
    }

    private LimitSet follow(SeparatrixStart branch, int budget) {
        return follow(branch.start(), branch.time(), SEPARATRIX, budget, true);
    }

    private LimitSet follow(double[] start, int time, double tolerance, int budget, boolean separatrix) {
        boolean interior = space.isInterior(start);
        SaddlePolygon around = polygons.stream()
                .filter(polygon -> interior && polygon.clearance(start) > 0)
                .findFirst()
                .orElse(null);
        PlanarOrbit planarOrbit = new PlanarOrbit(space, around, space.toChart(start), time, tolerance, monitor);
        List<Winding> windings = nests.stream().map(Winding::new).toList();
        boolean[] away = new boolean[space.points().size()];
        SingularOrigin corner = origin.orElse(null);
        int rounds = 0;
        int passes = 0;
        for (int steps = 0;
                steps < budget && (steps < DIRECT || !monitor.isOutOfTime()) && planarOrbit.step();
                steps++) {
            Orbit orbit = planarOrbit.orbit();
            LimitSet limitSet = planarOrbit.limitSet().orElse(separatrix ? connection(orbit, away) : null);
            if (corner != null && (limitSet == null ? corner.captures(orbit) : corner.holds(limitSet))) {
                double[] exit = corner.exit(orbit).orElse(null);
                if (!interior || exit == null) {
                    return interior ? corner.limitSet() : new LimitSet(LimitSet.Kind.CONNECTION, corner.index());
                }
                planarOrbit.leapTo(space.toChart(exit));
                limitSet = ++passes > SPIRAL ? LimitSet.LOOP : null;
            }
            if (limitSet == null
                    && around != null
                    && around.margin() == 0
                    && around.clearance(orbit.state()) < FirstReturn.GRAZING) {
                limitSet = beside(around, orbit.direction());
            }
            int side = polycycles == null || polycycles.loopsRepel(time) ? 0 : polycycles.sideOfLoop(orbit);
            rounds += Math.abs(side);
            if (limitSet == null && side != 0 && (rounds >= SPIRAL || isDrawnToLoop(side, time))) {
                return isConservative() && !isDrawnToLoop(side, time) ? LimitSet.NEUTRAL : LimitSet.LOOP;
            }
            for (int k = 0; k < windings.size() && limitSet == null; k++) {
                NestedCycles.Band band = windings.get(k).bandCrossed(orbit);
                limitSet = band == null ? null : band.limitSet(orbit.direction());
                if (band != null && limitSet == null && ++windings.get(k).inBands % TEDIOUS == 0) {
                    planarOrbit.leapTo(nests.get(k).ray().point(band.exit(time)));
                    planarOrbit.step();
                    break;
                }
            }
            if (limitSet != null) {
                return limitSet;
            }
        }
        return planarOrbit.limitSet().orElse(LimitSet.UNDECIDED);
    }

    /** The limit set of an orbit that grazes a polygon from inside, if that is known. */
    private @Nullable LimitSet beside(SaddlePolygon polygon, int time) {
        return nests.stream()
                .flatMap(nest -> nest.bandBeside(polygon).stream())
                .findFirst()
                .map(band -> band.limitSet(time))
                .orElse(polygon.attraction(time) > 0 ? LimitSet.LOOP : null);
    }

    private Stream<NestedCycles.Band> bands() {
        return nests.stream().flatMap(nest -> nest.bands().stream());
    }

    private boolean isConservative() {
        return bands().anyMatch(band -> LimitSet.NEUTRAL.equals(band.future()));
    }

    /** Whether a loop attracts from a side. One more round would bring an orbit nearer to it than its errors. */
    private boolean isDrawnToLoop(int side, int time) {
        for (NestedCycles nest : nests) {
            for (NestedCycles.Band band : nest.bands()) {
                boolean leadsThere = LimitSet.LOOP.equals(band.limitSet(time));
                boolean fromInside = band.exit(time) > band.exit(-time);
                if (leadsThere
                        && side == (fromInside ? 1 : -1) * nest.ray().rotation(Math.min(band.from(), band.to()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One orbit's crossings of one nest's ray. */
    private final class Winding {
        private final NestedCycles nest;
        private int inBands;
        private int outside;
        private double previous;

        Winding(NestedCycles nest) {
            this.nest = nest;
        }

        /** The band that the orbit crossed in its last step. One that keeps crossing elsewhere starts a search. */
        NestedCycles.@Nullable Band bandCrossed(Orbit orbit) {
            double place = crossing(nest.ray(), orbit);
            if (!(place > 0)) {
                return null;
            }
            outside = nest.bandAt(place) == null ? outside + 1 : 0;
            if (outside >= SPIRAL && searches < MOST_SEARCHES) {
                searches++;
                outside = 0;
                nest.exploreAt(previous, orbit.direction());
            }
            previous = place;
            return nest.bandAt(place);
        }
    }

    /** The place at which an orbit crossed a ray in its last step; not positive if it did not. */
    private static double crossing(PoincareSection ray, Orbit orbit) {
        if (ray.side(orbit.before()) == ray.side(orbit.point())) {
            return 0;
        }
        boolean behind = ray.place(orbit.before()) < 0 && ray.place(orbit.point()) < 0;
        return behind ? 0 : ray.place(orbit.pointAt(ray.crossingIn(orbit)));
    }

    /** The saddle that a separatrix has run into, once it has been away from it. */
    private @Nullable LimitSet connection(Orbit orbit, boolean[] away) {
        for (int i = 0; i < away.length; i++) {
            RestPoint point = space.point(i);
            double distance = point.distance(orbit.state()) / point.room();
            if (away[i] && distance < CONNECTED && point.repels(orbit.direction()) && !isInvaded(point, orbit)) {
                return new LimitSet(LimitSet.Kind.CONNECTION, i);
            }
            away[i] |= distance > RestPoint.NEARBY;
        }
        return null;
    }

    /** Whether a population that is absent at a saddle is growing: then the orbit passes by, however closely. */
    private boolean isInvaded(RestPoint saddle, Orbit orbit) {
        for (int i = 0; i < 2; i++) {

            if (space.isLogarithmic(i) && saddle.state()[i] == 0 && orbit.holds(i) && orbit.velocity()[i] > 0) {
                return true;
            }
        }
        return false;
    }
}
