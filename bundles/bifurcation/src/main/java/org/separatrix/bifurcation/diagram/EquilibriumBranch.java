package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Zeros;

/** One smooth curve of equilibria, followed through feasible and infeasible states alike, and what happens on it. */
final class EquilibriumBranch {

    /**
     * An equilibrium is followed until it is so many sizes away; beyond, the ordinary terms of its rates are rounding.
     */
    private static final double FARTHEST = 1e9;

    /** The rounding of a component of a unit tangent, and of a population beside its size. */
    static final double NOISE = 1e-10;

    /** An eigenvalue or a state vanishes at a point if it is this share of what it is at the ends of the step. */
    static final double VANISHING = 1e-2;

    /** The rounding of what is solved for in its own right: a species with a factor, and its growth rate. */
    static final double ZERO = NOISE / 100;

    /** A slope must stand clear of the rounding, or a vertical branch would turn at every step. */
    private static final double TURN_NOISE = 3 * NOISE;

    /** A branch that ends so many sizes away has grown through enough decades for a law to be fitted to it. */
    private static final double ESCAPING = 1e4;

    /** A branch of no more steps may lie all within the tip of a fold. */
    private static final int FEWEST_VERTICAL = 3;

    /** A run that is no longer is one point: the feasible part of a branch that only touches the boundary. */
    private static final double POINTLIKE = 1e-8;

    private final EquilibriumCurve curve;
    private final ParameterLine line;
    private final Monitor overtime;
    private final Trace trace;
    private final Map<double[], BranchEquilibrium> examined = new IdentityHashMap<>();
    private final TreeMap<Double, BranchEquilibrium> samples = new TreeMap<>();
    private final List<Bifurcation> points = new ArrayList<>();
    private final List<Zeros.Zero> folds = new ArrayList<>();
    private final List<Bifurcation> singular = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();
    private final List<Heading> leads = new ArrayList<>();
    private final EndReason beginning;
    private final EndReason ending;

    /** A species that is present in the subspace but zero all along, or -1. */
    private final int idle;

    /** Follows it while the monitor has time, and examines it while the overtime has. */
    EquilibriumBranch(EquilibriumCurve curve, CurvePoint start, Monitor monitor, Monitor overtime) {
        this.overtime = overtime;
        this.curve = curve;
        line = curve.line();
        trace = Trace.through(
                start.slope(curve.subspace().dimension()) < 0 ? start.reversed() : start,
                StepControl.DEFAULT,
                this::margin,
                this::isFarEnough,
                monitor);
        trace.points().forEach(point -> samples.put((double) samples.size(), sample(point)));
        idle = idleSpecies();
        if (idle < 0) {
            leads.addAll(new Crossings(this, curve)
                    .find(trace.first(), trace.points().get(trace.arcs().size() / 2)));
            folds.addAll(zeros(this::slope, 0));
            folds.forEach(zero -> add(CurveKind.FOLD, zero));
            if (overtime.isOutOfTime()) {
                // A fold may be the side of a crossing that was not found, and a crossing a pitchfork.
                points.clear();
            }
            new EigenvalueEvents(this).find(line.field().dimension());
        } else {
            samples.values().forEach(this::leadWithoutIdle);
        }
        if (overtime.isOutOfTime()) {
            singular.clear();
        }
        beginning = end(trace.reversed());
        ending = end(trace);
    }

    /** The branch is that of a smaller subspace, and is followed there. */
    private void leadWithoutIdle(BranchEquilibrium sample) {
        double[] state = sample.state();
        double[] x = line.field()
                .without(
                        state,
                        i -> i == idle
                                || Math.abs(state[i]) < NOISE * line.space().size(i));
        if (line.shows(x, sample.value())) {
            EquilibriumCurve.holding(line, x).through(x, sample.value()).ifPresent(leads::add);
        }
    }

    /** The eigenvalues are taken step by step, so that the time limit is kept where they cost more than the steps. */
    private boolean isFarEnough(ContinuationStep arc) {
        return line.space().magnitude(sample(arc.to()).state()) > Math.max(FARTHEST, magnitude(arc.from()));
    }

    private double margin(CurvePoint point) {
        return Math.min(
                line.margin(curve.value(point.u())), line.field().ranges().confinement(curve.state(point.u()), false));
    }

    /** The parameter's share of the tangent, which is known less well near a crossing. */
    private double slope(CurvePoint point) {
        double slope = point.slope(curve.subspace().dimension());
        return Math.abs(slope)
                                * Math.max(
                                        Crossings.TURNING, point.linearization().regularity())
                        > TURN_NOISE
                ? slope
                : 0;
    }

    private double magnitude(CurvePoint point) {
        return line.space().magnitude(curve.state(point.u()));
    }

    BranchEquilibrium sample(CurvePoint point) {
        return examined.computeIfAbsent(point.u(), curve::equilibrium);
    }

    List<Zeros.Zero> zeros(ToDoubleFunction<CurvePoint> test, double noise) {
        return Zeros.along(
                trace,
                point -> magnitude(point) > ContinuationSpace.FAR ? Double.NaN : test.applyAsDouble(point),
                noise,
                overtime);
    }

    void add(CurveKind kind, Zeros.Zero zero) {
        add(kind, zero.place(), sample(zero.point()));
    }

    void add(CurveKind kind, double place, BranchEquilibrium sample) {

        // At a corner of the equations a branch turns although no eigenvalue vanishes.
        boolean critical = (kind == CurveKind.FOLD || kind == CurveKind.TRANSCRITICAL || kind == CurveKind.PITCHFORK)
                && sample.spectrum().least(0) < VANISHING * leastAround(place, 0);
        if (critical || kind == CurveKind.HOPF) {
            samples.put(place, sample.with(sample.spectrum().critical(!critical)));
        } else {
            samples.putIfAbsent(place, sample);
        }
        points.add(Bifurcation.of(kind, sample.value(), sample.state()));
    }

