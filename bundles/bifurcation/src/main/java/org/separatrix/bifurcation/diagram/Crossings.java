package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.continuation.Zeros;

/** The places where a branch meets other branches or leaves the feasible states, and the ways on to those branches. */
final class Crossings {
    /** A branch whose tangent has a smaller share of the parameter turns back there. */
    static final double TURNING = 1e-6;

    /**
     * The other branch is picked up this far from a crossing: there it is regular, and its tangent still leads to it.
     */
    static final double SWITCH = 1e-3;

    /** The logarithm of a determinant is cut off here, so that the product of two values is still a double. */
    private static final double LARGEST_LOG = 300;

    private final EquilibriumBranch branch;
    private final EquilibriumCurve curve;
    private final ParameterLine line;
    private final List<Heading> leads = new ArrayList<>();

    /** The steps in which a group passes through zero. Its equations have a branch point there that is known already. */
    private final Set<ContinuationStep> thresholds = new HashSet<>();

    Crossings(EquilibriumBranch branch, EquilibriumCurve curve) {
        this.branch = branch;
        this.curve = curve;
        line = curve.line();
    }

    /** Finds them all, and tells the branch. */
    List<Heading> find(CurvePoint first, CurvePoint middle) {
        Set<Integer> grouped = new HashSet<>();
        for (int i = 0; i < line.field().dimension(); i++) {
            if (line.field().hasFactor(i) && curve.subspace().has(i)) {
                findLosses(i);
            } else if (!curve.subspace().has(i) && !grouped.contains(i)) {
                findInvasions(i);
                if (!line.field().hasFactor(i)) {
                    grouped.addAll(invasion(curve.state(middle.u()), curve.value(middle.u()), i)
                            .group());
                }
            }
        }
        line.field().exhaustible().forEach(this::findBoundaries);
        findBranchPoints(first);
        return leads;
    }

    private InvadingGroups invasion(double[] x, double value, int state) {
        return InvadingGroups.of(line.field(), x, line.parameters(value), state);
    }

    /** Where an absent species or group becomes able to invade. */
    private void findInvasions(int state) {
        ToDoubleFunction<CurvePoint> test =
                point -> line.invasion(curve.value(point.u()), curve.state(point.u()), state);
        for (Zeros.Zero zero : branch.zeros(test, EquilibriumBranch.ZERO)) {
            BranchEquilibrium equilibrium = snapped(zero);
            if (isThreshold(equilibrium, state)) {
                branch.add(CurveKind.TRANSCRITICAL, zero.place(), equilibrium);
                if (line.shows(equilibrium.state(), equilibrium.value())) {
                    if (line.field().hasFactor(state)) {
                        double[] present = equilibrium.state().clone();
                        present[state] = 1;
                        lead(present, equilibrium);
                    }
                    leads.addAll(invasion(equilibrium.state(), equilibrium.value(), state)
                            .leads(line, equilibrium));
                }
            }
        }
    }

    /** Where a present species passes through zero. */
    private void findLosses(int species) {
        int coordinate = curve.subspace().coordinate(species);
        double size = line.space().size(species);
        for (Zeros.Zero zero : branch.zeros(point -> point.u()[coordinate] / size, EquilibriumBranch.ZERO)) {
            double[] state = snapped(zero).state();
            state[species] = 0;
            BranchEquilibrium equilibrium =
                    BranchEquilibrium.of(line, curve.value(zero.point().u()), state);
            if (!isThreshold(equilibrium, species) || jumps(equilibrium, species, branch.arc(zero.place()))) {
                branch.add(CurveKind.BOUNDARY, zero);
            } else {
                branch.add(CurveKind.TRANSCRITICAL, zero.place(), equilibrium);
                lead(state, equilibrium);
            }
        }
    }

    private boolean isThreshold(BranchEquilibrium equilibrium, int state) {
        return Math.abs(line.invasion(equilibrium.value(), equilibrium.state(), state)) < BranchSpectrum.LOCATED;
    }

    /**
     * Whether the growth rate of a species that is lost jumps away from zero, since the rates have no derivative within
     * the step. Their slopes are then so steep that any rate passes for a threshold.
     */
    private boolean jumps(BranchEquilibrium equilibrium, int species, ContinuationStep arc) {
        double[] x = equilibrium.state();
        double[] p = line.parameters(equilibrium.value());
        double[] step = curve.state(Vectors.along(arc.to().u(), -1, arc.from().u()));
        return Math.abs(line.field().growth(x, p, species))
                        > BranchSpectrum.LOCATED * line.field().pace()
                && line.space().isSingular(line.field().without(x, j -> Math.abs(x[j]) <= Math.abs(step[j])), p);
    }

    /** The equilibrium at a zero, without the states that are rounding there and far larger a step away. */
    private BranchEquilibrium snapped(Zeros.Zero zero) {
        double[] state = curve.state(zero.point().u());
        double[] less = vanished(branch.arc(zero.place()), state);
        Arrays.setAll(
                state,
                j -> Math.abs(state[j]) < EquilibriumBranch.NOISE * line.space().size(j) ? less[j] : state[j]);
        return BranchEquilibrium.of(line, curve.value(zero.point().u()), state);
    }

