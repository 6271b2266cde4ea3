package org.separatrix.reader.sbml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Decoding;
import org.separatrix.language.Draft.Role;
import org.separatrix.language.Place;
import org.separatrix.reader.sbml.internal.SbmlQuantities.Symbol;

/**
 * Derives the differential equations of an SBML model.
 *
 * <pre>d(amount of S)/dt = conversion factor · Σ stoichiometry · kinetic law</pre>
 *
 * The symbol of a species is its amount over its compartment's size, unless it has only substance units or lies in a
 * point. Where that size changes, the amount is the state and the symbol a named expression.
 */
final class Network {
    final Arithmetic arithmetic = new Arithmetic();
    final SbmlQuantities symbols = new SbmlQuantities(arithmetic);

    /** The states that are species. */
    final Set<String> speciesStates = new HashSet<>();

    private final Model model;
    private final Screening file;
    private final Mathematics mathematics;
    private final Map<String, ExplicitRule> rules = new LinkedHashMap<>();
    private final Map<String, InitialAssignment> initials = new LinkedHashMap<>();
    private final Map<String, List<Expr>> flows = new HashMap<>();
    private final Map<String, String> amounts = new HashMap<>();
    private final Map<String, String> rates = new LinkedHashMap<>();
    private final Set<String> invented = new HashSet<>();
    private final Set<String> assignable = new HashSet<>();

    Network(Model model, Screening file) {
        this.model = model;
        this.file = file;
        mathematics =
                new Mathematics(model, arithmetic, name -> rates.computeIfAbsent(name, of -> fresh(of + "_rate")));
        gatherAssignments();
        for (Parameter parameter : model.getListOfParameters()) {
            define(parameter, given(parameter.isSetValue(), parameter.getValue()));
        }
        for (Compartment compartment : model.getListOfCompartments()) {
            define(compartment, given(compartment.isSetSize(), compartment.getSize()));
        }
        model.getListOfReactions().forEach(this::reaction);
        model.getListOfSpecies().forEach(this::species);
        symbols.moveLast(rules.keySet());
        rates.forEach((of, name) -> add(name, Role.DEFINITION, rate(of), Optional.of(rate(of)), model));
        rules.forEach(this::checkTarget);
        initials.forEach(this::checkTarget);
        if (!symbols.hasState()) {
            String clock = fresh("clock");
            add(clock, Role.STATE, Rational.ONE, Optional.of(Rational.ZERO), model);
            file.notes.add("this model has no differential equation, so it is given the state " + clock + "' = 1");
        }
        settleValueless();
    }

    private void gatherAssignments() {
        for (Rule rule : model.getListOfRules()) {
            if (rule instanceof ExplicitRule explicit
                    && hasMath(rule)
                    && rules.put(explicit.getVariable(), explicit) != null) {
                throw file.place(rule).fault(explicit.getVariable() + " already has a rule");
            }
        }
        for (InitialAssignment initial : model.getListOfInitialAssignments()) {
            ExplicitRule rule = rules.get(initial.getVariable());
            if (hasMath(initial)
                    && (initials.put(initial.getVariable(), initial) != null || rule != null && !rule.isRate())) {
                throw file.place(initial).fault(initial.getVariable() + " is already assigned a value at the start");
            }
        }
    }

    private boolean hasMath(MathContainer container) {
        if (!container.isSetMath()) {
            file.notes.add("line " + file.place(container).line() + ": this has no formula, and so no effect");
        }
        return container.isSetMath();
    }

    private void checkTarget(String name, SBase assignment) {
        if (!assignable.contains(name)) {
            throw file.place(assignment).fault(name + " is no species, compartment, parameter or stoichiometry");
        }
    }

    private static Optional<Expr> given(boolean set, double value) {
        return set ? Optional.of(Mathematics.number(value)) : Optional.empty();
    }

    private Expr read(MathContainer container) {
        return mathematics.read(container.getMath(), Map.of(), file.place(container));
    }

    private Optional<Expr> initial(String id, Optional<Expr> declared) {
        return Optional.ofNullable(initials.get(id)).map(this::read).or(() -> declared);
    }

