package org.separatrix.dynamics.planar;

import org.separatrix.dynamics.orbits.LimitSet;

/** A branch of an equilibrium, and where it leads. */
public record SeparatrixOrbit(SeparatrixStart branch, LimitSet limitSet) {}
