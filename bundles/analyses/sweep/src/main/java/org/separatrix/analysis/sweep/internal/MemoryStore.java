package org.separatrix.analysis.sweep.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.api.InputException;

/** Rows that are part of the result itself. */
final class MemoryStore extends RowStore {
    private static final long MOST_VALUES = 10_000_000;

    private final double[] values;
    private int filled;

    MemoryStore(SweepPlan plan) {
        super(plan);
        long size = plan.slice().count() * width;
        if (size > MOST_VALUES) {
            throw new InputException("these rows hold " + size + " numbers, and at most " + MOST_VALUES
                    + " are kept in memory; use a smaller --grid, or stream them with --out FILE.csv");
        }
        values = new double[(int) size];
    }

    @Override
    Runnable adding(double[] rows) {
        return () -> {
            System.arraycopy(rows, 0, values, filled, rows.length);
            filled += rows.length;
            tally(rows);
        };
    }

    private double[] row(int index) {
        return Arrays.copyOfRange(values, index * width, (index + 1) * width);
    }

    @Override
    Stream<double[]> rows(LongPredicate wanted) {
        return IntStream.range(0, filled / width).filter(wanted::test).mapToObj(this::row);
    }

    @Override
    Map<String, Object> data() {
        return Map.of("rows", new AbstractList<List<Object>>() {
            @Override
            public List<Object> get(int index) {
                return SweepReport.cells(row(index));
            }

            @Override
            public int size() {
                return filled / width;
            }
        });
    }
}
