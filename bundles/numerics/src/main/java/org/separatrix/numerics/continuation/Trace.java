package org.separatrix.numerics.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.separatrix.api.Monitor;

/**
 * A followed piece of a curve.
 *
 * @param first its first point
 * @param arcs its steps in order, of which there may be none
 * @param beginning why it reaches no further back
 * @param ending why it goes no further
 */
public record Trace(CurvePoint first, List<ContinuationStep> arcs, End beginning, End ending) {
    /** Why a trace ends. */
    public enum End {
        /** It was started here. */
        START,
        /** It reached the edge of the region, and its last point lies on that edge. */
        EDGE,
        /** It came back to its start. */
        CLOSED,
        /** The caller asked for it. */
        STOPPED,
        /** No step succeeds. */
        STALLED,
        /** The steps ran out. */
        OUT_OF_BUDGET,
        /** The user's time ran out. */
        OUT_OF_TIME
    }

    /**
     * Follows a curve in the direction of the start's tangent.
     *
     * @param margin positive inside the region of interest, and zero on its edge
     * @param stop sees each step in turn, and says whether it is to be the last
     */
    public static Trace forward(
            CurvePoint start,
            StepControl control,
            ToDoubleFunction<CurvePoint> margin,
            Predicate<ContinuationStep> stop,
            Monitor monitor) {
        List<ContinuationStep> arcs = new ArrayList<>();
        PseudoArclength stepper = new PseudoArclength(start, control);
        double[] home = start.position();
        End end = End.OUT_OF_BUDGET;
        while (end == End.OUT_OF_BUDGET && arcs.size() < control.budget()) {
            monitor.checkCancelled();
            ContinuationStep arc = monitor.isOutOfTime() ? null : stepper.next();
            if (arc == null) {
                end = monitor.isOutOfTime() ? End.OUT_OF_TIME : End.STALLED;
                break;
            }
            ContinuationStep.Place last = arcs.size() < 3 ? null : arc.passing(home);
            if (last != null) {
                end = End.CLOSED;
            } else if (margin.applyAsDouble(arc.to()) < 0) {
                last = arc.zero(margin);
                end = End.EDGE;
            } else if (stop.test(arc)) {
                end = End.STOPPED;
            }
            if (last == null || last.fraction() > 0) {
                arcs.add(new ContinuationStep(
                        arc.from().light(), (last == null ? arc.to() : last.point()).light(), arc.tolerance()));
            }
        }
        return new Trace(start, List.copyOf(arcs), end == End.CLOSED ? end : End.START, end);
    }

    /** Follows a curve both ways from a point, or once around. The result runs in the direction of the tangent. */
    public static Trace through(
            CurvePoint start,
            StepControl control,
            ToDoubleFunction<CurvePoint> margin,
            Predicate<ContinuationStep> stop,
            Monitor monitor) {
        Trace ahead = forward(start, control, margin, stop, monitor);
        return ahead.ending == End.CLOSED
                ? ahead
                : ahead.after(forward(start.reversed(), control, margin, stop, monitor));
    }

    /** This trace, led into by one that left the same start in the opposite direction. */
    public Trace after(Trace backward) {
        Trace lead = backward.reversed();
        List<ContinuationStep> all = new ArrayList<>(lead.arcs);
        all.addAll(arcs);
        return new Trace(lead.first, List.copyOf(all), backward.ending, ending);
    }

    /** The same piece, travelled the other way. */
    public Trace reversed() {
        List<ContinuationStep> back = new ArrayList<>();
        for (int i = arcs.size() - 1; i >= 0; i--) {
            back.add(arcs.get(i).reversed());
        }
        return new Trace(last().reversed(), List.copyOf(back), ending, beginning);
    }

    /** The last point. */
    public CurvePoint last() {
        return arcs.isEmpty() ? first : arcs.get(arcs.size() - 1).to();
    }

    /** The first point, and the end of every step. */
    public List<CurvePoint> points() {
        List<CurvePoint> points = new ArrayList<>(List.of(first));
        arcs.forEach(arc -> points.add(arc.to()));
        return points;
    }

    /** Whether the trace passes through a {@linkplain ImplicitCurve#position position}. */
    public boolean passes(double[] position) {
        return arcs.stream().anyMatch(arc -> arc.passing(position) != null);
    }
}
