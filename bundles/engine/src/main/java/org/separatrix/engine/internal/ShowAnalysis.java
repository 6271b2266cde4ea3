package org.separatrix.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.engine.Results;
import org.separatrix.engine.Settings;

/** Shows a model as it was understood. */
@Component(service = Analysis.class)
public final class ShowAnalysis implements Analysis {
    private static final Option<Boolean> POLYNOMIAL =
            Option.flag("polynomial", "Clear the denominators of a rational model by a change of time");

    @Override
    public String id() {
        return "show";
    }

    @Override
    public String title() {
        return "A model as it was understood: equations, states, parameters, and where it lives";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(POLYNOMIAL);
    }

    @Override
    public List<String> examples() {
        return List.of("show bazykin", "show my.model --json", "show bazykin --set gamma=1 --set delta=0 --polynomial");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        Result.Builder result = Result.builder(request.model().title());
        Model model = request.get(POLYNOMIAL) ? changeTime(request.model(), result, monitor) : request.model();
        Map<String, Double> numbers = Settings.numbers(model);
        AccountReport account = new AccountReport(Account.of(model));
        return result.put("title", model.title())
                .put("source", model.source())
                .put(
                        "states",
                        model.states().stream()
                                .map(state -> state(model, state, numbers, account))
                                .toList())
                .put(
                        "definitions",
                        model.definitions().stream()
                                .map(part -> part(part, "formula"))
                                .toList())
                .put(
                        "parameterDetails",
                        model.parameters().stream()
                                .map(part -> part(part, "formula"))
                                .toList())
                .put("vary", model.vary())
                .put("parameterSets", model.parameterSets())
                .putAll(account.data())
                .addLater(() -> report(model, numbers, account))
                .build();
    }

    private static Model changeTime(Model model, Result.Builder result, Monitor monitor) {
        PolynomialForm form = PolynomialForm.of(model, monitor);
        Expr factor = form.factor();
        result.put("timeFactor", factor)
                .add(
                        factor.equals(Rational.ONE)
                                ? Block.paragraph("The model is polynomial as it stands.")
                                : Block.paragraph(
                                        "In the new time τ, with dt = D dτ and D = ",
                                        factor,
                                        ". The orbits are the same where D is positive, and run backwards where it is negative."
                                                + " Where D is zero there may be new equilibria. Periods and eigenvalues change."));
        return form.model();
    }

    private static Map<String, Object> state(
            Model model, Quantity state, Map<String, Double> numbers, AccountReport account) {
        Map<String, Object> data = part(state, "rate");
        state.start().ifPresent(start -> data.put("start", Evaluation.of(model.expand(start), numbers)));
        data.put("population", state.isPopulation());
        data.putAll(account.state(state));
        return data;
    }

    private static Map<String, Object> part(Quantity part, String formulaKey) {
        Map<String, Object> data =
                Results.object("name", part.name(), formulaKey, part.formula(), "label", part.label());
        part.range().ifPresent(range -> data.put("range", List.of(range.min(), range.max())));
        return data;
    }

    private static List<Block> report(Model model, Map<String, Double> numbers, AccountReport account) {
        List<Block> blocks = new ArrayList<>();
        if (!model.source().isEmpty()) {
            blocks.add(Block.paragraph("Source: ", model.source()));
        }
        List<Block.Equation> lines = new ArrayList<>();
        model.states().forEach(s -> lines.add(new Block.Equation(Expr.symbol(s.name() + "'"), s.formula())));
        model.definitions().forEach(d -> lines.add(new Block.Equation(Expr.symbol(d.name()), d.formula())));
        blocks.add(new Block.Equations(lines));
        blocks.add(new Block.Table(
                Text.of("States"),
                Block.row("state", "start", "range", "kind", "size", "meaning"),
                model.states().stream().map(state -> stateRow(state, account)).toList()));
        if (!model.parameters().isEmpty()) {
            blocks.add(new Block.Table(
                    Text.of("Parameters"),
                    Block.row("parameter", "value", "range", "meaning"),
                    model.parameters().stream()
                            .map(p -> parameterRow(p, numbers))
                            .toList()));
        }
        if (!model.vary().isEmpty()) {
            blocks.add(Block.paragraph("Varied by default: ", String.join(", ", model.vary()), "."));
        }
        if (!model.parameterSets().isEmpty()) {
            blocks.add(Block.paragraph(
                    "Parameter sets: ", String.join(", ", model.parameterSets().keySet()), "."));
        }
        blocks.addAll(account.blocks());
        return blocks;
    }

    private static List<Text> stateRow(Quantity state, AccountReport account) {
        return Block.row(
                Expr.symbol(state.name()),
                state.start().map(ShowAnalysis::shown).orElse(""),
                range(state),
                state.kind() == Quantity.Kind.SIGNED ? "any sign" : account.kind(state),
                account.size(state),
                state.label());
    }

    private static List<Text> parameterRow(Quantity parameter, Map<String, Double> numbers) {
        Object value = parameter.formula() instanceof Rational
                ? shown(parameter.formula())
                : Text.of(parameter.formula(), " = ", numbers.getOrDefault(parameter.name(), Double.NaN));
        return Block.row(Expr.symbol(parameter.name()), value, range(parameter), parameter.label());
    }

    private static Object shown(Expr value) {
        return value instanceof Rational number ? Double.valueOf(number.doubleValue()) : value;
    }

    private static Text range(Quantity quantity) {
        return quantity.range()
                .map(range -> Text.of(range.min(), " to ", range.max()))
                .orElse(Text.of());
    }
}
