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
    static final double SAME = 1e-7;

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
        if (Math.abs(value - other.value) > tolerance * line.scale(value) + 3 * (error + other.error)) {
            return false;
        }
        if (kind == CurveKind.ESCAPE || other.kind == CurveKind.ESCAPE) {
            return kind == other.kind;
        }
        if (isConnection() || other.isConnection()) {
            return states.stream()
                    .anyMatch(mine -> other.states.stream()
                            .anyMatch(theirs -> line.space().distance(mine, theirs) < 1e-3));
        }
        if (cycle.isPresent() && other.cycle.isPresent()) {
            return cycle.get().distance(other.cycle.get()) < (isBranching() && error > 0 ? 1000 : 100) * tolerance;
        }
        return cycle.isEmpty()
                && other.cycle.isEmpty()
                && line.space().distance(state(), other.state()) < 10 * tolerance;
    }
}
