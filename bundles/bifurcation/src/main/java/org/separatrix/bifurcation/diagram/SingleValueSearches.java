package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.StepAllowance;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.EquilibriumFinder;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.ForwardSearch;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.parallel.Parallel;

/** Searches at single values of the parameter, which find the branches that no other leads to. */
final class SingleValueSearches {
    /** Keeps the values off the round numbers at which models are degenerate. */
    private static final double OFFSET = 0.3819660112501051;

    /** In more states than this, intervals and exact algebra take longer than the whole diagram. */
    private static final int SMALL = 4;

    private static final double BESIDE = 1e-4;

    private static final int ORBITS = 4;
    private static final int MOST_RESTS = 30;
    private static final int STEPS = 4000;

    private final ParameterLine line;
    private final FailedSearches setbacks;
    private final Effort effort;

    private final List<String> free;
    private final Lazy<AttractorSearch> survey;

    /** The values at which an orbit ended at a singular point. */
    private final SortedSet<Double> singular = new ConcurrentSkipListSet<>();

    /** What orbits and return maps find: cycles to follow, and places where orbits come to rest. */
    record Sightings(List<BranchSwitch> cycles, List<MultistartNewton.Hit> rests) {}

    SingleValueSearches(ParameterLine line, Effort effort, SteppingIntegrator integrator, FailedSearches setbacks) {
        this.setbacks = setbacks;
        this.line = line;
        this.effort = effort;

        free = line.field().system().freeNames();
        survey = new Lazy<>(() -> AttractorSearch.of(line.field().conservation(), free, integrator));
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
    List<MultistartNewton.Hit> equilibria(Monitor monitor) {
        if (effort.probes() == 0 || line.field().dimension() > SMALL) {
            return List.of();
        }
        EquilibriumFinder finder =
                EquilibriumFinder.of(line.field().conservation().reduced(), free, monitor);
        List<MultistartNewton.Hit> hits = new ArrayList<>();
        Parallel.map(
                        List.copyOf(values(effort.probes())),
                        effort.threads(),
                        value -> monitor.isOutOfTime()
                                ? List.<MultistartNewton.Hit>of()
                                : finder.find(line.parameters(value), monitor.quiet()).stream()
                                        .map(x -> new MultistartNewton.Hit(value, x))
                                        .toList())
                .forEach(hits::addAll);
        return hits;
    }

    /** Evenly spread values, and one between each two special points. */
    TreeSet<Double> values(List<Bifurcation> known) {
        boolean planar = line.field().dimension() == 2;
        TreeSet<Double> values = values(planar ? 2 * effort.probes() : effort.probes());
        double[] marks = known.stream()
                .filter(point -> point.kind() != CurveKind.NODE_FOCUS && point.kind() != CurveKind.NEUTRAL_SADDLE)
                .filter(point -> planar || point.cycle().isEmpty())
                .mapToDouble(Bifurcation::value)
                .sorted()
                .toArray();
        for (int i = 1; i < marks.length && values.size() < 4 * effort.probes(); i++) {
            if (marks[i] - marks[i - 1] > 1e-6 * line.scale(marks[i])
                    && values.subSet(marks[i - 1], marks[i]).isEmpty()) {
                values.add((marks[i - 1] + marks[i]) / 2);
            }
        }
        return values;
    }

    /** The edges of a planar model. An atlas follows their curves itself, so its scan lines have none. */
    Optional<BoundaryAttractors> edges(EquilibriumBranches equilibria, Monitor monitor) {
        if (effort.probes() == 0 || line.field().dimension() != 2 || line.base().length > 1 || monitor.isOutOfTime()) {
            return Optional.empty();
        }
        return setbacks.attempt(
                line.side().range().min(),
                "attractors on the boundary",
                () -> Optional.of(new BoundaryAttractors(
                        equilibria, survey.get(), List.copyOf(values(equilibria.points())), monitor)),
                Optional.empty());
    }

    /** The cycles at the probed values, and on both sides of each loop that no known cycle leads to. */
    Sightings attractors(EquilibriumBranches equilibria, List<Bifurcation> known, Monitor monitor) {
        Sightings all = new Sightings(new ArrayList<>(), new ArrayList<>());
        if (effort.probes() == 0 || monitor.isOutOfTime()) {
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
                setbacks.attempt(values.first(), "attractors", () -> Optional.of(survey.get()), Optional.empty());
        if (prepared.isEmpty()) {
            return all;
        }
        monitor.progress("detached cycles", 0);
        for (Sightings found : Parallel.map(
                List.copyOf(values),
                effort.threads(),
                value -> setbacks.attempt(
                        value,
                        "attractors",
                        () -> at(prepared.get(), equilibria, value, monitor.quiet()),
                        new Sightings(List.of(), List.of())))) {
            all.cycles().addAll(found.cycles());
            all.rests().addAll(found.rests());
        }
        return all;
    }

    private Sightings at(AttractorSearch survey, EquilibriumBranches equilibria, double value, Monitor monitor) {
        List<BranchSwitch> departures = new ArrayList<>();
        List<MultistartNewton.Hit> rests = new ArrayList<>();
        if (monitor.isOutOfTime()) {
            return new Sightings(departures, rests);
        }
        double[] p = line.parameters(value);
        PhaseSpace space;
        List<Cycle> found;
        if (line.field().dimension() <= 2) {
            AttractorSet census = survey.at(p, monitor);
            space = census.space();
            found = census.cycles();
        } else {
            space = survey.space(
                    p,
                    equilibria.at(value).stream()
                            .filter(BranchEquilibrium::feasible)
                            .limit(MOST_RESTS)
                            .map(rest -> RestPoint.Located.at(rest.state()))
                            .toList());
            found = attracting(space, place -> settle(value, place, monitor).ifPresent(rests::add), monitor);
        }
        for (Cycle cycle : found) {
            SubspaceFlow chart = new SubspaceFlow(line.space(), signs(space, cycle.point(), cycle.max()), line.index());
            // Against the flow a repelling cycle of the plane attracts, and its orbit closes.
            int time = space.dimension() == 2 && cycle.logMultiplier() > 0 ? -1 : 1;
            departures.add(BranchSwitch.through(
                    chart,
                    chart.swapped(p),
                    cycle.period(),
                    () -> new CycleGuess(
                            chart,
                            Orbit.inChart(space, cycle.point(), time, CycleGuess.TOLERANCE, monitor),
                            cycle.period()),
                    monitor));
        }
        return new Sightings(departures, rests);
    }

    /** The equilibrium at which an orbit has come to rest. No branch can be followed through a singular one. */
    private Optional<MultistartNewton.Hit> settle(double value, double[] place, Monitor monitor) {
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
                        String.format(
                                Locale.ROOT,
                                "Orbits end where populations vanish and the rates have no derivative (seen up to %.6g)."
                                        + " No branch shows that state.",
                                singular.last())))
                .toList();
    }

