package org.separatrix.analysis.normalform.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.portrayal.InventoryReport;

/** The type of one equilibrium, and the findings of every normal-form calculator that applies to it. */
@Component(service = Analysis.class)
public final class NormalFormAnalysis implements Analysis {
    static final Option<Map<String, Expr>> AT =
            Option.values("at", "the equilibrium, or a point near it, as x=1,y=K/2");
    static final Option<Integer> ORDER =
            Option.integer("order", "the highest degree kept; 3 if the model is not large", 1, 40);
    static final Option<String> BASIS = Option.text("basis", "the matrix P of u = P v by rows, as \"1,0;p21,1\"");
    static final Option<Boolean> SYMBOLIC =
            Option.flag("symbolic", "keep the parameters that no --set fixed as symbols");

    private static final int USUAL_ORDER = 3;

    /** Without being asked, the order stays so low that the table has no more rows than this. */
    private static final int USUAL_ROWS = 3_000;

    private static final int MOST_ROWS = 100_000;

    @Override
    public String id() {
        return "normal-form";
    }

    @Override
    public String title() {
        return "The normal form at an equilibrium, with its working";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(AT, ORDER, BASIS, SYMBOLIC);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "normal-form predator-prey --set p12=K1/K2 --at x=0,y=K2 --order 2 --symbolic",
                "normal-form allee-harvest --set c=0.55 --at x=0.55,y=0.135");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        Target target = new Target(request.model(), request.get(AT), request.get(SYMBOLIC), monitor);
        int size = target.conservation().reduced().states().size();
        NormalFormProblem plain = target.problem(order(request, size));
        Set<String> symbols =
                new LinkedHashSet<>(plain.equilibrium().parameters().keySet());
        symbols.addAll(plain.freeSymbols().keySet());
        NormalFormProblem problem = request.find(BASIS)
                .map(text -> plain.withBasis(Basis.parse(text, size, symbols)))
                .orElse(plain);
        Equilibrium point = problem.equilibrium();
        Classification verdict = request.solvers().classify(point, monitor.quiet());
        Result.Builder result =
                Result.builder("Normal form of " + request.model().title());
        target.warnings().forEach(result::warn);
        target.refinement().ifPresent(found -> addRefinement(result, found));
        result.put("state", target.state(point))
                .put("conserved", target.conservation().data())
                .put("type", verdict.type())
                .put("reason", verdict.reason())
                .put("order", problem.order())
                .put(
                        "eigenvalues",
                        point.eigenvalues().stream().map(Eigenvalue::value).toList())
                .putAll(verdict.details())
                .addLater(() -> InventoryReport.totals(target.conservation()))
                .add(heading(target.state(point), verdict));
        if (verdict.details().get("lyapunov") instanceof Double first) {
            result.put("lyapunov", List.of(first));
        }
        problem.symbolicLocation().ifPresent(location -> addSymbols(result, problem, location));
        List<NormalFormCalculator> calculators = request.solvers().normalFormCalculators();
        for (int k = 0; k < calculators.size(); k++) {
            monitor.progress(calculators.get(k).id(), (double) k / calculators.size());
            calculators.get(k).calculate(problem, monitor.quiet()).ifPresent(found -> {
                found.warnings().forEach(result::warn);
                result.putAll(found.data()).addLater(found::report);
            });
        }
        return result.build();
    }

    private static int order(Request request, int size) {
        int usual = USUAL_ORDER;
        while (usual > 1 && rows(size, usual) > USUAL_ROWS) {
            usual--;
        }
        int order = request.find(ORDER).orElse(usual);
        if (rows(size, order) > MOST_ROWS) {
            throw new InputException("--order " + order + " with " + size + " states has more than " + MOST_ROWS
                    + " terms; choose a lower order");
        }
        return order;
    }

    /** The number of monomials of degree 2 to the order, in all equations. */
    private static double rows(int size, int order) {
        double monomials = 1;
        for (int k = 1; k <= order; k++) {
            monomials *= (double) (size + k) / k;
        }
        return size * (monomials - 1 - size);
    }

    private static void addRefinement(Result.Builder result, CriticalParameters.Found found) {
        Map<String, Double> values = new LinkedHashMap<>();
        StringJoiner moved = new StringJoiner(" and ");
        found.parameters().forEach((name, value) -> {
            values.put(name, value.doubleValue());
            moved.add(name + " = " + value.doubleValue());
        });
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("kind", found.kind().id);
        data.put("parameters", values);
        result.put("refined", data)
                .add(Block.paragraph("The values that were set are, to their last digit, those of a "
                        + found.kind().words + ". The analysis is at that point, with " + moved + "."));
    }

    private static Block heading(Map<String, Double> state, Classification verdict) {
        return Block.paragraph("At ", assignments(state), " the type is " + verdict.type() + ". " + verdict.reason());
    }

    private static Text assignments(Map<String, ?> values) {
        List<Object> parts = new ArrayList<>();
        values.forEach(
                (name, value) -> parts.addAll(List.of(parts.isEmpty() ? "" : ", ", Expr.symbol(name), " = ", value)));
        return Text.of(parts.toArray());
    }

    private static void addSymbols(Result.Builder result, NormalFormProblem problem, List<Expr> location) {
        Map<String, Expr> formulas = ByName.of(problem.equilibrium().states(), location::get);
        Map<String, Double> values = new LinkedHashMap<>();
        problem.freeSymbols().forEach((name, value) -> values.put(name, Evaluation.of(value)));
        result.put("formulas", formulas)
                .put("symbols", values)
                .add(Block.paragraph(
                        "In symbols the point is ",
                        assignments(formulas),
                        ". The type, signs and numbers are those at ",
                        assignments(values),
                        "."));
    }
}
