package org.separatrix.shell.cluster.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.ensemble.Cluster;
import org.separatrix.ensemble.Job;
import org.separatrix.ensemble.JobFormat;

/** Reaches workers as a client of Hazelcast, which listens on no port. */
@Component(service = Cluster.class)
public final class HazelcastCluster implements Cluster {
    @Override
    public Workers connect(List<String> addresses, Job job, Monitor monitor) {
        addresses.forEach(address -> HazelcastSettings.address("--cluster", address));
        byte[] bytes = JobFormat.write(job);
        if (bytes.length > Call.MOST_JOB_BYTES) {
            throw new InputException("the model is too large to send to workers; use --shard instead");
        }
        Team team = new Team(bytes, job.width());
        try {
            team.gather(addresses, monitor);
            return team;
        } catch (RuntimeException failure) {
            team.close();
            throw failure;
        }
    }
}
