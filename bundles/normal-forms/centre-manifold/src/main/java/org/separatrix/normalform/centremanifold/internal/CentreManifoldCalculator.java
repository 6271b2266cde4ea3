package org.separatrix.normalform.centremanifold.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.local.Calculation;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.Notation;

/** Reduces a system to its centre manifold, of any dimension below its own. */
@Component(service = NormalFormCalculator.class)
public final class CentreManifoldCalculator implements NormalFormCalculator {
    @Override
    public String id() {
        return "centre-manifold";
    }

    @Override
    public String title() {
        return "The centre manifold as a graph over some of the states, and the flow on it";
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        Criticality spectrum = Criticality.settled(problem.equilibrium(), monitor);
        if (spectrum.undecided() > 0 || spectrum.dimension() == 0 || spectrum.stable() + spectrum.unstable() == 0) {
            return Optional.empty();
        }
        return Optional.of(Calculation.run("The centre manifold", problem, monitor, (germ, result) -> {
            Calculation.requireZeros(germ, spectrum.zeros());
            write(problem, germ, new Graph(germ, spectrum, problem.order()), result);
        }));
    }

    private static void write(NormalFormProblem problem, Germ germ, Graph graph, Result.Builder result) {
        List<Expr> u = Notation.variables("u", germ.size(), problem);
        List<Expr> kept = graph.kept().stream().map(u::get).toList();
        List<Expr> others = graph.others().stream().map(u::get).toList();
        List<Expr> manifold = graph.manifold().stream()
                .map(series -> germ.spell(series, kept))
                .toList();
        List<Expr> flow =
                graph.flow().stream().map(series -> germ.spell(series, kept)).toList();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("dimension", kept.size());
        data.put("graph", byName(others, manifold));
        data.put("equations", byName(kept, flow));
        List<Block> blocks = List.of(
                Block.paragraph("In the shifted states"),
                Notation.shift(germ, u),
                Block.paragraph("the centre manifold is, up to degree " + problem.order() + ","),
                Notation.equations(others, manifold),
                Block.paragraph("and the flow on it is"),
                Notation.equations(Notation.rates(kept), flow));
        result.put("centreManifold", data).add(new Block.Section(Text.of("Centre manifold"), blocks));
    }

    private static Map<String, Expr> byName(List<Expr> names, List<Expr> formulas) {
        Map<String, Expr> named = new LinkedHashMap<>();
        names.forEach(name -> named.put(name.toString(), formulas.get(named.size())));
        return named;
    }
}
