package org.separatrix.dynamics.attractors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.ForwardSearch;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.KnownAttractors;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.dynamics.planar.PlanarSkeleton;
import org.separatrix.dynamics.planar.SeparatrixOrbit;

/**
 * The cycles and outcomes of a system. Attracting equilibria and, in the plane, the skeleton give most outcomes at once.
 * The others are sought by orbits: from all over the box, from around each degenerate equilibrium, and from afar.
 */
public final class AttractorSet {
    /** Orbits from the box in the plane, where they only back up the skeleton. */
    private static final int PLANAR_STARTS = 8;

    /** Orbits from the box in any other dimension; as many again are spread over the logarithms of its populations. */
    private static final int STARTS = 10;

    /** The orbits of a second search, if the first finds no attractor where there must be one. */
    private static final int SECOND_STARTS = 40;

    /** The steps that an orbit from far beyond the box gets to escape. */
    private static final int ESCAPE_STEPS = 400;

    /** The orbits that are still followed after the time limit, which name the main basins of a picture. */
    private static final int LATE_ORBITS = 200;

    private final PhaseSpace space;
    private final Species species;
    private final KnownAttractors destinies;
    private final OutcomeKinds naming;
    private final OutcomeAudit audit;
    private final Monitor monitor;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Map<LimitSet, double[]> examples = new HashMap<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private int tried;
    private int late;
    private int undecided;
    private boolean singular;
    private boolean included;
    private boolean hurried;

    private AttractorSet(PhaseSpace space, Species species, Monitor monitor) {
        this.space = space;
        this.species = species;
        this.monitor = monitor;
        boolean planar = space.dimension() == 2
                && space.region().turn(0) + space.region().turn(1) == 0;
        destinies = planar ? PlanarSkeleton.of(space, monitor) : new ForwardSearch(space, monitor);
        naming = new OutcomeKinds(space, species, destinies);
        audit = new OutcomeAudit(space, species);
    }

    /** Takes the census, with trial orbits from those states alone that pass a test. */
    static AttractorSet of(PhaseSpace space, Species species, Predicate<double[]> ground, Monitor monitor) {
        AttractorSet census = new AttractorSet(space, species, monitor);
        // Of points that lie whole turns apart, the one in the box stands for all.
        IntStream.range(0, space.points().size())
                .filter(i -> space.point(i).attracts(1)
                        && space.isFeasible(space.point(i).state()))
                .boxed()
                .sorted(Comparator.comparing(
                        i -> !space.region().contains(space.point(i).state())))
                .forEach(i -> census.add(new LimitSet(LimitSet.Kind.EQUILIBRIUM, i)));
        census.starts().stream().filter(ground).forEach(census::tryStart);
        boolean bounded = census.audit.isBounded();
        for (double[] start : bounded ? InteriorStarts.outside(space) : InteriorStarts.far(space)) {
            census.hurried |= monitor.isOutOfTime();
            if (!census.hurried && ground.test(start) && (space.dimension() > 2 || !comesHome(space, start, monitor))) {
                census.probe(start, !space.region().isDeclared());
            }
        }
        if (space.dimension() > 2 && census.outcomes.stream().noneMatch(o -> o.kind() == Outcome.Kind.UNBOUNDED)) {
            InteriorStarts.remote(space).stream().filter(ground).forEach(census::tryEscape);
        }
        census.destinies.known().stream().filter(census.audit::admits).forEach(census::add);
        if (bounded && census.outcomes.isEmpty() && census.destinies.cycles().isEmpty() && census.undecided == 0) {
            InteriorStarts.sparse(space, SECOND_STARTS).stream().filter(ground).forEach(census::tryStart);
        }
        if (!census.hurried && !(census.destinies instanceof PlanarSkeleton) && 2 * census.undecided > census.tried) {
            // Closed orbits settle at once. Where most orbits never do, one that seemed closed is a slow spiral.
            census.outcomes.removeIf(outcome -> outcome.kind() == Outcome.Kind.NEUTRAL_CYCLES);
        }
        census.findCollapses();
        census.cycles.addAll(census.destinies.cycles());
        for (int i = 0; i < census.cycles.size(); i++) {
            if (census.cycles.get(i).stability() != Cycle.Stability.UNSTABLE) {
                census.add(new LimitSet(LimitSet.Kind.CYCLE, i));
            }
        }
        if (bounded
                && census.outcomes.isEmpty()
                && !census.singular
                && census.doubts().isEmpty()) {
            census.audit.missesAttractor();
        }
        census.outcomes.sort(Comparator.comparingInt(
                        (Outcome outcome) -> -outcome.survivors().size())
                .thenComparing(Outcome::kind)
                .thenComparingInt(outcome -> outcome.limitSet().index()));
        return census;
    }

