package org.separatrix.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Range;
import org.separatrix.language.Suggestions;

/** Every combination of the values of some axes. The points are numbered from 0, and the last axis runs fastest. */
public record Grid(List<GridAxis> axes) {
    /** The most points in a grid. */
    public static final long MOST_POINTS = 1_000_000_000;

    /** Copies the axes, and refuses too many points. */
    public Grid {
        axes = List.copyOf(axes);
        double points = 1;
        for (GridAxis axis : axes) {
            points *= axis.count();
        }
        if (points > MOST_POINTS) {
            throw new InputException("--grid: the limit is " + MOST_POINTS + " points");
        }
    }

    /** The grid over these ranges. Its size is written 256x128, or as one number for all. */
    public static Grid of(Map<String, Range> ranges, String size, List<String> logarithmic) {
        for (String name : logarithmic) {
            if (!ranges.containsKey(name)) {
                throw new InputException("--log: " + name + " is not varied" + Suggestions.hint(name, ranges.keySet()));
            }
        }
        String[] counts = size.strip().split("\\s*[xX×*]\\s*", -1);
        if (counts.length != 1 && counts.length != ranges.size()) {
            throw new InputException("--grid: '" + size + "' has " + counts.length + " sizes, but what is varied is "
                    + String.join(" and ", ranges.keySet()));
        }
        List<GridAxis> axes = new ArrayList<>();
        ranges.forEach((name, range) -> {
            String count = counts[axes.size() % counts.length];
            if (!count.matches("[0-9]+")) {
                throw new InputException("--grid: write whole numbers, as in 256x256, not '" + size + "'");
            }
            int values = (int) Double.parseDouble(count);
            axes.add(new GridAxis(name, range, values, logarithmic.contains(name)));
        });
        return new Grid(axes);
    }

    /** The names that are varied. */
    public List<String> names() {
        return axes.stream().map(GridAxis::name).toList();
    }

    /** The number of points. */
    public long size() {
        long points = 1;
        for (GridAxis axis : axes) {
            points *= axis.count();
        }
        return points;
    }

    /** The value of each name at a point. */
    public double[] point(long index) {
        double[] values = new double[axes.size()];
        long rest = index;
        for (int i = values.length - 1; i >= 0; i--) {
            GridAxis axis = axes.get(i);
            values[i] = axis.value((double) (rest % axis.count()));
            rest /= axis.count();
        }
        return values;
    }
}
