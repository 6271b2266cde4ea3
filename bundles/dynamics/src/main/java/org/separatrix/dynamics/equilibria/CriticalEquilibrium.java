package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.dynamics.local.CriticalSpectrum;

/**
 * An equilibrium that continuation has found to be critical, at parameters that were then rounded. Rounding leaves two
 * hyperbolic equilibria in the place of a fold, or none; this puts the critical one back.
 *
 * @param state the reduced states
 * @param accuracy their relative error
 * @param zeros how many eigenvalues are zero
 * @param pairs how many pairs of them are imaginary
 */
public record CriticalEquilibrium(List<Double> state, double accuracy, int zeros, int pairs) {
    /** Rounding splits a triple equilibrium by about the cube root of the error; nothing farther off is a part of it. */
    private static final double SPLIT = 2e-3;

    /** A population below this share of its typical size, with all its group, is what continuation left of a zero. */
    private static final double TRACE = 1e-10;

    /** A state that is zero is measured against at least this share of its typical size. */
    private static final double FLOOR = 1e-2;

    /** The points with this one in the place of those that rounding made of it. */
    List<EquilibriumPoint> among(List<EquilibriumPoint> points, Conservation conservation, Monitor monitor) {
        Optional<EquilibriumPoint> critical = point(conservation, monitor);
        if (critical.isEmpty()) {
            return points;
        }
        double[] x = critical.get().location();
        double[] scale = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double floor = FLOOR
                    * conservation.account().typicalSize(critical.get().states().get(i));
            boolean zero = Math.abs(x[i]) <= TRACE * floor;
            scale[i] = zero ? floor : Math.abs(x[i]);
            for (EquilibriumPoint point : zero ? points : List.<EquilibriumPoint>of()) {
                scale[i] = Math.max(scale[i], Math.abs(point.location()[i]));
            }
        }
        List<EquilibriumPoint> kept = new ArrayList<>(points);
        kept.removeIf(point -> IntStream.range(0, x.length)
                .allMatch(i -> Math.abs(point.location()[i] - x[i]) <= (zeros > 0 ? SPLIT : SPLIT * SPLIT) * scale[i]));
        kept.add(critical.get());
        kept.sort((a, b) -> Arrays.compare(a.state(), b.state()));
        return kept;
    }

    /** The equilibrium, with an absent group at exactly 0; nothing if the rates have no derivative there. */
    public Optional<EquilibriumPoint> point(Conservation conservation, Monitor monitor) {
        Account account = conservation.account();
        List<String> names = conservation.reduced().stateNames();
        Set<String> absent = account.absentAmong(names.stream()
                .filter(name -> Math.abs(state.get(names.indexOf(name))) <= TRACE * account.typicalSize(name))
                .toList());
        List<Interval> sides = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            double value = state.get(i);
            sides.add(
                    absent.contains(names.get(i))
                            ? Interval.ZERO
                            : Interval.of(value).widen(accuracy * Math.abs(value)));
        }
        LocatedEquilibrium located = new EquilibriumLocator(EquilibriumProblem.of(conservation, Set.of()), monitor)
                .within(new IntervalBox(sides), false);
        if (located.eigenvalues().isEmpty()) {
            return Optional.empty();
        }
        List<Eigenvalue> eigenvalues = new CriticalSpectrum(zeros, pairs).of(located.jacobian());
        LocatedEquilibrium critical =
                new LocatedEquilibrium(located.coordinates(), List.of(), located.jacobian(), eigenvalues, false);
        return Optional.of(new EquilibriumPoint(conservation, critical, Inventory.UNCLASSIFIED));
    }
}