    /** The k-th least modulus of an eigenvalue, at that end of a place's step where it is larger. */
    double leastAround(double place, int k) {
        ContinuationStep arc = arc(place);
        return Math.max(
                sample(arc.from()).spectrum().least(k),
                sample(arc.to()).spectrum().least(k));
    }

    /** Adds a sample at a place, if that is on the branch. */
    void refine(double place) {
        CurvePoint point = place > 0 && place < trace.arcs().size() ? arc(place).at(place % 1) : null;
        if (point != null) {
            samples.putIfAbsent(place, sample(point));
        }
    }

    ContinuationStep arc(double place) {
        return trace.arcs().get(Math.min(trace.arcs().size() - 1, (int) place));
    }

    private EndReason end(Trace towards) {
        CurvePoint last = towards.last();
        BranchEquilibrium sample = sample(last);
        if (towards.ending() == Trace.End.CLOSED) {
            return EndReason.CLOSED;
        }
        Optional<Bifurcation> escape = magnitude(last) > ESCAPING ? Escape.of(curve, towards) : Optional.empty();
        boolean shown = line.shows(sample.state(), curve.value(last.u()));
        if (escape.isPresent()) {
            if (shown && !isVertical()) {
                points.add(escape.get());
            }
            return EndReason.ESCAPE;
        }
        if (towards.ending() == Trace.End.EDGE || margin(last) < ParameterLine.RESOLUTION) {
            return EndReason.RANGE;
        }
        if (shown) {
            String why = towards.ending() == Trace.End.STOPPED
                    ? "it is over 1e9 times its usual size"
                    : EndReason.failure(towards.ending());
            unresolved.add(new Unresolved(sample.value(), "A branch of equilibria ends here: " + why + "."));
        }
        return EndReason.UNRESOLVED;
    }

    /** Whether the parameter is the same all along: the branch is a curve of equilibria of one system. */
    boolean isVertical() {
        return trace.arcs().size() > FEWEST_VERTICAL && trace.points().stream().allMatch(point -> slope(point) == 0);
    }

    /** Whether the branch passes through a point of a curve. */
    boolean passes(EquilibriumCurve other, CurvePoint point) {
        return other.subspace().equals(curve.subspace()) && trace.passes(point.position());
    }

    /** The branch's equilibria at a value of the parameter. A step that holds a fold may pass it twice. */
    List<BranchEquilibrium> at(double value) {
        ToDoubleFunction<CurvePoint> offset = point -> curve.value(point.u()) - value;
        List<BranchEquilibrium> found = new ArrayList<>();
        for (ContinuationStep arc : trace.arcs()) {
            List<ContinuationStep.Place> cuts = new ArrayList<>(List.of(new ContinuationStep.Place(0, arc.from())));
            folds.stream()
                    .filter(fold -> arc(fold.place()) == arc)
                    .forEach(fold -> cuts.add(new ContinuationStep.Place(fold.place() % 1, fold.point())));
            cuts.add(new ContinuationStep.Place(1, arc.to()));
            for (int k = 1; k < cuts.size(); k++) {
                if (offset.applyAsDouble(cuts.get(k - 1).point()) < 0
                        != offset.applyAsDouble(cuts.get(k).point()) < 0) {
                    CurvePoint point =
                            arc.zero(offset, cuts.get(k - 1), cuts.get(k)).point();
                    found.add(BranchEquilibrium.of(line, value, curve.state(point.u())));
                }
            }
        }
        return found;
    }

    /** The stretches that the diagram shows. */
    List<Branch<BranchEquilibrium>> branches() {
        List<Branch<BranchEquilibrium>> branches = new ArrayList<>();
        if (idle >= 0) {
            return branches;
        }
        List<BranchEquilibrium> run = new ArrayList<>();
        EndReason from = beginning;
        for (BranchEquilibrium sample : samples.values()) {
            if (sample.feasible() || line.space().allEquilibria()) {
                run.add(sample);
            } else {
                keep(new Branch<>(run, from, EndReason.EXTINCTION), branches);
                run.clear();
                from = EndReason.EXTINCTION;
            }
        }
        keep(new Branch<>(run, from, ending), branches);
        return branches;
    }

    /** A species whose growth rate is zero all along a branch without it makes that branch a solution here too. */
    private int idleSpecies() {
        return IntStream.range(0, line.field().dimension())
                .filter(i -> curve.subspace().has(i))
                .filter(i -> samples.values().stream()
                        .allMatch(sample -> Math.abs(sample.state()[i])
                                < ZERO * line.space().size(i)))
                .filter(line.field()::hasFactor)
                .findFirst()
                .orElse(-1);
    }

    private void keep(Branch<BranchEquilibrium> branch, List<Branch<BranchEquilibrium>> branches) {
        List<BranchEquilibrium> run = branch.samples();
        if (run.stream()
                .anyMatch(sample ->
                        line.space().distance(sample.state(), run.get(0).state()) > POINTLIKE
                                || Math.abs(sample.value() - run.get(0).value())
                                        > POINTLIKE * line.scale(sample.value()))) {
            branches.add(run.get(0).value() > run.get(run.size() - 1).value() ? branch.reversed() : branch);
        }
    }

    /** The special points, of which some may be listed twice or be no more than a side of another. */
    List<Bifurcation> points() {
        return points;
    }

    /** Where a real eigenvalue changes sign. Each must turn out to be one of the special points. */
    List<Bifurcation> singular() {
        return singular;
    }

    List<Unresolved> unresolved() {
        return unresolved;
    }

    /** Guesses of points on the branches that cross this one. */
    List<Heading> leads() {
        return leads;
    }
}
