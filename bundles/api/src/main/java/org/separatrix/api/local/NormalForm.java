package org.separatrix.api.local;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The first terms of the flow on the centre manifold of an equilibrium, as a {@link CoefficientCalculator} gives them.
 * The conventions are those of Kuznetsov's <i>Elements of Applied Bifurcation Theory</i>, with eigenvectors of length
 * 1. Later versions may add kinds.
 */
@ProviderType
public interface NormalForm {
    /**
     * At one imaginary pair: ρ' = ω (l₁ρ³ + l₂ρ⁵ + …) and θ' = ω + …, where x = x₀ + z q + z̄ q̄ + … and z = ρ exp(iθ).
     *
     * @param frequency ω
     * @param lyapunov the Lyapunov coefficients l₁, l₂, …; at least one
     */
    record Hopf(Coefficient frequency, List<Coefficient> lyapunov) implements NormalForm {
        /** Copies the list. */
        public Hopf {
            Objects.requireNonNull(frequency, "frequency");
            lyapunov = atLeastOne(lyapunov);
        }

        /** The coefficient lₖ, counted from 1; {@link Coefficient#UNKNOWN} past the end of the list. */
        public Coefficient lyapunov(int k) {
            return k <= lyapunov.size() ? lyapunov.get(k - 1) : Coefficient.UNKNOWN;
        }

        /** The k of the first lₖ that is not proved to be zero, or of the last if all are. */
        public int leadingIndex() {
            return 1 + leading(lyapunov);
        }
    }

    /**
     * At a simple zero eigenvalue: w' = g₂w² + g₃w³ + …, where x = x₀ + w q + …. The fold coefficient is g₂; where that
     * is zero, g₃ is the cusp coefficient. Those of even degree change their signs with q.
     *
     * @param direction the eigenvector q
     * @param coefficients g₂, g₃, …; at least one
     * @param unfoldings by the name of a parameter, what varying it alone does; empty if that was not worked out
     */
    record Fold(List<Double> direction, List<Coefficient> coefficients, Map<String, Unfolding> unfoldings)
            implements NormalForm {
        /** Copies the lists and the map, whose order is kept. */
        public Fold {
            direction = List.copyOf(direction);
            coefficients = atLeastOne(coefficients);
            unfoldings = Collections.unmodifiableMap(new LinkedHashMap<>(unfoldings));
        }

        /** The coefficient of a degree from 2 up; {@link Coefficient#UNKNOWN} past the end of the list. */
        public Coefficient coefficient(int degree) {
            return degree - 2 < coefficients.size() ? coefficients.get(degree - 2) : Coefficient.UNKNOWN;
        }

        /** The degree of the first coefficient that is not proved to be zero, or of the last if all are. */
        public int leadingDegree() {
            return 2 + leading(coefficients);
        }
    }

    /**
     * At a double zero eigenvalue with one eigenvector: w₁' = w₂, w₂' = a w₁² + b w₁w₂, where x = x₀ + w₁q₀ + w₂q₁ + …,
     * A q₀ = 0 and A q₁ = q₀. Both coefficients change their signs with q₀.
     *
     * @param direction the eigenvector q₀
     * @param a the coefficient of w₁²
     * @param b the coefficient of w₁w₂
     */
    record BogdanovTakens(List<Double> direction, Coefficient a, Coefficient b) implements NormalForm {
        /** Copies the list. */
        public BogdanovTakens {
            direction = List.copyOf(direction);
            Objects.requireNonNull(a, "a");
            Objects.requireNonNull(b, "b");
        }
    }

    private static List<Coefficient> atLeastOne(List<Coefficient> coefficients) {
        if (coefficients.isEmpty()) {
            throw new IllegalArgumentException("a normal form needs at least one coefficient");
        }
        return List.copyOf(coefficients);
    }

    private static int leading(List<Coefficient> coefficients) {
        int place = 0;
        while (place < coefficients.size() - 1 && coefficients.get(place).sign() == Sign.ZERO) {
            place++;
        }
        return place;
    }
}
