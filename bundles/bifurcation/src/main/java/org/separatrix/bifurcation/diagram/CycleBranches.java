package org.separatrix.bifurcation.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ExtendedDeadline;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.parallel.Parallel;

/**
 * The branches of cycles along a line. Departures are taken in order, and one that an earlier branch has reached is
 * dropped. Threads follow the next few ahead of their turn, which changes nothing but the time.
 */
final class CycleBranches {
    /** An orbit whose two halves differ by less is one of half the period, gone round twice. */
    private static final double REPEATED = 5e-7;

    private static final int MOST_HALVINGS = 6;

    private final ParameterLine line;
    private final EquilibriumBranches equilibria;
    private final Monitor grace;
    private final FailedSearches setbacks;
    private final Effort effort;
    private final List<CycleBranch> tubes = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();
    private final TreeSet<Double> cascade = new TreeSet<>();

    CycleBranches(EquilibriumBranches equilibria, Effort effort, FailedSearches setbacks, Monitor monitor) {
        this.setbacks = setbacks;
        line = equilibria.line();
        grace = new ExtendedDeadline(monitor);
        this.equilibria = equilibria;
        this.effort = effort;
    }

    private record Attempt(BranchSwitch departure, Optional<CurvePoint> start, Optional<CycleBranch> tube) {}

    /** Follows the branches from these departures, and all that meet them. */
    void follow(Collection<BranchSwitch> departures, Monitor monitor) {
        Deque<BranchSwitch> queue = new ArrayDeque<>(departures);
        while (!queue.isEmpty()) {
            List<BranchSwitch> batch = new ArrayList<>();
            while (!queue.isEmpty() && batch.size() < effort.threads()) {
                batch.add(queue.removeFirst());
            }
            for (Attempt attempt : Parallel.map(
                    batch,
                    effort.threads(),
                    departure -> setbacks.attempt(
                            departure.value(),
                            "a branch of cycles",
                            () -> attempt(departure, monitor),
                            new Attempt(departure, Optional.empty(), Optional.empty())))) {
                accept(attempt, queue, monitor);
            }
            monitor.progress("cycles", (double) tubes.size() / (tubes.size() + queue.size() + 1));
        }
    }

    /** Follows the branches through single cycles, shortest period first, so that a cascade is entered at its root. */
    void followDetached(List<BranchSwitch> departures, Monitor monitor) {
        for (BranchSwitch found : departures.stream()
                .sorted(Comparator.comparingDouble(BranchSwitch::period))
                .toList()) {
            int doublings = 0;
            for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
                for (CycleBranch tube : tubes) {
                    if (line.field().dimension() > 2
                            && tube.hasAbout(found.value(), found.period() / (1 << halvings))) {
                        doublings = Math.max(doublings, tube.doublings() + halvings);
                    }
                }
            }
            if (doublings <= effort.doublings()) {
                follow(
                        List.of(new BranchSwitch(
                                found.value(), found.period(), found.origin(), doublings, found.first())),
                        monitor);
            }
        }
    }

    private Attempt attempt(BranchSwitch departure, Monitor monitor) {
        boolean wanted = departure.doublings() <= effort.doublings()
                && !isReached(departure)
                && refusal(monitor).isEmpty();
        Optional<CurvePoint> start =
                Optional.ofNullable(wanted ? departure.first().get() : null);
        Optional<CycleBranch> tube = start.filter(this::isNew)
                .map(point -> new CycleBranch(line, equilibria, departure, point, monitor, grace));
        return new Attempt(departure, start, tube);
    }

    private void accept(Attempt attempt, Deque<BranchSwitch> queue, Monitor monitor) {
        BranchSwitch departure = attempt.departure();
        if (isReached(departure)
                || attempt.start().isPresent() && !isNew(attempt.start().get())) {
            return;
        }
        if (departure.doublings() > effort.doublings()) {
            cascade.add(departure.value());
            return;
        }
        String refusal = refusal(attempt.tube().isPresent() ? Monitor.NONE : monitor);
        if (refusal.isEmpty() && attempt.tube().isPresent()) {
            CycleBranch tube = attempt.tube().get();
            tubes.add(tube);
            queue.addAll(tube.leads());
            unresolved.addAll(tube.unresolved());
        } else if (tubes.stream().noneMatch(tube -> tube.hasAbout(departure.value(), departure.period()))) {
            String why = refusal.isEmpty() ? "Newton's method finds no first cycle" : refusal;
            unresolved.add(
                    new Unresolved(departure.value(), "A branch of cycles was not followed from here: " + why + "."));
        }
    }

    private boolean isReached(BranchSwitch departure) {
        return departure
                .origin()
                .filter(point -> tubes.stream().anyMatch(tube -> tube.arrivesAt(point)))
                .isPresent();
    }

    private boolean isNew(CurvePoint start) {
        BranchCycle cycle = BranchCycle.at(start);
        return line.margin(cycle.value()) > 0
                && cycle.orbit().alternation() > REPEATED
                && (line.space().allEquilibria() || cycle.feasibility() > 0)
                && tubes.stream().noneMatch(tube -> tube.passes(start));
    }

    private String refusal(Monitor monitor) {
        if (tubes.size() >= effort.branches()) {
            return "there are over " + effort.branches() + " branches";
        }
        return monitor.isOutOfTime() ? "the time limit was reached" : "";
    }

    /** Whether a branch begins or ends at a Hopf point, or it has been said why none does. */
    boolean accountsFor(Bifurcation hopf) {
        return tubes.stream().anyMatch(tube -> tube.leaves(hopf) || tube.arrivesAt(hopf))
                || unresolved.stream().anyMatch(place -> place.value() == hopf.value());
    }

    /** The special points, each once. */
    List<Bifurcation> points() {
        List<Bifurcation> points = new ArrayList<>();
        tubes.stream()
                .flatMap(tube -> tube.points().stream())
                .sorted(Comparator.comparingDouble(Bifurcation::error))
                .forEach(point -> {
                    double tolerance = point.isBranching() && point.error() > 0 ? 1e-5 : Bifurcation.SAME;
                    if (points.stream()
                            .noneMatch(old -> old.id().equals(point.id()) && old.isAt(point, line, tolerance))) {
                        points.add(point);
                    }
                });
        return points;
    }

    List<Branch<BranchCycle>> branches() {
        return tubes.stream().map(CycleBranch::branch).toList();
    }

    List<Unresolved> unresolved() {
        List<Unresolved> all = new ArrayList<>(unresolved);
        if (!cascade.isEmpty()) {
            String others = cascade.size() == 1
                    ? ""
                    : String.format(Locale.ROOT, " (one of %d, up to %.10g)", cascade.size(), cascade.last());
            all.add(new Unresolved(
                    cascade.first(),
                    "The period doubles once more here" + others
                            + ". The doubled cycles were not followed; the cascade may go on to chaos."));
        }
        return all;
    }
}
