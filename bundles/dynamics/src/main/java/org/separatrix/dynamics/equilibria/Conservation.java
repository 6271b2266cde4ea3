package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.Lazy;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.account.Total;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;

/**
 * A model reduced to the level set that its start values lie on, and the way back. Each conserved sum of states turns
 * one of its states into a definition. A sum none of whose states has a start value picks no level set, and is left alone.
 * Immutable.
 */
public final class Conservation {
    private final Model model;
    private final Model reduced;
    private final Lazy<Account> account;
    private final List<Law> laws;
    private final List<String> warnings;
    private final List<Expr> fullState;
    private final Lazy<Species> species = new Lazy<>(() -> new Species(this, Map.of()));

    private Conservation(Model model, Model reduced, List<Law> laws, List<String> warnings, Lazy<Account> account) {
        this.account = account;
        this.model = model;
        this.reduced = reduced;
        this.laws = List.copyOf(laws);
        this.warnings = List.copyOf(warnings);

        fullState = model.stateNames().stream()
                .map(Expr::symbol)
                .map(reduced::expand)
                .toList();
    }

    /**
     * A conserved sum.
     *
     * @param sum a linear formula in the states
     * @param total its value at the start, as a formula in the parameters
     * @param eliminated the state that the reduced model no longer has
     */
    public record Law(Expr sum, Expr total, String eliminated) {}

    /** The model as it stands. */
    public static Conservation none(Model model) {
        return none(model, Set.of());
    }

    /** The model as it stands, with an account that holds whatever values the free parameters take. */
    public static Conservation none(Model model, Collection<String> free) {
        return new Conservation(model, model, List.of(), List.of(), new Lazy<>(() -> Account.of(model, free)));
    }

    /** Reduces by the sums that are conserved at the model's parameter values. */
    public static Conservation of(Model model) {
        return of(Account.of(model));
    }

    /** Reduces by the sums that are conserved whatever values the free parameters take. */
    public static Conservation of(Model model, Set<String> free) {
        return of(Account.of(model, free));
    }

    /** Reduces by the totals of an account, which may hold over ranges of parameters. */
    public static Conservation of(Account account) {
        Model model = account.model();
        List<Law> laws = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<String, Expr> dependent = new LinkedHashMap<>();
        if (!account.knowsTotals()) {
            warnings.add("conserved totals were not looked for, as that took too long");
        }
        for (Total total : account.totals()) {
            if (!total.hasLevel()) {
                warnings.add(
                        total.sum() + " is conserved, but no start value says at which level: every level is analysed");
                continue;
            } else if (!total.unstarted().isEmpty()) {
                warnings.add("with no start value, " + String.join(", ", total.unstarted())
                        + " counts as 0 in the total " + total.sum());
            }
            dependent.put(total.dependent(), total.solved());
            laws.add(new Law(total.sum(), total.value(), total.dependent()));
        }
        Model reduced = laws.isEmpty() ? model : rebuilt(model, dependent);
        return new Conservation(model, reduced, laws, warnings, new Lazy<>(() -> account));
    }

    private static Model rebuilt(Model model, Map<String, Expr> dependent) {
        Model.Builder builder = model.toBuilder();
        List<Expr> walls = new ArrayList<>();
        for (Quantity state : model.states()) {
            Expr formula = dependent.get(state.name());
            if (formula != null) {
                builder.remove(state.name()).definition(state.withFormula(formula));
                if (state.isPopulation()) {
                    walls.add(formula);
                }
            }
        }
        walls.addAll(model.walls());
        return builder.walls(walls).build();
    }

    /** The same reduction at other values of the free parameters. */
    public Conservation with(Map<String, ? extends Expr> values) {
        Model changed = model.with(values);
        return new Conservation(changed, isTrivial() ? changed : reduced.with(values), laws, warnings, account);
    }

    /** The model with all its states. */
    public Model model() {
        return model;
    }

    /** What is true of the whole model, for all values of the parameters that the reduction holds for. */
    public Account account() {
        return account.get();
    }

    /** The model on the level set. */
    public Model reduced() {
        return reduced;
    }

    /** Whether no state was eliminated. */
    public boolean isTrivial() {
        return laws.isEmpty();
    }

    /** The conserved sums that were used. */
    public List<Law> laws() {
        return laws;
    }

    /** The value of a conserved sum at the model's parameter values. */
    public double level(Law law) {
        return Evaluation.of(law.total(), Evaluation.parameters(model));
    }

    /** What was assumed about missing start values. */
    public List<String> warnings() {
        return warnings;
    }

    /** Each state of the whole model, as a formula in the reduced states and the parameters. */
    public List<Expr> fullState() {
        return fullState;
    }

    /** All states at a point of the reduced model. */
    public double[] expand(double[] point) {
        return isTrivial() ? point.clone() : species.get().expand(point);
    }

    /** How all states change along a direction of the reduced model. */
    public double[] expandDirection(double[] direction) {
        return isTrivial() ? direction.clone() : species.get().expandDirection(direction);
    }

    /** The reduced states among all states. */
    public double[] restrict(double[] point) {
        List<String> all = model.stateNames();
        return reduced.stateNames().stream()
                .mapToDouble(name -> point[all.indexOf(name)])
                .toArray();
    }

    /** The JSON field {@code conserved}. */
    public List<Map<String, Object>> data() {
        List<Map<String, Object>> data = new ArrayList<>();
        for (Law law : laws) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("formula", law.sum());
            entry.put("value", level(law));
            entry.put("eliminated", law.eliminated());
            data.add(entry);
        }
        return data;
    }
}
