package org.separatrix.shell.server.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Installation;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.OutputFiles;
import org.separatrix.shell.server.internal.http.Guard;
import org.separatrix.shell.server.internal.http.Routes;
import org.separatrix.shell.server.internal.http.WebServer;
import org.separatrix.shell.server.internal.jobs.JobStore;
import org.separatrix.shell.server.internal.jobs.Jobs;
import org.separatrix.shell.server.internal.work.Launch;
import org.separatrix.shell.server.internal.work.Worker;
import org.separatrix.shell.server.internal.work.WorkerPool;
import org.slf4j.LoggerFactory;

/** Puts the server together, and takes it down in order when the process is told to end. */
@Component(service = Command.class)
public final class ServeCommand implements Command {
    private final Installation installation;

    /** The command of an installation. */
    @Activate
    public ServeCommand(@Reference Installation installation) {
        this.installation = installation;
    }

    @Override
    public String id() {
        return "serve";
    }

    @Override
    public String title() {
        return "Serve the analyses over HTTP, with a web page";
    }

    @Override
    public List<Option<?>> options() {
        return ServeOptions.ALL;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "serve", "serve --port 9000 --data /var/lib/separatrix --token-file token --allow-host lab.example");
    }

    @Override
    public int run(Invocation given) throws IOException, InterruptedException {
        given.arguments(0, 0);
        Engine engine = given.engine();
        if (Launch.isWorker()) {
            return new Worker(engine, given.threads(), given.out()).serve(System.in);
        }
        InetSocketAddress address = new InetSocketAddress(address(given), given.get(ServeOptions.PORT));
        Guard guard = new Guard(address.getAddress(), given.get(ServeOptions.ALLOW_HOST), token(given));
        Path data = given.find(ServeOptions.DATA)
                .map(Engine::path)
                .orElseGet(() -> installation.userPlugins().resolveSibling("server"));
        JobStore store = JobStore.open(data, given.get(ServeOptions.STORE));
        WebServer web = WebServer.bind(address);

        engine.registry().loadAll();
        Launch launch = new Launch(installation.home(), given, given.get(ServeOptions.MEMORY));
        int queue = given.get(ServeOptions.QUEUE);
        WorkerPool direct = new WorkerPool(
                launch, given.get(ServeOptions.WORKERS), queue, seconds(given, ServeOptions.REQUEST_SECONDS));
        WorkerPool patient =
                new WorkerPool(launch, given.get(ServeOptions.JOBS), 0, seconds(given, ServeOptions.JOB_SECONDS));
        Jobs jobs = new Jobs(store, patient, queue);
        engine.registry().watch(launch::pluginsChanged);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            drain(seconds(given, ServeOptions.DRAIN_SECONDS), web, jobs);
            direct.close();
            patient.close();
            store.close();
        }));
        direct.warmUp();
        jobs.start();
        web.start(Routes.router(engine, direct, jobs, guard), guard, 1024 * given.get(ServeOptions.BODY));

        given.out().println("Serving " + web.url() + " with the store in " + data + ". Ctrl-C stops.");
        given.out().flush();
        new CountDownLatch(1).await();
        return 0;
    }

    private static void drain(Duration patience, WebServer web, Jobs jobs) {
        LoggerFactory.getLogger(ServeCommand.class)
                .info("stopping: running work has {} s to end", patience.toSeconds());
        Instant deadline = Instant.now().plus(patience);
        web.refuseNewWork();
        jobs.drain(deadline);
        web.stop(deadline);
    }

    private static Duration seconds(Invocation given, Option<Integer> option) {
        return Duration.ofSeconds(given.get(option));
    }

    private static InetAddress address(Invocation given) {
        String name = given.get(ServeOptions.BIND);
        try {
            return InetAddress.getByName(name);
        } catch (UnknownHostException unknown) {
            throw new InputException("--bind: '" + name + "' is no address");
        }
    }

    private static Optional<String> token(Invocation given) {
        Optional<String> file = given.find(ServeOptions.TOKEN_FILE);
        if (file.isEmpty()) {
            return Optional.ofNullable(System.getenv(Launch.TOKEN_VARIABLE));
        }
        try {
            return Optional.of(Files.readString(Engine.path(file.get()))
                    .replace("\uFEFF", "")
                    .strip());
        } catch (IOException failure) {
            throw new InputException(file.get(), 0, 0, "cannot read the token: " + OutputFiles.reason(failure));
        }
    }
}
