package org.separatrix.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.integration.Step;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.ensemble.InitialState;
import org.separatrix.ensemble.IntegrationOptions;
import org.separatrix.language.FormulaParser;
import org.separatrix.numerics.flow.SolverOption;

/** The {@code simulate} command: trajectories from given starts. */
@Component(service = Analysis.class)
public final class Simulate implements Analysis {
    static final Option<Double> UNTIL = Option.number(
                    "until", "the last time; the first is 0, and a negative one goes backwards", -1e100, 1e100)
            .orElse(100.0);
    static final Option<Integer> SAMPLES = Option.integer(
                    "samples", "how many equally spaced times to report, both ends included", 2, 10_000_000)
            .orElse(201);
    static final Option<List<String>> SHOW = Option.names("show", "named expressions or parameters to report as well");
    static final Option<String> STARTS =
            Option.text("starts", "several starts, as in \"x=1,y=2; x=3,y=1\"; each completes --from");
    static final Option<Double> LONGEST_STEP = Option.number(
            "max-step", "the longest step, for narrow peaks that the formulas do not show", 1e-100, 1e100);
    static final Option<Boolean> LOGARITHMIC = Option.flag("log", "draw the values on a logarithmic scale");

    static final Option<List<String>> DRAW =
            Option.names("draw", "the quantities to draw against time; all by default");
    static final Option<Boolean> PHASES =
            Option.flag("phases", "cut the first run where a rate changes its sign, and number the phases");

    /** Every run is kept in memory, with its samples. */
    private static final int MOST_STARTS = 100;

    private static final long MOST_VALUES = 20_000_000;

    @Override
    public String id() {
        return "simulate";
    }

    @Override
    public String title() {
        return "Follow the model in time from a start";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                IntegrationOptions.FROM,
                UNTIL,
                SAMPLES,
                SHOW,
                STARTS,
                LOGARITHMIC,
                DRAW,
                PHASES,
                SolverOption.SOLVER,
                IntegrationOptions.RTOL,
                IntegrationOptions.ATOL,
                LONGEST_STEP);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "simulate lotka-volterra --from x=10,y=5 --until 30 --out cycles.svg",
                "simulate bazykin --until 200 --samples 2001 --out series.csv",
                "simulate competition --starts \"x=5,y=40; x=40,y=5\" --until 60 --out both.png --figure phase");
    }

    @Override
    public Result run(Request request, Monitor monitor) {
        Result.Builder result =
                Result.builder("Simulation of " + request.model().title());
        Experiment experiment = new Experiment(request);
        List<Map<String, Expr>> starts = starts(request);
        long values = (long) starts.size()
                * request.get(SAMPLES)
                * (experiment.names().size() + 1);
        if (values > MOST_VALUES) {
            throw new InputException(
                    "that would be " + values + " numbers, and the limit is " + MOST_VALUES + "; lower --samples");
        }
        List<Integer> chosen = chosen(request.get(DRAW), experiment.names());
        List<SampledTrajectory> runs = new ArrayList<>();
        for (Map<String, Expr> given : starts) {
            runs.add(new SampledTrajectory(
                    experiment,
                    InitialState.of(request.model(), given, List.of(), result::warn),
                    request.get(SAMPLES)));
        }
        Plots plots = new Plots(experiment, runs, chosen, request.get(LOGARITHMIC), monitor.quiet());
        Phases phases = request.get(PHASES)
                ? new Phases(
                        experiment,
                        experiment.flow().system().field(),
                        runs.get(0).start())
                : null;
        for (int r = 0; r < runs.size(); r++) {
            SampledTrajectory series = runs.get(r);
            // A time limit leaves no time to follow the run again for a figure.
            Consumer<Step> others = Double.isFinite(monitor.secondsLeft()) ? plots.watch(series)::see : step -> {};
            series.run(
                    r == 0 && phases != null ? others.andThen(phases::see) : others,
                    monitor.part((double) r / runs.size(), (r + 1.0) / runs.size()));
            String which = runs.size() == 1 ? "" : "Start " + (r + 1) + ": ";
            series.warnings().forEach(warning -> result.warn(which + warning));
        }
        result.putAll(runs.get(0).data());
        if (runs.size() > 1) {
            result.put("runs", runs.stream().map(SampledTrajectory::data).toList());
        }
        result.put("tolerances", IntegrationOptions.tolerances(request));
        result.addLater(plots::pictures).addLater(new SimulationReport(experiment, runs)::blocks);
        if (phases != null) {
            phases.end(runs.get(0).ending().time());
            result.put("phases", phases.data()).add(phases.table());
            result.add(new Block.Picture("phases", Text.of("The phases in time"), () -> phases.behind(plots.series())));
            if (phases.isCut()) {
                result.warn("only the first " + phases.data().size() + " phases are listed");
            }
        }
        return result.build();
    }

    private static List<Integer> chosen(List<String> asked, List<String> names) {
        for (String name : asked) {
            if (!names.contains(name)) {
                throw new InputException("--draw: " + name + " is neither a state nor named by --show");
            }
        }
        return asked.stream().map(names::indexOf).toList();
    }

    private static List<Map<String, Expr>> starts(Request request) {
        List<Map<String, Expr>> starts = new ArrayList<>();
        for (String text : request.find(STARTS).orElse("").split(";", -1)) {
            if (text.isBlank()) {
                continue;
            } else if (starts.size() == MOST_STARTS) {
                throw new InputException("--starts takes at most " + MOST_STARTS + " starts; sweep takes more");
            }
            Map<String, Expr> start = new LinkedHashMap<>(request.get(IntegrationOptions.FROM));
            // A comma inside brackets belongs to a formula, and is never followed by a name and an equals sign.
            for (String entry : text.split(",(?=[^,=()]*=)", -1)) {
                String[] sides = entry.split("=", -1);
                if (sides.length != 2) {
                    throw new InputException("--starts: write name=value, not '" + entry.strip() + "'");
                }
                start.put(sides[0].strip(), formula(sides[1]));
            }
            starts.add(start);
        }
        return starts.isEmpty() ? List.of(request.get(IntegrationOptions.FROM)) : starts;
    }

    private static Expr formula(String text) {
        try {
            return FormulaParser.parse(text);
        } catch (InputException fault) {
            throw new InputException("--starts: in '" + text.strip() + "': " + fault.reason());
        }
    }
}
