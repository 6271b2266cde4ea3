package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Zeros;
import org.separatrix.numerics.periodic.Collocation;
import org.separatrix.numerics.periodic.PeriodicOrbits;

/** One branch of cycles, followed from a departure, and what happens on it. */
final class CycleBranch {
    /** Folds and multipliers are sought between the steps, so these can be longer than those of equilibria. */
    private static final StepControl STEPS = new StepControl(0.12, 0.2, 1e-3, 1e-9, 3000);

    /** A branch that turns by less than this share of its tangent is upright within the error, as in a canard. */
    private static final double UPRIGHT = 1e-8;

    private final ParameterLine line;
    private final BranchSwitch departure;
    private final Monitor grace;
    private final Trace trace;
    private final EndReason beginning;
    private final EndReason ending;
    private final TreeMap<Double, BranchCycle> samples = new TreeMap<>();
    private final List<Double> places = new ArrayList<>();
    private final List<Bifurcation> points = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();
    private final List<BranchSwitch> leads = new ArrayList<>();

    CycleBranch(
            ParameterLine line,
            EquilibriumBranches equilibria,
            BranchSwitch departure,
            CurvePoint start,
            Monitor monitor,
            Monitor grace) {
        this.grace = grace;
        this.line = line;
        this.departure = departure;
        BranchEnd ahead = new BranchEnd(line, equilibria);
        Trace forward = Trace.forward(start, STEPS, this::margin, ahead, monitor);
        ending = end(forward, ahead, monitor);
        if (departure.origin().isPresent() || ending == EndReason.CLOSED) {
            trace = forward;
            beginning = ending == EndReason.CLOSED ? ending : departure.beginning();
        } else {
            BranchEnd behind = new BranchEnd(line, equilibria);
            Trace backward = Trace.forward(start.reversed(), STEPS, this::margin, behind, monitor);
            trace = forward.after(backward);
            beginning = end(backward, behind, monitor);
        }
        trace.points().forEach(point -> samples.put((double) samples.size(), BranchCycle.at(point)));
        if (BranchCycle.at(start).chart().dimension() <= 2) {
            zeros(1).forEach(zero -> add(CurveKind.CYCLE_FOLD, zero));
        } else {
            findFolds();
            findDoublingsAndTori();
            if (!grace.isOutOfTime()) {
                check();
            }
        }
        findInvasions();
    }

    private double margin(CurvePoint point) {
        BranchCycle cycle = BranchCycle.at(point);
        return Math.min(line.margin(cycle.value()), line.space().allEquilibria() ? 1 : cycle.feasibility());
    }

    private EndReason end(Trace towards, BranchEnd terminus, Monitor monitor) {
        EndReason end = terminus.ending(towards);
        BranchCycle last = BranchCycle.at(towards.last());
        terminus.limit().ifPresent(points::add);
        if (end == EndReason.UNRESOLVED) {
            unresolved.add(new Unresolved(
                    last.value(),
                    String.format(
                            Locale.ROOT,
                            "A branch of cycles ends here, at period %.6g: %s.",
                            last.period(),
                            terminus.reason())));
        } else if (end == EndReason.PERIOD_DOUBLING) {
            leads.add(BranchSwitch.through(
                    last.chart(),
                    last.orbit().parameters(),
                    last.period() / 2,
                    () -> phase -> last.orbit().at(phase / 2),
                    monitor));
        } else if (terminus.dying() >= 0
                && InvariantSubspace.of(line.field(), last.remnant()).dimension() > 1) {
            leads.add(BranchSwitch.without(line, last, monitor));
        }
        return end;
    }

    private List<Zeros.Zero> zeros(int sign) {
        return Zeros.along(trace, point -> Multipliers.at(point).passing(sign), Multipliers.NOISE, grace);
    }

    private Bifurcation add(CurveKind kind, Zeros.Zero zero) {
        BranchCycle cycle = BranchCycle.at(zero.point().light());
        samples.put(zero.place(), cycle);
        places.add(zero.place());
        points.add(Bifurcation.of(kind, cycle));
        return points.get(points.size() - 1);
    }

