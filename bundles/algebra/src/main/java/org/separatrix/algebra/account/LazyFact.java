package org.separatrix.algebra.account;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fact that is proved when first asked for, or else gives way to a weaker one. What a run's time limit has cut short is
 * not kept, since later runs share the account. Safe for threads.
 */
final class LazyFact<T> implements Supplier<T> {
    private final double seconds;
    private final Supplier<T> proof;
    private final T otherwise;
    private volatile @Nullable T value;

    LazyFact(double seconds, Supplier<T> proof, T otherwise) {
        this.seconds = seconds;
        this.proof = proof;
        this.otherwise = otherwise;
    }

    @Override
    public T get() {
        T known = value;
        if (known == null) {
            ProofAllowance allowance = ProofAllowance.current();
            known = allowance.attempt(seconds, proof, otherwise);
            if (!allowance.wasCut()) {
                value = known;
            }
        }
        return known;
    }
}