    /** A quantity that only rules can change. */
    private void define(SBase element, Optional<Expr> declared) {
        String id = element.getId();
        ExplicitRule rule = rules.get(id);
        assignable.add(id);
        if (rule == null) {
            constant(id, initial(id, declared), element);
        } else {
            Expr formula = read(rule);
            Symbol symbol = rule.isRate()
                    ? new Symbol(Role.STATE, formula, initial(id, declared), label(element), file.place(rule))
                    : new Symbol(Role.DEFINITION, formula, Optional.of(formula), label(element), file.place(rule));
            symbols.put(id, symbol);
        }
    }

    /** A parameter has to be finite; infinity and NaN are named expressions. */
    private void constant(String name, Optional<Expr> value, SBase element) {
        Optional<Expr> special = value.filter(
                List.of(Operators.NOT_A_NUMBER, Operators.INFINITY, Operators.INFINITY.negate())::contains);
        add(
                name,
                special.isPresent() ? Role.DEFINITION : Role.PARAMETER,
                special.orElse(Rational.ZERO),
                value,
                element);
    }

    private void add(String name, Role role, Expr formula, Optional<Expr> initial, SBase element) {
        SBase at = role == Role.PARAMETER && initials.containsKey(name) ? initials.get(name) : element;
        symbols.put(name, new Symbol(role, formula, initial, element == model ? "" : label(element), file.place(at)));
    }

    private String label(SBase element) {
        String label = Decoding.printable(file.origin(element).attribute("name"));
        return label.equals(element.getId()) ? "" : label;
    }

