package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.dynamics.orbits.Cycle;

/** Chooses the parts of a phase plane that are shown again, enlarged. */
final class Enlargements {
    /** Symbols nearer than this, in widths of the plot, run into each other. */
    private static final double CROWDED = 0.035;

    /** A window is mostly empty if what matters takes less than this part of its area. */
    private static final double EMPTY = 0.1;

    /** A cycle that is narrower than this runs into the symbol inside it. */
    private static final double THIN = 1.5 * CROWDED;

    /** The room on each side of a cycle, as a part of its size. */
    private static final double CYCLE_MARGIN = 0.5;

    /** The same for two equilibria, whose separatrices need more. */
    private static final double PAIR_MARGIN = 1.2;

    /** Points that are fewer widths apart would give an axis whose ticks all read the same. */
    private static final double COINCIDENT = 1e-9;

    /** No side of an inset is more than about so many times shorter than the other. */
    private static final double FLATTEST = 3;

    private Enlargements() {}

    /** At most two enlargements: of all in a mostly empty window, or of small cycles and crowded equilibria. */
    static List<Window> of(Window window, Window fitted, List<Cycle> cycles, List<double[]> points) {
        List<Window> details = new ArrayList<>();

        double[] corner = window.unit(fitted.state(1, 1));
        double[] origin = window.unit(fitted.state(0, 0));
        boolean within = origin[0] >= 0 && origin[1] >= 0 && corner[0] <= 1 && corner[1] <= 1;
        if (within && !window.x().logarithmic() && (corner[0] - origin[0]) * (corner[1] - origin[1]) < EMPTY) {
            details.add(fitted);
            return details;
        }
        for (Cycle cycle : cycles) {
            double[] from = window.unit(cycle.min());
            double[] to = window.unit(cycle.max());
            if (Math.min(to[0] - from[0], to[1] - from[1]) < THIN) {
                enlarge(window, cycle.min(), cycle.max(), CYCLE_MARGIN, details);
            }
        }
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (window.distance(points.get(i), points.get(j)) < CROWDED / 2) {
                    enlarge(window, points.get(i), points.get(j), PAIR_MARGIN, details);
                }
            }
        }
        return details;
    }

    private static void enlarge(Window window, double[] a, double[] b, double margin, List<Window> details) {
        boolean shown = details.stream().anyMatch(detail -> detail.contains(a) && detail.contains(b));
        double apart = window.distance(a, b);
        if (details.size() == 2 || shown || !window.contains(a) || !window.contains(b) || !(apart > COINCIDENT)) {
            return;
        }
        Axis[] axes = {window.x(), window.y()};
        for (int i = 0; i < 2; i++) {
            double from = Math.min(axes[i].fraction(a[i]), axes[i].fraction(b[i]));
            double to = Math.max(axes[i].fraction(a[i]), axes[i].fraction(b[i]));
            double room = margin * Math.max(to - from, apart / FLATTEST);
            axes[i] = new Axis(
                    axes[i].label(),
                    axes[i].value(Math.max(0, from - room)),
                    axes[i].value(to + room),
                    axes[i].logarithmic());
        }
        details.add(new Window(axes[0], axes[1]));
    }
}
