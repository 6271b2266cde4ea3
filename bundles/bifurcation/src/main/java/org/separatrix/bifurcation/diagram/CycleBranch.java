package org.separatrix.bifurcation.diagram;

import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;

/** One branch of cycles, followed from where it starts to where it ends. */
final class CycleBranch {
    /** Folds and multipliers are sought between the steps, so these can be longer than those of equilibria. */
    private static final StepControl STEPS = new StepControl(0.12, 0.2, 1e-3, 1e-9, 3000);

    /** Within a step the period may pass a little beyond those at its ends, and that of a search is rough. */
    private static final double SAME_PERIOD = 0.01;

    /**
     * A branch stops just short of the point that it arrives at: within this share of the scale, and of a Hopf period.
     */
    private static final double ARRIVAL = 1e-3;

    /** The last cycle has a swing below the first one of a branch, so its peak lies this near to its Hopf point. */
    private static final double AROUND_HOPF = 2e-3;

    /** The last doubled cycle has twice the period to this share, since that differs as the square of the split. */
    private static final double DOUBLED_PERIOD = 1e-4;

    /** It passes the single cycle's peak within this share of its extent, as near as the nodes of two meshes lie. */
    private static final double DOUBLED_PATH = 0.02;

    private final ParameterLine line;
    private final BranchSwitch branchSwitch;

    private final Trace trace;
    private final EndReason beginning;
    private final EndReason ending;
    private final Branch<BranchCycle> branch;
    private final CycleEvents events = new CycleEvents();

    CycleBranch(
            EquilibriumBranches equilibria,
            BranchSwitch branchSwitch,
            CurvePoint start,
            Monitor monitor,
            Monitor overtime) {

        line = equilibria.line();
        this.branchSwitch = branchSwitch;
        BranchEnd ahead = new BranchEnd(equilibria);
        Trace forward = Trace.forward(start, STEPS, this::margin, ahead, monitor);
        ending = end(forward, ahead, monitor);
        if (branchSwitch.origin().isPresent() || ending == EndReason.CLOSED) {
            trace = forward;
            beginning = ending == EndReason.CLOSED ? ending : branchSwitch.beginning();
        } else {
            BranchEnd behind = new BranchEnd(equilibria);
            Trace backward = Trace.forward(start.reversed(), STEPS, this::margin, behind, monitor);
            trace = forward.after(backward);
            beginning = end(backward, behind, monitor);
        }
        CycleBifurcations bifurcations = new CycleBifurcations(line, trace, branchSwitch.doublings(), events, overtime);
        branch = new Branch<>(bifurcations.find(beginning, ending), beginning, ending);
    }

    private double margin(CurvePoint point) {
        BranchCycle cycle = BranchCycle.at(point);
        return Math.min(line.margin(cycle.value()), line.space().allEquilibria() ? 1 : cycle.feasibility());
    }

    private EndReason end(Trace towards, BranchEnd branchEnd, Monitor monitor) {
        EndReason end = branchEnd.ending(towards);
        BranchCycle last = BranchCycle.at(towards.last());
        branchEnd.limit().ifPresent(events.points()::add);
        if (end == EndReason.UNRESOLVED) {
            events.unresolved()
                    .add(new Unresolved(
                            last.value(),
                            "A branch of cycles ends here, at period " + Digits.of(last.period()) + ": "
                                    + branchEnd.reason() + "."));
        } else if (end == EndReason.PERIOD_DOUBLING) {
            events.leads()
                    .add(BranchSwitch.through(
                            last.chart(),
                            last.orbit().parameters(),
                            last.period() / 2,
                            () -> phase -> last.orbit().at(phase / 2),
                            monitor));
        } else if (branchEnd.losesSpecies()
                && InvariantSubspace.of(line.field(), last.remnant()).dimension() > 1) {
            events.leads().add(BranchSwitch.without(line, last, monitor));
        }
        return end;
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
        double room = ParameterLine.RESOLUTION * line.scale(value);
        return trace.arcs().stream().anyMatch(arc -> {
            BranchCycle from = BranchCycle.at(arc.from());
            BranchCycle to = BranchCycle.at(arc.to());
            return value > Math.min(from.value(), to.value()) - room
                    && value < Math.max(from.value(), to.value()) + room
                    && period > (1 - SAME_PERIOD) * Math.min(from.period(), to.period())
                    && period < (1 + SAME_PERIOD) * Math.max(from.period(), to.period());
        });
    }

    /** Whether the branch is born at a point. */
    boolean leaves(Bifurcation point) {
        return branchSwitch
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
        if (Math.abs(cycle.value() - point.value()) > ARRIVAL * line.scale(point.value())) {
            return false;
        }
        if (end == EndReason.HOPF && point.kind() == CurveKind.HOPF) {
            double frequency = BranchEquilibrium.of(line, point.value(), point.state())
                    .spectrum()
                    .criticalFrequency();
            return line.space().distance(point.state(), cycle.peak()) < AROUND_HOPF
                    && Math.abs(frequency * cycle.period() / (2 * Math.PI) - 1) < ARRIVAL;
        }
        return end == EndReason.PERIOD_DOUBLING
                && point.kind() == CurveKind.PERIOD_DOUBLING
                && point.cycle()
                        .filter(half -> Math.abs(2 * half.period() / cycle.period() - 1) < DOUBLED_PERIOD
                                && cycle.approach(half.peak()) < DOUBLED_PATH)
                        .isPresent();
    }

    int doublings() {
        return branchSwitch.doublings();
    }

    Branch<BranchCycle> branch() {
        return branch;
    }

    CycleEvents events() {
        return events;
    }
}
