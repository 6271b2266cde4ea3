package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.diagram.BranchEquilibrium.Sectors;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.planar.SaddlePolygon;
import org.separatrix.dynamics.planar.SingularOrigin;
import org.separatrix.numerics.roots.Roots;

/**
 * The attractors at the edge of a plane that no eigenvalue of a single point describes: a singular {@link SingularOrigin}, and a
 * {@link SaddlePolygon} of saddles. Both are looked at for some values of the parameter, and each change is bisected.
 */
final class BoundaryAttractors {

    /** A change is bisected to this share of the parameter's scale, a digit more than a report shows. */
    private static final double SHARP = 1e-11;

    /** An equilibrium that meets the origin does so within this of the change in its sectors. */
    private static final double MEETING = 1e-6;

    private final EquilibriumBranches equilibria;
    private final ParameterLine line;
    private final AttractorSearch search;
    private final Monitor monitor;
    private final List<Branch<BranchEquilibrium>> branches;
    private final List<Unresolved> unresolved = new ArrayList<>();

    /** What the origin does at some values, among them both sides of each change. */
    private final TreeMap<Double, Sectors> origin = new TreeMap<>();

    private final List<Bifurcation> points = new ArrayList<>();

    /** Looks at these rising values, as far as there is time. */
    BoundaryAttractors(EquilibriumBranches equilibria, AttractorSearch search, List<Double> values, Monitor monitor) {
        this.equilibria = equilibria;
        line = equilibria.line();
        this.search = search;
        this.monitor = monitor;
        for (int k = 0; k < values.size() && !monitor.isOutOfTime(); k++) {
            double value = values.get(k);
            PhaseSpace space = space(value);
            addOrigin(value, sectors(space));
            for (SaddlePolygon polygon : SaddlePolygon.all(space)) {
                if (polygon.attraction(1) != 0) {
                    values.subList(Math.max(0, k - 1), Math.min(values.size(), k + 2)).stream()
                            .filter(neighbour -> neighbour != value)
                            .forEach(neighbour -> findBalance(polygon, value, neighbour));
                }
            }
        }
        branches = new ArrayList<>(equilibria.branches());
        if (!monitor.isOutOfTime() && origin.values().stream().anyMatch(sectors -> sectors != Sectors.NONE)) {
            addOriginBranches();
        }
    }

    private PhaseSpace space(double value) {
        return search.space(
                line.parameters(value),
                equilibria.at(value).stream()
                        .filter(sample -> sample.feasible() && sample.isSmooth())
                        .map(BranchEquilibrium::state)
                        .toList());
    }

    private static Sectors sectors(PhaseSpace space) {
        return SingularOrigin.of(space)
                .map(found -> found.attracts(1) ? Sectors.ATTRACTING : Sectors.REPELLING)
                .orElse(Sectors.NONE);
    }

    /** The last value at which something holds on the way from one value to another, and the first at which it fails. */
    private Roots.Bracket bisect(double from, double to, DoublePredicate holds) {
        return Roots.bisect(from, to, ends -> ends.width() <= SHARP * line.scale(ends.holds()), value -> {
            monitor.checkCancelled();
            return holds.test(value);
        });
    }

    private void addOrigin(double value, Sectors sectors) {
        Map.Entry<Double, Sectors> last = origin.lastEntry();
        if (last != null && last.getValue() != sectors) {
            Roots.Bracket ends = bisect(last.getKey(), value, between -> sectors(space(between)) == last.getValue());
            if (sectors == Sectors.NONE || last.getValue() == Sectors.NONE) {
                origin.put(ends.holds(), last.getValue());
                origin.put(ends.fails(), sectors);
            } else {
                origin.put(addSectors(ends.fails()), Sectors.CHANGING);
            }
        }
        origin.put(value, sectors);
    }

    /** Lists a change of the sectors, unless an equilibrium meets the origin there, and returns where it lies. */
    private double addSectors(double value) {
        Bifurcation change = Bifurcation.of(CurveKind.SECTORS, value, new double[2]);
        Optional<Bifurcation> meeting = equilibria.points().stream()
                .filter(point -> point.kind() == CurveKind.BOUNDARY || point.isBranching())
                .filter(point -> point.isAt(change, line, MEETING))
                .findFirst();
        if (meeting.isEmpty()) {
            points.add(change);
        }
        return meeting.orElse(change).value();
    }

