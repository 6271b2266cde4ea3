package org.separatrix.ensemble;

import org.separatrix.api.InputException;

/**
 * Each trajectory runs from 0 to {@code until} at these tolerances; its extremes count from {@code discard} on. An
 * absolute tolerance of NaN is one that goes by each state's size.
 */
public record Span(double discard, double until, double relative, double absolute) {
    /** Refuses times that are out of order, and tolerances that cannot be met. */
    public Span {
        if (!(discard >= 0 && discard < until && until < Double.POSITIVE_INFINITY)) {
            throw new InputException("--discard (" + discard + ") must lie from 0 to below --until (" + until + ")");
        } else if (!(relative > 0) || absolute < 0) {
            throw new InputException("the tolerances must be positive");
        }
    }
}
