package org.separatrix.api.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;

/**
 * What a model's formulas prove. A fact whose proof fails or takes too long is not claimed, so false and empty mean "not
 * proved". A name that is no state is an {@link InputException}. Safe for threads.
 */
@ProviderType
public interface ModelAccount {
    /** Whether a state is a population, signed or an angle, as the model states or its rates show. */
    Quantity.Kind kind(String state);

    /** Whether a population is proved not to cross zero from within the walls, while the others have not. */
    boolean staysNonNegative(String state);

    /** Formulas, linear in the states, that are not negative where the model lives: the stated ones, then the proved ones. */
    List<Expr> walls();

    /** The conserved sums of states. */
    List<ConservedSum> totals();

    /** The smallest groups of populations that stay absent once all their members are. */
    List<Set<String>> siphons();

    /** Whether a state is proved to be bounded along every orbit on which no population falls below zero. */
    boolean isBounded(String state);

    /** The level that a population is proved to end below. */
    OptionalDouble ceiling(String state);

    /** A positive size that follows the state's unit, by which to scale it. It is a guess unless there is a ceiling. */
    double size(String state);

    /** Where the model's statements conflict with its rates, and whether totals may have been missed. */
    List<String> doubts();

    /** A sum of states that keeps its start value. */
    @ProviderType
    interface ConservedSum {
        /** The sum, as a formula that is linear in the states. */
        Expr sum();

        /** Its value as a formula in the parameters; nothing if none of its states has a start. */
        Optional<Expr> value();

        /** Whether it is conserved at any value. If not, this level alone is invariant, as x + y = 1 is in a game. */
        boolean holdsAtEveryLevel();
    }
}
