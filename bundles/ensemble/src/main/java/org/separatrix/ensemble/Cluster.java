package org.separatrix.ensemble;

import java.util.List;
import org.separatrix.api.Monitor;

/** The service that has other machines solve the points of a job. */
public interface Cluster {
    /** Workers that have a job. Safe for threads. */
    interface Workers extends AutoCloseable {
        /** How many calls of {@link #rows} at once keep the workers busy. */
        int capacity();

        /** What {@link JobRunner#rows} gives. If a worker is lost, another does its part. */
        double[] rows(Slice slice, Monitor monitor);

        /** What the user should know, such as that a worker was lost. */
        List<String> warnings();

        @Override
        void close();
    }

    /** Connects to the workers at these addresses, each HOST:PORT, and to those that have joined them. */
    Workers connect(List<String> addresses, Job job, Monitor monitor);
}
