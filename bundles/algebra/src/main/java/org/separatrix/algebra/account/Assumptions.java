package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Quantity.Kind;

/** What was taken for granted about a model that it does not say itself, and where it contradicts itself. */
public final class Assumptions {
    /** A longer list of states is cut short. */
    private static final int MOST_NAMES = 12;

    private Assumptions() {}

    /** A sentence for each kind that was inferred, each wall that was, and each invariant plane that is kept. */
    public static List<String> of(Account account) {
        List<String> sentences = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<String> names = account.model().states().stream()
                    .filter(state -> !state.isKindStated() && state.kind() == kind)
                    .map(Quantity::name)
                    .toList();
            if (!names.isEmpty()) {
                sentences.add(sentence(kind, names));
            }
        }
        for (Wall wall : account.walls()) {
            if (wall.origin() != Wall.Origin.STATED) {
                sentences.add("Starts lie where " + wall.inequality()
                        + (wall.origin() == Wall.Origin.RANGE
                                ? ", since no orbit crosses that end of the range."
                                : ", since the equations treat this as a limit of shares and keep to it."));
            }
        }
        return sentences;
    }

    private static String sentence(Kind kind, List<String> names) {
        boolean one = names.size() == 1;
        String subject = list(names) + (one ? " is" : " are");
        return switch (kind) {
            case POPULATION -> subject + (one ? " taken for a population." : " taken for populations.");
            case SIGNED ->
                subject + " taken to have any sign, since other states can drive " + (one ? "it" : "them")
                        + " below zero (else write: state " + names.get(0) + " population).";
            case ANGLE ->
                subject + (one ? " taken for an angle" : " taken for angles") + ", since the rates are periodic in "
                        + (one ? "it." : "them.");
        };
    }

    /** Names as a person would list them. */
    public static String list(Collection<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (shown.size() > MOST_NAMES) {
            shown.subList(MOST_NAMES - 1, shown.size()).clear();
            shown.add(names.size() - shown.size() + " more");
        }
        String last = shown.remove(shown.size() - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }

    /** A warning for each start or declaration that the equations do not bear out. */
    public static List<String> conflicts(Account account) {
        Model model = account.model();
        List<String> warnings = new ArrayList<>();
        Map<String, Double> start = Evaluation.parameters(model);
        for (Quantity state : model.states()) {
            state.start().ifPresent(value -> start.put(state.name(), Evaluation.of(model.expand(value), start)));
            if (state.kind() == Kind.ANGLE && account.turn(state.name()).isEmpty()) {
                warnings.add(
                        state + " is declared an angle, but the rates are not periodic in it, so it is only signed");
            }
        }
        for (Wall wall : account.walls()) {
            if (start.keySet().containsAll(model.expand(wall.slack()).symbols()) && !wall.holds(model, start)) {
                warnings.add("the start lies outside " + wall.inequality());
            }
            if (account.isCrossed(wall)) {
                warnings.add("orbits leave the region where " + wall.inequality()
                        + ", so what starts inside it may end outside");
            }
        }
        for (Expr slack : model.walls()) {
            if (!Wall.isLinear(model.expand(slack), model.stateNames())) {
                warnings.add("the wall 0 <= " + slack + " is not linear in the states, and is ignored");
            }
        }
        if (!account.knowsWalls()) {
            warnings.add("limits of shares were not looked for, as that took too long");
        }
        return warnings;
    }
}
