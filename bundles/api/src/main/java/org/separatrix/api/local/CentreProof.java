package org.separatrix.api.local;

import java.util.Optional;
import org.separatrix.api.model.Expr;

/**
 * A proof that the orbits near an equilibrium with an imaginary pair are closed; beyond the plane, those on its centre
 * manifold.
 *
 * @param reason a clause that says what proves it, such as "x^2 + y^2 is a first integral"
 * @param integral the first integral, if that is the proof
 */
public record CentreProof(String reason, Optional<Expr> integral) {}
