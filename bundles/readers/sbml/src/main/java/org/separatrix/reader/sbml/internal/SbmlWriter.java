package org.separatrix.reader.sbml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Quantity;
import org.separatrix.language.Decoding;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Remarks;
import org.separatrix.language.Renaming;

/**
 * Writes SBML Level 3 Version 2. Equations do not say which reactions made them, so each state is a parameter with a
 * rate rule. What SBML has no place for goes into an annotation, which the reader takes in again.
 */
@Component(service = ModelWriter.class)
public final class SbmlWriter implements ModelWriter {
    static final String NAMESPACE = "http://www.sbml.org/sbml/level3/version2/core";

    @Override
    public String id() {
        return "sbml";
    }

    @Override
    public String title() {
        return "Writes SBML Level 3 Version 2";
    }

    @Override
    public List<String> extensions() {
        return List.of("xml", "sbml");
    }

    @Override
    public String write(Model original) {
        Renaming names = new Renaming(
                original,
                name -> Screening.IDENTIFIER.matcher(name).matches() && FormulaParser.isPlainName(name),
                UnaryOperator.identity(),
                ModelLimits.NAME_LENGTH);
        Model model = names.model();
        List<String> lines = new ArrayList<>();
        lines.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        lines.add("<sbml xmlns=\"" + NAMESPACE + "\" level=\"3\" version=\"2\">");
        lines.add("  <model id=\"" + names.fresh(model.id()) + "\""
                + name(model.title().equals(model.id()) ? "" : model.title()) + ">");
        lines.add("    <annotation>");
        lines.add("      <remarks xmlns=\"" + Screening.REMARKS_NAMESPACE + "\">");
        Remarks.of(model).forEach(remark -> lines.add("        " + XmlElement.escaped(remark)));
        names.changes().forEach(change -> lines.add("        # " + XmlElement.escaped(change)));
        lines.addAll(List.of("      </remarks>", "    </annotation>"));
        quantities(model, lines);
        lines.add("    <listOfRules>");
        model.definitions().forEach(named -> math("assignmentRule", "variable", named, named.formula(), lines));
        model.states().forEach(state -> math("rateRule", "variable", state, state.formula(), lines));
        lines.addAll(List.of("    </listOfRules>", "  </model>", "</sbml>", ""));
        return String.join("\n", lines);
    }

    private static void quantities(Model model, List<String> lines) {
        Map<String, Double> values = Evaluation.parameters(model);
        List<String> assignments = new ArrayList<>();
        lines.add("    <listOfParameters>");
        for (Quantity quantity : Renaming.quantities(model)) {
            boolean constant = values.containsKey(quantity.name());
            Optional<Expr> initial = constant ? Optional.of(quantity.formula()) : quantity.start();
            String value = initial.map(formula -> Evaluation.of(model.expand(formula), values))
                    .map(number -> " value=\"" + ContentMarkup.decimal(number) + "\"")
                    .orElse("");
            lines.add("      <parameter id=\"" + quantity.name() + "\"" + name(quantity.label()) + value
                    + " constant=\"" + constant + "\"/>");
            initial.filter(formula -> !formula.symbols().isEmpty())
                    .ifPresent(formula -> math("initialAssignment", "symbol", quantity, formula, assignments));
        }
        lines.add("    </listOfParameters>");
        if (!assignments.isEmpty()) {
            lines.add("    <listOfInitialAssignments>");
            lines.addAll(assignments);
            lines.add("    </listOfInitialAssignments>");
        }
    }

    private static String name(String text) {
        return text.isEmpty() ? "" : " name=\"" + XmlElement.escaped(Decoding.printable(text)) + "\"";
    }

    private static void math(String element, String attribute, Quantity target, Expr formula, List<String> lines) {
        lines.add("      <" + element + " " + attribute + "=\"" + target.name() + "\">");
        lines.add("        " + MathScreening.MATH);
        lines.add("          " + ContentMarkup.of(formula));
        lines.add("        </math>");
        lines.add("      </" + element + ">");
    }
}
