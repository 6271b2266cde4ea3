package org.separatrix.shell.server.internal.work;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;

/** Starts workers as copies of this process with a heap of their own, and knows when one has become out of date. */
public final class Launch {
    /** The variable that may hold the server's token. Workers do not inherit it. */
    public static final String TOKEN_VARIABLE = "SEPARATRIX_TOKEN";

    private static final String WORKER_PROPERTY = "separatrix.server.worker";

    /** Set to true, it says that the server's Java agents can run in several processes at once. */
    private static final String AGENTS_PROPERTY = "separatrix.server.inheritAgents";

    /** Options that set the heap, or that would make a second process take a port or a file of the first. */
    private static final String NOT_INHERITED = "-Xm[sx].*|-agentlib.*|-XX:StartFlight.*|.*jmxremote.*";

    private final List<String> command = new ArrayList<>();
    private final Engine engine;
    private final AtomicLong changes = new AtomicLong();

    public Launch(Path home, Invocation invocation, int megabytes) {
        engine = invocation.engine();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(inherited(ManagementFactory.getRuntimeMXBean().getInputArguments()));
        command.addAll(List.of("-Xms64m", "-Xmx" + megabytes + "m", "-Djava.awt.headless=true"));
        command.addAll(List.of("-D" + WORKER_PROPERTY + "=true", "-jar"));
        command.add(home.resolve("lib").resolve("org.separatrix.launcher.jar").toString());
        command.addAll(List.of("serve", "--threads", Integer.toString(invocation.threads())));
        invocation.pluginFolders().forEach(folder -> command.add("--plugins=" + folder));
    }

    /** Those of the server's options for Java that a worker gets. Only the user knows if an agent takes a port or a file. */
    static List<String> inherited(List<String> options) {
        boolean agents = options.contains("-D" + AGENTS_PROPERTY + "=true");
        return options.stream()
                .filter(option -> option.startsWith("-javaagent") ? agents : !option.matches(NOT_INHERITED))
                .toList();
    }

    /** Whether this process is a worker. */
    public static boolean isWorker() {
        return Boolean.getBoolean(WORKER_PROPERTY);
    }

    /** Makes the running workers out of date: each reads the plug-in folders once, as it starts. */
    public void pluginsChanged() {
        changes.incrementAndGet();
    }

    /** Differs whenever the plug-ins do. The lists cover the moment between a service's arrival and the notice of it. */
    List<Object> edition() {
        return List.of(changes.get(), engine.offers(ModelProvider.class), engine.offers(Analysis.class));
    }

    WorkerProcess start() throws IOException {
        List<Object> edition = edition();
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove(TOKEN_VARIABLE);
        return new WorkerProcess(builder.start(), edition);
    }
}
