package org.separatrix.analysis.atlas.internal;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.separatrix.algebra.Decimals;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;
import org.separatrix.dynamics.equilibria.Inventory;

/**
 * The ranges of the states in which an atlas seeks equilibria. Those of a model that is not rational are sought within
 * its ranges alone, but the curves follow them out of these, and the portraits must then see them too.
 */
final class SearchWindow {
    /** An equilibrium that passes the end of a range by less than this share of it does so by rounding. */
    private static final double ROUNDING = 1e-6;

    /** Beyond so many sizes an equilibrium is escaping, and no probe comes so near to that curve. */
    private static final double ESCAPING = 1e4;

    /** A range grows by this share more, or up to twice that, since the equilibria were seen on some lines only. */
    private static final double MARGIN = 0.25;

    private SearchWindow() {}

    /** Wider ranges for the states that some feasible equilibrium of these diagrams takes out of the usual ones. */
    static Map<String, Range> of(CurveProblem problem, List<Diagram> diagrams) {
        Map<String, Range> wider = new HashMap<>();
        // An exponent that varies is whole at the model's own values, if at all, and not at the samples.
        if (EquilibriumProblem.of(
                        problem.conservation(), Set.copyOf(problem.box().names()))
                .isRational()) {
            return wider;
        }

        Map<String, Range> chosen = Inventory.usualBox(problem.conservation());
        List<double[]> equilibria =
                diagrams.stream().flatMap(SearchWindow::equilibria).toList();
        for (int i = 0; i < problem.model().states().size(); i++) {
            Quantity state = problem.model().states().get(i);
            int index = i;
            DoubleSummaryStatistics seen =
                    equilibria.stream().mapToDouble(x -> x[index]).summaryStatistics();
            Range usual = state.range().orElseGet(() -> Objects.requireNonNull(chosen.get(state.name())));
            Range range = widened(usual, seen, state.isPopulation());
            if (state.kind() != Quantity.Kind.ANGLE && !range.equals(usual)) {
                wider.put(state.name(), range);
            }
        }
        return wider;
    }

    private static Stream<double[]> equilibria(Diagram diagram) {
        return diagram.equilibria().stream()
                .flatMap(branch -> branch.samples().stream())
                .filter(BranchEquilibrium::feasible)
                .map(BranchEquilibrium::state)
                .filter(x -> diagram.line().space().magnitude(x) < ESCAPING);
    }

    private static Range widened(Range range, DoubleSummaryStatistics seen, boolean population) {
        double slack = ROUNDING * range.width();
        double margin = MARGIN * (Math.max(seen.getMax(), range.max()) - Math.min(seen.getMin(), range.min()));
        double low = seen.getMin() - margin;
        double high = seen.getMax() + margin;
        return new Range(
                seen.getMin() >= range.min() - slack
                        ? range.low()
                        : population ? Rational.ZERO : Decimals.shortest(low - margin, low),
                seen.getMax() > range.max() + slack ? Decimals.shortest(high, high + margin) : range.high());
    }
}
