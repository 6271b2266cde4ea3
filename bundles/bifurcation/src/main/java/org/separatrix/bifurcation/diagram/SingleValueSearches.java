package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.EquilibriumFinder;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.CycleGuess;
import org.separatrix.dynamics.orbits.ForwardSearch;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.numerics.parallel.Parallel;

/** Searches at single values of the parameter, which find the branches that no other leads to. */
final class SingleValueSearches {
    /** Keeps the values off the round numbers at which models are degenerate. */
    private static final double OFFSET = 0.3819660112501051;

    /** In more states than this, the search by intervals takes longer than the whole diagram. */
    private static final int SMALL = 4;

    /**
     * A loop's cycles are sought this share of the scale away: clear of its error, and before anything else happens.
     */
    private static final double BESIDE = 1e-4;

    /** So many orbits start from spread points, and as many beside unstable equilibria; more seldom find more. */
    private static final int ORBITS = 4;

    /** So many equilibria are told to the orbits, each of which is compared with all of them as it goes. */
    private static final int MOST_EQUILIBRIA = 30;

    /** The steps of one orbit: some hundred rounds, after which it is chaotic or too slow to be worth waiting for. */
    private static final int STEPS = 4000;

    /** Special points may be many, so they raise the number of values to at most this multiple. */
    private static final int MOST_VALUES = 4;

    /**
     * An orbit starts this far from an unstable equilibrium: near it, but not so near that leaving takes all its
     * steps.
     */
    private static final double NUDGE = 0.05;

    /** A first guess is followed more finely than a mesh resolves it, so that a weakly attracting orbit still closes. */
    private static final double GUESS = 1e-10;

    private final ParameterLine line;
    private final FailedSearches failures;
    private final Effort effort;

    private final List<String> free;
    private final Lazy<AttractorSearch> search;

    /** The values at which an orbit ended at a singular point. */
    private final SortedSet<Double> singular = new ConcurrentSkipListSet<>();

    /** What orbits and return maps find: cycles to follow, and places where orbits come to rest. */
    record Findings(List<BranchSwitch> cycles, List<Hit> settled) {
        Findings() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    SingleValueSearches(ParameterLine line, Effort effort, SteppingIntegrator integrator, FailedSearches failures) {
        this.failures = failures;
        this.line = line;
        this.effort = effort;

        free = line.field().system().freeNames();
        search = new Lazy<>(() -> AttractorSearch.of(line.field().conservation(), free, integrator));
    }

    /** Both ends and so many values between. */
    private TreeSet<Double> values(int count) {
        TreeSet<Double> values = new TreeSet<>(List.of(line.nearEnd(false), line.nearEnd(true)));
        for (int i = 0; i < count; i++) {
            values.add(line.side().value((i + OFFSET) / count));
        }
        return values;
    }

    /** The equilibria that intervals find in the box. Infeasible ones are outside it, and are left to algebra. */
    List<Hit> equilibria(Monitor monitor) {
        if (line.field().dimension() > SMALL) {
            return List.of();
        }
        EquilibriumFinder finder =
                EquilibriumFinder.of(line.field().conservation().reduced(), free, monitor);
        List<Hit> hits = new ArrayList<>();
        Parallel.map(
                        List.copyOf(values(effort.searches())),
                        effort.threads(),
                        value -> monitor.isOutOfTime()
                                ? List.<Hit>of()
                                : finder.find(line.parameters(value), monitor.quiet()).stream()
                                        .map(x -> new Hit(value, x))
                                        .toList())
                .forEach(hits::addAll);
        return hits;
    }

    /** Evenly spread values, and one between each two special points. */
    TreeSet<Double> values(List<Bifurcation> known) {
        boolean planar = line.field().dimension() == 2;
        TreeSet<Double> values = values(planar ? 2 * effort.searches() : effort.searches());
        double[] marks = known.stream()
                .filter(point -> point.kind() != CurveKind.NODE_FOCUS && point.kind() != CurveKind.NEUTRAL_SADDLE)
                .filter(point -> planar || point.cycle().isEmpty())
                .mapToDouble(Bifurcation::value)
                .sorted()
                .toArray();
        for (int i = 1; i < marks.length && values.size() < MOST_VALUES * effort.searches(); i++) {
            if (marks[i] - marks[i - 1] > ParameterLine.RESOLUTION * line.scale(marks[i])
                    && values.subSet(marks[i - 1], marks[i]).isEmpty()) {
                values.add((marks[i - 1] + marks[i]) / 2);
            }
        }
        return values;
    }

    /** The attractors on the boundary of a planar model. An atlas follows their curves itself, so its scan lines have none. */
    Optional<BoundaryAttractors> boundary(EquilibriumBranches equilibria, Monitor monitor) {
        if (effort.searches() == 0
                || line.field().dimension() != 2
                || line.base().length > 1
                || monitor.isOutOfTime()) {
            return Optional.empty();
        }
        return failures.attempt(
                line.min(),
                "attractors on the boundary",
                () -> Optional.of(new BoundaryAttractors(
                        equilibria, search.get(), List.copyOf(values(equilibria.points())), monitor)),
                Optional.empty());
    }

