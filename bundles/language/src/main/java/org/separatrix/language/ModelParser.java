package org.separatrix.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.StateKinds;
import org.separatrix.algebra.account.Wall;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Draft.Role;
import org.separatrix.language.Statements.Formula;

/** Reads the text of a model file. Lines come in any order, so names are gathered first and formulas read after. */
public final class ModelParser {
    /** The version of the language, which a file may state in a line {@code format 2}. */
    public static final int FORMAT = 2;

    private final Statements statements;
    private final Model.Builder builder;
    private final Draft draft;
    private final Scope scope;
    private final Map<String, Quantity> states = new LinkedHashMap<>();
    private final Map<String, Quantity> parameters = new LinkedHashMap<>();

    private final Set<String> negativeStarts = new HashSet<>();

    private ModelParser(String fileName, String text) {
        statements = new Statements(fileName, Decoding.normalise(text));
        builder = Model.builder(Decoding.stem(fileName));
        Arithmetic arithmetic = new Arithmetic();
        draft = new Draft(fileName, arithmetic);
        scope = scope(statements, arithmetic);
    }

    /**
     * The model in a text.
     *
     * @param fileName the name for messages; without folder and ending it is the model's id
     * @throws InputException at the line and column of a fault
     */
    public static Model parse(String fileName, String text) {
        Decoding.checkSize(fileName, text.length());
        return new ModelParser(fileName, text).model();
    }

    private static Scope scope(Statements statements, Arithmetic arithmetic) {
        Set<String> states = new LinkedHashSet<>();
        Map<String, Formula> functions = new LinkedHashMap<>();
        List<Token> names = new ArrayList<>();
        for (Formula equation : statements.equations) {
            states.add(equation.name().text());
            names.add(equation.name());
        }
        for (Formula function : statements.functions) {
            functions.put(function.name().text(), function);
            names.add(function.name());
        }
        for (Formula definition : statements.definitions) {
            names.add(definition.name());
        }
        for (Declaration parameter : statements.parameters) {
            names.add(parameter.name());
        }
        Set<String> quantities = distinct(names, states);
        quantities.removeAll(functions.keySet());
        for (Declaration state : statements.states) {
            String name = state.name().text();
            if (!states.contains(name)) {
                String hint = Suggestions.hint(name, states);
                throw state.name()
                        .fault(name + " has no equation" + (hint.isEmpty() ? "; add " + name + "' = ..." : hint));
            }
        }
        return new Scope(arithmetic, quantities, states, functions, false);
    }

    private static Set<String> distinct(List<Token> names, Set<String> states) {
        Map<String, Token> seen = new LinkedHashMap<>();
        for (Token name : names) {
            if (name.isWord("t")) {
                throw name.fault("t is time, and cannot be defined; choose another name");
            }
            Token other = seen.put(name.text(), name);
            if (other != null) {
                List<Token> both = new ArrayList<>(List.of(other, name));
                both.sort(Comparator.comparingInt(token -> token.place().line()));
                throw both.get(1)
                        .fault(name.text() + " is already defined on line "
                                + both.get(0).place().line()
                                + (states.contains(name.text())
                                        ? "; a state has one equation, and its start is written: state " + name.text()
                                                + " = 1"
                                        : ""));
            }
        }
        return new LinkedHashSet<>(seen.keySet());
    }

    private Model model() {
        builder.title(statements.texts.getOrDefault("title", "")).source(statements.texts.getOrDefault("source", ""));
        for (Formula equation : statements.equations) {
            add(Role.STATE, equation.name(), read(equation.tokens()), equation.label());
        }
        for (Declaration parameter : statements.parameters) {
            String name = parameter.name().text();
            if (parameter.value().isEmpty()) {
                throw parameter.name().fault(name + " has no value; write param " + name + " = 1");
            }
            if (parameter.kind().isPresent()) {
                throw parameter
                        .name()
                        .fault("only a state can be signed, a population or an angle; a parameter may have any value");
            }
            add(Role.PARAMETER, parameter.name(), read(parameter.value()), parameter.label());
        }
        for (Formula definition : statements.definitions) {
            Expr formula = read(definition.tokens());
            boolean number = formula.symbols().isEmpty() && !formula.usesTime();
            add(number ? Role.PARAMETER : Role.DEFINITION, definition.name(), formula, definition.label());
        }
        for (Formula function : statements.functions) {
            scope.body(function);
        }
        describeStates();
        for (Declaration parameter : statements.parameters) {
            draft.replace(withRange(
                    Objects.requireNonNull(parameters.get(parameter.name().text())), parameter));
        }
        vary();
        outputs();
        sets();
        statements.walls.forEach(this::wall);
        return withNotesOnStarts(StateKinds.infer(draft.build(builder), Map.of()));
    }

