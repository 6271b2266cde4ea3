package org.separatrix.engine.dynamics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.account.Assumptions;
import org.separatrix.algebra.account.Wall;
import org.separatrix.api.dynamics.ModelAccount;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.engine.Names;

/** The account of a model as the API shows it. */
record AccountAdapter(Account account) implements ModelAccount {
    private record Kept(Expr sum, Optional<Expr> value, boolean holdsAtEveryLevel) implements ConservedSum {}

    private String known(String state) {
        if (!account.model().stateNames().contains(state)) {
            throw Names.unknown("state", state, account.model().stateNames());
        }
        return state;
    }

    @Override
    public Quantity.Kind kind(String state) {
        return account.model().quantity(known(state)).orElseThrow().kind();
    }

    @Override
    public boolean staysNonNegative(String state) {
        return account.staysNonNegative(known(state));
    }

    @Override
    public List<Expr> walls() {
        return account.walls().stream().map(Wall::slack).toList();
    }

    @Override
    public List<ConservedSum> totals() {
        return account.totals().stream()
                .<ConservedSum>map(total -> new Kept(
                        total.sum(),
                        total.hasLevel() ? Optional.of(total.value()) : Optional.empty(),
                        total.everyLevel()))
                .toList();
    }

    @Override
    public List<Set<String>> siphons() {
        return account.siphons().stream().map(Collections::unmodifiableSet).toList();
    }

    @Override
    public boolean isBounded(String state) {
        return account.isBounded(known(state));
    }

    @Override
    public OptionalDouble ceiling(String state) {
        return account.ceiling(known(state));
    }

    @Override
    public double size(String state) {
        return account.size(known(state));
    }

    @Override
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>(Assumptions.conflicts(account));
        if (!account.knowsTotals()) {
            doubts.add("conserved totals were not looked for, as that took too long");
        }
        return List.copyOf(doubts);
    }
}
