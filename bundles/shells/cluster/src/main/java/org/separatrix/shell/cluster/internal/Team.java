package org.separatrix.shell.cluster.internal;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.ensemble.Cluster;
import org.separatrix.ensemble.Slice;

/** The workers of one sweep. Each block goes to the least busy one, and to another if that one is lost. */
final class Team implements Cluster.Workers {
    private static final int MOST_THREADS = 4096;
    private static final int MOST_ATTEMPTS = 12;
    private static final long POLL_MILLIS = 200;

    /** A worker whose call has failed is asked again after this long, and only if no other is left. */
    private static final long REST_NANOS = 2_000_000_000L;

    private final byte[] job;
    private final int width;
    private final List<HazelcastInstance> clients = new ArrayList<>();
    private final Map<UUID, Peer> peers = new LinkedHashMap<>();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    /** A worker, and how it is reached. */
    private static final class Peer {
        final HazelcastInstance client;
        final Member member;
        final int threads;
        int calls;
        boolean failed;
        long failedAt;

        Peer(HazelcastInstance client, Member member) {
            this.client = client;
            this.member = member;
            String count = String.valueOf(member.getAttribute(HazelcastSettings.THREADS));
            threads = count.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(count) : 1;
        }
    }

    Team(byte[] job, int width) {
        this.job = job;
        this.width = width;
    }

    static String name(Member member) {
        String host = member.getAddress().getHost();
        return (host.contains(":") ? "[" + host + "]" : host) + ":"
                + member.getAddress().getPort();
    }

    void gather(List<String> addresses, Monitor monitor) {
        for (String address : addresses) {
            monitor.checkCancelled();
            if (present().stream().noneMatch(peer -> name(peer.member).equals(address))) {
                try {
                    clients.add(HazelcastClient.newHazelcastClient(HazelcastSettings.client(address)));
                } catch (IllegalStateException | HazelcastException unreachable) {
                    warnings.add("No worker answers at " + address + ".");
                }
            }
        }
        if (present().isEmpty()) {
            throw new ComputationException("no worker answers at " + String.join(", ", addresses)
                    + "; start one there with: separatrix worker");
        }
    }

    /** The workers that the clients know of now. */
    private synchronized List<Peer> present() {
        List<Peer> present = new ArrayList<>();
        for (HazelcastInstance client : clients) {
            for (Member member : client.getLifecycleService().isRunning()
                    ? client.getCluster().getMembers()
                    : Set.<Member>of()) {
                Peer peer = peers.computeIfAbsent(member.getUuid(), id -> new Peer(client, member));
                if (peer.client == client) {
                    present.add(peer);
                }
            }
        }
        return present;
    }

    /** One call more than a worker has threads, so that it need not wait for the network. */
    @Override
    public int capacity() {
        return Math.max(
                1,
                Math.min(
                        MOST_THREADS,
                        present().stream().mapToInt(peer -> peer.threads + 1).sum()));
    }

    @Override
    public double[] rows(Slice slice, Monitor monitor) {
        try {
            for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
                Peer peer = take(monitor);
                Object answer = ask(peer, slice, monitor);
                release(peer, answer == null);
                if (answer instanceof double[] rows && rows.length == slice.count() * width) {
                    return rows;
                } else if (answer != null) {
                    throw new ComputationException("the worker at " + name(peer.member) + " cannot do the job: "
                            + (answer instanceof String reason ? reason : "its answer is not understood"));
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        throw allLost();
    }

    private static ComputationException allLost() {
        return new ComputationException(
                "no worker is left; with --out FILE.csv, --resume goes on from the rows so far");
    }

    private synchronized Peer take(Monitor monitor) throws InterruptedException {
        while (true) {
            monitor.checkCancelled();
            Peer best = present().stream()
                    .min(Comparator.comparing((Peer peer) -> peer.failed)
                            .thenComparingDouble(peer -> (double) peer.calls / peer.threads))
                    .orElseThrow(Team::allLost);
            if (!best.failed || System.nanoTime() - best.failedAt > REST_NANOS) {
                best.calls++;
                return best;
            }
            wait(POLL_MILLIS);
        }
    }

    private synchronized void release(Peer peer, boolean failed) {
        peer.calls--;
        peer.failed = failed;
        peer.failedAt = System.nanoTime();
        if (failed) {
            warnings.add("The worker at " + name(peer.member) + " was lost; its points were computed again.");
        }
    }

    /** The worker's answer, or null if it gave none. */
    private @Nullable Object ask(Peer peer, Slice slice, Monitor monitor) throws InterruptedException {
        try {
            Call call = new Call(peer.client.getLocalEndpoint().getUuid(), job, slice);
            Future<Object> answer =
                    peer.client.getExecutorService(HazelcastSettings.EXECUTOR).submitToMember(call, peer.member);
            while (true) {
                try {
                    return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException working) {
                    monitor.checkCancelled();
                }
            }
        } catch (ExecutionException | HazelcastException | IllegalStateException lost) {
            monitor.checkCancelled();
            return null;
        }
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        clients.forEach(HazelcastInstance::shutdown);
    }
}
