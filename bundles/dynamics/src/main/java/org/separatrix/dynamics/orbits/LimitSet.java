package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.List;

/**
 * Where an orbit ends, in the direction of time in which it was followed.
 *
 * @param kind the sort of end
 * @param index which one of its sort, as each kind says; -1 where that has no meaning
 * @param state for {@link Kind#REST}, where the orbit stopped; otherwise empty
 */
public record LimitSet(Kind kind, int index, List<Double> state) {
    /** The search ran out of budget. This is never an outcome. */
    public static final LimitSet UNDECIDED = of(Kind.UNDECIDED);

    /** A family of closed orbits. */
    public static final LimitSet NEUTRAL = of(Kind.NEUTRAL);

    /** A loop of separatrices on which no population dies out. */
    public static final LimitSet LOOP = of(Kind.LOOP);

    /** The sorts of end. */
    public enum Kind {
        /** The equilibrium with this index, which attracts the orbit's neighbours too. */
        EQUILIBRIUM,
        /** A point that is no listed equilibrium: one of a continuum, or a corner where the rates are 0/0. */
        REST,
        /** The isolated cycle with this index. */
        CYCLE,
        /** The orbit is closed, and so are its neighbours. */
        NEUTRAL,
        /** A loop of separatrices. The index is -1, or has a bit for each population that dies out meanwhile. */
        LOOP,
        /** An attractor that is neither a point nor a cycle, with this index. */
        APERIODIC,
        /** Infinity. The index has a bit for each state that dies out meanwhile, then one for each side reached. */
        UNBOUNDED,
        /** The population with this index reaches zero in finite time. */
        COLLAPSE,
        /** The equilibrium with this index, reached only because the orbit lies on a separatrix of it. */
        CONNECTION,
        /** A place where the rates are not defined. */
        SINGULARITY,
        /** Not found out. */
        UNDECIDED
    }

    /** A limit set with an index. */
    public LimitSet(Kind kind, int index) {
        this(kind, index, List.of());
    }

    /** A limit set that needs no index. */
    public static LimitSet of(Kind kind) {
        return new LimitSet(kind, kind == Kind.UNBOUNDED ? 0 : -1);
    }

    static LimitSet restingAt(double[] state) {
        return new LimitSet(Kind.REST, -1, Arrays.stream(state).boxed().toList());
    }

    /** Where an orbit stopped, for {@link Kind#REST}. */
    public double[] place() {
        return state.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Whether the population with this index collapses, or dies out while others leave for infinity or a loop. */
    public boolean loses(int population) {
        boolean hasBits = (kind == Kind.UNBOUNDED || kind == Kind.LOOP) && index > 0 && population < Integer.SIZE;
        return kind == Kind.COLLAPSE ? index == population : hasBits && (index >> population & 1) == 1;
    }

    /** Whether an orbit's neighbours share this limit set, and the model says what happens in it. */
    public boolean isOutcome() {
        return kind.compareTo(Kind.CONNECTION) < 0;
    }

    // Spelled out, as the generated methods cost a short command 50 ms to link.
    @Override
    public boolean equals(Object other) {
        return other instanceof LimitSet that && kind == that.kind && index == that.index && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return 16 * index + kind.ordinal();
    }
}