    /** The peaks of a cycle, with 1 for a population that is present but too rare for a double. */
    private static double[] signs(PhaseSpace space, double[] point, double[] peaks) {
        double[] x = new double[point.length];
        Arrays.setAll(x, i -> !space.isLogarithmic(i) ? peaks[i] : point[i] > PhaseSpace.ABSENT / 2 ? 1 : 0);
        return x;
    }

    /** The cycles that a few orbits settle on within a few thousand steps; and where they stop at no known equilibrium. */
    private static List<Cycle> attracting(PhaseSpace space, Consumer<double[]> rests, Monitor monitor) {
        List<double[]> starts = new ArrayList<>(InteriorStarts.spread(space, ORBITS));
        space.points().stream()
                .filter(point -> !point.attracts(1) && space.isInterior(point.state()))
                .limit(ORBITS)
                .forEach(point -> InteriorStarts.around(space, point, 0.05).stream()
                        .limit(1)
                        .forEach(starts::add));
        StepAllowance allowance = new StepAllowance(monitor, STEPS);
        ForwardSearch attractors = new ForwardSearch(space, allowance);
        for (double[] start : starts) {
            allowance.renew();
            LimitSet fate = attractors.followBriefly(start);
            if (fate.kind() == LimitSet.Kind.REST) {
                rests.accept(fate.place());
            }
        }
        return attractors.cycles();
    }
}