    /** A branch turns at a fold, unless another crosses it there. At a crossing the orientation flips. */
    private void findFolds() {
        List<Zeros.Zero> turns = new ArrayList<>(Zeros.along(trace, CycleBranch::slope, UPRIGHT, grace));
        for (int i = 0; i < trace.arcs().size(); i++) {
            ContinuationStep arc = trace.arcs().get(i);
            if (arc.from().orientation() * arc.to().orientation() < 0) {
                if (grace.isOutOfTime()) {
                    return;
                }
                double middle = i + 0.5;
                boolean turning = turns.removeIf(turn -> Math.abs(turn.place() - middle) < 1);
                cross(i, turning);
            }
        }
        turns.removeIf(
                turn -> isAtDoubling(turn, trace.first(), beginning) || isAtDoubling(turn, trace.last(), ending));
        if (trace.points().stream()
                .allMatch(point -> BranchCycle.at(point).orbit().floquet().integrated())) {
            // These multipliers are as good as those of the plane, and better than the tangent where the branch is
            // upright.
            turns = new ArrayList<>(zeros(1));
            turns.removeIf(turn -> places.stream().anyMatch(place -> Math.abs(turn.place() - place) < 1));
        }
        turns.stream().filter(this::isConfirmed).forEach(turn -> add(CurveKind.CYCLE_FOLD, turn));
    }

    /** At a fold a multiplier passes through 1. A turn at which none does, though all are known, is the error of the mesh. */
    private boolean isConfirmed(Zeros.Zero turn) {
        int step = (int) turn.place();
        double before =
                Multipliers.at(trace.arcs().get(Math.max(0, step - 1)).from()).passing(1);
        double after = Multipliers.at(trace.arcs()
                        .get(Math.min(trace.arcs().size() - 1, step + 1))
                        .to())
                .passing(1);
        return !(before * after > 0 && Math.abs(Multipliers.at(turn.point()).passing(1)) > 0.1);
    }

    private static double slope(CurvePoint point) {
        return point.slope(((Collocation) point.curve()).parameterIndex(0));
    }

    private static boolean isAtDoubling(Zeros.Zero zero, CurvePoint end, EndReason kind) {
        return kind == EndReason.PERIOD_DOUBLING
                && BranchCycle.at(zero.point()).orbit().alternation() < BranchEnd.HALVED
                && BranchCycle.at(zero.point()).distance(BranchCycle.at(end)) < BranchEnd.HALVED;
    }

    /** The mesh blurs a crossing, so its place is interpolated from the cycles on either side of the step. */
    private void cross(int step, boolean turning) {
        ContinuationStep arc = trace.arcs().get(step);
        ToDoubleFunction<CurvePoint> test =
                turning ? CycleBranch::slope : point -> Multipliers.at(point).passing(1);
        CurvePoint near = arc.zero(test).point();
        if (!(Math.abs(Multipliers.at(near).passing(1)) < 0.1)) {
            return;
        }
        List<CurvePoint> around = trace.points()
                .subList(Math.max(0, step - 1), Math.min(trace.arcs().size(), step + 2) + 1);
        double value = interpolate(around, test);
        double error = Math.abs(value - interpolate(List.of(arc.from(), arc.to()), test));
        List<Optional<CurvePoint>> others = Stream.of(1, -1)
                .map(side -> Optional.ofNullable(
                        PeriodicOrbits.fromBranchPoint(near, arc.from().tangent(), side)))
                .toList();
        boolean mirrored = others.stream()
                        .mapToDouble(other -> other.map(CycleBranch::slope).orElse(0.0))
                        .reduce(1, (a, b) -> a * b)
                > 0;
        BranchCycle cycle = BranchCycle.at(near.light());
        if (!(error < 1e-3 * line.scale(cycle.value()))) {
            value = cycle.value();
            error = 1e-3 * line.scale(value);
        }
        CurveKind kind = turning || mirrored ? CurveKind.PITCHFORK : CurveKind.TRANSCRITICAL;
        Bifurcation point = new Bifurcation(kind, value, List.of(cycle.peak()), error / 30, Optional.of(cycle));
        samples.put(step + 0.5, cycle);
        places.add(step + 0.5);
        points.add(point);
        others.forEach(other -> leads.add(BranchSwitch.at(point, departure.doublings(), () -> other.orElse(null))));
    }

    /** The parameter at which a test is zero, by Lagrange's polynomial in the values of the test. */
    private static double interpolate(List<CurvePoint> points, ToDoubleFunction<CurvePoint> test) {
        double[] tests = points.stream().mapToDouble(test).toArray();
        double sum = 0;
        for (int i = 0; i < tests.length; i++) {
            double term = BranchCycle.at(points.get(i)).value();
            for (int j = 0; j < tests.length; j++) {
                term *= i == j ? 1 : tests[j] / (tests[j] - tests[i]);
            }
            sum += term;
        }
        return sum;
    }

