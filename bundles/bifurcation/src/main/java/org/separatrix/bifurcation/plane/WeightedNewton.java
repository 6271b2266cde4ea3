package org.separatrix.bifurcation.plane;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.roots.Newton;

/** Newton's method by the shortest corrections in a fixed weighted norm, for a small system from a close guess. */
public final class WeightedNewton {
    /** From a close guess a regular root takes about four steps, so more than this many lead to none. */
    public static final Newton CLOSE = Newton.to(Corrector.TOLERANCE, 12);

    private WeightedNewton() {}

    /** The root near a guess, of a system whose linearisation is null where it is not defined. */
    public static Optional<double[]> solve(
            Newton method, Function<double[], @Nullable Linearization> system, double[] guess, double[] weights) {
        Newton.Equations equations = u -> Optional.ofNullable(system.apply(u))
                .map(Linearization::correction)
                .map(change -> new Newton.Correction(change, Vectors.norm(change, weights)))
                .orElse(null);
        return method.solve(equations, guess, Monitor.NONE).root();
    }
}
