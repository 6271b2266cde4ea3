package org.separatrix.bifurcation.diagram;

import java.util.SplittableRandom;
import org.separatrix.api.model.Range;

/** Scattered values and states along a line. They are seeded, and the same in every run. */
final class RandomStarts {
    /** Wild starts reach so many decades below a state's size, which is only a guess. */
    private static final double DECADES = 3;

    /** They reach this share as far above it, since small equilibria are the ones that are missed. */
    private static final double ABOVE = 0.6;

    /** The least chance that a species is absent from a wild start. */
    private static final double LEAST_ABSENCE = 0.1;

    /** It is raised by up to this, mostly by little, so that both crowded and nearly empty communities are tried. */
    private static final double MORE_ABSENCE = 0.7;

    /** A group is absent only if all its members are, so each is very likely lost when any is. */
    private static final double MEMBER_ABSENCE = 0.85;

    private final ParameterLine line;
    private final ContinuationField field;
    private final SplittableRandom random = new SplittableRandom(1);

    RandomStarts(ParameterLine line) {
        this.line = line;
        field = line.field();
    }

    /** A value in the range or, if asked, in any of its decades alike. */
    double value(boolean byDecades) {
        double share = random.nextDouble();
        Range range = line.side().range();
        return byDecades && range.min() > 0
                ? range.min() * Math.pow(range.max() / range.min(), share)
                : line.side().value(share);
    }

    /** A point of the usual size or, if {@code wild}, of any size and with any species absent. */
    double[] state(boolean wild) {
        double[] x = new double[field.dimension()];
        double absence = wild ? MORE_ABSENCE * random.nextDouble() * random.nextDouble() + LEAST_ABSENCE : 0;
        boolean scattered = wild && random.nextBoolean();
        boolean signs = wild && line.space().allEquilibria() && random.nextBoolean();
        for (int i = 0; i < x.length; i++) {
            double[] box = field.ranges().box(i);
            double size = line.space().size(i);
            x[i] = scattered
                    ? size * Math.pow(10, DECADES * random.nextDouble(-1, ABOVE))
                    : 2 * size * random.nextDouble();
            if ((signs || field.isSigned(i)) && random.nextBoolean()) {
                x[i] = -x[i];
            }
            if (box.length > 0 && !scattered && !signs) {
                x[i] = random.nextDouble(box[0], box[1]);
            }
        }
        return lose(x, absence);
    }

    /** A point from which each species is absent by chance, and each group about as often as a species. */
    private double[] lose(double[] x, double absence) {
        boolean groups = random.nextDouble() < absence;
        boolean[] lost = new boolean[x.length];
        for (int i = 0; i < x.length; i++) {
            lost[i] =
                    field.hasFactor(i) ? random.nextDouble() < absence : groups && random.nextDouble() < MEMBER_ABSENCE;
        }
        return field.without(x, i -> lost[i]);
    }
}
