package org.separatrix.analysis.normalform.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.CriticalEquilibrium;
import org.separatrix.dynamics.equilibria.EquilibriumFinder;
import org.separatrix.numerics.continuation.SmallSystem;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.roots.Newton;

/**
 * Finds the bifurcation that parameters in rounded decimals stand for, as when they were pasted from a diagram. Newton's
 * method solves for the equilibrium and one or two of those parameters together, so that test functions of the
 * eigenvalues are zero. The result counts only if no parameter has moved by more than its rounding.
 */
final class CriticalParameters {
    /** A value with fewer digits is meant as it stands, and one with more was not printed from a double. */
    private static final int FEWEST_DIGITS = 4;

    private static final int MOST_DIGITS = 17;

    /** A parameter may move by so many units of its last digit, since its partner on a curve is rounded too. */
    private static final double UNITS = 2;

    /** And always by this share of itself, which is the error of continuation. */
    private static final double LEAST_PLAY = 1e-8;

    /** The relative error that is claimed for the state: a hundred times the last correction of Newton's method. */
    private static final double ACCURACY = 100 * Newton.TOLERANCE;

    /** The relative step of the difference quotients. */
    private static final double STEP = 1e-7;

    /** Each step of the method costs n⁴ operations. */
    private static final int MOST_STATES = 20;

    /** What can be refined to, with the number of zero eigenvalues and of imaginary pairs. */
    enum Kind {
        BOGDANOV_TAKENS("bogdanov-takens", "Bogdanov-Takens point", 2, 0),
        ZERO("zero-eigenvalue", "point at which an eigenvalue is zero", 1, 0),
        HOPF("hopf", "Hopf point", 0, 1);

        final String id;
        final String words;
        private final int zeros;
        private final int pairs;

        Kind(String id, String words, int zeros, int pairs) {
            this.id = id;
            this.words = words;
            this.zeros = zeros;
            this.pairs = pairs;
        }

        /** Functions that are smooth near such a point and zero at it: λ; Re λ; or the sum and product of two λ. */
        double[] tests(double[][] jacobian) {
            Complex[] values = LinearAlgebra.eigenvalues(jacobian);
            Arrays.sort(values, Comparator.comparingDouble(Complex::norm));
            if (this == HOPF) {
                return new double[] {
                    Arrays.stream(values)
                            .filter(value -> value.getImaginary() > 0)
                            .min(Comparator.comparingDouble(value -> Math.abs(value.getReal()) / value.norm()))
                            .map(Complex::getReal)
                            .orElse(Double.NaN)
                };
            }
            return this == ZERO
                    ? new double[] {values[0].getImaginary() == 0 ? values[0].getReal() : Double.NaN}
                    : new double[] {
                        values[0].add(values[1]).getReal(),
                        values[0].multiply(values[1]).getReal()
                    };
        }
    }

    /** A bifurcation, with the new values of the parameters that moved. */
    record Found(Kind kind, Map<String, Rational> parameters, CriticalEquilibrium point) {}

    private final Conservation conservation;
    private final List<String> names;
    private final double[] typed;
    private final double[] play;
    private final CompiledSystem system;

    private CriticalParameters(Conservation conservation, Map<String, BigDecimal> decimals) {
        this.conservation = conservation;
        names = List.copyOf(decimals.keySet());
        typed = decimals.values().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        play = decimals.values().stream()
                .mapToDouble(value -> Math.max(
                        UNITS * value.ulp().doubleValue(),
                        LEAST_PLAY * value.abs().doubleValue()))
                .toArray();
        system = CompiledSystem.of(conservation.reduced(), names);
    }

