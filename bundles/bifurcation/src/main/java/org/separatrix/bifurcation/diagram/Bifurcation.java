package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.Optional;
import org.separatrix.bifurcation.plane.CurveKind;

/**
 * A special point of a diagram.
 *
 * @param kind what happens; a transcritical or pitchfork point that has a cycle is one of cycles
 * @param value the varied parameter
 * @param states the equilibrium concerned, the saddles of a loop, or a point of the cycle; an equilibrium that escapes
 *     has infinite coordinates
 * @param error an estimate of the error of a value that is a limit; 0 for one that solves equations
 * @param cycle the cycle concerned, or the longest one computed on the way to a loop
 * @param open whether it is a connection of two saddles that closes no loop: it moves the border of a basin, and makes no cycle
 */
public record Bifurcation(
        CurveKind kind, double value, List<double[]> states, double error, Optional<BranchCycle> cycle, boolean open) {
    /** Points that solve the same equations agree to this, in the scales of the line. */
    public static final double SAME = 1e-7;

    /** Errors are estimates, so two values may lie so many of them apart and still be one. */
    private static final double SAFETY = 3;

    /** A saddle moves as the root of the parameter near its fold, so two loops share it within this distance. */
    private static final double SAME_SADDLE = 1e-3;

    /** A state may move so many times faster than the parameter, so it agrees that much less well. */
    private static final double STATE_SLACK = 10;

    /** The same for a cycle, which is compared across two meshes. An interpolated crossing has both slacks. */
    private static final double CYCLE_SLACK = 100;

    /** Special points may differ in the ninth digit alone, so they are shown with more digits than other numbers. */
    public static final int DIGITS = 10;

    Bifurcation(CurveKind kind, double value, List<double[]> states, double error, Optional<BranchCycle> cycle) {
        this(kind, value, states, error, cycle, false);
    }

    static Bifurcation of(CurveKind kind, double value, double[] state) {
        return new Bifurcation(kind, value, List.of(state), 0, Optional.empty());
    }

    static Bifurcation of(CurveKind kind, BranchCycle cycle) {
        return new Bifurcation(kind, cycle.value(), List.of(cycle.peak()), 0, Optional.of(cycle));
    }

    /** The first of the states. */
    public double[] state() {
        return states.get(0);
    }

    /** The kind's name in results. */
    public String id() {
        return isBranching() && cycle.isPresent() ? "cycle-" + kind.id() : kind.id();
    }

    /** Whether two branches cross here. */
    public boolean isBranching() {
        return kind == CurveKind.TRANSCRITICAL || kind == CurveKind.PITCHFORK;
    }

    /** Whether the point is a limit of cycles whose period grows without bound. */
    public boolean isConnection() {
        return kind == CurveKind.HOMOCLINIC || kind == CurveKind.HETEROCLINIC || kind == CurveKind.SNIC;
    }

    Bifurcation as(CurveKind other) {
        return new Bifurcation(other, value, states, error, cycle);
    }

    /** Whether another point lies at the same place, to a tolerance in the scales of the line. */
    boolean isAt(Bifurcation other, ParameterLine line, double tolerance) {
        if (Math.abs(value - other.value) > tolerance * line.scale(value) + SAFETY * (error + other.error)) {
            return false;
        }
        if (kind == CurveKind.ESCAPE || other.kind == CurveKind.ESCAPE) {
            return kind == other.kind;
        }
        if (isConnection() || other.isConnection()) {
            return states.stream()
                    .anyMatch(mine -> other.states.stream()
                            .anyMatch(theirs -> line.space().distance(mine, theirs) < SAME_SADDLE));
        }
        if (cycle.isPresent() && other.cycle.isPresent()) {
            return cycle.get().distance(other.cycle.get())
                    < (isBranching() && error > 0 ? STATE_SLACK * CYCLE_SLACK : CYCLE_SLACK) * tolerance;
        }
        return cycle.isEmpty()
                && other.cycle.isEmpty()
                && line.space().distance(state(), other.state()) < STATE_SLACK * tolerance;
    }
}
