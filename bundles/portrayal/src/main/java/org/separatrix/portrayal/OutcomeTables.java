package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.attractors.Species;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;

/** Cycles and outcomes as data and as tables. Points are given in all states. */
final class OutcomeTables {
    private OutcomeTables() {}

    static List<Map<String, Object>> cycles(AttractorSet census) {
        Species species = census.species();
        List<Map<String, Object>> cycles = new ArrayList<>();
        for (Cycle cycle : census.cycles()) {
            Map<String, Object> data = new LinkedHashMap<>();
            data.put("period", cycle.period());
            data.put("stability", cycle.stability() == Cycle.Stability.STABLE ? "stable" : "unstable");
            if (cycle.stability() == Cycle.Stability.SEMISTABLE) {
                data.put("semistable", true);
            }
            data.put("multipliers", cycle.multipliers());
            data.put("min", species.named(species.extremes(cycle.path(), cycle.min(), -1)));
            data.put("max", species.named(species.extremes(cycle.path(), cycle.max(), 1)));
            data.put("state", species.named(species.expand(cycle.state())));
            cycles.add(data);
        }
        return cycles;
    }

    static List<Map<String, Object>> outcomes(AttractorSet census, Reading reading) {
        List<Map<String, Object>> outcomes = new ArrayList<>();
        for (Outcome outcome : census.outcomes()) {
            Map<String, Object> data = new LinkedHashMap<>();
            data.put("kind", outcome.kind().id());
            data.put("survivors", outcome.survivors());
            data.putAll(details(census, outcome));
            data.put("reading", reading.clause(outcome));
            outcomes.add(data);
        }
        return outcomes;
    }

    private static Map<String, Object> details(AttractorSet census, Outcome outcome) {
        Species species = census.species();
        LimitSet fate = outcome.limitSet();
        Map<String, Object> data = new LinkedHashMap<>();
        switch (fate.kind()) {
            case EQUILIBRIUM -> {
                data.put("equilibrium", fate.index());
                data.put(
                        "state",
                        species.named(species.expand(
                                census.space().point(fate.index()).state())));
            }
            case REST -> data.put("state", species.named(species.expand(fate.place())));
            case CYCLE -> data.put("cycle", fate.index());
            case LOOP -> data.put("form", "loop");
            case APERIODIC -> {
                Aperiodic attractor = census.aperiodic().get(fate.index());
                data.put("form", attractor.chaotic() ? "strange" : "quasi-periodic");
                data.put("lyapunovExponent", attractor.exponent());
                data.put("lyapunovExponentError", attractor.error());
                data.put("min", species.named(species.extremes(attractor.path(), attractor.min(), -1)));
                data.put("max", species.named(species.extremes(attractor.path(), attractor.max(), 1)));
            }
            default -> {}
        }
        return data;
    }

    /** The far end of a separatrix. */
    static Map<String, Object> end(LimitSet fate) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put(
                "kind",
                switch (fate.kind()) {
                    case EQUILIBRIUM, CONNECTION -> fate.index() < 0 ? "origin" : "equilibrium";
                    case REST -> fate.state().stream().allMatch(x -> x == 0) ? "origin" : "continuum";
                    case NEUTRAL -> "neutral-cycles";
                    case UNBOUNDED -> "infinity";
                    case COLLAPSE -> "boundary";
                    default -> fate.kind().name().toLowerCase(Locale.ROOT);
                });
        if (fate.index() >= 0
                && List.of(LimitSet.Kind.EQUILIBRIUM, LimitSet.Kind.CONNECTION, LimitSet.Kind.CYCLE)
                        .contains(fate.kind())) {
            data.put(fate.kind() == LimitSet.Kind.CYCLE ? "cycle" : "equilibrium", fate.index());
        }
        return data;
    }

    static List<Block> tables(AttractorSet census) {
        List<Block> blocks = new ArrayList<>();
        if (!census.cycles().isEmpty()) {
            blocks.add(cycleTable(census));
        }
        for (Aperiodic attractor : census.aperiodic()) {
            blocks.add(Block.paragraph(
                    "The largest Lyapunov exponent of the " + (attractor.chaotic() ? "chaotic" : "quasi-periodic")
                            + " motion is " + Reading.number(attractor.exponent(), 3) + " ± "
                            + Reading.number(attractor.error(), 1) + " (one standard error)."));
        }
        return blocks;
    }

    private static Block cycleTable(AttractorSet census) {
        Species species = census.species();
        List<Object> header = new ArrayList<>(List.of("", "stability", "period", "multipliers"));
        species.states().forEach(state -> header.add(Expr.symbol(state.name())));
        List<List<Text>> rows = new ArrayList<>();
        for (Cycle cycle : census.cycles()) {
            List<Object> multipliers = new ArrayList<>();
            for (Complex value : cycle.multipliers()) {
                multipliers.addAll(List.of(
                        multipliers.isEmpty() ? "" : ", ",
                        value.getImaginary() == 0 ? Text.of(value.getReal()) : value));
            }
            List<Object> cells = new ArrayList<>(List.of(
                    "C" + (rows.size() + 1),
                    cycle.stability().name().toLowerCase(Locale.ROOT),
                    cycle.period(),
                    Text.of(multipliers.toArray())));
            double[] min = species.extremes(cycle.path(), cycle.min(), -1);
            double[] max = species.extremes(cycle.path(), cycle.max(), 1);
            for (int i = 0; i < min.length; i++) {
                cells.add(Text.of(min[i], " to ", max[i]));
            }
            rows.add(Block.row(cells.toArray()));
        }
        return new Block.Table(Text.of("Cycles"), Block.row(header.toArray()), rows);
    }
}
