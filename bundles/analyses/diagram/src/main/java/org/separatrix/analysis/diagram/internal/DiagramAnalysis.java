package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.Effort;
import org.separatrix.bifurcation.diagram.ParameterLine;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.numerics.flow.SolverOption;

/** Follows every branch of equilibria and cycles as one parameter varies. */
@Component(service = Analysis.class)
public final class DiagramAnalysis implements Analysis {
    private static final Effort USUAL = Effort.usual(1);

    static final Option<Map<String, Range>> VARY = Option.ranges("vary", "the parameter and its range, as c=0:1");
    static final Option<Boolean> ALL = Option.flag("all-equilibria", "follow equilibria with negative populations too");
    static final Option<Boolean> NO_CYCLES = Option.flag("no-cycles", "follow equilibria alone");
    static final Option<Integer> DOUBLINGS = Option.integer(
                    "doublings", "how many period doublings in a row are switched at", 0, 8)
            .orElse(USUAL.doublings());
    static final Option<List<String>> SHOW = Option.names("show", "the states to draw; by default the first four");
    static final Option<List<String>> LOG = Option.names("log", "the parameter or states to draw on logarithmic axes");
    static final Option<String> BRANCH = Option.text(
                    "branch", "whose eigenvalues to draw: interior, all, or a branch's number")
            .orElse("interior");

    /** The states that are drawn unless others are asked for: a page of figures. */
    private static final int MOST_FIGURES = 4;

    @Override
    public String id() {
        return "diagram";
    }

    @Override
    public String title() {
        return "Equilibria, cycles and their bifurcations as one parameter varies";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARY, ALL, NO_CYCLES, DOUBLINGS, SHOW, LOG, BRANCH, SolverOption.SOLVER);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "diagram allee-harvest --vary c=0.05:1.5 --out allee.html",
                "diagram hastings-powell --vary b1=2:2.4 --show z --out chain.pdf --out chain.csv");
    }

    @Override
    public Map<String, Range> varied(Request request) {
        ParameterBox.Side side = side(request);
        return Map.of(side.name(), side.range());
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        SteppingIntegrator integrator = SolverOption.stepping(request);
        Model model = request.model();
        ParameterBox.Side side = side(request);
        List<String> shown = shown(request, side.name());
        Conservation conservation = Conservation.of(Account.of(model, Map.of(side.name(), side.range())));
        ContinuationField field = new ContinuationField(conservation, List.of(side.name()));
        ContinuationSpace space = ContinuationSpace.of(field, List.of(side), request.get(ALL), monitor);
        Effort effort = new Effort(
                request.get(NO_CYCLES) ? 0 : USUAL.branches(),
                request.get(DOUBLINGS),
                USUAL.searches(),
                request.threads());
        Diagram diagram = Diagram.along(
                ParameterLine.of(space, 0, new double[1]), effort, request.solvers(), integrator, monitor);
        DiagramData data = new DiagramData(diagram, request.solvers(), monitor);
        Map<String, Object> fields = data.fields();
        List<Integer> chosen = chosen(request.get(BRANCH), diagram, data);
        Result.Builder result = Result.builder("Bifurcation diagram of " + model.title());
        conservation.warnings().forEach(result::warn);
        if (conservation.reduced().rates().stream()
                .noneMatch(rate -> rate.substitute(model.values(Set.of(side.name())))
                        .symbols()
                        .contains(side.name()))) {
            result.warn("No rate depends on " + side.name() + ".");
        }
        boolean partial = monitor.isOutOfTime();
        if (partial) {
            result.warn("The time limit was reached, so branches and points may be missing.");
        }
        int places = diagram.unresolved().size();
        if (places > 0) {
            result.warn("The diagram is unresolved in " + places + (places == 1 ? " place" : " places") + ", first at "
                    + side.name() + " = "
                    + Digits.of(diagram.unresolved().get(0).value()) + ".");
        }
        return result.putAll(fields)
                .put("partial", partial)
                .addLater(() -> new DiagramReport(diagram, data, shown, request.get(LOG)).blocks(chosen))
                .build();
    }

    private static ParameterBox.Side side(Request request) {
        if (request.get(VARY).size() > 1) {
            throw new InputException("--vary: a diagram varies one parameter; atlas varies two");
        }
        var varied = request.varied(VARY, 1).entrySet().iterator().next();
        String name = varied.getKey();
        ParameterBox.Side side =
                new ParameterBox.Side(name, varied.getValue(), request.get(LOG).contains(name));
        side.requireWide();
        if (side.logarithmic() && side.range().min() <= 0) {
            throw new InputException("--log: the range of " + name + " must be positive");
        }
        return side;
    }

    private static List<String> shown(Request request, String parameter) {
        List<String> states = request.model().stateNames();
        List<String> axes = new ArrayList<>(states);
        axes.add(parameter);
        request.get(SHOW).forEach(name -> require("--show", "state", name, states));
        request.get(LOG).forEach(name -> require("--log", "axis", name, axes));
        return request.get(SHOW).isEmpty() ? states.stream().limit(MOST_FIGURES).toList() : request.get(SHOW);
    }

    /** The places of the branches whose eigenvalues are drawn. Where none is interior, all stand in. */
    private static List<Integer> chosen(String choice, Diagram diagram, DiagramData data) {
        List<Integer> all =
                IntStream.range(0, diagram.equilibria().size()).boxed().toList();
        List<Integer> chosen = all.stream()
                .filter(place -> choice.equals("interior")
                        ? data.absent(diagram.equilibria().get(place)).isEmpty()
                        : choice.equals(String.valueOf(place + 1)))
                .toList();
        if (chosen.isEmpty() && !choice.equals("interior") && !choice.equals("all")) {
            throw new InputException("--branch: write interior, all, or the number of one of the " + all.size()
                    + " branches of equilibria");
        }
        return chosen.isEmpty() ? all : chosen;
    }

    private static void require(String option, String what, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new InputException(
                    option + ": " + name + " is no " + what + " of the model; there are " + String.join(", ", known));
        }
    }
}
