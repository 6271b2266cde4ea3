package org.separatrix.analysis.simulation.internal;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The samples of all runs in turn, each made when it is asked for. With several runs a row begins with its run. */
final class Rows implements Iterator<List<Object>> {
    private final List<SampledTrajectory> runs;
    private int run;
    private int sample;

    Rows(List<SampledTrajectory> runs) {
        this.runs = runs;
    }

    @Override
    public boolean hasNext() {
        return run < runs.size();
    }

    @Override
    public List<Object> next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        List<Object> row = runs.get(run).row(sample++);
        if (runs.size() > 1) {
            row.add(0, run + 1);
        }
        if (sample == runs.get(run).count()) {
            run++;
            sample = 0;
        }
        return row;
    }
}
