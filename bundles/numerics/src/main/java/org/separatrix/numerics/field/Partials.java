package org.separatrix.numerics.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.compile.Compiler;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.compile.Program;
import org.separatrix.api.model.Expr;

/** The compiled derivatives of a system's rates by some names. Only those that can differ from zero have code. */
public final class Partials {
    private final int[] rows;
    private final int[] columns;
    private final Program program;
    private final Kernel kernel;

    /** For each entry, the one across the diagonal, or -1. */
    private final int[] opposites;

    Partials(CompiledSystem system, List<String> names) {
        Map<String, Integer> places = new HashMap<>();
        for (String name : names) {
            places.put(name, places.size());
        }
        List<Expr> entries = new ArrayList<>();
        List<int[]> cells = new ArrayList<>();
        for (int i = 0; i < system.dimension(); i++) {
            Expr rate = system.regularFormulas().get(i);
            for (String name : rate.symbols()) {
                Integer column = places.get(name);
                if (column != null) {
                    entries.add(Derivatives.of(rate, name));
                    cells.add(new int[] {i, column});
                }
            }
        }
        rows = cells.stream().mapToInt(cell -> cell[0]).toArray();
        columns = cells.stream().mapToInt(cell -> cell[1]).toArray();
        Map<Long, Integer> entryAt = new HashMap<>();
        for (int k = 0; k < rows.length; k++) {
            entryAt.put((long) rows[k] << Integer.SIZE | columns[k], k);
        }
        opposites = new int[rows.length];
        Arrays.setAll(opposites, k -> entryAt.getOrDefault((long) columns[k] << Integer.SIZE | rows[k], -1));
        program = system.program(entries);
        kernel = Compiler.compile(program);
    }

    int count() {
        return rows.length;
    }

    int row(int entry) {
        return rows[entry];
    }

    int column(int entry) {
        return columns[entry];
    }

    /** The program whose outputs are the entries. */
    Program program() {
        return program;
    }

    double[] entries(double t, double[] x, double[] p) {
        double[] entries = new double[rows.length];
        kernel.evaluate(t, x, p, entries);
        return entries;
    }

    /** The derivative of each rate by its own state. */
    public double[] diagonal(double t, double[] x, double[] p) {
        double[] entries = entries(t, x, p);
        double[] diagonal = new double[x.length];
        for (int k = 0; k < entries.length; k++) {
            diagonal[rows[k]] += rows[k] == columns[k] ? entries[k] : 0;
        }
        return diagonal;
    }

    /** The fastest finite rate at which a state acts on itself, directly or through one other. No unit enters it. */
    public double pace(double t, double[] x, double[] p) {
        double[] entries = entries(t, x, p);
        double square = 0;
        for (int k = 0; k < entries.length; k++) {
            double loop = opposites[k] < 0 ? 0 : Math.abs(entries[k] * entries[opposites[k]]);
            square = loop > square && Double.isFinite(loop) ? loop : square;
        }
        return Math.sqrt(square);
    }

    void evaluate(double t, double[] x, double[] p, double[][] matrix) {
        double[] entries = entries(t, x, p);
        if (entries.length < x.length * matrix[0].length) {
            for (int i = 0; i < x.length; i++) {
                Arrays.fill(matrix[i], 0);
            }
        }
        for (int k = 0; k < entries.length; k++) {
            matrix[rows[k]][columns[k]] = entries[k];
        }
    }
}
