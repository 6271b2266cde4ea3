package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.separatrix.algebra.account.Account;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ParameterBox;

/**
 * How large the states are, from their equilibria all along the range and from their bounds. The formulas give a first
 * guess; a start has no say, since it is often one invader among millions.
 *
 * @param typical the magnitude of each state that is resolved; larger values are measured against themselves
 * @param reach the magnitude beyond which a state is far out; no less than the typical one
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record StateScales(double[] typical, double[] reach) {

    /** The starts of one rough search: only the order of magnitude of the equilibria is wanted. */
    private static final int STARTS = 64;

    /** Starts lie within three decades of the sizes given, so those may need mending more than once. */
    private static final int ROUNDS = 3;

    /** The range is cut into so many stretches, and each has one vote, however many equilibria were found in it. */
    private static final int STRETCHES = 8;

    /** A coordinate below this share of the size it was sought at is a zero that Newton's method left unfinished. */
    private static final double ZERO = 1e-14;

    /** Where equilibria of very different sizes coexist, the small ones are at least this share of the typical size. */
    private static final double RESOLVED = 1e-2;

    /** Sizes within this factor of one another serve equally well. */
    private static final double ALIKE = 30;

    /** Where a second parameter is held: spread out, and off the round numbers at which models are degenerate. */
    private static final double[] ACROSS = {0.13, 0.47, 0.81};

    /** A state's range gives its size, unless it is more than so many times its equilibria. */
    private static final double TRUSTED_RANGE = 10;

    /** Without a range the size is so many times the equilibria, which leaves room for cycles around them. */
    private static final double ROOM = 2;

    /** From rough searches, each at the sizes that the last one found. */
    static StateScales of(ContinuationField field, List<ParameterBox.Side> sides, Monitor monitor) {
        Account account = field.account(sides);
        double[] guess = new double[field.dimension()];
        Arrays.setAll(
                guess,
                i -> field.turn(i) > 0
                        ? field.turn(i)
                        : field.ranges().box(i).length > 0 ? width(field, i) : account.typicalSize(field.name(i)));
        StateScales sizes = new StateScales(guess, guess);
        List<Hit> feasible = new ArrayList<>();
        List<Hit> all = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ContinuationSpace rough = new ContinuationSpace(field, sides, sizes, true);
            for (double fraction : sides.size() == 1 ? new double[] {0.5} : ACROSS) {
                ParameterLine line = ParameterLine.of(
                        rough,
                        0,
                        sides.stream().mapToDouble(side -> side.value(fraction)).toArray());
                for (Hit hit : MultistartNewton.along(line, STARTS, monitor)) {
                    all.add(hit);
                    if (rough.feasibility(hit.state(), line.parameters(hit.value())) >= 0) {
                        feasible.add(hit);
                    }
                }
            }
            StateScales before = sizes;
            sizes = sizes.fitted(rough, all).fitted(rough, feasible);
            if (sizes.isLike(before) || monitor.isOutOfTime()) {
                break;
            }
        }
        return sizes;
    }

    private static double width(ContinuationField field, int state) {
        return field.ranges().box(state)[1] - field.ranges().box(state)[0];
    }

    /** The sizes of these equilibria. A state that is zero in all of them keeps the size that it has. */
    StateScales fitted(ContinuationSpace space, List<Hit> hits) {
        ContinuationField field = space.field();
        double[] sizes = typical.clone();
        double[] reaches = reach.clone();
        for (int i = 0; i < sizes.length; i++) {
            int state = i;
            Map<Integer, DoubleSummaryStatistics> stretches = hits.stream()
                    .filter(hit -> Math.abs(hit.state()[state]) > ZERO * typical[state])
                    .collect(Collectors.groupingBy(
                            hit -> (int) (STRETCHES * space.sides().get(0).fraction(hit.value())),
                            Collectors.summarizingDouble(hit -> Math.abs(hit.state()[state]))));
            if (stretches.isEmpty() || field.turn(i) > 0) {
                continue;
            }
            double[] least = stretches.values().stream()
                    .mapToDouble(DoubleSummaryStatistics::getMin)
                    .sorted()
                    .toArray();
            double[] greatest = stretches.values().stream()
                    .mapToDouble(DoubleSummaryStatistics::getMax)
                    .sorted()
                    .toArray();
            double large = greatest[greatest.length / 2];
            large = field.ranges().box(i).length > 0 ? Math.min(width(field, i), TRUSTED_RANGE * large) : ROOM * large;
            sizes[i] = Math.min(large, least[least.length / 2] / RESOLVED);
            // A proved bound rules out an escape, so then even the largest equilibrium is not on its way to infinity.
            boolean bounded = greatest[greatest.length - 1] > ALIKE * large
                    && field.account(space.sides()).isBounded(field.name(i));
            reaches[i] = bounded ? greatest[greatest.length - 1] : large;
        }
        return new StateScales(sizes, reaches);
    }

    /** Whether other sizes would serve no better. */
    boolean isLike(StateScales other) {
        for (int i = 0; i < typical.length; i++) {
            if (Math.max(
                            Math.abs(Math.log(typical[i] / other.typical[i])),
                            Math.abs(Math.log(reach[i] / other.reach[i])))
                    > Math.log(ALIKE)) {
                return false;
            }
        }
        return true;
    }
}
