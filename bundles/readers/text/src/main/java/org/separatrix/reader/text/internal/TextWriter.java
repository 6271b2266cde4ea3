package org.separatrix.reader.text.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Quantity;
import org.separatrix.language.Declarations;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Renaming;

/** Writes the model language. */
@Component(service = ModelWriter.class)
public final class TextWriter implements ModelWriter {
    @Override
    public String id() {
        return "text";
    }

    @Override
    public String title() {
        return "Writes model files";
    }

    @Override
    public List<String> extensions() {
        return List.of("model");
    }

    @Override
    public String write(Model original) {
        Renaming names =
                new Renaming(original, FormulaParser::isPlainName, UnaryOperator.identity(), ModelLimits.NAME_LENGTH);
        Model model = names.model();
        List<String> equations = new ArrayList<>();
        for (Quantity definition : model.definitions()) {
            equations.add(definition.name() + " = " + definition.formula() + Declarations.label(definition));
        }
        List<String> states = new ArrayList<>();
        for (Quantity state : model.states()) {
            equations.add(state.name() + "' = " + state.formula());
            states.add(Declarations.state(model, state, state.start()));
        }
        List<String> parameters = new ArrayList<>();
        for (Quantity parameter : model.parameters()) {
            parameters.add(Declarations.parameter(parameter, Optional.of(parameter.formula())));
        }
        parameters.addAll(Declarations.choices(model));
        List<String> changes =
                names.changes().stream().map(change -> "# " + change).toList();
        List<String> paragraphs = new ArrayList<>();
        for (List<String> lines : List.of(Declarations.heading(model), changes, equations, states, parameters)) {
            if (!lines.isEmpty()) {
                paragraphs.add(String.join("\n", lines) + "\n");
            }
        }
        return String.join("\n", paragraphs);
    }
}
