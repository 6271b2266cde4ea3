package org.example.legacy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/** Writes what {@link PrefixReader} reads, with the parameters' values put in. */
@Component(service = ModelWriter.class)
public final class PrefixWriter implements ModelWriter {
    @Override
    public String id() {
        return "prefix";
    }

    @Override
    public String title() {
        return "Rates in prefix notation";
    }

    @Override
    public List<String> extensions() {
        return List.of("prefix");
    }

    @Override
    public String write(Model model) {
        Map<String, Expr> values = model.values(Set.of());
        StringBuilder text = new StringBuilder();
        for (Quantity state : model.states()) {
            Expr start = state.start().orElse(Rational.ONE).substitute(values);
            Expr rate = model.expand(state.formula()).substitute(values);
            text.append(state.name() + " " + words(start) + " " + words(rate) + "\n");
        }
        return text.toString();
    }

    private static String words(Expr formula) {
        if (formula instanceof Rational number) {
            return "/ " + number.numerator() + " " + number.denominator();
        } else if (formula instanceof Expr.Symbol symbol) {
            return symbol.name();
        } else if (formula instanceof Expr.Sum || formula instanceof Expr.Product || formula instanceof Expr.Power) {
            String operator = formula instanceof Expr.Sum ? "+ " : formula instanceof Expr.Product ? "* " : "^ ";
            return operator.repeat(formula.operands().size() - 1)
                    + formula.operands().stream().map(PrefixWriter::words).collect(Collectors.joining(" "));
        }
        throw new InputException("prefix notation has no " + formula);
    }
}
