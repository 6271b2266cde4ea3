package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.periodic.Collocation;
import org.separatrix.numerics.periodic.PeriodicOrbit;
import org.separatrix.numerics.periodic.PeriodicOrbits;

/**
 * Watches a branch of cycles in one direction, and says where and how it ends. As the period T grows, the parameter
 * tends to its limit as exp(-λT) at a loop through saddles and as 1/T² at a saddle-node, so the loop is located by
 * following the branch until the parameter stands still.
 */
final class BranchEnd implements Predicate<ContinuationStep> {
    /** A swing this small, and falling, has arrived at a Hopf point. */
    private static final double ARRIVED = 0.3 * PeriodicOrbits.FIRST_SWING;

    /** The same for a period doubling, which the mesh blurs. */
    static final double HALVED = 2 * PeriodicOrbits.FIRST_SWING;

    /** The parameter stands still once dp / d ln T is this share of its scale; what remains is a twentieth of it. */
    private static final double STILL = 1e-9;

    /** Below this, a drift that has stopped falling is the error of the mesh. */
    private static final double PLATEAU = 1e-6;

    /** If the branch can be followed no further, a loop is still reported when known this well. */
    private static final double NEARLY_STILL = 1e-5;

    /** A cycle that passes an equilibrium within this share of its extent lingers there. */
    private static final double CLOSE = 1e-4;

    /** A SNIC is told from a homoclinic loop unless that lies within this of the fold. */
    private static final double AT_FOLD = 1e-7;

    /**
     * The steps along a relaxation cycle shrink as its period grows. After so many of them, a SNIC is taken from further
     * off, if the cycle spends as long at the fold as a whole passage takes.
     */
    private static final int PATIENCE = 300;

    /** How far off that may be, as a share of the scale. The distance is then reported as the error. */
    private static final double NEAR_FOLD = 1e-4;

    /** By this share the growth of the period may miss its law. */
    private static final double LAW = 0.1;

    /** Near a loop the extremes move by less than this share of their extent while the period grows by half. */
    private static final double SAME_SHAPE = 3e-3;

    /** A period that has grown so many times without reaching a loop or a fold will reach none. */
    private static final double LONGEST = 1e6;

    /** A drift that falls as exp(-λT) would be far below {@link #STILL} once the period has grown so many times. */
    private static final double CREEP = 2.5;

    /** Halves that differ by more than this share of the swing are those of a small cycle, not of a doubled one. */
    private static final double ALIKE = 0.05;

    /** A saddle-node lies on the cycle within this share of its extent: the root of {@link #NEAR_FOLD}. */
    private static final double ON_CYCLE = 0.01;

    /** A cycle is compared with the one whose period was so many times shorter, which is far enough to show a trend. */
    private static final double LOOK_BACK = 1.5;

    /** A cycle this near to a saddle is within the error of its mesh, and cannot be seen to close in any further. */
    private static final double TOUCHING = CLOSE / 100;

    /** A weak saddle of a loop is approached slowly, so it counts from this share of the extent on, if it is neared. */
    private static final double NEAR = 0.1;

    /** It is neared if its distance has fallen to this share; that of a saddle off the loop has stopped falling. */
    private static final double CLOSING = 0.7;

    /** At a stall a SNIC is reported from this far off: it is approached only as 1/T², and has the value of its fold. */
    private static final double LAST_TO_FOLD = 100 * NEARLY_STILL;

    /** A branch that stalls this near an end of the range, where models are often degenerate, lacks nothing visible. */
    private static final double NEAR_END = 1e-4;

    private final ParameterLine line;
    private final EquilibriumBranches equilibria;
    private final List<BranchCycle> history = new ArrayList<>();
    private @Nullable EndReason ending;
    private @Nullable Bifurcation limit;
    private String reason = "";

    private int still;

    /** The period since which the drift has been below the plateau. */
    private double creeping = Double.POSITIVE_INFINITY;

    BranchEnd(EquilibriumBranches equilibria) {
        line = equilibria.line();
        this.equilibria = equilibria;
    }

