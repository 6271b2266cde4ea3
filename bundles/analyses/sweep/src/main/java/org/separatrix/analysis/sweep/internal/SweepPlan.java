package org.separatrix.analysis.sweep.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.ensemble.Grid;
import org.separatrix.ensemble.InitialState;
import org.separatrix.ensemble.IntegrationOptions;
import org.separatrix.ensemble.Job;
import org.separatrix.ensemble.Manifest;
import org.separatrix.ensemble.Slice;
import org.separatrix.ensemble.Span;
import org.separatrix.language.Suggestions;
import org.separatrix.numerics.flow.SolverOption;

/** A request for a sweep, checked: the job, and which of its shards, from 1, is wanted. */
record SweepPlan(Request request, Job job, int shard, int shards) {
    static final Option<Map<String, Range>> VARY =
            Option.ranges("vary", "a parameter, or a state's start, and its range; the model's own by default");
    static final Option<String> GRID =
            Option.text("grid", "how many values each takes, as in 256x256").orElse("100");
    static final Option<List<String>> LOG = Option.names("log", "varied names whose values have equal ratios");
    static final Option<Double> DISCARD = Option.number("discard", "the time from which extremes count", 0, 1e100)
            .orElse(0.0);
    static final Option<List<String>> SHOW = Option.names("show", "the states to draw; the first four by default");
    static final Option<String> SHARD = Option.text("shard", "I/N: compute the I-th of N shares, for merge to join");
    static final Option<String> CSV = Option.text("csv", "stream the rows to this file, as --out FILE.csv does")
            .local();
    static final Option<Boolean> RESUME = Option.flag("resume", "keep the rows that an interrupted run has written")
            .local();
    static final Option<List<String>> CLUSTER =
            Option.names("cluster", "HOST:PORT of a worker to do the computing").local();

    static final List<Option<?>> OPTIONS = List.of(
            VARY,
            GRID,
            LOG,
            IntegrationOptions.FROM,
            IntegrationOptions.UNTIL,
            DISCARD,
            SHOW,
            SolverOption.SOLVER,
            IntegrationOptions.RTOL,
            IntegrationOptions.ATOL,
            CSV,
            RESUME,
            SHARD,
            CLUSTER);

    static SweepPlan of(Request request, Consumer<String> warnings) {
        Model model = request.model();
        for (String name : request.get(SHOW)) {
            if (!model.stateNames().contains(name)) {
                throw new InputException(
                        "--show: " + name + " is no state" + Suggestions.hint(name, model.stateNames()));
            }
        }
        if (request.get(RESUME) && request.find(CSV).isEmpty()) {
            throw new InputException("--resume needs the file of the interrupted run, as in --out grid.csv");
        }
        if (!request.find(CSV).orElse(".csv").toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException("--csv: the file's name must end in .csv");
        }
        Grid grid = Grid.of(ranges(request), request.get(GRID), request.get(LOG));
        Span span = new Span(
                request.get(DISCARD),
                request.get(IntegrationOptions.UNTIL),
                request.get(IntegrationOptions.RTOL),
                IntegrationOptions.absoluteTolerance(request));
        List<Expr> starts = InitialState.of(model, request.get(IntegrationOptions.FROM), grid.names(), warnings);
        String solver = request.get(SolverOption.SOLVER);
        Job job = Job.of(
                model,
                starts,
                grid,
                span,
                solver,
                request.solvers().batchIntegrator(solver).isPresent());
        String text = request.find(SHARD).orElse("1/1");
        Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text.strip());
        int shards = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (shards < 1 || shards > Manifest.MOST_SHARDS || Integer.parseInt(parts.group(1)) > shards) {
            throw new InputException("--shard: write I/N with I from 1 to N, and N at most " + Manifest.MOST_SHARDS
                    + ", not '" + text + "'");
        }
        // Job arrays that count from 0 work too: shard 0 is the last.
        int shard = Integer.parseInt(parts.group(1));
        return new SweepPlan(request, job, shard == 0 ? shards : shard, shards);
    }

    private static Map<String, Range> ranges(Request request) {
        Map<String, Range> ranges = new LinkedHashMap<>(request.get(VARY));
        for (String name : ranges.isEmpty() ? request.model().vary() : List.<String>of()) {
            ranges.put(
                    name,
                    request.model()
                            .quantity(name)
                            .flatMap(Quantity::range)
                            .orElseThrow(() -> new InputException(
                                    "the model gives " + name + " no range; write --vary " + name + "=low:high")));
        }
        if (ranges.isEmpty()) {
            throw new InputException("say what to vary, as in --vary p=0:1");
        }
        return ranges;
    }

    Slice slice() {
        return Slice.shard(job.grid().size(), shard - 1, shards);
    }

    /** The state or parameter of this name as the user's model has it, with its label. */
    Quantity quantity(String name) {
        return request.model().quantity(name).orElseThrow();
    }
}
