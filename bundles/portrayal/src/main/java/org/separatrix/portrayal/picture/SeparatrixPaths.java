package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.planar.SeparatrixStart;

/** Separatrices as paths to draw: followed for as long as they show something new in a window. */
public final class SeparatrixPaths {
    /** The distance between points, in widths of the plot. */
    private static final double GRAIN = 0.004;

    /** A spiral whose turns lie closer than this would print as a blot. */
    private static final double BLOT = 0.008;

    /** For so many widths a path may run beside itself before it is taken to have closed. */
    private static final double OVERLAP = 0.3;

    /** The points of one step, which may cross the whole window. */
    private static final int MOST_PARTS = 64;

    /** Points within this length along the path are its own neighbours, and not an earlier turn. */
    private static final double NEIGHBOURHOOD = 4 * BLOT;

    /** The side of the cells in which earlier turns are looked up, which must exceed a blot. */
    private static final double CELL = 0.02;

    /** A path this long has left its saddle, and may come back to it. */
    private static final double DEPARTED = 4 * GRAIN;

    private static final double LONGEST = 9;
    private static final int BUDGET = 3000;

    private final Window window;
    private final List<double[]> path = new ArrayList<>();
    private final Occupancy passed = new Occupancy(CELL);
    private double length;
    private double overlap;

    private SeparatrixPaths(Window window) {
        this.window = window;
    }

    /** The states along a separatrix, in the direction of time. */
    public static List<double[]> of(
            PhaseSpace space, SeparatrixStart branch, LimitSet limitSet, Window window, Monitor monitor) {
        SeparatrixPaths drawn = new SeparatrixPaths(window);
        drawn.path.add(branch.source(space));
        drawn.path.add(branch.start());
        Orbit orbit = Orbit.from(space, branch.start(), branch.time(), TimedOrbit.DRAWN, monitor)
                .withBudget(BUDGET);
        boolean arrives = limitSet.kind() == LimitSet.Kind.EQUILIBRIUM || limitSet.kind() == LimitSet.Kind.CONNECTION;
        double[] goal =
                arrives && limitSet.index() >= 0 ? space.point(limitSet.index()).state() : new double[2];
        while (drawn.overlap < OVERLAP && drawn.length < LONGEST && orbit.step()) {
            drawn.extend(orbit);
            if (arrives && drawn.length > DEPARTED && window.distance(orbit.state(), goal) < GRAIN / 2) {
                drawn.path.add(goal);
                break;
            }
        }
        if (branch.time() < 0) {
            Collections.reverse(drawn.path);
        }
        return drawn.path;
    }

    private void extend(Orbit orbit) {
        double[] from = path.get(path.size() - 1);
        double visible = VisiblePaths.visibleLength(List.of(from, orbit.state()), window);
        int parts = visible > 0 ? (int) Math.min(MOST_PARTS, 2 + window.distance(from, orbit.state()) / GRAIN) : 2;
        for (int k = 1; k <= parts; k++) {
            double[] state = orbit.space().fromChart(orbit.pointAt((double) k / parts));
            double step = window.contains(state) ? window.distance(path.get(path.size() - 1), state) : 0;
            if (step < GRAIN / 4 && step > 0) {
                continue;
            }
            path.add(state);
            if (step > 0 && step < 1) {
                double[] unit = window.unit(state);
                length += step;
                boolean hugsFrame = Math.min(unit[0], unit[1]) < 2 * BLOT;
                overlap = passed.isClear(unit[0], unit[1], BLOT, length, NEIGHBOURHOOD)
                        ? 0
                        : overlap + (hugsFrame ? 0 : step);
                passed.add(new double[] {unit[0], unit[1], length});
            }
        }
    }
}
