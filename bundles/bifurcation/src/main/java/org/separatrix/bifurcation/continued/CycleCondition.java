package org.separatrix.bifurcation.continued;

import org.separatrix.bifurcation.diagram.Multipliers;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/** The one equation that makes a cycle special. Each kind of curve of cycles has one. Immutable. */
interface CycleCondition {
    /** A smooth function that changes its sign on the curve. Newton's method also asks it of orbits that are not yet closed. */
    double value(PeriodicOrbit orbit);

    /** Positive while a zero of that function is still of this kind. */
    default double margin(PeriodicOrbit orbit) {
        return Double.POSITIVE_INFINITY;
    }

    /** The multipliers, whether they count as reliable or not, as those of an orbit that is not closed never do. */
    static Multipliers multipliers(PeriodicOrbit orbit) {
        return new Multipliers(orbit.floquet().multipliers());
    }
}
