package org.separatrix.numerics.continuation;

/** A point near a curve, and roughly the direction in which to follow the curve from there. */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record Heading(ImplicitCurve curve, double[] u, double[] direction) {}
