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
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * Finds the outcome of every start; none is guessed from its neighbours. Batches of trajectories run over stretches of
 * doubling length until they reach a target. The rest are followed by the census, one by one and in order, which knows
 * collapse, infinity, continua and slow approaches as well.
 */
final class Labelling {
    static final int UNDECIDED = -1;
    static final int INFEASIBLE = -2;

    static final double TOLERANCE = 1e-8;

    private static final int FIRST_BLOCK = 32;
    private static final int BLOCK = 2048;
    private static final int STRETCHES = 7;

    /** A trajectory so many scales away, or with a population this near underflow, is left to the census. */
    private static final double FAR = 1e3;

    private static final double RARE = 1e-250;

    private final StartPlane section;
    private final AttractorSet census;
    private final PhaseSpace space;
    private final Ensemble ensemble;
    private final Targets targets;
    private final int[] places;
    private final int[] labels;
    private int done;

    private record Runner(int place, double[] state) {}

    Labelling(StartPlane section, AttractorSet census, Ensemble ensemble) {
        this.section = section;
        this.census = census;
        this.ensemble = ensemble;
        space = census.space();
        targets = new Targets(census);
        places = section.places();
        labels = new int[section.size()];
        Arrays.fill(labels, UNDECIDED);
    }

    void run(int threads, Monitor monitor) {
        // The first blocks are small, so that a time limit leaves some labels.
        Pipeline.run(
                new Slice(0, 1, labels.length),
                before -> Math.max(FIRST_BLOCK, Math.min(BLOCK, before / threads)),
                threads,
                this::race,
                found -> finish(found, monitor),
                monitor);
    }

    /** For each cell its place among the census's outcomes, or one of the two other labels. */
    int[] labels() {
        return labels;
    }

    boolean isComplete() {
        return done == labels.length;
    }

    private int[] race(Slice cells, Monitor monitor) {
        int[] found = new int[(int) cells.count()];
        List<Runner> runners = new ArrayList<>();
        for (int k = 0; k < found.length; k++) {
            double[] start = section.start((int) cells.index(k), places);
            found[k] = LinearAlgebra.isFinite(start) && space.isFeasible(start) ? UNDECIDED : INFEASIBLE;
            if (found[k] == UNDECIDED) {
                runners.add(new Runner(k, start));
            }
        }
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < space.dimension(); i++) {
            smallest = Math.min(smallest, space.scale(i));
        }
        for (int stretch = 0; stretch < STRETCHES && !runners.isEmpty() && targets.time() > 0; stretch++) {
            Span span = new Span(0, Math.scalb(targets.time(), stretch), TOLERANCE, 1e-3 * TOLERANCE * smallest);
            runners = stretch(runners, span, found, monitor);
        }
        return found;
    }

    private List<Runner> stretch(List<Runner> runners, Span span, int[] found, Monitor monitor) {
        Batch batch = new Batch(
                new double[runners.size()][0],
                runners.stream().map(Runner::state).toArray(double[][]::new));
        ensemble.solve(batch, span, monitor);
        int n = space.dimension();
        List<Runner> remaining = new ArrayList<>();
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
            if (LinearAlgebra.isFinite(last) && isFeasible(least, last)) {
                int place = runners.get(k).place();
                found[place] = targets.reached(last, least, most);
                if (found[place] == UNDECIDED && near) {
                    remaining.add(new Runner(place, last));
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
            labels[done] = found[k] == UNDECIDED ? census.explore(section.start(done, places)) : found[k];
            done++;
        }
    }
}