    @Override
    public boolean test(ContinuationStep arc) {
        BranchCycle before = BranchCycle.at(arc.from().light());
        BranchCycle.at(arc.to()).orbit().floquet();
        BranchCycle cycle = BranchCycle.at(arc.to().light());
        history.add(cycle);
        double drift = drift(arc.to());
        boolean lengthening = cycle.period() > before.period();
        double share = Math.abs(drift) / line.scale(cycle.value());
        still = lengthening && share < STILL ? still + 1 : 0;
        creeping = lengthening && share < PLATEAU ? Math.min(creeping, cycle.period()) : Double.POSITIVE_INFINITY;
        boolean settled = still >= 2 || cycle.period() > CREEP * creeping;
        if (cycle.swing() < Math.min(ARRIVED, before.swing())) {
            ending = EndReason.HOPF;
        } else if (cycle.chart().dimension() > 2 && isHalving(arc.to())) {
            ending = EndReason.PERIOD_DOUBLING;
        } else if (lengthening && findSnic(cycle, drift, AT_FOLD) || settled && findLoop(cycle, drift)) {
            return true;
        } else if (cycle.period() > LONGEST * history.get(0).period()) {
            reason = "its period has grown a million times";
        } else if (cycle.isEscaping()) {
            ending = EndReason.ESCAPE;
        } else if (cycle.dying() >= 0 && before.dying() < 0) {
            ending = EndReason.EXTINCTION;
        }
        return ending != null || !reason.isEmpty();
    }

    /** dp / d ln T. */
    private static double drift(CurvePoint point) {
        Collocation problem = (Collocation) point.curve();
        double lengthening = problem.slope(orbit -> Math.log(orbit.period()), point.u(), point.tangent());
        return point.tangent()[problem.parameterIndex(0)] / lengthening;
    }

    /** Whether the two halves of the cycle are nearly alike, and will be so within a very short step. */
    private static boolean isHalving(CurvePoint point) {
        PeriodicOrbit orbit = PeriodicOrbit.at(point);
        double alternation = orbit.alternation();
        return alternation < Math.min(HALVED, ALIKE * orbit.swing())
                && alternation
                        < -2 * HALVED * orbit.problem().slope(PeriodicOrbit::alternation, point.u(), point.tangent());
    }

