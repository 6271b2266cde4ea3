package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Digits;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.model.Quantity;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.RestPoint;

/** Outcomes in plain sentences, which call the states by their labels. */
final class Reading {
    /** A population that falls below this part of its peak would in practice die out. */
    private static final double PERILOUS = 1e-6;

    /** Values are spelled out for no more states than this. */
    private static final int MOST_VALUES = 6;

    /** The digits of a number in a sentence; the tables have more. */
    private static final int DIGITS = 4;

    private final AttractorSet attractors;
    private final Species species;

    Reading(AttractorSet attractors) {
        this.attractors = attractors;
        species = attractors.species();
    }

    /** All outcomes, and what divides them. */
    String text() {
        List<Outcome> outcomes = attractors.outcomes();
        List<String> sentences = new ArrayList<>();
        if (outcomes.isEmpty()) {
            sentences.add("No outcome was found.");
        } else if (outcomes.size() == 1) {
            sentences.add((isUnrivalled() ? "From almost any start, " : "From some starts, ") + clause(outcomes.get(0))
                    + ".");
        } else {
            sentences.add("The outcome depends on the start.");
            for (int i = 0; i < outcomes.size(); i++) {
                sentences.add((i == 0 ? "From some starts, " : "From others, ") + clause(outcomes.get(i)) + ".");
            }
            sentences.addAll(thresholds());
        }
        attractors.cycles().stream()
                .filter(cycle -> cycle.stability() == Stability.STABLE)
                .forEach(cycle -> warnOfLows(cycle, sentences));
        if (attractors.meetsSingularity()) {
            sentences.add("Some orbits run into a place where the equations are not defined.");
        }
        return String.join(" ", sentences);
    }

    private boolean isUnrivalled() {
        return attractors.doubts().isEmpty() && !attractors.meetsSingularity();
    }

    /** An outcome in a few words, for a legend. */
    String caption(Outcome outcome) {
        List<String> alive = outcome.survivors();
        List<String> all = species.populations();
        String who = alive.size() == all.size() || alive.isEmpty() ? "" : ", " + list(alive) + " alone";
        LimitSet limitSet = outcome.limitSet();
        return switch (limitSet.kind()) {
            case EQUILIBRIUM ->
                "E" + (limitSet.index() + 1) + (alive.isEmpty() && !all.isEmpty() ? ", extinction" : who);
            case REST ->
                alive.isEmpty() && !all.isEmpty()
                        ? "extinction"
                        : (outcome.kind() == Outcome.Kind.CONTINUUM ? "the continuum" : "an unlisted equilibrium")
                                + who;
            case CYCLE -> (attractors.cycles().size() > 1 ? "cycle C" + (limitSet.index() + 1) : "the cycle") + who;
            case NEUTRAL -> "closed orbits";
            case LOOP -> "the loop of separatrices";
            case APERIODIC -> (outcome.kind() == Outcome.Kind.CHAOS ? "chaos" : "quasi-periodic motion") + who;
            case COLLAPSE -> "collapse of " + list(lost(outcome));
            default -> "unbounded growth" + who;
        };
    }

    /** An outcome as the main clause of a sentence. */
    String clause(Outcome outcome) {
        LimitSet limitSet = outcome.limitSet();
        List<String> alive = outcome.survivors();
        List<String> lost = lost(outcome);
        if (limitSet.kind() == LimitSet.Kind.COLLAPSE) {
            return list(lost) + verb(lost, " collapse") + ", reaching zero in finite time";
        }
        if (alive.isEmpty() && lost.size() == species.states().size()) {
            return list(lost) + (lost.size() == 1 ? " dies out" : lost.size() == 2 ? " both die out" : " all die out");
        }
        boolean plain = species.populations().size() < species.states().size();
        String who = plain ? "the system" : list(alive);
        List<String> subject = plain ? List.of(who) : alive;
        String losses = lost.isEmpty() ? "" : list(lost) + verb(lost, " die") + " out and ";
        boolean together = !plain && alive.size() > 1;
        return losses
                + who
                + switch (limitSet.kind()) {
                    case EQUILIBRIUM ->
                        (together ? " coexist" : " settles") + equilibrium(limitSet.index(), alive, plain);
                    case REST -> verb(subject, " come") + " to rest " + resting(outcome, plain);
                    case CYCLE ->
                        verb(subject, " oscillate") + cycle(attractors.cycles().get(limitSet.index()), alive, plain);
                    case NEUTRAL -> verb(subject, " oscillate") + " for ever, with a swing that the start decides";
                    case LOOP ->
                        verb(subject, " oscillate") + " ever more slowly, lingering longer near a saddle in each round";
                    case APERIODIC -> aperiodic(attractors.aperiodic().get(limitSet.index()), subject);
                    default ->
                        plain
                                ? " runs off to infinity"
                                : (together ? " have no bound: numbers grow" : " grows") + " without limit";
                };
    }

    private String resting(Outcome outcome, boolean plain) {
        return outcome.kind() == Outcome.Kind.CONTINUUM
                ? "on a continuum of equilibria, at a point that the start decides"
                : "near " + values(outcome.limitSet().place(), outcome.survivors(), plain);
    }

