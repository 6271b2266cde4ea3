package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.bifurcation.plane.CurveKind;

/** Computes one {@link Diagram}: the equilibria and their audit, then the boundary, the cycles and the connections. */
final class DiagramSearch {
    private final Effort effort;
    private final Monitor monitor;
    private final FailedSearches failures;
    private final BranchAudit audit;
    private final EquilibriumBranches equilibria;
    private final ParameterLine line;
    private final CycleBranches cycles;
    private final SingleValueSearches searches;
    private final Connections connections;
    private final List<Bifurcation> loops = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();

    /** Follows the equilibria, which may change the scales of the line. */
    DiagramSearch(ParameterLine given, Effort effort, Solvers solvers, SteppingIntegrator integrator, Monitor monitor) {
        this.effort = effort;
        this.monitor = monitor;
        failures = new FailedSearches(monitor);
        audit = new BranchAudit(new EquilibriumBranches(given, List.of(), monitor.part(0, 0.1)));
        if (effort.searches() > 0) {
            List<Hit> hits = new ArrayList<>(
                    new SingleValueSearches(given, effort, integrator, failures).equilibria(monitor.part(0.1, 0.2)));
            hits.addAll(audit.inventories(monitor));
            audit.hold(hits, true, monitor.quiet());
        }
        equilibria = audit.equilibria();
        line = equilibria.line();
        cycles = new CycleBranches(equilibria, effort, failures, monitor);
        searches = new SingleValueSearches(line, effort, integrator, failures);
        connections = new Connections(equilibria, solvers, integrator, effort.threads());
    }

    Diagram finish() {
        Optional<BoundaryAttractors> boundary = searches.boundary(equilibria, monitor);
        if (effort.branches() > 0
                && (line.field().dimension() > 1 || line.field().turn(0) > 0)) {
            followCycles();
        } else if (line.field().dimension() > 2 && audit.proved().isEmpty()) {
            searchAndAudit(equilibria.points(), monitor.part(0.2, 1));
        }
        unresolved.addAll(equilibria.unresolved());
        boolean finished = !monitor.isOutOfTime();
        unresolved.addAll(finished && equilibria.unresolved().isEmpty() ? audit.unresolved() : List.of());
        unresolved.addAll(cycles.unresolved());
        boundary.ifPresent(found -> unresolved.addAll(found.unresolved()));
        unresolved.addAll(searches.unresolved());
        if (finished && effort.searches() > 0 && line.field().dimension() > MultistartNewton.MANY_STATES) {
            withoutAttractor().ifPresent(unresolved::add);
        }
        unresolved.addAll(failures.unresolved());
        return new Diagram(
                line,
                boundary.map(BoundaryAttractors::branches).orElseGet(equilibria::branches),
                cycles.branches(),
                points(boundary.map(BoundaryAttractors::points).orElse(List.of())),
                distinctUnresolved(),
                finished ? audit.proved() : List.of());
    }

    /** Follows the cycles from Hopf points, seeks connections, and follows the cycles that searches find. */
    private void followCycles() {
        followFromHopfs(monitor.part(0.2, 0.6));
        List<Bifurcation> known = new ArrayList<>(equilibria.points());
        known.addAll(cycles.points());
        if (effort.searches() > 0 && line.base().length == 1 && !monitor.isOutOfTime()) {
            loops.addAll(failures.attempt(
                    line.min(),
                    "connections",
                    () -> connections.near(List.copyOf(searches.values(known)), known, monitor),
                    List.of()));
        }
        known.addAll(loops);
        List<BranchSwitch> detached = searchAndAudit(known, monitor.part(0.6, 0.8));
        followFromHopfs(monitor.quiet());
        cycles.followDetached(detached, monitor.part(0.8, 1));
        hopfs().forEach(hopf -> unresolved.add(
                new Unresolved(hopf.value(), "No branch of cycles was found on either side of this Hopf point.")));
    }

    /** The Hopf points that no branch of cycles accounts for yet. */
    private Stream<Bifurcation> hopfs() {
        return equilibria.points().stream()
                .filter(point -> point.kind() == CurveKind.HOPF && !cycles.accountsFor(point))
                .sorted(Comparator.comparingDouble(Bifurcation::value));
    }

    private void followFromHopfs(Monitor part) {
        cycles.follow(hopfs().map(hopf -> BranchSwitch.fromHopf(line, hopf)).toList(), part);
    }

    /** Seeks attractors, holds the branches against the equilibria among them, and returns the cycles. */
    private List<BranchSwitch> searchAndAudit(List<Bifurcation> known, Monitor part) {
        SingleValueSearches.Findings findings = searches.attractors(equilibria, known, part);
        audit.hold(findings.settled(), false, monitor.quiet());
        return findings.cycles();
    }

    /** The special points, each once, by rising parameter. */
    private List<Bifurcation> points(List<Bifurcation> onBoundary) {
        List<Bifurcation> points = new ArrayList<>(equilibria.points());
        points.addAll(cycles.points());
        for (Bifurcation loop : loops) {
            if (points.stream()
                    .noneMatch(point -> point.isConnection() && point.isAt(loop, line, ParameterLine.RESOLUTION))) {
                points.add(loop);
            }
        }
        points.addAll(onBoundary);
        // A SNIC that has an error was told from some way off, so its fold, which is certain, stays in the list.
        List<Bifurcation> snics = points.stream()
                .filter(point -> point.kind() == CurveKind.SNIC && point.error() == 0)
                .toList();
        points.removeIf(point -> point.kind() == CurveKind.FOLD
                && snics.stream().anyMatch(snic -> snic.isAt(point, line, Bifurcation.SAME)));
        points.sort(Comparator.comparingDouble(Bifurcation::value));
        return List.copyOf(points);
    }

    /** In many states the starts are few, so the first searched value at which nothing stable was found is in doubt. */
    private Optional<Unresolved> withoutAttractor() {
        return searches.values(List.of()).stream()
                .filter(value -> equilibria.branches().stream()
                        .noneMatch(branch -> branch.has(
                                value, BranchEquilibrium::value, sample -> sample.stability() == Stability.STABLE)))
                .filter(value -> cycles.branches().stream()
                        .noneMatch(branch -> branch.has(
                                value,
                                BranchCycle::value,
                                point -> point.cycle().stability() == Stability.STABLE)))
                .findFirst()
                .map(value -> new Unresolved(
                        value,
                        "Nothing stable was found here. In so many states the search is thin, and may miss a branch."));
    }

    private List<Unresolved> distinctUnresolved() {
        unresolved.sort(Comparator.comparingDouble(Unresolved::value));
        List<Unresolved> kept = new ArrayList<>();
        for (Unresolved next : unresolved) {
            if (kept.stream()
                    .noneMatch(old -> old.reason().equals(next.reason())
                            && next.value() - old.value() < ParameterLine.RESOLUTION * line.scale(old.value()))) {
                kept.add(next);
            }
        }
        return List.copyOf(kept);
    }
}
