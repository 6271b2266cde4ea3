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
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.ForwardSearch;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.KnownAttractors;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.planar.PlanarSkeleton;
import org.separatrix.dynamics.planar.SeparatrixOrbit;

/**
 * The cycles and outcomes of a system. Attracting equilibria and, in the plane, the skeleton give most outcomes at once.
 * The others are sought by orbits: from all over the box, from around each degenerate equilibrium, and from afar.
 */
public final class AttractorSet {

    /** The orbits of a second search, if the first finds no attractor where there must be one. */
    private static final int SECOND_STARTS = 40;

    /** The orbits that are still followed after the time limit, which name the main basins of a picture. */
    private static final int LATE_ORBITS = 200;

    private final PhaseSpace space;
    private final Species species;
    private final KnownAttractors known;
    private final OutcomeKinds kinds;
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
    private boolean outOfTime;

    private AttractorSet(PhaseSpace space, Species species, Monitor monitor) {
        this.space = space;
        this.species = species;
        this.monitor = monitor;
        known = space.isPlane() ? PlanarSkeleton.of(space, monitor) : new ForwardSearch(space, monitor);
        kinds = new OutcomeKinds(space, species, known);
        audit = new OutcomeAudit(space, species);
    }

    /** Finds the attractors, with trial orbits from those states alone that pass a test. */
    static AttractorSet of(PhaseSpace space, Species species, Predicate<double[]> startRegion, Monitor monitor) {
        AttractorSet found = new AttractorSet(space, species, monitor);
        found.search(startRegion);
        return found;
    }

    private void search(Predicate<double[]> startRegion) {
        // Of points that lie whole turns apart, the one in the box stands for all.
        IntStream.range(0, space.points().size())
                .filter(i -> space.point(i).attracts(1)
                        && space.isFeasible(space.point(i).state()))
                .boxed()
                .sorted(Comparator.comparing(
                        i -> !space.region().contains(space.point(i).state())))
                .forEach(i -> add(new LimitSet(LimitSet.Kind.EQUILIBRIUM, i)));
        TrialOrbits trials = new TrialOrbits(space, monitor);
        boolean planar = known instanceof PlanarSkeleton;
        trials.starts(planar, species).stream().filter(startRegion).forEach(this::tryStart);
        tryFromAfar(trials, startRegion);
        known.otherOutcomes().stream().filter(audit::admits).forEach(this::add);
        if (audit.isBounded() && outcomes.isEmpty() && known.cycles().isEmpty() && undecided == 0) {
            InteriorStarts.sparse(space, SECOND_STARTS).stream()
                    .filter(startRegion)
                    .forEach(this::tryStart);
        }
        if (!outOfTime && !planar && 2 * undecided > tried) {
            // Closed orbits settle at once. Where most orbits never do, one that seemed closed is a slow spiral.
            outcomes.removeIf(outcome -> outcome.kind() == Outcome.Kind.NEUTRAL_CYCLES);
        }
        IntStream.range(0, space.dimension())
                .filter(trials::collapses)
                .forEach(i -> add(new LimitSet(LimitSet.Kind.COLLAPSE, i)));
        cycles.addAll(known.cycles());
        for (int i = 0; i < cycles.size(); i++) {
            if (cycles.get(i).stability() != Stability.UNSTABLE) {
                add(new LimitSet(LimitSet.Kind.CYCLE, i));
            }
        }
        if (audit.isBounded() && outcomes.isEmpty() && !singular && doubts().isEmpty()) {
            audit.missesAttractor();
        }
        outcomes.sort(Comparator.comparingInt(
                        (Outcome outcome) -> -outcome.survivors().size())
                .thenComparing(Outcome::kind)
                .thenComparingInt(outcome -> outcome.limitSet().index()));
    }

    private void tryFromAfar(TrialOrbits trials, Predicate<double[]> startRegion) {
        for (double[] start : audit.isBounded() ? InteriorStarts.outside(space) : InteriorStarts.far(space)) {
            outOfTime |= monitor.isOutOfTime();
            if (!outOfTime && startRegion.test(start) && (space.dimension() > 2 || !trials.entersBox(start))) {
                probe(start, !space.region().isDeclared());
            }
        }
        if (space.dimension() > 2 && outcomes.stream().noneMatch(o -> o.kind() == Outcome.Kind.UNBOUNDED)) {
            InteriorStarts.remote(space).stream()
                    .filter(startRegion)
                    .forEach(start -> trials.escape(start).ifPresent(end -> add(end, start)));
        }
    }

