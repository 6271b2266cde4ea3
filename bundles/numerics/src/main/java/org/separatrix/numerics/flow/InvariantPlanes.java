package org.separatrix.numerics.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * Sums of populations that keep the value of the start, as x + y + z = 1 does in a game, although other levels of the
 * sum are not kept. Such a plane may repel, and errors would then carry a trajectory off it. Immutable.
 */
public final class InvariantPlanes {
    /** No plane at all. */
    public static final InvariantPlanes NONE = new InvariantPlanes(List.of());

    /** The account finds no plane in a larger model, whose conserved totals would be worked out in vain. */
    private static final int MOST_STATES = 12;

    /** A trajectory is put back once it is so many tolerances away. */
    private static final double DRIFT = 5;

    /** On an invariant plane the rates cancel to this part of their terms. */
    private static final double CANCELLED = 1e-12;

    private final List<int[]> groups;

    private InvariantPlanes(List<int[]> groups) {
        this.groups = groups;
    }

    /** The planes through a start, which is a formula in the parameters for each state, whatever the free ones are. */
    public static InvariantPlanes through(Model model, List<Expr> start, List<String> free) {
        if (start.size() < 2 || start.size() > MOST_STATES) {
            return NONE;
        }
        Model.Builder started = model.toBuilder().walls(List.of());
        for (int i = 0; i < start.size(); i++) {
            started.state(model.states().get(i).withStart(start.get(i)));
        }
        return new InvariantPlanes(Account.of(started.build(), free).totals().stream()
                .filter(total -> !total.everyLevel())
                .map(plane -> plane.weights().keySet().stream()
                        .mapToInt(model.stateNames()::indexOf)
                        .toArray())
                .toList());
    }

    /** Whether there is none. */
    public boolean isEmpty() {
        return groups.isEmpty();
    }

    /** The planes of one trajectory. */
    Keeper keeper(CompiledSystem system, double[] parameters, double[] start, double time, double tolerance) {
        Keeper keeper = new Keeper(system, parameters, tolerance, new ArrayList<>());
        for (int[] group : groups) {
            if (sum(group, start) > 0 && keeper.isTangent(group, time, start)) {
                keeper.levels.add(new Level(group, sum(group, start)));
            }
        }
        return keeper;
    }

    private static double sum(int[] group, double[] x) {
        return Arrays.stream(group).mapToDouble(i -> x[i]).sum();
    }

    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    private record Level(int[] group, double value) {}

    /** Keeps one trajectory on its planes, for as long as the field is seen to be tangent to them. */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    record Keeper(CompiledSystem system, double[] parameters, double tolerance, List<Level> levels) {

        /** Scales each group that has drifted back to its level, and returns whether there was one. */
        boolean restore(Coordinates at, double time) {
            boolean moved = false;
            for (int k = levels.size() - 1; k >= 0; k--) {
                int[] group = levels.get(k).group();
                double[] x = at.state();
                double factor = levels.get(k).value() / sum(group, x);
                if (Math.abs(factor - 1) > DRIFT * tolerance) {
                    Arrays.stream(group).forEach(i -> x[i] *= factor);
                    if (isTangent(group, time, x)) {
                        Arrays.stream(group).forEach(i -> at.scale(i, factor));
                        moved = true;
                    } else {
                        levels.remove(k);
                    }
                }
            }
            return moved;
        }

        private boolean isTangent(int[] group, double time, double[] x) {
            double[] rates = new double[x.length];
            double[] terms = new double[x.length];
            system.rates(time, x, parameters, rates);
            system.termSizes().evaluate(time, x, parameters, terms);
            double size = sum(group, terms) + system.byStates().pace(time, x, parameters) * sum(group, x);
            return Math.abs(sum(group, rates)) <= CANCELLED * size;
        }
    }
}
