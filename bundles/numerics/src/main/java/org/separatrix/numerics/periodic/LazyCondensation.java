package org.separatrix.numerics.periodic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.Linearization;

/** Stands for a {@link Condensation}, which is many times larger than its orbit, and computes it again when asked. */
final class LazyCondensation implements Linearization {
    private final Collocation problem;
    private final double[] u;
    private @Nullable Floquet floquet;

    LazyCondensation(Collocation problem, double[] u, @Nullable Floquet floquet) {
        this.problem = problem;
        this.u = u;
        this.floquet = floquet;
    }

    @Override
    public double[] correction() {
        return Objects.requireNonNull(problem.condense(u)).correction();
    }

    @Override
    public double[][] kernel(int count) {
        return Objects.requireNonNull(problem.condense(u)).kernel(count);
    }

    synchronized Floquet floquet() {
        if (floquet == null) {
            floquet = problem.orbit(u, null).floquet();
        }
        return floquet;
    }
}