    private String equilibrium(int index, List<String> alive, boolean plain) {
        RestPoint point = attractors.space().point(index);
        String values = values(point.state(), alive, plain);
        return " at the equilibrium E" + (index + 1) + " (" + values + ")" + approach(point);
    }

    /** How orbits come to a point, where its kind tells. An undecided one may be a kink, which they reach at full speed. */
    private static String approach(RestPoint point) {
        boolean spirals = point.critical() == 0 && point.eigenvalues().get(0).getImaginary() != 0;
        return switch (point.kind()) {
            case STABLE_WEAK_NODE, STABLE_WEAK_FOCUS -> ", approached very slowly";
            case SADDLE_NODE -> ", which attracts from one side only";
            default -> spirals ? ", after damped oscillations" : "";
        };
    }

    private String cycle(Cycle cycle, List<String> alive, boolean plain) {
        Cycle whole = species.inAllStates(cycle);
        List<String> swings = new ArrayList<>();
        for (int i = 0; i < species.states().size() && swings.size() < MOST_VALUES; i++) {
            String name = species.states().get(i).name();
            if (plain || alive.contains(name)) {
                int reduced = species.reducedIndex(i);
                swings.add(name
                        + (reduced >= 0 && cycle.goesRound(attractors.space(), reduced)
                                ? " goes round"
                                : " from " + number(whole.min()[i]) + " to " + number(whole.max()[i])));
            }
        }
        String side = cycle.stability() == Stability.SEMISTABLE ? ", which attracts from one side only" : "";
        return " on a cycle of period " + number(cycle.period()) + " (" + String.join(", ", swings) + ")" + side;
    }

    private static String aperiodic(Aperiodic attractor, List<String> subject) {
        return attractor.chaotic()
                ? verb(subject, " fluctuate") + " chaotically: a small difference doubles in a time of about "
                        + Digits.of(Math.log(2) / attractor.exponent(), 2)
                : verb(subject, " oscillate") + " quasi-periodically, never quite repeating";
    }

    private List<String> thresholds() {
        List<String> sentences = new ArrayList<>();
        for (Cycle cycle : attractors.cycles()) {
            if (cycle.stability() == Stability.UNSTABLE) {
                sentences.add(
                        "An unstable cycle of period " + number(cycle.period()) + " is a threshold between them.");
            }
        }
        List<String> dividing = new ArrayList<>();
        for (int i = 0; i < attractors.space().points().size(); i++) {
            if (attractors.space().dimension() <= 2 && divides(i)) {
                dividing.add("E" + (i + 1));
            }
        }
        if (!dividing.isEmpty()) {
            String where = attractors.space().dimension() > 1
                    ? "points lie along the orbits that lead to "
                    : dividing.size() > 1 ? "points lie at " : "point lies at ";
            sentences.add("The tipping " + where + join(dividing) + ".");
        }
        return sentences;
    }

    /** Whether orbits that leave an equilibrium meet different outcomes. */
    private boolean divides(int index) {
        RestPoint point = attractors.space().point(index);
        boolean line = attractors.space().dimension() == 1;
        if (!attractors.space().isFeasible(point.state()) || point.attracts(1) || !line && point.attracts(-1)) {
            return false;
        }
        return InteriorStarts.around(attractors.space(), point, RestPoint.NEARBY).stream()
                        .map(attractors::outcomeFrom)
                        .filter(outcome -> outcome >= 0)
                        .distinct()
                        .count()
                > 1;
    }

    private void warnOfLows(Cycle cycle, List<String> sentences) {
        List<String> perilous = new ArrayList<>();
        for (int i = 0; i < cycle.min().length; i++) {
            if (species.reduced(i).isPopulation() && cycle.min()[i] < PERILOUS * cycle.max()[i]) {
                perilous.add(species.reduced(i).name());
            }
        }
        if (!perilous.isEmpty()
                && attractors.outcomes().stream().anyMatch(o -> o.survivors().containsAll(perilous))) {
            sentences.add("On the cycle, " + list(perilous) + verb(perilous, " become")
                    + " so rare that a real population would hardly survive.");
        }
    }

    private List<String> lost(Outcome outcome) {
        return species.populations().stream()
                .filter(name -> !outcome.survivors().contains(name))
                .toList();
    }

    private String values(double[] reduced, List<String> alive, boolean plain) {
        List<String> values = species.namedAt(reduced).entrySet().stream()
                .filter(entry -> plain || alive.contains(entry.getKey()))
                .map(entry -> entry.getKey() + " = " + number(entry.getValue()))
                .toList();
        return String.join(", ", values.subList(0, Math.min(values.size(), MOST_VALUES)))
                + (values.size() > MOST_VALUES ? ", …" : "");
    }

    private String list(List<String> names) {
        List<String> labels = new ArrayList<>();
        for (Quantity state : species.states()) {
            if (names.contains(state.name())) {
                labels.add(state.label().isEmpty() ? state.name() : state.label());
            }
        }
        return labels.isEmpty() ? "a population" : join(labels);
    }

    private static String join(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    private static String verb(List<String> subject, String stem) {
        return subject.size() > 1 ? stem : stem + "s";
    }

    private static String number(double value) {
        return Digits.of(value, DIGITS);
    }
}
