package org.separatrix.api.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.model.Expr;

/** The problems that {@link NormalFormProblem#of} and the copying methods make. */
record StatedProblem(
        Equilibrium equilibrium,
        int order,
        Precision precision,
        Optional<List<List<Expr>>> basis,
        Optional<List<Expr>> symbolicLocation,
        Map<String, Expr> boundParameters,
        Map<String, Expr> freeSymbols)
        implements NormalFormProblem {
    StatedProblem {
        int size = equilibrium.states().size();
        if (order < 1) {
            throw new IllegalArgumentException("the order of a normal form is " + order + ", but must be at least 1");
        }
        if (basis.isPresent()
                && (basis.get().size() != size || basis.get().stream().anyMatch(row -> row.size() != size))) {
            throw new IllegalArgumentException("the basis must have " + size + " rows of " + size + " entries");
        }
        if (symbolicLocation.isPresent() && symbolicLocation.get().size() != size) {
            throw new IllegalArgumentException("the location must have " + size + " coordinates");
        }
    }
}
