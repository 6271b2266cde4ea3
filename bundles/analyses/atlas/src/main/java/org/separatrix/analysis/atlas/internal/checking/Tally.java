package org.separatrix.analysis.atlas.internal.checking;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.attractors.Outcome;

/**
 * What must be the same at all points of a region.
 *
 * @param equilibria the sorted types of the feasible equilibria
 * @param cycles the sorted stabilities of the cycles
 * @param outcomes the sorted outcomes
 */
public record Tally(List<String> equilibria, List<String> cycles, List<String> outcomes) {
    /** The first thing that differs from another tally, such as "cycles (none against stable)". */
    String difference(Tally other) {
        if (!equilibria.equals(other.equilibria)) {
            return contrast("equilibria", equilibria, other.equilibria);
        }
        return cycles.equals(other.cycles) && !outcomes.equals(other.outcomes)
                ? contrast("outcomes", outcomes, other.outcomes)
                : contrast("cycles", cycles, other.cycles);
    }

    private static String contrast(String subject, List<String> here, List<String> there) {
        return Stream.of(here, there)
                .map(side -> side.isEmpty() ? "none" : String.join(", ", side))
                .collect(Collectors.joining(" against ", subject + " (", ")"));
    }

    /** Whether an outcome is chaos, in which curves lie densely. */
    boolean isChaotic() {
        return outcomes.stream().anyMatch(outcome -> outcome.startsWith(Outcome.Kind.CHAOS.id()));
    }

    /** Whether this and another tally differ by one cycle or more of one stability, and in no other cycle. */
    boolean differsBy(Tally other, String stability) {
        UnaryOperator<List<String>> rest =
                all -> all.stream().filter(cycle -> !cycle.equals(stability)).toList();
        return cycles.size() != other.cycles.size() && rest.apply(cycles).equals(rest.apply(other.cycles));
    }

    /** The same as {@link #canBecome} beyond the plane, where only the attracting cycles are counted. */
    boolean canBecomeInSpace(Tally other, CurveKind kind) {
        return kind != CurveKind.NODE_FOCUS && kind != CurveKind.NEUTRAL_SADDLE || canBecome(other, kind);
    }

    /** Whether crossing a curve of one kind, and no other, can turn this tally into another. */
    boolean canBecome(Tally other, CurveKind kind) {
        int change = Math.abs(cycles.size() - other.cycles.size());
        return switch (kind) {
            case FOLD, TRANSCRITICAL, PITCHFORK -> change == 0;
            case NODE_FOCUS, NEUTRAL_SADDLE -> cycles.equals(other.cycles) && outcomes.equals(other.outcomes);
            case HOPF, HOMOCLINIC, SNIC -> change > 0;
            case CYCLE_FOLD -> change > 0 && change % 2 == 0;
            case HETEROCLINIC -> !equals(other);
            case ESCAPE, BOUNDARY, PERIOD_DOUBLING, TORUS, SECTORS, NEUTRAL_LOOP, KINK -> true;
        };
    }
}
