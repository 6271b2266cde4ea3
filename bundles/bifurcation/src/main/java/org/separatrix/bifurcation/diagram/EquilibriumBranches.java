package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ExtendedDeadline;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.toolbox.linear.Dense;

/** All the branches of equilibria along a line: those through the seeds, and those that cross them. */
final class EquilibriumBranches {

    /** With n species there may be 2ⁿ branches; more than this no figure can show. */
    private static final int MOST_BRANCHES = 200;

    /** Below this, the equations at a seed depend on one another, and its branch is no curve. */
    static final double REGULAR = 1e-10;

    /** A few seeds may fall on crossings; more than this lie on a surface of equilibria. */
    private static final int MOST_CROWDED = 5;

    /** Newton's method is singular at a crossing, so what is located near one is known only this well. */
    private static final double AT_CROSSING = 2e-5;

    /** A true fold may lie very close to a transcritical point, so only one this near makes it a pitchfork. */
    private static final double AT_PITCHFORK = Bifurcation.SAME / 10;

    /** The starts for each pair of states: several for every kind of start and every likely set of absent species. */
    private static final int STARTS = 240;

    /** Beyond so many pairs the starts cost more than they find, and crossings lead to the other branches. */
    private static final int MOST_PAIRS = 3;

    /** With few states, an infeasible branch is cheap to follow, and may turn feasible between the seeds. */
    private static final int FEW_STATES = 3;

    private final ParameterLine line;
    private final List<EquilibriumBranch> followed = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();
    private final List<Bifurcation> points = new ArrayList<>();

    /** The percentages of the range at which a seed was not isolated. */
    private final TreeSet<Long> crowded = new TreeSet<>();

    /** The most stable come first, so that a limit leaves out what matters least. */
    private final Queue<Lead> leads =
            new PriorityQueue<>(Comparator.comparingInt(Lead::instability).thenComparingInt(Lead::order));

    private int offered;

    private record Lead(Heading heading, int instability, int order) {}

    /** Follows the branches through scattered seeds, and through equilibria that are known. */
    EquilibriumBranches(ParameterLine line, List<Hit> known, Monitor monitor) {
        this.line = line;
        List<Hit> seeds = new ArrayList<>(known);
        seeds.addAll(MultistartNewton.along(
                line, STARTS * Math.min(MOST_PAIRS, (line.field().dimension() + 1) / 2), monitor));
        extend(seeds, monitor);
    }

    ParameterLine line() {
        return line;
    }

    /** Follows the branches through these equilibria too. */
    void extend(List<Hit> hits, Monitor monitor) {
        Monitor overtime = new ExtendedDeadline(monitor);
        for (Hit hit : hits) {
            boolean wanted = line.field().dimension() <= FEW_STATES || line.shows(hit.state(), hit.value());
            if (wanted && line.space().magnitude(hit.state()) < ContinuationSpace.FAR && !monitor.isOutOfTime()) {
                EquilibriumCurve.holding(line, hit.state())
                        .through(hit.state(), hit.value())
                        .ifPresent(this::offer);
            }
        }
        while (!leads.isEmpty() && followed.size() < MOST_BRANCHES && !monitor.isOutOfTime()) {
            monitor.checkCancelled();
            follow(leads.remove().heading(), monitor, overtime);
        }
        unresolved.clear();
        followed.forEach(branch -> unresolved.addAll(branch.unresolved()));
        if (!leads.isEmpty() || monitor.isOutOfTime()) {
            String why = monitor.isOutOfTime() ? "the time limit was reached" : "there are over " + MOST_BRANCHES;
            double[] u = leads.isEmpty()
                    ? new double[] {line.min()}
                    : leads.element().heading().u();
            unresolved.add(
                    new Unresolved(u[u.length - 1], "Not every branch of equilibria was followed: " + why + "."));
        }
        if (crowded.size() > MOST_CROWDED) {
            unresolved.add(new Unresolved(
                    line.side().value(Math.max(0, crowded.first() / 100.0)),
                    "Some equilibria are not isolated, all along the range, and are not followed. If a total is"
                            + " conserved, give its states start values."));
        }
        collect(monitor.isOutOfTime());
    }

    private void offer(Heading heading) {
        EquilibriumCurve curve = (EquilibriumCurve) heading.curve();
        BranchEquilibrium equilibrium = curve.equilibrium(heading.u());
        leads.add(new Lead(
                heading, equilibrium.feasible() ? equilibrium.spectrum().unstable() : Integer.MAX_VALUE, offered++));
    }

    private void follow(Heading lead, Monitor monitor, Monitor overtime) {
        EquilibriumCurve curve = (EquilibriumCurve) lead.curve();
        double[] u = lead.u();
        Linearization linear = curve.linearize(u);
        if (linear != null
                && linear.regularity() < REGULAR
                && line.space().shows(curve.state(u), curve.parameters(u))
                && !isBesideSingularOrigin(curve, u)) {
            crowded.add(Math.round(100 * line.side().fraction(curve.value(u))));
        }
        CurvePoint start = Corrector.correct(lead);
        if (start == null
                || offerInSmallerSubspace(curve, start.u())
                || line.margin(curve.value(start.u())) < Corrector.TOLERANCE
                || line.field().ranges().confinement(curve.state(start.u()), false) <= 0
                || start.linearization().regularity() < REGULAR
                || isBesideSingularOrigin(curve, start.u())
                || Double.isNaN(Dense.norm(line.field().rates(curve.state(start.u()), curve.parameters(start.u()))))
                || followed.stream().anyMatch(branch -> branch.passes(curve, start))) {
            return;
        }
        EquilibriumBranch branch = new EquilibriumBranch(curve, start, monitor, overtime);
        followed.add(branch);
        branch.leads().stream().takeWhile(next -> !overtime.isOutOfTime()).forEach(this::offer);
    }

