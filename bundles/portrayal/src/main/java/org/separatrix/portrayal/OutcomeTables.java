package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Digits;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.RestPoint;

/** Cycles and outcomes as data and as tables. Points are given in all states. */
final class OutcomeTables {
    private OutcomeTables() {}

    static List<Map<String, Object>> cycles(AttractorSet attractors) {
        Species species = attractors.species();
        List<Map<String, Object>> cycles = new ArrayList<>();
        for (Cycle reduced : attractors.cycles()) {
            Cycle cycle = species.inAllStates(reduced);
            Map<String, Object> data = new LinkedHashMap<>();
            data.put("period", cycle.period());
            data.put("stability", cycle.stability() == Stability.STABLE ? "stable" : "unstable");
            if (cycle.stability() == Stability.SEMISTABLE) {
                data.put("semistable", true);
            }
            data.put("multipliers", cycle.multipliers());
            data.put("min", species.named(cycle.min()));
            data.put("max", species.named(cycle.max()));
            data.put("state", species.named(cycle.state()));
            cycles.add(data);
        }
        return cycles;
    }

    static List<Map<String, Object>> outcomes(AttractorSet attractors, Reading reading) {
        List<Map<String, Object>> outcomes = new ArrayList<>();
        for (Outcome outcome : attractors.outcomes()) {
            Map<String, Object> data = new LinkedHashMap<>();
            data.put("kind", outcome.kind().id());
            data.put("survivors", outcome.survivors());
            data.putAll(details(attractors, outcome));
            data.put("reading", reading.clause(outcome));
            outcomes.add(data);
        }
        return outcomes;
    }

    private static Map<String, Object> details(AttractorSet attractors, Outcome outcome) {
        Species species = attractors.species();
        LimitSet limitSet = outcome.limitSet();
        Map<String, Object> data = new LinkedHashMap<>();
        switch (limitSet.kind()) {
            case EQUILIBRIUM -> {
                data.put("equilibrium", limitSet.index());
                RestPoint point = attractors.space().point(limitSet.index());
                data.put("state", species.namedAt(point.state()));
            }
            case REST -> data.put("state", species.namedAt(limitSet.place()));
            case CYCLE -> data.put("cycle", limitSet.index());
            case LOOP -> data.put("form", "loop");
            case APERIODIC -> {
                Aperiodic attractor = attractors.aperiodic().get(limitSet.index());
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

    static List<Block> tables(AttractorSet attractors) {
        List<Block> blocks = new ArrayList<>();
        if (!attractors.cycles().isEmpty()) {
            blocks.add(cycleTable(attractors));
        }
        for (Aperiodic attractor : attractors.aperiodic()) {
            blocks.add(Block.paragraph(
                    "The largest Lyapunov exponent of the " + (attractor.chaotic() ? "chaotic" : "quasi-periodic")
                            + " motion is " + Digits.of(attractor.exponent(), 3) + " ± "
                            + Digits.of(attractor.error(), 1) + " (one standard error)."));
        }
        return blocks;
    }

    private static Block cycleTable(AttractorSet attractors) {
        Species species = attractors.species();
        List<Object> header = new ArrayList<>(List.of("", "stability", "period", "multipliers"));
        species.states().forEach(state -> header.add(Expr.symbol(state.name())));
        List<List<Text>> rows = new ArrayList<>();
        for (Cycle cycle : attractors.cycles()) {
            List<Object> multipliers = new ArrayList<>();
            for (Complex value : cycle.multipliers()) {
                multipliers.addAll(List.of(
                        multipliers.isEmpty() ? "" : ", ",
                        value.getImaginary() == 0 ? Text.of(value.getReal()) : value));
            }
            List<Object> cells = new ArrayList<>(List.of(
                    "C" + (rows.size() + 1), cycle.stability().id(), cycle.period(), Text.of(multipliers.toArray())));
            Cycle whole = species.inAllStates(cycle);
            for (int i = 0; i < species.states().size(); i++) {
                cells.add(Text.of(whole.min()[i], " to ", whole.max()[i]));
            }
            rows.add(Block.row(cells.toArray()));
        }
        return new Block.Table(Text.of("Cycles"), Block.row(header.toArray()), rows);
    }
}