    private void findDoublingsAndTori() {
        for (Zeros.Zero zero : zeros(-1)) {
            // A multiplier may pass from 1 to -1 faster than can be resolved; a jump with no fold beside it is noise.
            if (Math.abs(Multipliers.at(zero.point()).passing(-1)) > 0.1
                    && places.stream().noneMatch(place -> Math.abs(place - zero.place()) < 1e-3)) {
                continue;
            }
            Bifurcation point = add(CurveKind.PERIOD_DOUBLING, zero);
            leads.add(
                    BranchSwitch.at(point, departure.doublings() + 1, () -> PeriodicOrbits.fromDoubling(zero.point())));
        }
        for (Zeros.Zero zero : Zeros.along(trace, point -> Multipliers.at(point).pairing(), Multipliers.NOISE, grace)) {
            if (!Double.isNaN(Multipliers.at(zero.point()).rotation())) {
                add(CurveKind.TORUS, zero);
            }
        }
    }

    private void findInvasions() {
        for (int species : new TransverseMultipliers(samples.firstEntry().getValue()).invaders()) {
            for (Zeros.Zero zero :
                    Zeros.along(trace, point -> BranchCycle.at(point).invasion(species), Multipliers.NOISE, grace)) {
                Bifurcation point = add(CurveKind.TRANSCRITICAL, zero);
                leads.add(BranchSwitch.invading(line, point, species, 1, departure.doublings()));
                if (line.space().allEquilibria() || line.field().isSigned(species)) {
                    leads.add(BranchSwitch.invading(line, point, species, -1, departure.doublings()));
                }
            }
        }
    }

    /** The number of multipliers outside the unit circle may change only at a special point. */
    private void check() {
        for (int i = 0; i < trace.arcs().size(); i++) {
            ContinuationStep arc = trace.arcs().get(i);
            int before = Multipliers.at(
                            i == 0 ? arc.from() : trace.arcs().get(i - 1).to())
                    .unstable();
            int after = Multipliers.at(arc.to()).unstable();
            double middle = i + 0.5;
            if (before != after
                    && Math.min(before, after) >= 0
                    && Math.abs(slope(arc.to())) > 100 * UPRIGHT
                    && places.stream().noneMatch(place -> Math.abs(place - middle) <= 1)) {
                unresolved.add(new Unresolved(
                        BranchCycle.at(arc.to()).value(),
                        "Several multipliers of a cycle cross the unit circle together near here."));
            }
        }
    }

    /** Whether a cycle lies on this branch. */
    boolean passes(CurvePoint point) {
        return BranchCycle.at(point)
                        .chart()
                        .matches(BranchCycle.at(trace.first()).chart())
                && trace.passes(point.position());
    }

    /** Whether the branch has a cycle of about this period at about this value. */
    boolean hasAbout(double value, double period) {
        double room = 1e-6 * line.scale(value);
        return trace.arcs().stream().anyMatch(arc -> {
            BranchCycle from = BranchCycle.at(arc.from());
            BranchCycle to = BranchCycle.at(arc.to());
            return value > Math.min(from.value(), to.value()) - room
                    && value < Math.max(from.value(), to.value()) + room
                    && period > 0.99 * Math.min(from.period(), to.period())
                    && period < 1.01 * Math.max(from.period(), to.period());
        });
    }

    /** Whether the branch is born at a point. */
    boolean leaves(Bifurcation point) {
        return departure
                .origin()
                .filter(origin -> origin.kind() == point.kind() && origin.isAt(point, line, Bifurcation.SAME))
                .isPresent();
    }

    /** Whether the branch ends at a Hopf point or a period doubling. */
    boolean arrivesAt(Bifurcation point) {
        return arrivesAt(point, BranchCycle.at(trace.last()), ending)
                || arrivesAt(point, BranchCycle.at(trace.first()), beginning);
    }

    private boolean arrivesAt(Bifurcation point, BranchCycle cycle, EndReason end) {
        if (Math.abs(cycle.value() - point.value()) > 1e-3 * line.scale(point.value())) {
            return false;
        }
        if (end == EndReason.HOPF && point.kind() == CurveKind.HOPF) {
            double frequency = BranchEquilibrium.of(line, point.value(), point.state())
                    .spectrum()
                    .criticalFrequency();
            return line.space().distance(point.state(), cycle.peak()) < 2e-3
                    && Math.abs(frequency * cycle.period() / (2 * Math.PI) - 1) < 1e-3;
        }
        return end == EndReason.PERIOD_DOUBLING
                && point.kind() == CurveKind.PERIOD_DOUBLING
                && point.cycle()
                        .filter(half -> Math.abs(2 * half.period() / cycle.period() - 1) < 1e-4
                                && cycle.approach(half.peak()) < 0.02)
                        .isPresent();
    }

    int doublings() {
        return departure.doublings();
    }

    Branch<BranchCycle> branch() {
        return new Branch<>(List.copyOf(samples.values()), beginning, ending);
    }

    List<Bifurcation> points() {
        return points;
    }

    List<Unresolved> unresolved() {
        return unresolved;
    }

    /** Where other branches meet this one. */
    List<BranchSwitch> leads() {
        return leads;
    }
}
