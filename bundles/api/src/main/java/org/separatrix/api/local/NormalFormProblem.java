package org.separatrix.api.local;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.model.Expr;

/** What a normal-form calculator is asked. */
@ProviderType
public interface NormalFormProblem {
    /** The problem at a point up to a degree: in numbers, as exact as they can be, and in the calculator's own basis. */
    static NormalFormProblem of(Equilibrium equilibrium, int order) {
        return new StatedProblem(
                equilibrium,
                order,
                Precision.EXACT,
                Optional.empty(),
                Optional.empty(),
                equilibrium.parameters(),
                Map.of());
    }

    /** The equilibrium, with every symbol at its value. */
    Equilibrium equilibrium();

    /** The highest degree wanted. */
    int order();

    /** The matrix P of u = P v by rows, if the user chose one. */
    Optional<List<List<Expr>>> basis();

    /** For a symbolic problem, the equilibrium's coordinates in the free symbols. */
    Optional<List<Expr>> symbolicLocation();

    /** The parameters that are not free symbols, as formulas in those that are. */
    Map<String, Expr> boundParameters();

    /** The free symbols, with the values that give {@link #equilibrium}. Empty unless the problem is symbolic or {@link Precision#LOCATED}. */
    Map<String, Expr> freeSymbols();

    /** How well the point is known, and how exact the answer is to be. */
    default Precision precision() {
        return Precision.EXACT;
    }

    /** This problem at another precision. */
    default NormalFormProblem withPrecision(Precision precision) {
        return new StatedProblem(
                equilibrium(), order(), precision, basis(), symbolicLocation(), boundParameters(), freeSymbols());
    }

    /** This problem in the basis with these rows. */
    default NormalFormProblem withBasis(List<List<Expr>> rows) {
        return new StatedProblem(
                equilibrium(),
                order(),
                precision(),
                Optional.of(rows.stream().map(List::copyOf).toList()),
                symbolicLocation(),
                boundParameters(),
                freeSymbols());
    }

    /** This problem in symbols: see {@link #symbolicLocation}, {@link #boundParameters} and {@link #freeSymbols}. */
    default NormalFormProblem withSymbols(List<Expr> location, Map<String, Expr> bound, Map<String, Expr> free) {
        return new StatedProblem(
                equilibrium(),
                order(),
                precision(),
                basis(),
                Optional.of(List.copyOf(location)),
                Collections.unmodifiableMap(new LinkedHashMap<>(bound)),
                Collections.unmodifiableMap(new LinkedHashMap<>(free)));
    }
}
