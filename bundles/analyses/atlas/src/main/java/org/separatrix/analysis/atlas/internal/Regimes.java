package org.separatrix.analysis.atlas.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.equilibria.Species;

/** The outcomes of a stratum in a few words, such as "steady coexistence or oscillation". */
final class Regimes {
    private Regimes() {}

    static String of(AttractorSet attractors) {
        Map<String, Long> counts = attractors.outcomes().stream()
                .map(outcome -> phrase(outcome, attractors.species()))
                .collect(Collectors.groupingBy(phrase -> phrase, LinkedHashMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return "no outcome found";
        }
        return counts.entrySet().stream()
                .map(entry -> entry.getKey() + (entry.getValue() > 1 ? " (" + entry.getValue() + " ways)" : ""))
                .collect(Collectors.joining(" or "));
    }

    private static String phrase(Outcome outcome, Species species) {
        List<String> survivors = outcome.survivors();
        List<String> lost = species.populations().stream()
                .filter(name -> !survivors.contains(name))
                .toList();
        String motion = switch (outcome.kind()) {
            case EQUILIBRIUM -> survivors.size() > 1 ? "steady coexistence" : "steady state";
            case CYCLE -> "oscillation";
            case NEUTRAL_CYCLES -> "neutral cycles";
            case CONTINUUM -> "rest on a continuum";
            case CHAOS -> "chaos";
            case UNBOUNDED -> "unbounded growth";
            case COLLAPSE -> "collapse";
        };
        if (lost.isEmpty()) {
            return motion;
        } else if (outcome.kind() == Outcome.Kind.COLLAPSE) {
            return "collapse of " + names(lost, species);
        } else if (survivors.isEmpty()) {
            return outcome.kind() == Outcome.Kind.UNBOUNDED ? motion : "extinction";
        }
        String who =
                survivors.size() <= lost.size() ? names(survivors, species) + " alone" : "no " + names(lost, species);
        return outcome.kind() == Outcome.Kind.EQUILIBRIUM ? who : motion + ", " + who;
    }

    private static String names(List<String> names, Species species) {
        return species.states().stream()
                .filter(state -> names.contains(state.name()))
                .map(state -> state.label().isEmpty() ? state.name() : state.label())
                .collect(Collectors.joining(" and "));
    }
}
