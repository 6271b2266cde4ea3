package org.example.legacy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;

/** The trace of the Jacobian at each equilibrium, and one trajectory. It uses as much of the API as it can. */
@Component(service = Analysis.class)
public final class Resilience implements Analysis {
    private static final Option<Double> UNTIL = Option.number("until", "the last time", 0, 100).orElse(2.0);
    private static final Option<Integer> SAMPLES = Option.integer("samples", "how many times", 2, 99).orElse(5);
    private static final Option<String> SOLVER = Option.integrator("solver", "the integrator").orElse("auto");
    private static final Option<Boolean> BARE = Option.flag("bare", "draw no frame");
    private static final Option<String> LABEL = Option.text("label", "the title of the figure").local();
    private static final Option<List<String>> TAGS = Option.names("tags", "words for the result");
    private static final Option<Map<String, Expr>> WITH = Option.values("with", "other values of parameters");
    private static final Option<Map<String, Range>> WINDOW = Option.ranges("window", "the range of the first state");

    @Override
    public String id() {
        return "resilience";
    }

    @Override
    public String title() {
        return "How fast volumes shrink at each equilibrium";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(UNTIL, SAMPLES, SOLVER, BARE, LABEL, TAGS, WITH, WINDOW);
    }

    @Override
    public List<String> examples() {
        return List.of("resilience pond --until 5");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        Model model = request.model().with(request.find(WITH).orElse(Map.of()));
        Solvers solvers = request.solvers();
        List<Double> traces = new ArrayList<>();
        Result found = solvers.analyse("equilibria", model, Map.of(), monitor.part(0, 0.5));
        for (Object point : (List<?>) found.data().get("equilibria")) {
            monitor.checkCancelled();
            traces.add(trace(solvers.field(model), model, (Map<?, ?>) ((Map<?, ?>) point).get("state")));
        }
        monitor.progress("following", 0.5);
        Map<String, ?> options =
                Map.of("until", request.get(UNTIL), "samples", request.get(SAMPLES), "solver", request.get(SOLVER));
        Map<String, ?> run = solvers.analyse("simulate", model, options, monitor.quiet()).data();
        List<?> values = (List<?>) ((Map<?, ?>) run.get("series")).get(model.stateNames().get(0));
        List<double[]> course = new ArrayList<>();
        values.forEach(value -> course.add(new double[] {course.size(), ((Number) value).doubleValue()}));
        Map<?, ?> decay = (Map<?, ?>) solvers.analyse("simulate", decay(), options, monitor).data().get("final");
        Block.Picture picture = new Block.Picture("course", Text.of("The way back"), () -> figure(request, course));
        return Result.builder(title())
                .put("equilibria", traces.size())
                .put("traces", traces)
                .put("decay", decay.get("u"))
                .put("integrator", solvers.integrator(request.get(SOLVER)).id())
                .put("calculators", solvers.normalFormCalculators().stream().map(Plugin::id).toList())
                .put("tags", request.find(TAGS).orElse(List.of()))
                .putAll(describe(model))
                .warn("A trace says nothing about single directions.")
                .add(Block.paragraph("The first rate is ", model.expand(model.rates().get(0)), "."))
                .addLater(() -> report(model, picture, traces))
                .build();
    }

    private static double trace(VectorField field, Model model, Map<?, ?> state) {
        int size = field.dimension();
        double[] at = model.stateNames().stream()
                .mapToDouble(name -> ((Number) state.get(name)).doubleValue())
                .toArray();
        double[][] jacobian = new double[size][size];
        field.evaluate(0, at, new double[size]);
        field.jacobian(0, at, jacobian);
        double trace = 0;
        for (int i = 0; i < size; i++) {
            trace += jacobian[i][i];
        }
        return trace;
    }

    /** u' = -u, from u = 1. */
    private static Model decay() {
        Expr rate = Expr.symbol("k").times(Expr.call(Function.COS, Rational.ZERO));
        return Model.builder("draft")
                .source("any textbook")
                .note("Made in Java.")
                .state(Quantity.of("u", Expr.symbol("loss").negate()).withStart(Rational.ONE).signed())
                .definition(Quantity.of("loss", rate.times(Expr.symbol("u"))))
                .parameter(Quantity.of("k", Rational.ONE))
                .parameterSet("fast", Map.of("k", Rational.of(2)))
                .outputs(List.of("loss"))
                .build()
                .toBuilder()
                .id("decay")
                .build();
    }

    private static Map<String, Object> describe(Model model) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("named", List.of(model.id(), model.title(), model.source()));
        facts.put("lists", List.of(model.vary(), model.outputs(), model.notes(), List.copyOf(model.fixed())));
        facts.put("counts", List.of(model.parameters().size(), model.definitions().size(), model.parameterSets().size()));
        facts.put("autonomous", model.isAutonomous());
        facts.put("populations", model.states().stream().filter(Quantity::isPopulation).map(Quantity::label).toList());
        facts.put("symbols", model.rates().get(0).substitute(model.values(Set.of())).symbols().stream().sorted().toList());
        return facts;
    }

    private static List<Block> report(Model model, Block.Picture picture, List<Double> traces) {
        Quantity first = model.quantity(model.stateNames().get(0)).orElseThrow();
        List<Block> blocks = List.of(
                new Block.Items(List.of(Text.of(first.label()))),
                new Block.Verbatim(first.toString()),
                new Block.Equations(List.of(new Block.Equation(Expr.symbol(first.name() + "'"), first.formula()))),
                new Block.Matrix(Text.of("f"), List.of(model.rates())),
                new Block.Table(Text.of("Traces"), Block.row("trace"), traces.stream().map(Block::row).toList()),
                new Block.DataSet(List.of("trace"), traces.stream().map(List::of).toList()),
                new Block.Panel(Text.of("Twice"), List.of(picture, picture)),
                new Block.Explorer(
                        picture, Block.row("part"), List.of(new Block.Entry("1", Block.row(1), () -> List.of(picture)))));
        return List.of(picture, new Block.Section(Text.of("Details"), blocks));
    }

    private static Figure figure(Request request, List<double[]> course) {
        String state = request.model().stateNames().get(0);
        Range range = request.find(WINDOW).orElse(Map.of()).getOrDefault(state, Range.of(0.1, 100));
        Axis across = Axis.linear(Text.of("sample"), 0, course.size());
        Axis up = new Axis(Text.of(Expr.symbol(state)), range.min(), range.max(), true);
        Mark cells = new Mark.Grid(new double[][] {{0, 1}, {2, 3}}, List.of(), Style.BLACK.legend("cells"));
        Figure.Builder figure = Figure.builder(across, up)
                .title(request.find(LABEL).orElse(""))
                .aspect(0.7)
                .add(new Mark.Area(List.of(course), Style.SKY.tint(0.3).key("1").layer("under")))
                .add(new Mark.Line(course, 1, Style.series(0).width(2).dash(Style.Dash.DASHED).legend("way back")))
                .addAll(List.of(
                        new Mark.Cloud(course, Style.of(0x123456)),
                        new Mark.Arrows(List.of(new double[] {1, 1, 1, 1}), Style.GREY),
                        new Mark.Dot(1, 1, Mark.Shape.STAR, Mark.Fill.HALF, Style.VERMILION),
                        new Mark.Label(1, 1, Text.of("here"), false, Style.BLACK)))
                .inset(Figure.builder(across, across).add(cells).build());
        return (request.find(BARE).orElse(false) ? figure.frameless() : figure).build();
    }
}
