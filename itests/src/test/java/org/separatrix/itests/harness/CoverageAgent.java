package org.separatrix.itests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/**
 * Saves what JaCoCo has recorded in a process, again and again. JaCoCo itself saves only at an orderly end, but tests
 * kill servers, and servers kill their workers.
 */
public final class CoverageAgent implements Runnable {
    /** A killed process loses the lines that it first ran within this time. */
    private static final long PERIOD_MILLIS = 200;

    private final Path file;

    private CoverageAgent(Path file) {
        this.file = file;
    }

    /** Takes the folder for the data. */
    public static void premain(String folder) {
        CoverageAgent agent = new CoverageAgent(Path.of(folder, UUID.randomUUID() + ".exec"));
        Runtime.getRuntime().addShutdownHook(new Thread(agent::save));
        Thread saver = new Thread(agent, "coverage");
        saver.setDaemon(true);
        saver.start();
    }

    @Override
    public void run() {
        try {
            while (true) {
                Thread.sleep(PERIOD_MILLIS);
                save();
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    /** The file is renamed into place, so a kill never leaves half of one. */
    private synchronized void save() {
        try {
            Object jacoco = Class.forName("org.jacoco.agent.rt.RT")
                    .getMethod("getAgent")
                    .invoke(null);
            byte[] data = (byte[]) Class.forName("org.jacoco.agent.rt.IAgent")
                    .getMethod("getExecutionData", boolean.class)
                    .invoke(jacoco, false);
            Files.move(Files.write(Path.of(file + ".part"), data), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot save the coverage", failure);
        }
    }
}