    private void wall(Statements.Inequality line) {
        Expr slack = read(line.greater()).minus(read(line.lesser()));
        if (!Wall.isLinear(draft.writeOut(slack, line.sign().place()), states.keySet())) {
            throw line.sign().fault("where takes an inequality that is linear in the states, as in: where I + R <= 1");
        }
        builder.wall(slack);
    }

    private Model withNotesOnStarts(Model model) {
        List<Quantity> negative = model.states().stream()
                .filter(state -> state.isPopulation() && negativeStarts.contains(state.name()))
                .toList();
        Model.Builder noted = model.toBuilder();
        negative.forEach(state -> noted.note(state
                + " starts below zero but counts as a population; if it is none, write: state " + state + " signed"));
        return negative.isEmpty() ? model : noted.build();
    }

    private void add(Role role, Token name, Expr formula, String label) {
        Quantity quantity = Quantity.of(name.text(), formula).withLabel(label);
        if (role == Role.STATE && statements.format == 1) {
            quantity = quantity.stating(Quantity.Kind.POPULATION);
        }
        draft.add(role, quantity, name.place());
        if (role != Role.DEFINITION) {
            (role == Role.STATE ? states : parameters).put(name.text(), quantity);
        }
    }

    private Expr read(List<Token> tokens) {
        return Grammar.read(tokens, scope, List.of());
    }

    private void describeStates() {
        for (Declaration line : statements.states) {
            String name = line.name().text();
            Quantity state = Objects.requireNonNull(states.get(name));
            if (!line.value().isEmpty() && state.start().isPresent()
                    || !line.low().isEmpty() && state.range().isPresent()) {
                throw line.name().fault("the start or range of " + name + " is given twice");
            }
            if (!line.value().isEmpty()) {
                state = state.withStart(read(line.value()));
                Expr start = draft.constant(
                        state.start().orElseThrow(), line.value().get(0).place(), "the start of " + name);
                if (start instanceof Rational number && number.signum() < 0) {
                    negativeStarts.add(name);
                }
            }
            state = line.label().isEmpty() ? state : state.withLabel(line.label());
            state = withRange(line.kind().map(state::stating).orElse(state), line);
            if (line.kind().isPresent() && line.kind().get() != state.kind()) {
                throw line.name().fault(name + " is declared a population, but its range reaches below zero");
            }
            states.put(name, state);
            draft.replace(state);
        }
    }

    private Quantity withRange(Quantity quantity, Declaration line) {
        if (line.low().isEmpty()) {
            return quantity;
        }
        try {
            return quantity.withRange(new Range(end(line.low()), end(line.high())));
        } catch (InputException error) {
            throw line.low().get(0).place().claim(error);
        }
    }

    /** An end that names parameters has the value that they have in the file. */
    private Rational end(List<Token> tokens) {
        Place place = tokens.get(0).place();
        Expr value = draft.constant(read(tokens), place, "the end of a range");
        double number = value instanceof Rational exact ? exact.doubleValue() : Evaluation.of(value, Map.of());
        if (!Double.isFinite(number)) {
            throw place.fault("the end of a range must be a finite real number");
        }
        return value instanceof Rational exact ? exact : Rational.decimal(number);
    }

    private void vary() {
        Set<String> names = new LinkedHashSet<>();
        for (Token name : statements.vary) {
            if (!names.add(parameter(name))) {
                throw name.fault(name.text() + " is listed twice");
            }
        }
        builder.vary(List.copyOf(names));
    }

    private void outputs() {
        for (Token name : statements.outputs) {
            if (!draft.has(name.text())) {
                throw name.fault(name.text() + " is not defined; add a line " + name.text() + " = ...");
            }
        }
        builder.outputs(statements.outputs.stream().map(Token::text).distinct().toList());
    }

    private void sets() {
        Set<String> names = new HashSet<>();
        for (Statements.NamedSet set : statements.sets) {
            if (!names.add(set.name().text())) {
                throw set.name()
                        .fault("there is already a set called " + set.name().text());
            }
            Map<String, Expr> values = new LinkedHashMap<>();
            for (Formula entry : set.values()) {
                Expr value = read(entry.tokens());
                draft.constant(
                        value,
                        entry.name().place(),
                        "the value of " + entry.name().text());
                String name = entry.name().text();
                if (values.put(states.containsKey(name) ? name : parameter(entry.name()), value) != null) {
                    throw entry.name().fault(entry.name().text() + " is set twice");
                }
            }
            builder.parameterSet(set.name().text(), values);
        }
    }

    private String parameter(Token name) {
        if (!parameters.containsKey(name.text())) {
            throw name.fault(name.text() + " is not a parameter" + Suggestions.hint(name.text(), parameters.keySet()));
        }
        return name.text();
    }
}
