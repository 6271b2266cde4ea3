package org.separatrix.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.separatrix.api.InputException;

/**
 * A dynamical system, kept as formulas, with the values of its parameters. It is a system of ordinary differential
 * equations unless its {@link #traits} say otherwise. Immutable.
 */
public final class Model {
    private final String id;
    private final String title;
    private final String source;
    private final boolean map;
    private final List<Quantity> states;
    private final List<Quantity> parameters;
    private final List<Quantity> definitions;
    private final List<Expr> walls;
    private final List<String> vary;
    private final List<String> outputs;
    private final List<String> notes;
    private final Set<String> fixed;
    private final Map<String, Map<String, Expr>> parameterSets;
    private final Expansion expansion;
    private final List<Expr> rates;

    private Model(Builder builder) {
        id = builder.id;
        title = builder.title.isEmpty() ? id : builder.title;
        source = builder.source;
        map = builder.map;
        states = List.copyOf(builder.states);
        parameters = List.copyOf(builder.parameters);
        definitions = List.copyOf(builder.definitions);
        walls = List.copyOf(builder.walls);
        vary = List.copyOf(builder.vary);
        outputs = List.copyOf(builder.outputs);
        notes = List.copyOf(builder.notes);
        fixed = Collections.unmodifiableSet(new LinkedHashSet<>(builder.fixed));
        parameterSets = Collections.unmodifiableMap(new LinkedHashMap<>(builder.parameterSets));
        expansion = new Expansion(states, parameters, definitions);
        List<Expr> expanded = new ArrayList<>();
        for (Quantity state : states) {
            expanded.add(expansion.expand(state.formula()));
        }
        rates = List.copyOf(expanded);
        walls.forEach(expansion::expand);
    }

    /** Starts a model with the given id. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that holds all of this model. */
    public Builder toBuilder() {
        return toBuilder(Map.of(), UnaryOperator.identity());
    }

    /**
     * A builder that holds all of this model, transformed. Derive one model from another in this way, and not part by
     * part, which loses the parts that later versions add.
     *
     * @param renamed new names of states, parameters and definitions, by their old ones; they change wherever they stand
     * @param change is applied to every formula, in the old names: rates, values, definitions, starts, walls and sets
     */
    public Builder toBuilder(Map<String, String> renamed, UnaryOperator<Expr> change) {
        Transformation to = new Transformation(renamed, change);

        Builder builder = new Builder(id).title(title).source(source);
        builder.map = map;
        states.forEach(state -> builder.states.add(state.transformed(to)));
        parameters.forEach(parameter -> builder.parameters.add(parameter.transformed(to)));
        definitions.forEach(definition -> builder.definitions.add(definition.transformed(to)));
        walls.forEach(slack -> builder.wall(to.formula(slack)));
        parameterSets.forEach((name, values) -> builder.parameterSet(name, to.values(values)));
        builder.notes.addAll(notes);
        builder.fixed.addAll(to.names(fixed));
        return builder.vary(to.names(vary)).outputs(to.names(outputs));
    }

    /** The name by which a host knows the model. */
    public String id() {
        return id;
    }

    /** The title; the id where the author gave none. */
    public String title() {
        return title;
    }

    /** Where the model was published, or the empty string. */
    public String source() {
        return source;
    }

    /** The states in the order of their equations, each with its rate as written. */
    public List<Quantity> states() {
        return states;
    }

    /** The names of the states, in order. */
    public List<String> stateNames() {
        return states.stream().map(Quantity::name).toList();
    }

    /** The parameters. One whose value names others follows them when they change. */
    public List<Quantity> parameters() {
        return parameters;
    }

    /** The named expressions, which may use states, parameters, time and each other. */
    public List<Quantity> definitions() {
        return definitions;
    }

    /** The state, parameter or definition of this name. */
    public Optional<Quantity> quantity(String name) {
        return expansion.quantity(name);
    }

    /** Formulas, linear in the states, that are not negative where the model has a meaning. */
    public List<Expr> walls() {
        return walls;
    }

    /** The parameters that a diagram (the first) and an atlas vary by default. */
    public List<String> vary() {
        return vary;
    }

    /** The named expressions that a simulation reports by default, after the states. */
    public List<String> outputs() {
        return outputs;
    }

    /** What the reader wants users to know; these become warnings of every result. */
    public List<String> notes() {
        return notes;
    }

    /** The parameters given a value by {@link #with}. A symbolic analysis keeps only the others as symbols. */
    public Set<String> fixed() {
        return fixed;
    }

    /** Named sets of parameter values. */
    public Map<String, Map<String, Expr>> parameterSets() {
        return parameterSets;
    }

    /**
     * The rates in states, parameters and time alone: every definition is written out. For a {@linkplain Trait#MAP map}
     * they are the states at the next step.
     */
    public List<Expr> rates() {
        return rates;
    }

    /** Whether this is a flow and nothing more, with no rate that depends on time. It is false for every map. */
    public boolean isAutonomous() {
        return traits().equals(Set.of(Trait.FLOW));
    }

