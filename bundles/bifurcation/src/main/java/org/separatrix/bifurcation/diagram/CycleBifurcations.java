package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Zeros;
import org.separatrix.numerics.periodic.Collocation;
import org.separatrix.numerics.periodic.PeriodicOrbits;

/** The special points along a branch of cycles that has been followed, and the branches that start at them. */
final class CycleBifurcations {
    /** A branch that turns by less than this share of its tangent is upright within the error, as in a canard. */
    private static final double UPRIGHT = 1e-8;

    /** A branch with a larger share is clearly not upright, so no fold can hide in the error of its tangent. */
    private static final double SLANTED = 100 * UPRIGHT;

    /** Points within this share of a step of each other cannot be resolved by the mesh. */
    private static final double BESIDE = 1e-3;

    private final ParameterLine line;
    private final Trace trace;
    private final int doublings;
    private final Monitor overtime;
    private final TreeMap<Double, BranchCycle> samples = new TreeMap<>();
    private final List<Double> places = new ArrayList<>();
    private final CycleEvents events;

    CycleBifurcations(ParameterLine line, Trace trace, int doublings, CycleEvents events, Monitor overtime) {
        this.events = events;
        this.line = line;
        this.trace = trace;
        this.doublings = doublings;
        this.overtime = overtime;
        trace.points().forEach(point -> samples.put((double) samples.size(), BranchCycle.at(point)));
    }

    /** Finds them all, on a branch with these ends. Returns its cycles in order, those at the points among them. */
    List<BranchCycle> find(EndReason beginning, EndReason ending) {
        if (BranchCycle.at(trace.first()).chart().dimension() <= 2) {
            zeros(1).forEach(zero -> add(CurveKind.CYCLE_FOLD, zero));
        } else {
            findFolds(beginning, ending);
            findDoublingsAndTori();
            if (!overtime.isOutOfTime()) {
                check();
            }
        }
        findInvasions();
        return List.copyOf(samples.values());
    }

    private List<Zeros.Zero> zeros(int sign) {
        return Zeros.along(trace, point -> passing(point, sign), Multipliers.NOISE, overtime);
    }

    private Bifurcation add(CurveKind kind, Zeros.Zero zero) {
        return add(
                zero.place(), Bifurcation.of(kind, BranchCycle.at(zero.point().light())));
    }

    private Bifurcation add(double place, Bifurcation point) {
        samples.put(place, point.cycle().orElseThrow());
        places.add(place);
        events.points().add(point);
        return point;
    }

    private static double passing(CurvePoint point, int sign) {
        return Multipliers.at(point).passing(sign);
    }

    /** A branch turns at a fold, unless another crosses it there. At a crossing the orientation flips. */
    private void findFolds(EndReason beginning, EndReason ending) {
        List<Zeros.Zero> turns = new ArrayList<>(Zeros.along(trace, CycleBifurcations::slope, UPRIGHT, overtime));
        for (int i = 0; i < trace.arcs().size(); i++) {
            ContinuationStep arc = trace.arcs().get(i);
            if (arc.from().orientation() * arc.to().orientation() < 0) {
                if (overtime.isOutOfTime()) {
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
        List<ContinuationStep> arcs = trace.arcs();
        double before = passing(arcs.get(Math.max(0, step - 1)).from(), 1);
        double after = passing(arcs.get(Math.min(arcs.size() - 1, step + 1)).to(), 1);
        return !(before * after > 0 && Math.abs(passing(turn.point(), 1)) > Multipliers.AT_ZERO);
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
        ToDoubleFunction<CurvePoint> test = turning ? CycleBifurcations::slope : point -> passing(point, 1);
        CurvePoint near = arc.zero(test).point();
        if (!(Math.abs(passing(near, 1)) < Multipliers.AT_ZERO)) {
            return;
        }
        List<Optional<CurvePoint>> others = Stream.of(1, -1)
                .map(side -> Optional.ofNullable(
                        PeriodicOrbits.fromBranchPoint(near, arc.from().tangent(), side)))
                .toList();
        boolean mirrored = others.stream()
                        .mapToDouble(
                                other -> other.map(CycleBifurcations::slope).orElse(0.0))
                        .reduce(1, (a, b) -> a * b)
                > 0;
        BranchCycle cycle = BranchCycle.at(near.light());
        List<CurvePoint> around = trace.points()
                .subList(Math.max(0, step - 1), Math.min(trace.arcs().size(), step + 2) + 1);
        InverseInterpolation place = InverseInterpolation.of(
                around.stream()
                        .mapToDouble(point -> BranchCycle.at(point).value())
                        .toArray(),
                around.stream().mapToDouble(test).toArray(),
                Math.min(step, 1),
                cycle.value(),
                line.scale(cycle.value()));
        CurveKind kind = turning || mirrored ? CurveKind.PITCHFORK : CurveKind.TRANSCRITICAL;
        Bifurcation point =
                new Bifurcation(kind, place.value(), List.of(cycle.peak()), place.error(), Optional.of(cycle));
        add(step + 0.5, point);
        others.forEach(other -> events.leads().add(BranchSwitch.at(point, doublings, () -> other.orElse(null))));
    }

    private void findDoublingsAndTori() {
        for (Zeros.Zero zero : zeros(-1)) {
            // A multiplier may pass from 1 to -1 faster than can be resolved; a jump with no fold beside it is noise.
            if (Math.abs(passing(zero.point(), -1)) > Multipliers.AT_ZERO
                    && places.stream().noneMatch(place -> Math.abs(place - zero.place()) < BESIDE)) {
                continue;
            }
            Bifurcation point = add(CurveKind.PERIOD_DOUBLING, zero);
            events.leads().add(BranchSwitch.at(point, doublings + 1, () -> PeriodicOrbits.fromDoubling(zero.point())));
        }
        for (Zeros.Zero zero :
                Zeros.along(trace, point -> Multipliers.at(point).pairing(), Multipliers.NOISE, overtime)) {
            if (!Double.isNaN(Multipliers.at(zero.point()).rotation())) {
                add(CurveKind.TORUS, zero);
            }
        }
    }

    private void findInvasions() {
        for (int species : new TransverseMultipliers(samples.firstEntry().getValue()).invaders()) {
            for (Zeros.Zero zero :
                    Zeros.along(trace, point -> BranchCycle.at(point).invasion(species), Multipliers.NOISE, overtime)) {
                Bifurcation point = add(CurveKind.TRANSCRITICAL, zero);
                events.leads().add(BranchSwitch.invading(line, point, species, 1, doublings));
                if (line.space().allEquilibria() || line.field().isSigned(species)) {
                    events.leads().add(BranchSwitch.invading(line, point, species, -1, doublings));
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
                    && Math.abs(slope(arc.to())) > SLANTED
                    && places.stream().noneMatch(place -> Math.abs(place - middle) <= 1)) {
                events.unresolved()
                        .add(new Unresolved(
                                BranchCycle.at(arc.to()).value(),
                                "Several multipliers of a cycle cross the unit circle together near here."));
            }
        }
    }
}