    /** The bifurcations within the rounding of the parameters that were set, at states that are near, the most degenerate first. */
    static List<Found> near(Conservation conservation, Predicate<double[]> isNear, Monitor monitor) {
        Model model = conservation.reduced();
        Map<String, BigDecimal> decimals = new LinkedHashMap<>();
        for (Quantity parameter : model.parameters()) {
            if (model.fixed().contains(parameter.name()) && parameter.formula() instanceof Rational value) {
                BigDecimal decimal = new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()), new MathContext(MOST_DIGITS))
                        .stripTrailingZeros();
                if (decimal.precision() >= FEWEST_DIGITS && Rational.of(decimal).equals(value)) {
                    decimals.put(parameter.name(), decimal);
                }
            }
        }
        return decimals.isEmpty() || model.states().size() > MOST_STATES
                ? List.of()
                : new CriticalParameters(conservation, decimals).search(isNear, monitor);
    }

    private List<Found> search(Predicate<double[]> isNear, Monitor monitor) {
        // On one side of a fold there is no equilibrium to start from.
        EquilibriumFinder finder = EquilibriumFinder.of(conservation.reduced(), names, monitor);
        List<double[]> starts = new ArrayList<>();
        for (int move = 0; move < 2 * typed.length && !monitor.isOutOfTime(); move++) {
            double[] moved = typed.clone();
            moved[move / 2] += (move % 2 == 0 ? 2 : -2) * play[move / 2];
            finder.find(moved, monitor).stream().filter(isNear).forEach(starts::add);
        }
        List<Found> found = new ArrayList<>();
        for (int k = 0; k < starts.size() * typed.length && !monitor.isOutOfTime(); k++) {
            monitor.checkCancelled();
            double[] start = starts.get(k / typed.length);
            int first = k % typed.length;
            solve(Kind.ZERO, start, first).ifPresent(found::add);
            solve(Kind.HOPF, start, first).ifPresent(found::add);
            for (int second = first + 1; second < typed.length && start.length > 1; second++) {
                solve(Kind.BOGDANOV_TAKENS, start, first, second).ifPresent(found::add);
            }
        }
        found.removeIf(one -> !isNear.test(
                one.point.state().stream().mapToDouble(Double::doubleValue).toArray()));
        found.sort(Comparator.comparing(Found::kind));
        return found;
    }

    private Optional<Found> solve(Kind kind, double[] start, int... moving) {
        Extended extended = new Extended(kind, start, moving);
        double[] ones = new double[extended.present.length + moving.length];
        Arrays.fill(ones, 1);
        return Newton.solve(extended::residual, u -> extended.derivative(u, ones, STEP), ones, Newton.TOLERANCE)
                .flatMap(extended::found);
    }

    /** The rates and the test functions, in unknowns that are 1 at the start. An absent group stays so. */
    private final class Extended implements SmallSystem {
        private final Kind kind;
        private final double[] start;
        private final int[] moving;
        private final int[] present;
        private final double[] sizes;

        Extended(Kind kind, double[] start, int[] moving) {
            this.kind = kind;
            this.start = start;
            this.moving = moving;
            List<String> states = system.stateNames();
            var absent = conservation
                    .account()
                    .absentAmong(states.stream()
                            .filter(name -> start[states.indexOf(name)] == 0)
                            .toList());
            boolean resting = IntStream.range(0, start.length).allMatch(i -> start[i] == 0);
            present = IntStream.range(0, start.length)
                    .filter(i -> !resting && !absent.contains(states.get(i)))
                    .toArray();
            sizes = IntStream.range(0, start.length)
                    .mapToDouble(i -> start[i] == 0 ? conservation.account().typicalSize(states.get(i)) : start[i])
                    .toArray();
        }

        private double[] state(double[] u) {
            double[] x = start.clone();
            for (int k = 0; k < present.length; k++) {
                x[present[k]] += (u[k] - 1) * sizes[present[k]];
            }
            return x;
        }

        private double[] parameters(double[] u) {
            double[] p = typed.clone();
            for (int k = 0; k < moving.length; k++) {
                p[moving[k]] *= u[present.length + k];
            }
            return p;
        }

        @Override
        public double[] residual(double[] u) {
            double[] rates = system.rates(state(u), parameters(u));
            double[] residual = new double[u.length];
            for (int k = 0; k < present.length; k++) {
                residual[k] = rates[present[k]] / sizes[present[k]];
            }
            double[] tests = kind.tests(system.jacobian(state(u), parameters(u)));
            System.arraycopy(tests, 0, residual, present.length, tests.length);
            return residual;
        }

        Optional<Found> found(double[] u) {
            double[] p = parameters(u);
            Map<String, Rational> values = new LinkedHashMap<>();
            for (int k : moving) {
                if (!(Math.abs(p[k] - typed[k]) <= play[k])) {
                    return Optional.empty();
                }
                values.put(names.get(k), Rational.decimal(p[k]));
            }
            List<Double> x = Arrays.stream(state(u)).boxed().toList();
            return Optional.of(new Found(kind, values, new CriticalEquilibrium(x, ACCURACY, kind.zeros, kind.pairs)));
        }
    }
}