    /** The kind of the model: {@link Trait#FLOW} or {@link Trait#MAP}, and whatever else it has. */
    public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.of(map ? Trait.MAP : Trait.FLOW);
        if (rates.stream().anyMatch(Expr::usesTime)) {
            traits.add(Trait.FORCED);
        }
        return Collections.unmodifiableSet(traits);
    }

    /**
     * Refuses this model if it has a trait beyond the accepted ones.
     *
     * @param taker who would be handed the model, as the subject of a sentence: {@code "the analysis 'simulate'"}
     * @throws InputException that names the taker, the model and the trait
     */
    public void requireWithin(Set<Trait> accepted, String taker) {
        for (Trait trait : traits()) {
            if (!accepted.contains(trait)) {
                throw new InputException(taker + " cannot take " + id + ": " + trait.clause());
            }
        }
    }

    /** A formula with the model's definitions written out. */
    public Expr expand(Expr formula) {
        return expansion.expand(formula);
    }

    /**
     * The value of every parameter that is not in {@code free}, as a formula in the free ones alone. With no free
     * parameter the values are constants.
     */
    public Map<String, Expr> values(Set<String> free) {
        return expansion.values(free);
    }

    /** A copy in which these parameters have other values, and count as {@link #fixed}. */
    public Model with(Map<String, ? extends Expr> values) {
        Builder builder = toBuilder();
        values.forEach((name, value) -> {
            Quantity parameter = quantity(name)
                    .filter(parameters::contains)
                    .orElseThrow(() -> new InputException("the model has no parameter " + name));
            builder.parameter(parameter.withFormula(value));
            builder.fixed.add(name);
        });
        return builder.build();
    }

    /** Collects the parts of a model. A part given again under the same name replaces the earlier one in its place. */
    public static final class Builder {
        private final List<Quantity> states = new ArrayList<>();
        private final List<Quantity> parameters = new ArrayList<>();
        private final List<Quantity> definitions = new ArrayList<>();
        private final List<Expr> walls = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final Set<String> fixed = new LinkedHashSet<>();
        private final Map<String, Map<String, Expr>> parameterSets = new LinkedHashMap<>();
        private List<String> vary = List.of();
        private List<String> outputs = List.of();
        private String id;
        private String title = "";
        private String source = "";
        private boolean map;

        private Builder(String id) {
            this.id = id;
        }

        /** Sets the id. */
        public Builder id(String value) {
            id = value;
            return this;
        }

        /** Sets the title. */
        public Builder title(String value) {
            title = value;
            return this;
        }

        /** Sets the citation. */
        public Builder source(String value) {
            source = value;
            return this;
        }

        /** Makes the model a {@linkplain Trait#MAP map}: the formula of each state is its value at the next step. */
        public Builder asMap() {
            map = true;
            return this;
        }

        /** Takes out the state, parameter or definition of this name, if there is one, so that it can be added anew. */
        public Builder remove(String name) {
            for (List<Quantity> quantities : List.of(states, parameters, definitions)) {
                quantities.removeIf(quantity -> quantity.name().equals(name));
            }
            return this;
        }

        /** Adds a state; its formula is its rate of change. */
        public Builder state(Quantity state) {
            return put(states, state);
        }

        /** Adds a parameter; its formula is its value. */
        public Builder parameter(Quantity parameter) {
            return put(parameters, parameter);
        }

        /** Adds a named expression. */
        public Builder definition(Quantity definition) {
            return put(definitions, definition);
        }

        /** Confines the model to where a formula that is linear in the states is not negative. */
        public Builder wall(Expr slack) {
            walls.add(slack);
            return this;
        }

        /** Replaces all {@linkplain #wall walls}. */
        public Builder walls(List<? extends Expr> slacks) {
            walls.clear();
            walls.addAll(slacks);
            return this;
        }

        /** Names the parameters to vary by default. */
        public Builder vary(List<String> names) {
            vary = List.copyOf(names);
            return this;
        }

        /** Names the expressions to report by default. */
        public Builder outputs(List<String> names) {
            outputs = List.copyOf(names);
            return this;
        }

        /** Adds a note for users. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** Adds a named set of parameter values. */
        public Builder parameterSet(String name, Map<String, ? extends Expr> values) {
            parameterSets.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(values)));
            return this;
        }

        /** Replaces all named sets of parameter values. */
        public Builder parameterSets(Map<String, ? extends Map<String, ? extends Expr>> sets) {
            parameterSets.clear();
            sets.forEach(this::parameterSet);
            return this;
        }

        /** The model, or an {@link InputException} for no state, an unknown or twice-used name, or a circle. */
        public Model build() {
            return new Model(this);
        }

        private Builder put(List<Quantity> list, Quantity quantity) {
            for (int i = 0; i < list.size(); i++) {
                if (list.get(i).name().equals(quantity.name())) {
                    list.set(i, quantity);
                    return this;
                }
            }
            list.add(quantity);
            return this;
        }
    }
}
