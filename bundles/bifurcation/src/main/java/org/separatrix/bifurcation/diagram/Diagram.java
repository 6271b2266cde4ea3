package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.orbits.Cycle;

/**
 * The bifurcation diagram along a line.
 *
 * @param line the parameter that varies
 * @param equilibria the branches of equilibria
 * @param cycles the branches of cycles
 * @param points the special points, each once, by rising parameter
 * @param unresolved what could not be settled
 * @param proved the values at which the branches of equilibria were found to be exactly the proved inventory
 */
public record Diagram(
        ParameterLine line,
        List<Branch<BranchEquilibrium>> equilibria,
        List<Branch<BranchCycle>> cycles,
        List<Bifurcation> points,
        List<Unresolved> unresolved,
        List<Double> proved) {
    /** The logarithm of the multiplier that makes a special point is below this; a crossing is blurred the most. */
    private static final double CRITICAL = 1e-2;

    /** Computes a diagram. When the monitor's time is out, it ends with what it has and says so. */
    public static Diagram along(
            ParameterLine given, Effort effort, Solvers solvers, SteppingIntegrator integrator, Monitor monitor) {
        FailedSearches failures = new FailedSearches(monitor);
        BranchAudit audit = new BranchAudit(new EquilibriumBranches(given, List.of(), monitor.part(0, 0.1)));
        if (effort.searches() > 0) {
            List<MultistartNewton.Hit> hits = new ArrayList<>(
                    new SingleValueSearches(given, effort, integrator, failures).equilibria(monitor.part(0.1, 0.2)));
            hits.addAll(audit.inventories(monitor));
            audit.hold(hits, true, monitor.quiet());
        }
        EquilibriumBranches equilibria = audit.equilibria();
        ParameterLine line = equilibria.line();
        CycleBranches cycles = new CycleBranches(equilibria, effort, failures, monitor);
        List<Unresolved> unresolved = new ArrayList<>();
        SingleValueSearches searches = new SingleValueSearches(line, effort, integrator, failures);
        Optional<BoundaryAttractors> boundary = searches.boundary(equilibria, monitor);
        List<Bifurcation> loops = List.of();
        if (effort.branches() > 0
                && (line.field().dimension() > 1 || line.field().turn(0) > 0)) {
            Connections connections = new Connections(equilibria, solvers, integrator, effort.threads());
            loops = followCycles(audit, cycles, searches, failures, effort, connections, monitor);
            hopfs(equilibria)
                    .filter(hopf -> !cycles.accountsFor(hopf))
                    .forEach(hopf -> unresolved.add(new Unresolved(
                            hopf.value(), "No branch of cycles was found on either side of this Hopf point.")));
        } else if (line.field().dimension() > 2 && audit.proved().isEmpty()) {
            audit.hold(
                    searches.attractors(equilibria, equilibria.points(), monitor.part(0.2, 1))
                            .settled(),
                    false,
                    monitor.quiet());
        }
        unresolved.addAll(equilibria.unresolved());
        boolean finished = !monitor.isOutOfTime();
        unresolved.addAll(finished && equilibria.unresolved().isEmpty() ? audit.unresolved() : List.of());
        unresolved.addAll(cycles.unresolved());
        boundary.ifPresent(found -> unresolved.addAll(found.unresolved()));
        unresolved.addAll(searches.unresolved());
        if (finished && effort.searches() > 0 && line.field().dimension() > MultistartNewton.MANY_STATES) {
            withoutAttractor(equilibria, cycles, searches.values(List.of())).ifPresent(unresolved::add);
        }
        unresolved.addAll(failures.unresolved());
        unresolved.sort(Comparator.comparingDouble(Unresolved::value));
        return new Diagram(
                line,
                boundary.map(BoundaryAttractors::branches).orElseGet(equilibria::branches),
                cycles.branches(),
                points(equilibria, cycles, loops, boundary),
                distinct(unresolved, line),
                finished ? audit.proved() : List.of());
    }

    /** The special points, each once, by rising parameter. */
    private static List<Bifurcation> points(
            EquilibriumBranches equilibria,
            CycleBranches cycles,
            List<Bifurcation> loops,
            Optional<BoundaryAttractors> boundary) {
        ParameterLine line = equilibria.line();
        List<Bifurcation> points = new ArrayList<>(equilibria.points());
        points.addAll(cycles.points());
        for (Bifurcation loop : loops) {
            if (points.stream()
                    .noneMatch(point -> point.isConnection() && point.isAt(loop, line, ParameterLine.RESOLUTION))) {
                points.add(loop);
            }
        }
        boundary.ifPresent(found -> points.addAll(found.points()));
        // A SNIC that has an error was told from some way off, so its fold, which is certain, stays in the list.
        List<Bifurcation> snics = points.stream()
                .filter(point -> point.kind() == CurveKind.SNIC && point.error() == 0)
                .toList();
        points.removeIf(point -> point.kind() == CurveKind.FOLD
                && snics.stream().anyMatch(snic -> snic.isAt(point, line, Bifurcation.SAME)));
        points.sort(Comparator.comparingDouble(Bifurcation::value));
        return List.copyOf(points);
    }

    /** Follows the cycles from Hopf points, then those that searches find, and returns the connections that these find. */
    private static List<Bifurcation> followCycles(
            BranchAudit audit,
            CycleBranches cycles,
            SingleValueSearches searches,
            FailedSearches failures,
            Effort effort,
            Connections connections,
            Monitor monitor) {
        EquilibriumBranches equilibria = audit.equilibria();
        ParameterLine line = equilibria.line();
        cycles.follow(
                hopfs(equilibria)
                        .map(point -> BranchSwitch.fromHopf(line, point))
                        .toList(),
                monitor.part(0.2, 0.6));
        List<Bifurcation> known = new ArrayList<>(equilibria.points());
        known.addAll(cycles.points());
        List<Bifurcation> loops = effort.searches() == 0 || line.base().length > 1 || monitor.isOutOfTime()
                ? List.of()
                : failures.attempt(
                        line.min(),
                        "connections",
                        () -> connections.near(List.copyOf(searches.values(known)), known, monitor),
                        List.of());
        known.addAll(loops);
        SingleValueSearches.Findings findings = searches.attractors(equilibria, known, monitor.part(0.6, 0.8));
        audit.hold(findings.settled(), false, monitor.quiet());
        cycles.follow(
                hopfs(equilibria)
                        .filter(hopf -> !cycles.accountsFor(hopf))
                        .map(point -> BranchSwitch.fromHopf(line, point))
                        .toList(),
                monitor.quiet());
        cycles.followDetached(findings.cycles(), monitor.part(0.8, 1));
        return loops;
    }

    /** In many states the starts are few, so the first of these values at which nothing stable was found is in doubt. */
    private static Optional<Unresolved> withoutAttractor(
            EquilibriumBranches equilibria, CycleBranches cycles, Set<Double> values) {
        return values.stream()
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

    private static Stream<Bifurcation> hopfs(EquilibriumBranches equilibria) {
        return equilibria.points().stream()
                .filter(point -> point.kind() == CurveKind.HOPF)
                .sorted(Comparator.comparingDouble(Bifurcation::value));
    }

    private static List<Unresolved> distinct(List<Unresolved> all, ParameterLine line) {
        List<Unresolved> kept = new ArrayList<>();
        for (Unresolved next : all) {
            if (kept.stream()
                    .noneMatch(old -> old.reason().equals(next.reason())
                            && next.value() - old.value() < ParameterLine.RESOLUTION * line.scale(old.value()))) {
                kept.add(next);
            }
        }
        return List.copyOf(kept);
    }

    /** That of a cycle, but at a special point a multiplier lies on the unit circle, whichever side its error puts it on. */
    public Stability stability(BranchCycle sample) {
        Cycle cycle = sample.cycle();
        boolean special = points.stream()
                .anyMatch(point -> !point.isConnection() && point.cycle().equals(Optional.of(sample)));
        return special
                        && !cycle.multipliers().isEmpty()
                        && Math.abs(Math.log(cycle.multipliers().get(0).norm())) < CRITICAL
                ? Stability.NEUTRAL
                : cycle.stability();
    }

    /** The points of one kind. */
    public List<Bifurcation> points(CurveKind kind) {
        return points.stream().filter(point -> point.kind() == kind).toList();
    }
}
