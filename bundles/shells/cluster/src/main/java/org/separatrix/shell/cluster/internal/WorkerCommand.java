package org.separatrix.shell.cluster.internal;

import java.net.InetSocketAddress;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.engine.Command;
import org.separatrix.engine.Invocation;

/** The {@code worker} command. */
@Component(service = Command.class)
public final class WorkerCommand implements Command {
    private static final Option<Integer> PORT = Option.integer(
                    "port", "the port to listen on; 0 picks a free one", 0, 65_535)
            .orElse(5701);
    private static final Option<String> BIND = Option.text("bind", "this machine's address, as the others reach it")
            .orElse("127.0.0.1");
    private static final Option<List<String>> JOIN =
            Option.names("join", "HOST:PORT of a worker to form a cluster with");

    @Override
    public String id() {
        return "worker";
    }

    @Override
    public String title() {
        return "Compute sweeps for other machines";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PORT, BIND, JOIN);
    }

    @Override
    public List<String> examples() {
        return List.of("worker", "worker --port 5702 --join 127.0.0.1:5701");
    }

    @Override
    public int run(Invocation invocation) throws InterruptedException {
        invocation.arguments(0, 0);
        List<String> others = invocation.get(JOIN).stream()
                .map(text -> HazelcastSettings.address("--join", text))
                .toList();
        InetSocketAddress own = new InetSocketAddress(invocation.get(BIND), invocation.get(PORT));
        if (own.isUnresolved() || own.getAddress().isAnyLocalAddress()) {
            throw new InputException("--bind: give one address of this machine, not '" + invocation.get(BIND) + "'");
        }
        if (!own.getAddress().isLoopbackAddress()) {
            invocation
                    .err()
                    .println("Warning: a worker asks for no password and does not encrypt. Anyone who can reach "
                            + own.getHostString() + " can use it, so keep it on a network that you trust.");
        }
        int threads = invocation.threads();
        try (ClusterMember worker =
                new ClusterMember(own, others, threads, invocation.engine().solvers())) {
            if (worker.size() == 1 && !others.isEmpty() && !others.contains(worker.address())) {
                throw new ComputationException("no worker answers at " + String.join(", ", others));
            }
            invocation
                    .out()
                    .println(
                            invocation.json()
                                    ? "{\"format\": 1, \"address\": \"" + worker.address() + "\", \"threads\": "
                                            + threads + "}"
                                    : "Worker ready at " + worker.address() + ", with " + threads
                                            + (threads == 1 ? " thread" : " threads") + ". Ctrl-C stops it.");
            invocation.out().flush();
            worker.awaitEnd();
        }
        return 0;
    }
}
