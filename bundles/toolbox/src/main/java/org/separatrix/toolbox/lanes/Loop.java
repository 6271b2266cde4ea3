package org.separatrix.toolbox.lanes;

/** A part of a model's rates, computed for many lanes. */
interface Loop {
    /** Reads and writes the first {@code count} places of some rows of the table. */
    void run(double[][] table, int count);
}
