package org.separatrix.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.account.Assumptions;
import org.separatrix.algebra.account.Total;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.engine.Results;
import org.separatrix.language.Declarations;

/** The account of a model, as data and in words. */
final class AccountReport {
    /** Sizes are estimates, and bounds are rounded up. */
    private static final int DIGITS = 3;

    private final Account account;
    private final Model model;
    private final Map<String, Double> parameters;

    AccountReport(Account account) {
        this.account = account;
        model = account.model();
        parameters = Evaluation.parameters(model);
    }

    /** The fields that a state gains in the JSON. */
    Map<String, Object> state(Quantity state) {
        String name = state.name();
        Map<String, Object> data = Results.object(
                "kind", kind(state),
                "kindStated", state.isKindStated(),
                "nonNegative", account.staysNonNegative(name),
                "bounded", account.isBounded(name),
                "size", size(state));
        account.ceiling(name).ifPresent(ceiling -> data.put("ceiling", roundedUp(ceiling)));
        account.turn(name).ifPresent(turn -> data.put("turn", turn));
        return data;
    }

    double size(Quantity state) {
        return rounded(account.size(state.name()), RoundingMode.HALF_EVEN);
    }

    /** One of {@code population}, {@code share}, {@code signed} and {@code angle}. */
    String kind(Quantity state) {
        boolean walled = account.walls().stream()
                .anyMatch(wall -> model.expand(wall.slack()).symbols().contains(state.name()));
        boolean summed = account.totals().stream()
                .anyMatch(total ->
                        total.weights().containsKey(state.name()) && Evaluation.of(total.value(), parameters) == 1);
        boolean share = state.isPopulation()
                && (walled || summed)
                && account.ceiling(state.name()).orElse(2) <= Math.nextUp(1.0);
        return share ? "share" : Declarations.word(state.kind());
    }

    /** The fields {@code walls}, {@code totals}, {@code vanishTogether}, {@code parts} and {@code timeScale}. */
    Map<String, Object> data() {
        return Results.object(
                "walls",
                        account.walls().stream()
                                .map(wall -> Results.object(
                                        "slack",
                                        wall.slack(),
                                        "origin",
                                        wall.origin().name().toLowerCase(Locale.ROOT)))
                                .toList(),
                "totals", account.totals().stream().map(this::total).toList(),
                "vanishTogether", account.siphons().stream().map(List::copyOf).toList(),
                "parts", account.parts().stream().map(List::copyOf).toList(),
                "timeScale", timeScale());
    }

    private Map<String, Object> total(Total total) {
        Map<String, Object> data = Results.object("formula", total.sum(), "everyLevel", total.everyLevel());
        if (total.hasLevel()) {
            data.put("value", Evaluation.of(total.value(), parameters));
        }
        return data;
    }

    private double timeScale() {
        return rounded(1 / account.pace(), RoundingMode.HALF_EVEN);
    }

    /** A ceiling is already one step of a double above its exact value, which must not turn 1 into 1.01. */
    private static double roundedUp(double ceiling) {
        return rounded(Math.nextDown(ceiling), RoundingMode.CEILING);
    }

    private static double rounded(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(DIGITS, mode)).doubleValue();
    }

    /** A list of what the equations show. */
    List<Block> blocks() {
        List<Text> facts = new ArrayList<>();
        signs(facts);
        account.walls().forEach(wall -> facts.add(Text.of("The model lives where ", wall.inequality(), ".")));
        for (Total total : account.totals()) {
            Object level = Evaluation.of(total.value(), parameters);
            facts.add(
                    total.hasLevel()
                            ? Text.of(
                                    total.sum(),
                                    total.everyLevel() ? " is conserved, at " : " stays at its start value, ",
                                    level,
                                    ".")
                            : Text.of(total.sum(), " is conserved."));
        }
        for (Set<String> group : account.siphons()) {
            facts.add(Text.of(
                    Assumptions.list(group),
                    group.size() == 1 ? " stays absent once it is." : " stay absent once they all are."));
        }
        bounds(facts);
        if (account.parts().size() > 1) {
            facts.add(Text.of(
                    "No part acts on one before it: ",
                    account.parts().stream().map(Assumptions::list).collect(Collectors.joining("; ")),
                    "."));
        }
        facts.add(Text.of("A typical time is ", timeScale(), "."));
        return List.of(Block.paragraph("From the equations, at these parameter values:"), new Block.Items(facts));
    }

    private void signs(List<Text> facts) {
        Map<Boolean, List<String>> kept = model.states().stream()
                .filter(Quantity::isPopulation)
                .map(Quantity::name)
                .collect(Collectors.groupingBy(account::staysNonNegative));
        Optional.ofNullable(kept.get(true))
                .ifPresent(names -> facts.add(Text.of(Assumptions.list(names), " cannot fall below zero.")));
        Optional.ofNullable(kept.get(false))
                .ifPresent(names -> facts.add(Text.of(
                        Assumptions.list(names), " may be driven to zero in finite time, which is a collapse.")));
    }

    private void bounds(List<Text> facts) {
        List<Object> ceilings = new ArrayList<>();
        List<String> byStart = new ArrayList<>();
        for (Quantity state : model.states()) {
            OptionalDouble ceiling = account.ceiling(state.name());
            if (ceiling.isPresent()) {
                ceilings.addAll(List.of(
                        ceilings.isEmpty() ? "In the long run " : ", ",
                        Expr.symbol(state.name()),
                        " ≤ ",
                        roundedUp(ceiling.getAsDouble())));
            } else if (state.isPopulation() && account.isBounded(state.name())) {
                byStart.add(state.name());
            }
        }
        if (!ceilings.isEmpty()) {
            facts.add(Text.of(Text.of(ceilings.toArray()), "."));
        }
        if (!byStart.isEmpty()) {
            facts.add(Text.of("The start bounds ", Assumptions.list(byStart), "."));
        }
    }
}