    private void tryStart(double[] start) {
        LimitSet limitSet = outOfTime ? LimitSet.UNDECIDED : probe(start, true);
        outOfTime |= monitor.isOutOfTime();
        tried++;
        undecided += limitSet.kind() == LimitSet.Kind.UNDECIDED ? 1 : 0;
        singular |= limitSet.kind() == LimitSet.Kind.SINGULARITY;
    }

    /** Follows an orbit. A collapse from outside the declared ranges says nothing about the model. */
    private LimitSet probe(double[] start, boolean inRange) {
        LimitSet limitSet = audit.review(known.followBriefly(start), start, known);
        if (inRange || limitSet.kind() != LimitSet.Kind.COLLAPSE) {
            add(limitSet, start);
        }
        return limitSet;
    }

    private void add(LimitSet limitSet) {
        if (limitSet.isOutcome() && indexOf(limitSet) < 0) {
            outcomes.add(kinds.outcome(limitSet));
        }
    }

    /** Adds an outcome with a start that leads there. */
    private void add(LimitSet limitSet, double[] start) {
        add(limitSet);
        int index = indexOf(limitSet);
        if (index >= 0) {
            examples.putIfAbsent(outcomes.get(index).limitSet(), start);
        }
    }

    private int indexOf(LimitSet limitSet) {
        for (int i = 0; i < outcomes.size(); i++) {
            if (kinds.belongs(limitSet, outcomes.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The place among the outcomes of the orbit from a state; -1 if it has none of them. */
    public synchronized int outcomeFrom(double[] state) {
        late += monitor.isOutOfTime() ? 1 : 0;
        return space.isFeasible(state) && late <= LATE_ORBITS ? indexOf(known.follow(state)) : -1;
    }

    /** Whether the time limit ended the search. */
    public boolean isCutShort() {
        return outOfTime;
    }

    /** Whether the time limit has passed while {@link #outcomeFrom} was being asked, so that it may have given up. */
    public synchronized boolean isLate() {
        return late > 0;
    }

    /** As {@link #outcomeFrom}, but an outcome that the search had missed is appended to its list. */
    public synchronized int explore(double[] state) {
        LimitSet limitSet =
                space.isFeasible(state) ? audit.review(known.follow(state), state, known) : LimitSet.UNDECIDED;
        // Once a cycle is included, the places after those of the search's own cycles are taken.
        if (!included) {
            cycles.clear();
            cycles.addAll(known.cycles());
            add(limitSet, state);
        }
        return indexOf(limitSet);
    }

    /** Adds a semi-stable cycle that is known from elsewhere, such as its continuation, with its outcome. */
    public synchronized void include(Cycle cycle) {
        included = true;
        LimitSet limitSet = new LimitSet(LimitSet.Kind.CYCLE, cycles.size());
        outcomes.add(0, new Outcome(Outcome.Kind.CYCLE, limitSet, species.populations()));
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
        return known.aperiodic();
    }

    /** The separatrices of a planar system. */
    public List<SeparatrixOrbit> separatrices() {
        return known instanceof PlanarSkeleton plane ? plane.separatrices() : List.of();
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
        if (outOfTime) {
            doubts.add("The time limit ended the search, so cycles and outcomes may be missing.");
        } else if (undecided > 0) {
            doubts.add(undecided + " of " + tried + " trial orbits had not settled when their steps ran out, "
                    + "so an outcome may be missing.");
        }
        if (known.isInDoubt() && !outOfTime) {
            doubts.add("A spiral or a separatrix could not be followed to its end, so a cycle may be missing.");
        }
        doubts.addAll(audit.doubts());

        return doubts;
    }

    /** The doubts, and those that a closer look at the cycles of the plane adds. */
    public List<String> auditedDoubts() {
        List<String> doubts = doubts();
        if (known instanceof PlanarSkeleton) {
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