    /** A point of a step, with zeros for the states that pass through zero about there and can stay absent. */
    private double[] vanished(ContinuationStep arc, double[] state) {
        double[] from = curve.state(arc.from().u());
        double[] to = curve.state(arc.to().u());
        return line.field()
                .without(
                        state,
                        j -> Math.abs(state[j]) <= EquilibriumBranch.VANISHING * (Math.abs(from[j]) + Math.abs(to[j])));
    }

    /** Where a population with no factor passes through zero: alone at a boundary, or with its group at a threshold. */
    private void findBoundaries(int state) {
        ToDoubleFunction<CurvePoint> test =
                point -> line.space().populations(curve.state(point.u()), curve.parameters(point.u()))[state];
        for (Zeros.Zero zero : branch.zeros(test, ContinuationSpace.NEGATIVE)) {
            ContinuationStep arc = branch.arc(zero.place());
            if (thresholds.contains(arc)) {
                continue;
            }
            double before = test.applyAsDouble(arc.from());
            double after = test.applyAsDouble(arc.to());
            // Newton's method is singular at a threshold, so the chord of the step is the safer guess.
            double[] u = before * after < 0
                    ? Vectors.along(
                            arc.from().u(),
                            before / (before - after),
                            Vectors.along(arc.to().u(), -1, arc.from().u()))
                    : zero.point().u();
            Optional<BranchEquilibrium> crossing =
                    threshold(arc, u, line.field().keptAs(state));
            if (crossing.isPresent()) {
                thresholds.add(arc);
                branch.add(CurveKind.TRANSCRITICAL, zero.place(), crossing.get());
                lead(crossing.get().state(), crossing.get());
            } else {
                branch.add(CurveKind.BOUNDARY, zero);
            }
        }
    }

    /** The threshold of a state's group near a point of a step, solved for in the subspace that lacks the group. */
    private Optional<BranchEquilibrium> threshold(ContinuationStep arc, double[] u, int state) {
        double[] x = vanished(arc, curve.state(u));
        EquilibriumCurve without = EquilibriumCurve.holding(line, x);
        if (state < 0 || without.subspace().has(state)) {
            return Optional.empty();
        }
        return InvadingGroups.threshold(without, without.subspace().restrict(x, curve.value(u)), state)
                .filter(equilibrium -> Vectors.distance(
                                curve.subspace().restrict(equilibrium.state(), equilibrium.value()),
                                u,
                                arc.from().weights())
                        < arc.length());
    }

    /** Notes the branch through an equilibrium that has the species of another point. */
    private void lead(double[] other, BranchEquilibrium equilibrium) {
        if (line.shows(equilibrium.state(), equilibrium.value())) {
            EquilibriumCurve.holding(line, other)
                    .through(equilibrium.state(), equilibrium.value())
                    .ifPresent(leads::add);
        }
    }

    /** Where another branch of the same subspace crosses: the derivative, bordered by the tangent, turns singular. */
    private void findBranchPoints(CurvePoint first) {
        double reference = ((DenseLinearization) first.linearization()).logVolume();
        ToDoubleFunction<CurvePoint> test = point -> {
            double logarithm = ((DenseLinearization) point.linearization()).logVolume() - reference;
            return point.orientation() * Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, logarithm)));
        };
        for (Zeros.Zero zero : branch.zeros(test, 0)) {
            if (thresholds.contains(branch.arc(zero.place()))) {
                continue;
            }
            double[] u = zero.point().u();
            double[] weights = zero.point().weights();
            MooreSystem system = new MooreSystem(curve::jet, u, weights, new double[] {1});
            double[] solution = system.solve(u);
            List<double[]> tangents = solution == null ? List.of() : system.tangents(solution);
            if (solution == null || tangents.isEmpty()) {
                branch.singular().add(Bifurcation.of(CurveKind.TRANSCRITICAL, curve.value(u), curve.state(u)));
                continue;
            }
            int n = curve.subspace().dimension();
            boolean turns = tangents.stream().anyMatch(tangent -> Math.abs(tangent[n] * weights[n]) < TURNING);
            BranchEquilibrium equilibrium = BranchEquilibrium.of(
                    line, curve.value(solution), line.space().snapped(curve.state(solution)));
            branch.add(turns ? CurveKind.PITCHFORK : CurveKind.TRANSCRITICAL, zero.place(), equilibrium);
            for (double[] tangent : tangents) {
                double[] crossing = curve.subspace().restrict(equilibrium.state(), equilibrium.value());
                leads.add(new Heading(curve, Vectors.along(crossing, SWITCH, tangent), tangent));
                leads.add(new Heading(curve, Vectors.along(crossing, -SWITCH, tangent), tangent));
            }
        }
    }
}