    private boolean findSnic(BranchCycle cycle, double drift, double tolerance) {
        for (Bifurcation fold : equilibria.points()) {
            double remaining = fold.value() - cycle.value();
            double share = Math.abs(remaining) / line.scale(fold.value());
            boolean near = share < tolerance;
            if (fold.kind() == CurveKind.FOLD
                    && (near && Math.abs(drift / 2 - remaining) < LAW * Math.abs(remaining)
                            || (near || share < NEAR_FOLD && history.size() > PATIENCE)
                                    && passesWholly(fold, remaining, 2 * remaining * cycle.period() / drift))
                    && cycle.approach(fold.state()) < ON_CYCLE) {
                limit = new Bifurcation(
                        CurveKind.SNIC,
                        fold.value(),
                        fold.states(),
                        near ? 0 : Math.abs(remaining),
                        Optional.of(cycle));
                ending = EndReason.SNIC;
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the part of the period that grows as 1/√remaining is the time to pass through the whole bottleneck of a
     * fold. That is 2π/|λ|, for the eigenvalue λ as far on the other side of the fold. A cycle that is bound for a
     * homoclinic loop beyond the fold enters midway or later, and takes at most half as long.
     */
    private boolean passesWholly(Bifurcation fold, double remaining, double delay) {
        return equilibria.at(fold.value() + remaining).stream()
                .min(Comparator.comparingDouble(point -> line.space().distance(fold.state(), point.state())))
                .filter(point -> Math.abs(delay * point.spectrum().least(0) / (2 * Math.PI) - 1) < LAW)
                .isPresent();
    }

    /** The loop passes the saddles that the cycle has kept closing in on. */
    private boolean findLoop(BranchCycle cycle, double drift) {
        BranchCycle earlier = cycle;
        for (int i = history.size() - 1; i >= 0 && earlier.period() > cycle.period() / LOOK_BACK; i--) {
            earlier = history.get(i);
        }
        List<double[]> saddles = new ArrayList<>();
        boolean lingers = false;
        List<BranchEquilibrium> known = equilibria.at(cycle.value());
        for (BranchEquilibrium point : known) {
            double approach = point.spectrum().isSaddle() && isLeastUnstable(point, known, cycle)
                    ? cycle.approach(point.state())
                    : 1;
            if (approach < TOUCHING || approach < NEAR && approach < CLOSING * earlier.approach(point.state())) {
                saddles.add(point.state());
                lingers |= approach < CLOSE;
            }
        }
        lingers = lingers && hasSameShape(cycle, earlier);
        if (lingers) {
            // An orbit cannot both leave and return to a saddle from outside its subspace, so the loop has another
            // corner.
            boolean single = saddles.size() == 1
                    && cycle.driving().stream().allMatch(InvariantSubspace.of(line.field(), saddles.get(0))::has);
            ending = single ? EndReason.HOMOCLINIC : EndReason.HETEROCLINIC;
            CurveKind kind = single ? CurveKind.HOMOCLINIC : CurveKind.HETEROCLINIC;
            double error = Math.max(Math.abs(drift), STILL * line.scale(cycle.value()));
            limit = new Bifurcation(kind, cycle.value(), List.copyOf(saddles), error, Optional.of(cycle));
        }
        return lingers;
    }

    /** Of the equilibria that differ only in driven states, the cycle lingers at the one that attracts those. */
    private boolean isLeastUnstable(BranchEquilibrium point, List<BranchEquilibrium> known, BranchCycle cycle) {
        List<Integer> driving = cycle.driving();
        return driving.size() == cycle.chart().dimension()
                || known.stream()
                        .filter(other -> {
                            double[] x = point.state().clone();
                            driving.forEach(i -> x[i] = other.state()[i]);
                            return line.space().distance(point.state(), x) < Bifurcation.SAME
                                    && (other.feasible() || !point.feasible());
                        })
                        .min(Comparator.<BranchEquilibrium, Boolean>comparing(other -> !other.feasible())
                                .thenComparingInt(other -> other.spectrum().unstable()))
                        .orElse(point)
                        .equals(point);
    }

    /** In a canard explosion the parameter stands still too, but the cycle goes on growing. */
    private boolean hasSameShape(BranchCycle cycle, BranchCycle earlier) {
        List<Integer> driving = cycle.driving();
        for (int i = 0; i < line.field().allNames().size(); i++) {
            int kept = line.field().keptAs(i);
            if (driving.contains(kept)) {
                double[] now = CollocatedCycles.extremes(cycle, i);
                double[] then = CollocatedCycles.extremes(earlier, i);
                double extent = Math.max(
                        now[1] - now[0],
                        ContinuationSpace.NEGATIVE * line.space().size(kept));
                if (Math.abs(now[0] - then[0]) + Math.abs(now[1] - then[1]) > SAME_SHAPE * extent) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How a trace that was watched ends. If it is unresolved, {@link #reason} says why. */
    EndReason ending(Trace trace) {
        BranchCycle last = BranchCycle.at(trace.last());
        if (trace.ending() == Trace.End.CLOSED) {
            return EndReason.CLOSED;
        }
        if (trace.ending() == Trace.End.EDGE) {
            return line.margin(last.value()) < ParameterLine.RESOLUTION ? EndReason.RANGE : EndReason.EXTINCTION;
        }
        if (trace.ending() == Trace.End.OUT_OF_TIME) {
            reason = EndReason.failure(trace.ending());
            return EndReason.UNRESOLVED;
        }
        double drift = drift(trace.last());
        if (ending == null
                && !findSnic(last, drift, LAST_TO_FOLD)
                && Math.abs(drift) < NEARLY_STILL * line.scale(last.value())) {
            findLoop(last, drift);
        }
        if (ending == null && line.margin(last.value()) < NEAR_END) {
            return EndReason.RANGE;
        }
        reason = reason.isEmpty() ? EndReason.failure(trace.ending()) : reason;
        return ending == null ? EndReason.UNRESOLVED : ending;
    }

    String reason() {
        return reason;
    }

    /** The loop or the SNIC at which the branch ends. */
    Optional<Bifurcation> limit() {
        return Optional.ofNullable(limit);
    }

    /** Whether the branch ends since a species dies out, and not since one turns negative. */
    boolean losesSpecies() {
        return ending == EndReason.EXTINCTION;
    }
}
