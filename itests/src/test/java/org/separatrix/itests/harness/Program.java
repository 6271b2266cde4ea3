package org.separatrix.itests.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A process to be started: Separatrix, or any other program. */
public final class Program {
    private static final String OPTIONS = "SEPARATRIX_OPTS";

    /** Few commands of a test run long enough for the optimising compiler, which would take half of the processor's time. */
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private final ProcessBuilder builder;
    private boolean optimised;

    private Program(Object... words) {
        builder = new ProcessBuilder();
        with(words);
    }

    /** Any program, with its arguments. */
    public static Program of(Object... words) {
        return new Program(words);
    }

    /** The installation's {@code bin/separatrix}, in an empty folder and without the user's own plug-ins. */
    public static Program separatrix(Object... arguments) {
        return of(launcher()).with(arguments).isolated();
    }

    /** Ends the test, which then counts as skipped, unless a program is on the PATH. */
    public static void assumeInstalled(String name) {
        assumeTrue(of("sh", "-c", "command -v " + name).run().status() == 0, name + " is not installed");
    }

    /** The installation's start script. */
    public static Path launcher() {
        return Installation.home().resolve("bin/separatrix");
    }

    /** Keeps whatever Separatrix this program starts away from the user's own folders. */
    public Program isolated() {
        Path folder = Installation.newFolder();
        return in(folder)
                .env("SEPARATRIX_USER_DIR", folder.resolve("user"))
                .env("SEPARATRIX_CACHE", Installation.cache());
    }

    /** Lets this program start an {@link #isolated} {@code separatrix} by name, through a symbolic link. */
    public Program withSeparatrixOnPath() {
        try {
            Path folder = Installation.newFolder();
            Files.createSymbolicLink(folder.resolve("separatrix"), launcher());
            return isolated().env("PATH", folder + ":" + System.getenv("PATH"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Appends arguments. */
    public Program with(Object... arguments) {
        builder.command().addAll(Arrays.stream(arguments).map(String::valueOf).toList());
        return this;
    }

    /** Sets the working folder. */
    public Program in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    /** Sets a variable of the environment. */
    public Program env(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    /** Lets Separatrix use the optimising compiler, as it does for users. */
    public Program optimised() {
        optimised = true;
        return this;
    }

    /** Runs it to its end. */
    public Outcome run() {
        try (Running running = start()) {
            return running.await();
        }
    }

    /** Starts it with nothing on standard input. Closing the result ends the process. */
    public Running start() {
        String ours = (optimised ? "" : QUICK_COMPILER + " ") + Coverage.OPTIONS;
        if (!builder.environment().getOrDefault(OPTIONS, "").contains(ours)) {
            builder.environment().merge(OPTIONS, ours, (own, added) -> own + " " + added);
        }
        try {
            Path out = Files.createTempFile("itest", ".out");
            Path err = Files.createTempFile("itest", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            return new Running(List.copyOf(builder.command()), process, out, err);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
