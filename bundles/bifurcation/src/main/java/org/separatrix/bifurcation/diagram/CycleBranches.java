package org.separatrix.bifurcation.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ExtendedDeadline;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.parallel.Parallel;

/**
 * The branches of cycles along a line. Switches are taken in order, and one that an earlier branch has reached is
 * dropped. Threads follow the next few ahead of their turn, which changes nothing but the time.
 */
final class CycleBranches {
    /** An orbit whose two halves differ by less is one of half the period, gone round twice. */
    private static final double REPEATED = 5e-7;

    /** A cycle that a search finds is taken for a member of a known cascade up to so many doublings deep. */
    private static final int MOST_HALVINGS = 6;

    /** The mesh blurs a crossing, so two branches put it only this close together. */
    private static final double BLURRED = 1e-5;

    private final ParameterLine line;
    private final EquilibriumBranches equilibria;
    private final Monitor overtime;
    private final FailedSearches failures;
    private final Effort effort;
    private final List<CycleBranch> followed = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();
    private final TreeSet<Double> cascade = new TreeSet<>();

    CycleBranches(EquilibriumBranches equilibria, Effort effort, FailedSearches failures, Monitor monitor) {
        this.failures = failures;
        line = equilibria.line();
        overtime = new ExtendedDeadline(monitor);
        this.equilibria = equilibria;
        this.effort = effort;
    }

    private record Attempt(BranchSwitch branchSwitch, Optional<CurvePoint> start, Optional<CycleBranch> branch) {}

    /** Follows the branches from these switches, and all that meet them. */
    void follow(Collection<BranchSwitch> switches, Monitor monitor) {
        Deque<BranchSwitch> queue = new ArrayDeque<>(switches);
        while (!queue.isEmpty()) {
            List<BranchSwitch> batch = new ArrayList<>();
            while (!queue.isEmpty() && batch.size() < effort.threads()) {
                batch.add(queue.removeFirst());
            }
            for (Attempt attempt : Parallel.map(
                    batch,
                    effort.threads(),
                    branchSwitch -> failures.attempt(
                            branchSwitch.value(),
                            "a branch of cycles",
                            () -> attempt(branchSwitch, monitor),
                            new Attempt(branchSwitch, Optional.empty(), Optional.empty())))) {
                accept(attempt, queue, monitor);
            }
            monitor.progress("cycles", (double) followed.size() / (followed.size() + queue.size() + 1));
        }
    }

    /** Follows the branches through single cycles, shortest period first, so that a cascade is entered at its root. */
    void followDetached(List<BranchSwitch> switches, Monitor monitor) {
        for (BranchSwitch found : switches.stream()
                .sorted(Comparator.comparingDouble(BranchSwitch::period))
                .toList()) {
            int doublings = 0;
            for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
                for (CycleBranch branch : followed) {
                    if (line.field().dimension() > 2
                            && branch.hasAbout(found.value(), found.period() / (1 << halvings))) {
                        doublings = Math.max(doublings, branch.doublings() + halvings);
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

    private Attempt attempt(BranchSwitch branchSwitch, Monitor monitor) {
        boolean wanted = branchSwitch.doublings() <= effort.doublings()
                && !isReached(branchSwitch)
                && refusal(monitor).isEmpty();
        Optional<CurvePoint> start =
                Optional.ofNullable(wanted ? branchSwitch.first().get() : null);
        Optional<CycleBranch> branch = start.filter(this::isNew)
                .map(point -> new CycleBranch(equilibria, branchSwitch, point, monitor, overtime));
        return new Attempt(branchSwitch, start, branch);
    }

    private void accept(Attempt attempt, Deque<BranchSwitch> queue, Monitor monitor) {
        BranchSwitch branchSwitch = attempt.branchSwitch();
        if (isReached(branchSwitch)
                || attempt.start().isPresent() && !isNew(attempt.start().get())) {
            return;
        }
        if (branchSwitch.doublings() > effort.doublings()) {
            cascade.add(branchSwitch.value());
            return;
        }
        String refusal = refusal(attempt.branch().isPresent() ? Monitor.NONE : monitor);
        if (refusal.isEmpty() && attempt.branch().isPresent()) {
            CycleBranch branch = attempt.branch().get();
            followed.add(branch);
            queue.addAll(branch.events().leads());
            unresolved.addAll(branch.events().unresolved());
        } else if (followed.stream()
                .noneMatch(branch -> branch.hasAbout(branchSwitch.value(), branchSwitch.period()))) {
            String why = refusal.isEmpty() ? "Newton's method finds no first cycle" : refusal;
            unresolved.add(new Unresolved(
                    branchSwitch.value(), "A branch of cycles was not followed from here: " + why + "."));
        }
    }

    private boolean isReached(BranchSwitch branchSwitch) {
        return branchSwitch
                .origin()
                .filter(point -> followed.stream().anyMatch(branch -> branch.arrivesAt(point)))
                .isPresent();
    }

    private boolean isNew(CurvePoint start) {
        BranchCycle cycle = BranchCycle.at(start);
        return line.margin(cycle.value()) > 0
                && cycle.orbit().alternation() > REPEATED
                && (line.space().allEquilibria() || cycle.feasibility() > 0)
                && followed.stream().noneMatch(branch -> branch.passes(start));
    }

    private String refusal(Monitor monitor) {
        if (followed.size() >= effort.branches()) {
            return "there are over " + effort.branches() + " branches";
        }
        return monitor.isOutOfTime() ? "the time limit was reached" : "";
    }

    /** Whether a branch begins or ends at a Hopf point, or it has been said why none does. */
    boolean accountsFor(Bifurcation hopf) {
        return followed.stream().anyMatch(branch -> branch.leaves(hopf) || branch.arrivesAt(hopf))
                || unresolved.stream().anyMatch(place -> place.value() == hopf.value());
    }

    /** The special points, each once. */
    List<Bifurcation> points() {
        List<Bifurcation> points = new ArrayList<>();
        followed.stream()
                .flatMap(branch -> branch.events().points().stream())
                .sorted(Comparator.comparingDouble(Bifurcation::error))
                .forEach(point -> {
                    double tolerance = point.isBranching() && point.error() > 0 ? BLURRED : Bifurcation.SAME;
                    if (points.stream()
                            .noneMatch(old -> old.id().equals(point.id()) && old.isAt(point, line, tolerance))) {
                        points.add(point);
                    }
                });
        return points;
    }

    List<Branch<BranchCycle>> branches() {
        return followed.stream().map(CycleBranch::branch).toList();
    }

    List<Unresolved> unresolved() {
        List<Unresolved> all = new ArrayList<>(unresolved);
        if (!cascade.isEmpty()) {
            String others = cascade.size() == 1
                    ? ""
                    : " (one of " + cascade.size() + ", up to " + Digits.of(cascade.last(), Bifurcation.DIGITS) + ")";
            all.add(new Unresolved(
                    cascade.first(),
                    "The period doubles once more here" + others
                            + ". The doubled cycles were not followed; the cascade may go on to chaos."));
        }
        return all;
    }
}