    /** All the rates are small there, and Newton's method may take that for an equilibrium. */
    private boolean isBesideSingularOrigin(EquilibriumCurve curve, double[] u) {
        double[] x = curve.state(u);
        return curve.subspace().dimension() > 0
                && line.space().distance(new double[x.length], x) < ContinuationSpace.VANISHING
                && line.space().isSingular(x, curve.parameters(u));
    }

    /** Where a group has no factor, the branch without it solves its equations too. Says whether that is the one at hand, which is then followed in its own subspace. */
    private boolean offerInSmallerSubspace(EquilibriumCurve curve, double[] u) {
        double[] x = line.space().snapped(curve.state(u));
        InvariantSubspace subspace = InvariantSubspace.of(line.field(), x);
        // The branch of a species with a factor may be taken up at its very threshold, where all that it feeds is zero
        // too.
        int[] lost = IntStream.range(0, x.length)
                .filter(i -> curve.subspace().has(i) && !subspace.has(i))
                .toArray();
        if (lost.length == 0 || Arrays.stream(lost).anyMatch(line.field()::hasFactor)) {
            return false;
        }
        new EquilibriumCurve(line, subspace).through(x, curve.value(u)).ifPresent(this::offer);
        return true;
    }

    /** Lists each point once. A branch that turns at a crossing makes it a pitchfork, and has no fold there. */
    private void collect(boolean hurried) {
        points.clear();
        List<Bifurcation> found = followed.stream()
                .flatMap(branch -> branch.points().stream())
                .filter(point -> point.kind() == CurveKind.ESCAPE || isShown(point))
                .toList();
        List<Bifurcation> crossings =
                found.stream().filter(Bifurcation::isBranching).toList();
        for (Bifurcation point : found) {
            Bifurcation kept = point;
            if (point.isBranching()) {
                if (hurried
                        && crossings.stream()
                                        .filter(other -> other.isAt(point, line, AT_CROSSING))
                                        .count()
                                < 2) {
                    // Only the other branch tells a pitchfork from a transcritical point.
                    continue;
                }
                boolean turns = found.stream().anyMatch(other -> other.kind() == CurveKind.FOLD && isOn(other, point));
                kept = point.as(turns ? CurveKind.PITCHFORK : CurveKind.TRANSCRITICAL);
            } else if ((point.kind() == CurveKind.FOLD || point.kind() == CurveKind.BOUNDARY)
                    && crossings.stream().anyMatch(crossing -> isOn(point, crossing))) {
                continue;
            }
            if (point.kind() == CurveKind.FOLD && found.stream().anyMatch(other -> isSingularEnd(other, point))) {
                // The branch turns as it passes through a singular origin, where it meets no feasible equilibrium.
                continue;
            }
            Bifurcation next = kept;
            if (points.stream().noneMatch(old -> old.kind() == next.kind() && old.isAt(next, line, Bifurcation.SAME))) {
                points.add(next);
            }
        }
        followed.forEach(branch -> check(branch, crossings));
    }

    private boolean isSingularEnd(Bifurcation end, Bifurcation near) {
        return end.kind() == CurveKind.BOUNDARY
                && near.isAt(end, line, AT_CROSSING)
                && line.space().isSingular(end.state(), line.parameters(end.value()));
    }

    private boolean isShown(Bifurcation point) {
        return line.shows(point.state(), point.value());
    }

    private boolean isOn(Bifurcation point, Bifurcation crossing) {
        boolean sharp = point.kind() == CurveKind.FOLD && crossing.kind() != CurveKind.PITCHFORK;
        return point.isAt(crossing, line, sharp ? AT_PITCHFORK : AT_CROSSING);
    }

    /** Every change of sign of a real eigenvalue must be a fold or a crossing. */
    private void check(EquilibriumBranch branch, List<Bifurcation> crossings) {
        for (Bifurcation change : branch.singular()) {
            if (isShown(change)
                    && Stream.concat(points.stream(), crossings.stream())
                            .filter(point -> point.isBranching()
                                    || point.kind() == CurveKind.FOLD
                                    || point.kind() == CurveKind.BOUNDARY)
                            .noneMatch(point -> point.isAt(change, line, AT_CROSSING))) {
                unresolved.add(new Unresolved(
                        change.value(),
                        "An eigenvalue changes sign at no fold or simple crossing, as with a symmetry or a switch in"
                                + " the equations; branches that start here may be missing."));
            }
        }
        if (branch.isVertical() && !branch.branches().isEmpty()) {
            unresolved.add(new Unresolved(
                    branch.branches().get(0).samples().get(0).value(),
                    "There is a whole curve of equilibria at this value."));
        }
    }

    /** Every known equilibrium at a value of the parameter, shown or not. */
    List<BranchEquilibrium> at(double value) {
        return followed.stream().flatMap(branch -> branch.at(value).stream()).toList();
    }

    /** The branches that the diagram shows, those with fewest species first. */
    List<Branch<BranchEquilibrium>> branches() {
        return followed.stream()
                .flatMap(branch -> branch.branches().stream())
                .sorted(Comparator.comparing(
                        EquilibriumBranches::middle,
                        Comparator.<double[]>comparingLong(x -> Arrays.stream(x)
                                        .filter(value -> value != 0)
                                        .count())
                                .thenComparing(Arrays::compare)))
                .toList();
    }

    private static double[] middle(Branch<BranchEquilibrium> branch) {
        return branch.samples().get(branch.samples().size() / 2).state();
    }

    List<Bifurcation> points() {
        return points;
    }

    List<Unresolved> unresolved() {
        return unresolved;
    }
}