    /** The loop may be gone at the other value, and have turned before it went. */
    private void findBalance(SaddlePolygon polygon, double from, double to) {
        DoublePredicate same = value -> moved(polygon, value)
                .filter(loop -> excess(loop, value) * polygon.attraction(1) > 0)
                .isPresent();
        if (same.test(to)) {
            return;
        }
        double value = bisect(from, to, same).fails();
        moved(polygon, value)
                .filter(loop -> Math.abs(excess(loop, value)) < BranchSpectrum.LOCATED)
                .map(loop -> new Bifurcation(CurveKind.NEUTRAL_LOOP, value, loop.corners(), 0, Optional.empty()))
                .filter(point -> points.stream()
                        .noneMatch(old -> old.kind() == point.kind() && old.isAt(point, line, Bifurcation.SAME)))
                .ifPresent(points::add);
    }

    /** The loop of as many saddles that lies nearest to this one, at another value. */
    private Optional<SaddlePolygon> moved(SaddlePolygon polygon, double value) {
        List<double[]> corners = polygon.corners();
        return SaddlePolygon.all(space(value)).stream()
                .filter(other -> other.corners().size() == corners.size())
                .min(Comparator.comparingDouble(other -> corners.stream()
                        .mapToDouble(corner -> other.corners().stream()
                                .mapToDouble(each -> line.space().distance(corner, each))
                                .min()
                                .orElse(0))
                        .sum()));
    }

    private double excess(SaddlePolygon polygon, double value) {
        return SaddlePolygon.excess(polygon.corners().stream()
                .map(corner -> line.field().jacobian(corner, line.parameters(value)))
                .toList());
    }

    /** Where the origin or a loop begins to attract. */
    List<Bifurcation> points() {
        return points;
    }

    /** The branches of equilibria, with those of a singular origin first. */
    List<Branch<BranchEquilibrium>> branches() {
        return branches;
    }

    /** Where the origin ceases to be an equilibrium. */
    List<Unresolved> unresolved() {
        return unresolved;
    }

    private void addOriginBranches() {
        TreeMap<Double, BranchEquilibrium> samples = new TreeMap<>();
        for (Branch<BranchEquilibrium> branch : equilibria.branches()) {
            if (branch.samples().stream().allMatch(BoundaryAttractors::isOrigin)) {
                branch.samples().forEach(sample -> samples.put(sample.value(), sample));
                branches.remove(branch);
            }
        }
        List<Double> values = new ArrayList<>(origin.keySet());
        values.addAll(List.of(line.min(), line.max()));
        Set<Double> gaps = values.stream()
                .filter(value -> !samples.containsKey(value)
                        && sectors(value) == Sectors.NONE
                        && !SingularOrigin.rests(space(value)))
                .collect(Collectors.toSet());
        values.forEach(value -> samples.putIfAbsent(value, BranchEquilibrium.of(line, value, new double[2])));
        List<List<BranchEquilibrium>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        samples.forEach((value, sample) -> {
            if (gaps.contains(value)) {
                runs.add(new ArrayList<>());
            } else {
                runs.get(runs.size() - 1).add(sample.with(sectors(value)));
            }
        });
        runs.removeIf(List::isEmpty);
        for (int k = 0; k < runs.size(); k++) {
            List<BranchEquilibrium> run = runs.get(k);
            branches.add(k, new Branch<>(run, ending(run.get(0)), ending(run.get(run.size() - 1))));
        }
    }

    private EndReason ending(BranchEquilibrium end) {
        if (end.value() <= line.min() || end.value() >= line.max()) {
            return EndReason.RANGE;
        }
        unresolved.add(new Unresolved(
                end.value(), "The origin ceases to be an equilibrium here, where the rates have no derivative."));
        return EndReason.UNRESOLVED;
    }

    private static boolean isOrigin(BranchEquilibrium sample) {
        return IntStream.range(0, 2).allMatch(i -> sample.state()[i] == 0);
    }

    /** What the origin does at any value, by the nearest values that were looked at. */
    private Sectors sectors(double value) {
        Map.Entry<Double, Sectors> below = origin.floorEntry(value);
        Map.Entry<Double, Sectors> above = origin.ceilingEntry(value);
        return (below == null || below.getValue() == Sectors.CHANGING ? above : below).getValue();
    }
}
