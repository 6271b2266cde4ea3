package org.separatrix.bifurcation.diagram;

/** A value of the parameter at which the diagram could not be settled, and one sentence on why. */
public record Unresolved(double value, String reason) {}
