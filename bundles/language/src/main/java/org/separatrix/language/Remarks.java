package org.separatrix.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.StateKinds;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;

/**
 * What other formats have no place for, as lines of the model language that travel in a comment or an annotation:
 * title, source, labels, ranges, kinds of state, walls, {@code vary}, sets, and values that are no decimals. The file may have
 * been edited since, so it wins: an exact value is taken only if it rounds to the file's number.
 */
public final class Remarks {
    /** Other programs store numbers with fifteen digits. */
    private static final double SAME_NUMBER = 1e-14;

    private final Model model;
    private final Model.Builder builder;
    private final Map<String, Double> parameters;
    private final Scope scope = new Scope(new Arithmetic(), Set.of(), Set.of(), Map.of(), true);

    private Remarks(Model model) {
        this.model = model;
        builder = model.toBuilder();
        parameters = Evaluation.parameters(model);
    }

    /** The remarks on a model whose names are plain. */
    public static List<String> of(Model model) {
        List<String> lines = Declarations.heading(model);
        for (Quantity state : model.states()) {
            lines.add(Declarations.state(model, state, state.start().filter(start -> !Declarations.isDecimal(start))));
        }
        List<Quantity> others = new ArrayList<>(model.parameters());
        others.addAll(model.definitions());
        for (Quantity other : others) {
            Optional<Expr> exact = Optional.of(other.formula())
                    .filter(value -> value.symbols().isEmpty() && !value.usesTime() && !Declarations.isDecimal(value));
            if (exact.isPresent() || other.range().isPresent() || !other.label().isEmpty()) {
                lines.add(Declarations.parameter(other, exact));
            }
        }
        lines.addAll(Declarations.choices(model));
        return lines;
    }

    /** The model with the remarks taken in. If they cannot be read, it gets a note instead. */
    public static Model apply(Model model, String remarks) {
        if (remarks.isBlank()) {
            return model;
        }
        try {
            return new Remarks(model).read(new Statements("", remarks));
        } catch (InputException unreadable) {
            return model.toBuilder()
                    .note("the labels and ranges that Separatrix left in this file are not used: "
                            + unreadable.reason())
                    .build();
        }
    }

    private Model read(Statements statements) {
        builder.title(statements.texts.getOrDefault("title", model.title()))
                .source(statements.texts.getOrDefault("source", model.source()));
        Set<String> states = Set.copyOf(model.stateNames());
        for (Declaration line : statements.states) {
            if (states.contains(line.name().text())) {
                builder.state(state(model.quantity(line.name().text()).orElseThrow(), line, statements.format));
            }
        }
        for (Declaration line : statements.parameters) {
            String name = line.name().text();
            Optional<Quantity> other = model.quantity(name).map(quantity -> described(quantity, line));
            if (other.isPresent() && parameters.containsKey(name)) {
                builder.parameter(
                        other.get().withFormula(exact(line, other.get().formula())));
            } else if (other.isPresent() && !states.contains(name)) {
                builder.definition(other.get());
            }
        }
        for (Statements.Inequality line : statements.walls) {
            Expr slack = formula(line.greater()).minus(formula(line.lesser()));
            if (slack.symbols().stream().allMatch(name -> model.quantity(name).isPresent())) {
                builder.wall(slack);
            }
        }
        builder.vary(statements.vary.stream()
                .map(Token::text)
                .filter(parameters::containsKey)
                .distinct()
                .toList());
        builder.outputs(Stream.concat(
                        model.outputs().stream(), statements.outputs.stream().map(Token::text))
                .filter(name -> model.quantity(name).isPresent())
                .distinct()
                .toList());
        builder.parameterSets(sets(statements.sets, states));
        return StateKinds.infer(builder.build(), Map.of());
    }

    /** A set that the file holds too is there under an ASCII name. */
    private Map<String, Map<String, Expr>> sets(List<Statements.NamedSet> remarked, Set<String> states) {
        Map<String, Map<String, Expr>> sets = new LinkedHashMap<>(model.parameterSets());
        for (Statements.NamedSet set : remarked) {
            Map<String, Expr> values = new LinkedHashMap<>();
            set.values().forEach(entry -> values.put(entry.name().text(), formula(entry.tokens())));
            String plain = Renaming.ascii(set.name().text());
            if (values.keySet().stream().allMatch(name -> states.contains(name) || parameters.containsKey(name))
                    && values.values().stream().allMatch(this::isConstant)
                    && isCurrent(values, model.parameterSets().get(plain))) {
                sets.remove(plain);
                sets.put(set.name().text(), values);
            }
        }
        return sets;
    }

    private boolean isCurrent(Map<String, Expr> values, @Nullable Map<String, Expr> inFile) {
        if (inFile == null) {
            return true;
        }
        return inFile.keySet().equals(values.keySet())
                && values.entrySet().stream()
                        .allMatch(entry -> agree(entry.getValue(), inFile.getOrDefault(entry.getKey(), Rational.ZERO)));
    }

    private Quantity state(Quantity old, Declaration line, int format) {
        Quantity state = described(Quantity.of(old.name(), old.formula()).withLabel(old.label()), line);
        state = old.start()
                .map(start -> exact(line, start))
                .map(state::withStart)
                .orElse(state);
        return line.kind().isEmpty() && format > 1
                ? state
                : state.stating(line.kind().orElse(Quantity.Kind.POPULATION));
    }

    private Quantity described(Quantity old, Declaration line) {
        Quantity quantity = line.label().isEmpty() ? old : old.withLabel(line.label());
        if (!line.low().isEmpty()
                && formula(line.low()) instanceof Rational low
                && formula(line.high()) instanceof Rational high) {
            return quantity.withRange(new Range(low, high));
        }
        return quantity;
    }

    private Expr exact(Declaration line, Expr inFile) {
        if (line.value().isEmpty() || !(inFile instanceof Rational)) {
            return inFile;
        }
        Expr remarked = formula(line.value());
        return isConstant(remarked) && agree(remarked, inFile) ? remarked : inFile;
    }

    private boolean isConstant(Expr formula) {
        return !formula.usesTime() && parameters.keySet().containsAll(formula.symbols());
    }

    private boolean agree(Expr remarked, Expr inFile) {
        double number = Evaluation.of(inFile, parameters);
        return Math.abs(Evaluation.of(remarked, parameters) - number) <= SAME_NUMBER * Math.abs(number);
    }

    private Expr formula(List<Token> tokens) {
        return Grammar.read(tokens, scope, List.of());
    }
}
