package org.separatrix.bifurcation.diagram;

/** An equilibrium that a search has found at a value of the parameter. */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
record Hit(double value, double[] state) {}