    /** Those beside unstable equilibria come first, as they reach their attractors soonest. */
    private List<double[]> starts() {
        boolean planar = destinies instanceof PlanarSkeleton;
        List<double[]> starts = new ArrayList<>();
        for (RestPoint point : space.points()) {
            if (!planar && space.isFeasible(point.state()) && point.repels(1)) {
                starts.addAll(InteriorStarts.leaving(space, point));
            }
        }
        starts.addAll(InteriorStarts.spread(space, planar ? PLANAR_STARTS : STARTS));
        if (!planar) {
            starts.addAll(
                    species.populations().isEmpty()
                            ? InteriorStarts.spread(space, 2 * STARTS).stream()
                                    .skip(STARTS)
                                    .toList()
                            : InteriorStarts.sparse(space, STARTS));
        }
        for (RestPoint point : space.points()) {
            boolean doubtful = point.critical() > 0 && point.kind() != EquilibriumKind.CENTER && !point.attracts(1);
            if (space.isFeasible(point.state()) && doubtful) {
                starts.addAll(InteriorStarts.around(space, point, 0.01));
            }
        }
        return starts;
    }

    private void tryStart(double[] start) {
        LimitSet fate = hurried ? LimitSet.UNDECIDED : probe(start, true);
        hurried |= monitor.isOutOfTime();
        tried++;
        undecided += fate.kind() == LimitSet.Kind.UNDECIDED ? 1 : 0;
        singular |= fate.kind() == LimitSet.Kind.SINGULARITY;
    }

    /** So far out, rounding can mimic almost anything. Only an escape that never falters is believed. */
    private void tryEscape(double[] start) {
        int axis = IntStream.range(0, start.length)
                .filter(i -> start[i] > space.region().high(i))
                .findFirst()
                .orElseThrow();
        Orbit orbit = Orbit.from(space, start, 1, Orbit.ROUGH, monitor).withBudget(ESCAPE_STEPS);
        while (!monitor.isOutOfTime() && orbit.step()) {
            if (orbit.point()[axis] < orbit.before()[axis] || !space.isFeasible(orbit.state())) {
                return;
            }
        }
        orbit.limitSet()
                .filter(fate -> fate.kind() == LimitSet.Kind.UNBOUNDED && orbit.state()[axis] > 2 * start[axis])
                .flatMap(this::add)
                .ifPresent(outcome -> examples.putIfAbsent(outcome.limitSet(), start));
    }

    /** Whether an orbit from afar soon enters the box, where it can show nothing that the skeleton does not. */
    private static boolean comesHome(PhaseSpace space, double[] start, Monitor monitor) {
        Orbit orbit = Orbit.from(space, start, 1, 1e-5, monitor).withBudget(300);
        boolean home = false;
        while (!home && orbit.step()) {
            home = space.region().contains(orbit.state());
        }
        return home;
    }

    /** Follows an orbit. A collapse from outside the declared ranges says nothing about the model. */
    private LimitSet probe(double[] start, boolean inRange) {
        LimitSet fate = audit.review(destinies.followBriefly(start), start, destinies);
        if (inRange || fate.kind() != LimitSet.Kind.COLLAPSE) {
            add(fate).ifPresent(outcome -> examples.putIfAbsent(outcome.limitSet(), start));
        }
        return fate;
    }

    /** A population collapses wherever its rate is negative at zero, however thin the set of starts that leads there. */
    private void findCollapses() {
        StateRegion domain = space.region();
        for (int i = 0; i < space.dimension(); i++) {
            for (double[] x : domain.isPopulation(i) && !space.isLogarithmic(i) && !domain.staysNonNegative(i)
                    ? InteriorStarts.spread(space, 64)
                    : List.<double[]>of()) {
                x[i] = 0;
                if (space.isFeasible(x) && space.rate(x)[i] < 0) {
                    add(new LimitSet(LimitSet.Kind.COLLAPSE, i));
                    break;
                }
            }
        }
    }

