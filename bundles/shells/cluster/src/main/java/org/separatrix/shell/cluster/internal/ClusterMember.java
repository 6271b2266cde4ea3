package org.separatrix.shell.cluster.internal;

import com.hazelcast.client.Client;
import com.hazelcast.client.ClientListener;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.LifecycleEvent;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.separatrix.api.ComputationException;
import org.separatrix.api.analysis.Solvers;

/** A running member of a cluster. It holds no data, so it can go at any moment. */
final class ClusterMember implements AutoCloseable, ClientListener {
    private static final int MOST_REMEMBERED = 10_000;

    private final Set<UUID> gone = ConcurrentHashMap.newKeySet();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final HazelcastInstance member;

    ClusterMember(InetSocketAddress own, List<String> others, int threads, Solvers solvers) {
        CallHandler handler = new CallHandler(solvers, gone::contains);
        try {
            member = Hazelcast.newHazelcastInstance(
                    HazelcastSettings.worker(own, others, threads, () -> new Call(handler)));
        } catch (HazelcastException | IllegalStateException failure) {
            throw new ComputationException(
                    "cannot listen on " + own.getHostString() + ":" + own.getPort()
                            + ": the port is taken, or the address is not one of this machine",
                    failure);
        }
        member.getClientService().addClientListener(this);
        member.getLifecycleService().addLifecycleListener(event -> {
            if (event.getState() == LifecycleEvent.LifecycleState.SHUTDOWN) {
                ended.countDown();
            }
        });
    }

    /** HOST:PORT, with the port that was chosen if 0 was asked for. */
    String address() {
        return Team.name(member.getCluster().getLocalMember());
    }

    /** The number of workers in the cluster, this one included. */
    int size() {
        return member.getCluster().getMembers().size();
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    @Override
    public void clientConnected(Client client) {
        gone.remove(client.getUuid());
    }

    @Override
    public void clientDisconnected(Client client) {
        if (gone.size() > MOST_REMEMBERED) {
            gone.clear();
        }
        gone.add(client.getUuid());
    }

    @Override
    public void close() {
        member.getLifecycleService().terminate();
    }
}
