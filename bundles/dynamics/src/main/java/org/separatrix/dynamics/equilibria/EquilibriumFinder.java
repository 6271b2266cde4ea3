package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.numerics.roots.ZeroSearch;

/**
 * Finds the isolated equilibria without negative populations at one parameter value after another. Rational rates are
 * solved by an {@link ExactFinder}. Others get the interval search in a box with a small budget, prepared once; where
 * that runs out, Newton's method goes on from what is left. It gives coordinates only, and no proof. One that cannot be
 * told from zero is exactly 0. Immutable.
 */
public final class EquilibriumFinder {
    /** The parts of the box that one face may take. */
    private static final int PARTS = 4000;

    private final IntervalSystem rates;
    private final IntervalBox box;
    private final IntervalBox allowed;
    private final List<String> free;
    private final Optional<ExactFinder> exact;
    private final List<FactoredSubsystem> faces = new ArrayList<>();
    private final List<IntervalSystem> systems = new ArrayList<>();

    private EquilibriumFinder(Model model, List<String> free, Map<String, Range> given, Monitor monitor) {
        Conservation whole = Conservation.none(model);
        EquilibriumProblem problem = EquilibriumProblem.of(whole, new LinkedHashSet<>(free));
        rates = new IntervalSystem(problem.rates(), problem.states(), free);
        SearchRanges ranges = new SearchRanges(whole, given);
        box = ranges.box();
        this.free = List.copyOf(free);
        exact = ExactFinder.of(problem, monitor);
        allowed = new IntervalBox(model.states().stream()
                .map(state -> state.isPopulation() ? Interval.NOT_NEGATIVE : Interval.ALL)
                .toList());
        for (FactoredSubsystem face : FactoredSubsystem.of(problem, whole.account(), monitor)) {
            if (face.freedom() == 0 && face.meets(box)) {
                faces.add(face);
                systems.add(face.system(free).sized(ranges.sizes(face.unknowns())));
            }
        }
    }

    /**
     * Prepares a model, reduced already if it conserves totals. The box is that of the model's ranges; a state without
     * one, and every state of a rational model, gets a wide range that leaves out only negative populations. A finder whose
     * preparation ran out of time has only the interval search.
     */
    public static EquilibriumFinder of(Model model, List<String> free, Monitor monitor) {
        return of(model, free, Map.of(), monitor);
    }

    /** The same with ranges that take the place of the model's. */
    public static EquilibriumFinder of(Model model, List<String> free, Map<String, Range> box, Monitor monitor) {
        return new EquilibriumFinder(model, free, box, monitor);
    }

    /** The equilibria at these values of the free parameters, in the order of their coordinates. */
    public List<double[]> find(double[] values, Monitor monitor) {
        Map<String, Double> named = ByName.of(free, values);
        return exact.flatMap(finder -> finder.find(named, monitor)).orElseGet(() -> search(values, monitor)).stream()
                .filter(point -> exact.isEmpty() || allowed.contains(IntervalBox.at(point)))
                .sorted(Arrays::compare)
                .toList();
    }

    private List<double[]> search(double[] values, Monitor monitor) {
        IntervalSystem whole = rates.at(IntervalBox.at(values));
        List<IntervalBox> found = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            FactoredSubsystem face = faces.get(i);
            List<IntervalBox> zeros = new ArrayList<>(List.of(IntervalBox.at()));
            if (!face.unknowns().isEmpty()) {
                ZeroSearch.Outcome outcome =
                        ZeroSearch.run(systems.get(i).at(IntervalBox.at(values)), face.restrict(box), PARTS, monitor);
                zeros = new ArrayList<>(outcome.zeros());
                zeros.addAll(outcome.rest().isEmpty() ? outcome.suspects() : List.of());
            }
            for (IntervalBox zero : zeros) {
                IntervalBox place = face.embed(zero);
                var there = whole.values(place);
                if (there.mayVanish() && there.areContinuous() && found.stream().noneMatch(place::meets)) {
                    found.add(place);
                }
            }
        }
        return found.stream()
                .map(place -> IntStream.range(0, place.size())
                        .mapToDouble(i -> Coordinate.of(place.get(i)).value())
                        .toArray())
                .toList();
    }
}
