package org.separatrix.analysis.basins.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.ensemble.Batch;
import org.separatrix.ensemble.Ensemble;
import org.separatrix.ensemble.Pipeline;
import org.separatrix.ensemble.Slice;
import org.separatrix.ensemble.Span;
import org.separatrix.portrayal.picture.BasinCells;
import org.separatrix.toolbox.linear.Dense;

/**
 * Finds the outcome of every start; none is guessed from its neighbours. Batches of trajectories run over stretches of
 * doubling length until they reach a target. The rest are followed by the attractor set, one by one and in order, which knows
 * collapse, infinity, continua and slow approaches as well.
 */
final class Labelling {
    static final int UNDECIDED = BasinCells.UNEXPLAINED;
    static final int INFEASIBLE = BasinCells.INFEASIBLE;

    /** The relative tolerance, which keeps the borders of basins far sharper than a cell of any grid. */
    static final double TOLERANCE = 1e-8;

    private static final int FIRST_BLOCK = 32;
    private static final int BLOCK = 2048;
    private static final int STRETCHES = 7;

    /** A trajectory so many scales away is left to the attractor set. */
    private static final double FAR = 1e3;

    /** The tolerance stays relative down to this part of the smallest scale. */
    private static final double SMALL = 1e-3;

    /** One with a population this near underflow is left to the attractor set too, which follows its logarithm. */
    private static final double RARE = 1e-250;

    private final StartPlane plane;
    private final AttractorSet attractors;
    private final PhaseSpace space;
    private final Ensemble ensemble;
    private final Targets targets;
    private final int[] places;
    private final int[] labels;
    private int done;

    private record Pending(int place, double[] state) {}

    Labelling(StartPlane plane, AttractorSet attractors, Ensemble ensemble) {
        this.plane = plane;
        this.attractors = attractors;
        this.ensemble = ensemble;
        space = attractors.space();
        targets = new Targets(attractors);
        places = plane.places();
        labels = new int[plane.size()];
        Arrays.fill(labels, UNDECIDED);
    }

    void run(int threads, Monitor monitor) {
        // The first blocks are small, so that a time limit leaves some labels.
        Pipeline.run(
                new Slice(0, 1, labels.length),
                before -> Math.max(FIRST_BLOCK, Math.min(BLOCK, before / threads)),
                threads,
                this::label,
                found -> finish(found, monitor),
                monitor);
    }

    /** For each cell its place among the outcomes, or one of the two other labels. */
    int[] labels() {
        return labels;
    }

    boolean isComplete() {
        return done == labels.length;
    }

    private int[] label(Slice cells, Monitor monitor) {
        int[] found = new int[(int) cells.count()];
        List<Pending> pending = new ArrayList<>();
        for (int k = 0; k < found.length; k++) {
            double[] start = plane.start((int) cells.index(k), places);
            found[k] = Dense.isFinite(start) && space.isFeasible(start) ? UNDECIDED : INFEASIBLE;
            if (found[k] == UNDECIDED) {
                pending.add(new Pending(k, start));
            }
        }
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < space.dimension(); i++) {
            smallest = Math.min(smallest, space.scale(i));
        }
        for (int stretch = 0; stretch < STRETCHES && !pending.isEmpty() && targets.time() > 0; stretch++) {
            Span span = new Span(0, Math.scalb(targets.time(), stretch), TOLERANCE, SMALL * TOLERANCE * smallest);
            pending = stretch(pending, span, found, monitor);
        }
        return found;
    }

    private List<Pending> stretch(List<Pending> pending, Span span, int[] found, Monitor monitor) {
        Batch batch = new Batch(
                new double[pending.size()][0],
                pending.stream().map(Pending::state).toArray(double[][]::new));
        ensemble.solve(batch, span, monitor);
        int n = space.dimension();
        List<Pending> remaining = new ArrayList<>();
        for (int k = 0; k < batch.size(); k++) {
            double[] summary = batch.summary(k);
            double[] last = Arrays.copyOf(summary, n);
            double[] least = new double[n];
            double[] most = new double[n];
            boolean near = true;
            for (int i = 0; i < n; i++) {
                least[i] = summary[n + 2 * i];
                most[i] = summary[n + 2 * i + 1];
                near &= Math.abs(last[i]) < FAR * space.scale(i)
                        && (Math.abs(last[i]) > RARE || batch.start(k)[i] == 0);
            }
            if (Dense.isFinite(last) && isFeasible(least, last)) {
                int place = pending.get(k).place();
                found[place] = targets.reached(last, least, most);
                if (found[place] == UNDECIDED && near) {
                    remaining.add(new Pending(place, last));
                }
            }
        }
        return remaining;
    }

    /** A population that has passed through zero has collapsed, wherever the equations take it afterwards. */
    private boolean isFeasible(double[] least, double[] last) {
        for (int i = 0; i < least.length; i++) {
            if (least[i] < 0 && space.region().isPopulation(i)) {
                return false;
            }
        }
        return space.isFeasible(last);
    }

    private void finish(int[] found, Monitor monitor) {
        for (int k = 0; k < found.length && !monitor.isOutOfTime(); k++) {
            monitor.checkCancelled();
            labels[done] = found[k] == UNDECIDED ? attractors.explore(plane.start(done, places)) : found[k];
            done++;
        }
    }
}
