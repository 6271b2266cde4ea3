package org.separatrix.analysis.sweep.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.separatrix.ensemble.Batch;

/** Where the rows of a sweep go, in order, and from where the figures read them. */
abstract class RowStore implements Closeable {
    final SweepPlan plan;
    final int width;

    /** How many rows there are with each code of ending. */
    final long[] endings = new long[Batch.endings()];

    RowStore(SweepPlan plan) {
        this.plan = plan;
        width = plan.job().width();
    }

    long count() {
        return Arrays.stream(endings).sum();
    }

    boolean isWhole() {
        return count() == plan.slice().count();
    }

    void tally(double[] rows) {
        for (int last = width - 1; last < rows.length; last += width) {
            endings[(int) rows[last]]++;
        }
    }

    /** Does the part of adding rows that any thread may do, in any order. What it returns does the rest, in order. */
    abstract Runnable adding(double[] rows);

    /** Called once, after the last block. */
    void finish() throws IOException {}

    /** The rows whose numbers, from 0, are wanted; also after closing. The stream must be closed. */
    abstract Stream<double[]> rows(LongPredicate wanted);

    /** The fields of the result that hold the rows or say where they are. */
    abstract Map<String, Object> data();

    @Override
    public void close() throws IOException {}
}