    private Optional<Outcome> add(LimitSet fate) {
        if (!fate.isOutcome()) {
            return Optional.empty();
        }
        int index = indexOf(fate);
        if (index < 0) {
            outcomes.add(naming.outcome(fate));
        }
        return Optional.of(outcomes.get(index < 0 ? outcomes.size() - 1 : index));
    }

    private int indexOf(LimitSet fate) {
        for (int i = 0; i < outcomes.size(); i++) {
            if (naming.belongs(fate, outcomes.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The place among the outcomes of the orbit from a state; -1 if it has none of them. */
    public synchronized int outcomeFrom(double[] state) {
        late += monitor.isOutOfTime() ? 1 : 0;
        return space.isFeasible(state) && late <= LATE_ORBITS ? indexOf(destinies.follow(state)) : -1;
    }

    /** Whether the time limit ended the search. */
    public boolean isHurried() {
        return hurried;
    }

    /** Whether the time limit has passed while {@link #outcomeFrom} was being asked, so that it may have given up. */
    public synchronized boolean isLate() {
        return late > 0;
    }

    /** The same, but an outcome that the census had missed is appended to its list. */
    public synchronized int explore(double[] state) {
        LimitSet fate =
                space.isFeasible(state) ? audit.review(destinies.follow(state), state, destinies) : LimitSet.UNDECIDED;
        if (included) {
            // The places after those of the census's own cycles are taken.
            return indexOf(fate);
        }
        cycles.clear();
        cycles.addAll(destinies.cycles());
        add(fate).ifPresent(outcome -> examples.putIfAbsent(outcome.limitSet(), state));
        return indexOf(fate);
    }

    /** Adds a semi-stable cycle that is known from elsewhere, such as its continuation, with its outcome. */
    public synchronized void include(Cycle cycle) {
        included = true;
        outcomes.add(
                0,
                new Outcome(
                        Outcome.Kind.CYCLE, new LimitSet(LimitSet.Kind.CYCLE, cycles.size()), species.populations()));
        cycles.add(cycle);
    }

    /** The search's monitor, which also cancels the orbits that are followed later, for pictures. */
    public Monitor monitor() {
        return monitor;
    }

    /** The system. */
    public PhaseSpace space() {
        return space;
    }

    /** All its states. */
    public Species species() {
        return species;
    }

    /** The isolated feasible cycles; beyond the plane, the attracting ones alone. */
    public List<Cycle> cycles() {
        return List.copyOf(cycles);
    }

    /** The attractors that are neither points nor cycles. */
    public List<Aperiodic> aperiodic() {
        return destinies.aperiodic();
    }

    /** The separatrices of a planar system. */
    public List<SeparatrixOrbit> separatrices() {
        return destinies instanceof PlanarSkeleton plane ? plane.separatrices() : List.of();
    }

    /** The outcomes, those with most survivors first. */
    public List<Outcome> outcomes() {
        return List.copyOf(outcomes);
    }

    /** A start that was seen to meet an outcome. */
    public Optional<double[]> example(Outcome outcome) {
        return Optional.ofNullable(examples.get(outcome.limitSet()));
    }

    /** What the search left open, a sentence each; empty if nothing. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (hurried) {
            doubts.add("The time limit ended the search, so cycles and outcomes may be missing.");
        } else if (undecided > 0) {
            doubts.add(undecided + " of " + tried + " trial orbits had not settled when their steps ran out, "
                    + "so an outcome may be missing.");
        }
        if (destinies.isInDoubt() && !hurried) {
            doubts.add("A spiral or a separatrix could not be followed to its end, so a cycle may be missing.");
        }
        doubts.addAll(audit.doubts());
        doubts.addAll(audit.ofTypes());
        return doubts;
    }

    /** The doubts, and those that a closer look at the cycles of the plane adds. */
    public List<String> auditedDoubts() {
        List<String> doubts = doubts();
        if (destinies instanceof PlanarSkeleton) {
            doubts.addAll(audit.ofIndices(cycles));
        }
        return doubts;
    }

    /** Whether some orbits from the box run into a place where the rates are not defined. */
    public boolean meetsSingularity() {
        return singular;
    }

    /** The stabilities of the cycles and the outcomes as a text, which is the same throughout a region of an atlas. */
    public String signature() {
        return cycles.stream().map(cycle -> cycle.stability().name()).sorted().toList()
                + outcomes.stream()
                        .map(outcome -> outcome.kind().id() + outcome.survivors())
                        .sorted()
                        .collect(Collectors.joining(" ", " ", ""));
    }
}
