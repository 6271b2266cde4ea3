package org.separatrix.engine.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** A Felix with no bundles, whose system bundle stands in for the engine's. */
public final class BareFramework {
    private static volatile Felix running;

    private BareFramework() {}

    /** Tells {@code FrameworkUtil} the bundle of classes that are on the class path. */
    public static final class Owner implements FrameworkUtilHelper {
        @Override
        public Optional<Bundle> getBundle(Class<?> type) {
            return Optional.ofNullable(running);
        }
    }

    static BundleContext start(Path folder) throws BundleException {
        running = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.resolve("cache").toString(),
                Constants.FRAMEWORK_BSNVERSION,
                Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                "felix.service.urlhandlers",
                "false",
                "felix.log.level",
                "0"));
        running.start();
        return running.getBundleContext();
    }

    static void stop() throws BundleException, InterruptedException {
        running.stop();
        running.waitForStop(0);
    }

    /** The names of the bundles that have started. */
    static List<String> active() {
        return Arrays.stream(running.getBundleContext().getBundles())
                .filter(bundle -> bundle.getBundleId() > 0 && bundle.getState() == Bundle.ACTIVE)
                .map(Bundle::getSymbolicName)
                .toList();
    }

    /** Writes a bundle that has no code, is named after its file, and has these further lines in its manifest. */
    static Path bundle(Path jar, String... headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        manifest.getMainAttributes()
                .putValue(
                        Constants.BUNDLE_SYMBOLICNAME,
                        jar.getFileName().toString().replace(".jar", ""));
        for (String header : headers) {
            String[] parts = header.split(": ", 2);
            manifest.getMainAttributes().putValue(parts[0], parts[1]);
        }
        Files.createDirectories(jar.getParent());
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }
}
