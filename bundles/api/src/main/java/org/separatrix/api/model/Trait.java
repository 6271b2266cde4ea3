package org.separatrix.api.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A side of a model that a service must know of to treat it rightly. A model's {@linkplain Model#traits traits} together
 * are its kind: it is either a {@link #FLOW} or a {@link #MAP}, and may have any of the others besides. A host hands a
 * model only to a service that accepts all its traits.
 *
 * <p>Later versions may add constants, so a service names the ones that it knows, and never takes {@code values()}.
 */
public enum Trait {
    /** Time is continuous, and the formula of a state is its rate of change. */
    FLOW("it is a system of differential equations"),

    /** Time counts steps, and the formula of a state is its value at the next step. */
    MAP("it is a map, whose time counts steps"),

    /** The formula of some state depends on time. */
    FORCED("its equations depend on time"),

    /** States jump at given times or when a condition turns true. No model of this version has events. */
    EVENTS("it has events"),

    /** Some formula reads a state at an earlier time. No model of this version has delays. */
    DELAYS("it has delays");

    /** The traits of ordinary differential equations, forced or not: what a service accepts unless it says otherwise. */
    public static final Set<Trait> ORDINARY = Collections.unmodifiableSet(EnumSet.of(FLOW, FORCED));

    private final String clause;

    Trait(String clause) {
        this.clause = clause;
    }

    String clause() {
        return clause;
    }
}
