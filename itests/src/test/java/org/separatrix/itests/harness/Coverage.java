package org.separatrix.itests.harness;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** In the profile {@code coverage}, passes JaCoCo's agent on from this process to those that tests start. */
final class Coverage {
    /** The options for Java; empty outside that profile. */
    static final String OPTIONS = Optional.ofNullable(System.getProperty("separatrix.coverage"))
            .map(Coverage::options)
            .orElse("");

    private Coverage() {}

    /** The start script splits options at spaces, so all paths go through links in a scratch folder. */
    private static String options(String data) {
        try {
            Path folder = Installation.newFolder();
            return "-Dseparatrix.server.inheritAgents=true "
                    + "-javaagent:%s=output=none,includes=org.separatrix.* -javaagent:%s=%s"
                            .formatted(
                                    Files.createSymbolicLink(folder.resolve("jacoco.jar"), jacoco()),
                                    pack(folder.resolve("jacoco-saver.jar")),
                                    Files.createSymbolicLink(folder.resolve("data"), Path.of(data)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Path jacoco() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-javaagent:.*jacoco.*"))
                .map(option -> Path.of(option.substring("-javaagent:".length(), option.indexOf(".jar=")) + ".jar"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the tests run without JaCoCo's agent"));
    }

    private static Path pack(Path jar) throws IOException {
        String entry = CoverageAgent.class.getName().replace('.', '/') + ".class";
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", CoverageAgent.class.getName());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream code = Coverage.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            code.transferTo(out);
        }
        return jar;
    }
}