    /** The cycles at the searched values, and on both sides of each loop that no known cycle leads to. */
    Findings attractors(EquilibriumBranches equilibria, List<Bifurcation> known, Monitor monitor) {
        Findings all = new Findings();
        if (effort.searches() == 0 || monitor.isOutOfTime()) {
            return all;
        }
        TreeSet<Double> values = values(known);
        for (Bifurcation loop : known) {
            if (loop.isConnection() && !loop.open() && loop.cycle().isEmpty()) {
                DoubleStream.of(-BESIDE, BESIDE)
                        .map(offset -> loop.value() + offset * line.scale(loop.value()))
                        .filter(value -> line.margin(value) > 0)
                        .forEach(values::add);
            }
        }
        Optional<AttractorSearch> prepared =
                failures.attempt(values.first(), "attractors", () -> Optional.of(search.get()), Optional.empty());
        if (prepared.isEmpty()) {
            return all;
        }
        monitor.progress("detached cycles", 0);
        for (Findings found : Parallel.map(
                List.copyOf(values),
                effort.threads(),
                value -> failures.attempt(
                        value,
                        "attractors",
                        () -> at(prepared.get(), equilibria, value, monitor.quiet()),
                        new Findings()))) {
            all.cycles().addAll(found.cycles());
            all.settled().addAll(found.settled());
        }
        return all;
    }

    private Findings at(AttractorSearch search, EquilibriumBranches equilibria, double value, Monitor monitor) {
        Findings findings = new Findings();
        if (monitor.isOutOfTime()) {
            return findings;
        }
        double[] p = line.parameters(value);
        PhaseSpace space;
        List<Cycle> found;
        if (line.field().dimension() <= 2) {
            AttractorSet attractors = search.at(p, monitor);
            space = attractors.space();
            found = attractors.cycles();
        } else {
            space = search.space(
                    p,
                    equilibria.at(value).stream()
                            .filter(BranchEquilibrium::feasible)
                            .limit(MOST_EQUILIBRIA)
                            .map(BranchEquilibrium::state)
                            .toList());
            found = attracting(
                    space, place -> settle(value, place, monitor).ifPresent(findings.settled()::add), monitor);
        }
        found.forEach(cycle -> findings.cycles().add(through(cycle, space, p, monitor)));
        return findings;
    }

    private BranchSwitch through(Cycle cycle, PhaseSpace space, double[] p, Monitor monitor) {
        SubspaceFlow chart = new SubspaceFlow(line.space(), signs(space, cycle.point(), cycle.max()), line.index());
        // Against the flow a repelling cycle of the plane attracts, and its orbit closes.
        int time = space.dimension() == 2 && cycle.logMultiplier() > 0 ? -1 : 1;
        Supplier<DoubleFunction<double[]>> profile = () -> {
            CycleGuess guess =
                    new CycleGuess(Orbit.inChart(space, cycle.point(), time, GUESS, monitor), cycle.period());
            return phase -> chart.coordinates(space, guess.at(phase));
        };
        return BranchSwitch.through(chart, chart.swapped(p), cycle.period(), profile, monitor);
    }

    /** The equilibrium at which an orbit has come to rest. No branch can be followed through a singular one. */
    private Optional<Hit> settle(double value, double[] place, Monitor monitor) {
        if (line.base().length == 1 && line.space().isSingular(place, line.parameters(value))) {
            singular.add(value);
            return Optional.empty();
        }
        return MultistartNewton.settle(line, place, value, monitor);
    }

    /** Where orbits were seen to end although no branch can be there. */
    List<Unresolved> unresolved() {
        return singular.stream()
                .limit(1)
                .map(first -> new Unresolved(
                        first,
                        "Orbits end where populations vanish and the rates have no derivative (seen up to "
                                + Digits.of(singular.last()) + "). No branch shows that state."))
                .toList();
    }

    /** The peaks of a cycle, with 1 for a population that is present but too rare for a double. */
    private static double[] signs(PhaseSpace space, double[] point, double[] peaks) {
        double[] x = new double[point.length];
        Arrays.setAll(x, i -> !space.isLogarithmic(i) ? peaks[i] : PhaseSpace.isPresent(point[i]) ? 1 : 0);
        return x;
    }

    /** The cycles that a few orbits settle on within a few thousand steps; and where they stop at no known equilibrium. */
    private static List<Cycle> attracting(PhaseSpace space, Consumer<double[]> settled, Monitor monitor) {
        List<double[]> starts = new ArrayList<>(InteriorStarts.spread(space, ORBITS));
        space.points().stream()
                .filter(point -> !point.attracts(1) && space.isInterior(point.state()))
                .limit(ORBITS)
                .forEach(point -> InteriorStarts.around(space, point, NUDGE).stream()
                        .limit(1)
                        .forEach(starts::add));
        AtomicInteger steps = new AtomicInteger();
        // A search asks for the time at each of its own steps. The orbits that close a cycle do not, and are not
        // counted.
        ForwardSearch attractors = new ForwardSearch(space, new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }

            @Override
            public boolean isOutOfTime() {
                return steps.incrementAndGet() > STEPS || monitor.isOutOfTime();
            }
        });
        for (double[] start : starts) {
            steps.set(0);
            LimitSet limitSet = attractors.followBriefly(start);
            if (limitSet.kind() == LimitSet.Kind.REST) {
                settled.accept(limitSet.place());
            }
        }
        return attractors.cycles();
    }
}
