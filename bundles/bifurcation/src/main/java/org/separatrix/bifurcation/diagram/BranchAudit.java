package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.separatrix.algebra.Decimals;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;

/**
 * Holds the branches of equilibria against what other methods find at single values: the proved inventory, the search by
 * intervals, and the places where orbits come to rest. What the branches lack is followed, at its own sizes if need be.
 */
final class BranchAudit {

    /** In more states than this, an inventory takes longer than the whole diagram. */
    private static final int MOST_STATES = 6;

    /** Two methods put one equilibrium this close together, in the scales of the states. */
    private static final double SAME = 1e-5;

    /** Where the inventory is taken, besides the ends: off the round numbers at which models are degenerate. */
    private static final double BETWEEN = 0.382;

    /** The value moves by up to this share of the scale to a short decimal, which keeps exact algebra cheap. */
    private static final double ROOM = 1e-4;

    private final List<Hit> witnesses = new ArrayList<>();

    /** The inventories that are proved to hold every real equilibrium. */
    private final Map<Double, List<double[]>> complete = new TreeMap<>();

    private EquilibriumBranches equilibria;

    BranchAudit(EquilibriumBranches equilibria) {
        this.equilibria = equilibria;
    }

    /** The branches, with all that has been found since. */
    EquilibriumBranches equilibria() {
        return equilibria;
    }

    /** The equilibria that exact algebra finds. Once it has failed at one value, it is not asked at the others. */
    List<Hit> inventories(Monitor monitor) {
        ParameterLine line = equilibria.line();
        List<Hit> hits = new ArrayList<>();
        boolean able = line.field().dimension() <= MOST_STATES && line.base().length == 1;
        double[] places = {line.side().value(BETWEEN), line.nearEnd(false), line.nearEnd(true)};
        for (int k = 0; k < places.length && able && !monitor.isOutOfTime(); k++) {
            double near = places[k];
            double room = ROOM * line.scale(near);
            Rational exact = Decimals.shortest(near - room, near + room);
            Inventory inventory;
            try {
                inventory = Inventory.locate(
                        line.field().conservation().with(Map.of(line.side().name(), exact)),
                        Map.of(),
                        ExactSeconds.BRANCH_AUDIT,
                        monitor.quiet());
            } catch (InputException undefined) {
                continue;
            }
            inventory.points().stream()
                    .filter(point -> point.isSmooth() && !point.isOnContinuum())
                    .forEach(point -> hits.add(new Hit(exact.doubleValue(), point.location())));
            able = inventory.isComplete() && inventory.box().isEmpty();
            if (able && inventory.continua().isEmpty()) {
                complete.put(
                        exact.doubleValue(),
                        inventory.points().stream()
                                .map(EquilibriumPoint::location)
                                .toList());
            }
        }
        return hits;
    }

    /**
     * Follows the branches through those equilibria that none passes.
     *
     * @param afresh whether all may be followed anew, should these show that the sizes of the states were mistaken
     */
    void hold(List<Hit> hits, boolean afresh, Monitor monitor) {
        ParameterLine line = equilibria.line();
        List<Hit> found = hits.stream()
                .map(hit -> new Hit(hit.value(), line.space().snapped(hit.state())))
                .filter(hit -> line.field().ranges().confinement(hit.state(), false) > 0)
                .toList();
        witnesses.addAll(found);
        List<Hit> missing = found.stream().filter(this::isMissing).toList();
        if (missing.isEmpty() || monitor.isOutOfTime()) {
            return;
        }
        ContinuationSpace fitted = afresh
                ? line.space().fitted(found.stream().filter(this::isShown).toList())
                : line.space();
        if (fitted != line.space()) {
            EquilibriumBranches again = new EquilibriumBranches(
                    new ParameterLine(fitted, line.index(), line.base(), line.side()), found, monitor);
            equilibria = monitor.isOutOfTime() ? equilibria : again;
        } else {
            equilibria.extend(missing, monitor);
        }
    }

    private boolean isShown(Hit hit) {
        return equilibria.line().shows(hit.state(), hit.value());
    }

    private boolean isMissing(Hit hit) {
        return isShown(hit)
                && equilibria.at(hit.value()).stream().noneMatch(sample -> isSame(sample.state(), hit.state()));
    }

    private boolean isSame(double[] x, double[] y) {
        return equilibria.line().space().distance(x, y) < SAME;
    }

    /** The values at which the branches are exactly the equilibria that are proved to exist. */
    List<Double> proved() {
        return complete.keySet().stream()
                .filter(value -> !hasExtra(value)
                        && complete.getOrDefault(value, List.of()).stream()
                                .noneMatch(x -> isMissing(new Hit(value, x))))
                .toList();
    }

    private boolean hasExtra(double value) {
        ParameterLine line = equilibria.line();
        return equilibria.at(value).stream()
                .filter(sample -> sample.feasible() && sample.isSmooth())
                .filter(sample -> line.space().magnitude(sample.state()) < ContinuationSpace.FAR)
                .anyMatch(sample ->
                        complete.getOrDefault(value, List.of()).stream().noneMatch(x -> isSame(sample.state(), x)));
    }

    /** The contradictions that remain, each kind at the first value where it shows. */
    List<Unresolved> unresolved() {
        List<Unresolved> unresolved = new ArrayList<>();
        ParameterLine line = equilibria.line();
        witnesses.stream()
                .filter(hit ->
                        BranchEquilibrium.of(line, hit.value(), hit.state()).isSmooth())
                .filter(this::isMissing)
                .findFirst()
                .ifPresent(hit -> unresolved.add(new Unresolved(
                        hit.value(),
                        "No branch passes the equilibrium " + line.field().describe(hit.state())
                                + ", and none could be followed from it.")));
        complete.keySet().stream()
                .filter(this::hasExtra)
                .findFirst()
                .ifPresent(value -> unresolved.add(
                        new Unresolved(value, "A branch passes a point here that is proved to be no equilibrium.")));
        return unresolved;
    }
}
