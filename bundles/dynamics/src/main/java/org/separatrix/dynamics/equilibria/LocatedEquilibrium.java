package org.separatrix.dynamics.equilibria;

import java.util.List;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.api.local.Eigenvalue;

/**
 * What a search knows of one equilibrium.
 *
 * @param coordinates of all states
 * @param exact the same exactly, in one field; empty if they are not known so
 * @param jacobian of the reduced model, by rows
 * @param eigenvalues none if the rates have no derivative here
 * @param proved whether an equilibrium is proved to lie within the errors of the coordinates
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record LocatedEquilibrium(
        List<Coordinate> coordinates,
        List<AlgebraicNumber> exact,
        double[][] jacobian,
        List<Eigenvalue> eigenvalues,
        boolean proved) {}