    private String fresh(String wanted) {
        String name = wanted;
        for (int number = 2; model.containsUniqueNamedSBase(name) || !invented.add(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }

    private void reaction(Reaction reaction) {
        KineticLaw law = reaction.getKineticLaw();
        if (law == null || !law.isSetMath()) {
            throw file.place(reaction)
                    .fault("the reaction " + reaction.getId() + " has no kinetic law, so its rate is unknown");
        }
        Map<String, Expr> locals = new HashMap<>();
        for (LocalParameter local : law.getListOfLocalParameters()) {
            String name = fresh(reaction.getId() + "_" + local.getId());
            locals.put(local.getId(), Expr.symbol(name));
            constant(name, given(local.isSetValue(), local.getValue()), local);
        }
        Expr speed = mathematics.read(law.getMath(), locals, file.place(law));
        symbols.put(
                reaction.getId(),
                new Symbol(Role.DEFINITION, speed, Optional.of(speed), label(reaction), file.place(law)));
        reaction.getListOfReactants()
                .forEach(
                        reactant -> flow(reactant, Expr.symbol(reaction.getId()).negate()));
        reaction.getListOfProducts().forEach(product -> flow(product, Expr.symbol(reaction.getId())));
    }

    @SuppressWarnings("deprecation") // Level 2 has stoichiometryMath.
    private void flow(SpeciesReference reference, Expr speed) {
        if (!reference.isSetMetaId()) {
            return;
        }
        Place place = file.place(reference);
        if (model.getSpecies(reference.getSpecies()) == null) {
            throw place.fault("there is no species " + reference.getSpecies());
        }
        Optional<Expr> declared =
                given(reference.isSetStoichiometry() || model.getLevel() == 2, reference.getStoichiometry());
        Expr stoichiometry;
        if (reference.isSetStoichiometryMath()
                && reference.getStoichiometryMath().isSetMath()) {
            stoichiometry = mathematics.read(reference.getStoichiometryMath().getMath(), Map.of(), place);
        } else if (reference.isSetId()) {
            define(reference, declared);
            stoichiometry = Expr.symbol(reference.getId());
        } else {
            stoichiometry = declared.orElseThrow(() -> place.fault("this <speciesReference> needs a stoichiometry"));
        }
        flows.computeIfAbsent(reference.getSpecies(), id -> new ArrayList<>()).add(stoichiometry.times(speed));
    }

    private void species(Species species) {
        String id = species.getId();
        Compartment compartment = model.getCompartment(species.getCompartment());
        if (compartment == null) {
            throw file.place(species).fault("there is no compartment " + species.getCompartment());
        }
        boolean point = isPoint(compartment);
        boolean concentration = !point && !species.getHasOnlySubstanceUnits();
        Expr size = point ? Rational.ONE : Expr.symbol(compartment.getId());
        Optional<Expr> amount = given(species.isSetInitialAmount(), species.getInitialAmount());
        Optional<Expr> density = given(species.isSetInitialConcentration(), species.getInitialConcentration());
        Optional<Expr> declared = concentration
                ? density.or(() -> amount.map(value -> value.over(size)))
                : amount.or(() -> density.map(value -> value.times(size)));
        Optional<Expr> change = change(species);
        speciesStates.add(id);
        if (rules.containsKey(id) && change.isPresent()) {
            throw file.place(species).fault(id + " has a rule and takes part in reactions: make it a boundary species");
        } else if (!rules.containsKey(id) && concentration && rules.containsKey(compartment.getId())) {
            diluted(species, initial(id, declared), amount.filter(value -> !initials.containsKey(id)));
        } else if (change.isPresent()) {
            assignable.add(id);
            add(id, Role.STATE, concentration ? change.get().over(size) : change.get(), initial(id, declared), species);
        } else {
            define(species, declared);
        }
    }

    private static boolean isPoint(Compartment compartment) {
        return compartment.isSetSpatialDimensions() && compartment.getSpatialDimensions() == 0;
    }

    /** The rate at which reactions change the amount, if they do. */
    private Optional<Expr> change(Species species) {
        List<Expr> terms = flows.get(species.getId());
        if (terms == null || species.getBoundaryCondition() || species.getConstant()) {
            return Optional.empty();
        }
        String factor = species.isSetConversionFactor() ? species.getConversionFactor() : model.getConversionFactor();
        return Optional.of((factor.isEmpty() ? Rational.ONE : Expr.symbol(factor)).times(arithmetic.sum(terms)));
    }

    private void diluted(Species species, Optional<Expr> initial, Optional<Expr> declaredAmount) {
        String id = species.getId();
        String amount = fresh(id + "_amount");
        Expr size = Expr.symbol(species.getCompartment());
        Optional<Expr> start =
                declaredAmount.or(() -> initial.map(value -> Expr.symbol(id).times(size)));
        Optional<Expr> change = change(species);
        assignable.add(id);
        amounts.put(id, amount);
        speciesStates.add(amount);
        add(amount, change.isPresent() ? Role.STATE : Role.PARAMETER, change.orElse(Rational.ZERO), start, species);
        add(id, Role.DEFINITION, Expr.symbol(amount).over(size), initial, species);
    }

    private Expr rate(String name) {
        Symbol symbol =
                symbols.find(name).orElseThrow(() -> file.place(model).fault(name + ", in rateOf, is not defined"));
        if (amounts.containsKey(name)) {
            String size = model.getSpecies(name).getCompartment();
            return rate(amounts.get(name))
                    .minus(Expr.symbol(name).times(rate(size)))
                    .over(Expr.symbol(size));
        } else if (symbol.role() == Role.DEFINITION) {
            throw symbol.place().fault("SBML does not define rateOf for " + name + ", which a formula assigns");
        }
        return symbol.formula();
    }

    private void settleValueless() {
        Set<String> used = symbols.used();
        for (String name : symbols.valueless()) {
            Compartment compartment = model.getCompartment(name);
            if (used.contains(name) && compartment == null) {
                throw symbols.find(name).orElseThrow().place().fault(name + " is used but has no value");
            } else if (compartment != null && (used.contains(name) || !isPoint(compartment))) {
                constant(name, Optional.of(Rational.ONE), compartment);
                file.notes.add("the compartment " + name + " has no size, and is given the size 1");
            } else if (compartment == null) {
                file.notes.add(name + " has no value and is not used, so it is left out");
            }
        }
    }
}
