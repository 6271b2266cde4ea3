package org.separatrix.checkout;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Brings {@code target/run}, the installation that {@code ./separatrix} starts, up to date with the sources. One call
 * of Maven builds afresh the modules whose sources differ from those last installed, and the modules that use them.
 * Files are installed by renaming, so a running command keeps its jars. This is one file because Java runs it from
 * source.
 */
public final class Build {
    private static final String LAUNCHER = "distribution/launcher";
    private static final String FEATURES = "features";
    private static final String SUPPORT = "itests/support";

    /** The folders for the jars that are no bundles of the product. */
    private static final Map<String, String> DESTINATIONS =
            Map.of(LAUNCHER, "lib", "bundles/testkit", "sdk", SUPPORT, "state");

    private final Path root;
    private final Path run;

    /** Packages the modules in these folders, and returns whether that worked. */
    interface Maven {
        boolean build(List<String> folders) throws Exception;
    }

    private record Module(String folder, String name, List<String> uses, String checksums) {}

    Build(Path root) {
        this.root = root;
        run = root.resolve("target/run");
    }

    /** Takes the command that starts Maven, and builds the checkout in the working folder. */
    public static void main(String[] arguments) throws Exception {
        if (!new Build(Path.of("").toAbsolutePath()).update(folders -> maven(arguments[0], folders))) {
            System.err.println("separatrix: the build failed");
            System.exit(1);
        }
    }

    private static boolean maven(String program, List<String> folders) throws IOException, InterruptedException {
        String list = String.join(",", folders);
        System.err.println("Building " + (folders.size() > 5 ? folders.size() + " modules" : list) + " ...");
        List<String> command = new ArrayList<>(List.of(program, "-B", "-q", "-nsu", "-T1C", "-pl", list, "-am"));
        command.addAll(List.of("-Dmaven.test.skip", "-Dmaven.javadoc.skip", "package"));
        ProcessBuilder maven = new ProcessBuilder(command).redirectErrorStream(true);
        String quiet =
                "-Dsun.misc.unsafe.memory.access=allow -Djansi.passthrough=true --enable-native-access=ALL-UNNAMED";
        maven.environment().merge("MAVEN_OPTS", quiet, (theirs, ours) -> ours + " " + theirs);
        Process running = maven.start();
        // Debian's Maven writes colour codes even in batch mode.
        running.inputReader()
                .lines()
                .map(line -> line.replaceAll("\\e\\[\\d*m", ""))
                .filter(line -> !line.isEmpty())
                .forEach(System.err::println);
        return running.waitFor() == 0;
    }

    /** Returns whether the installation is now current. A failed build leaves it as it was. */
    boolean update(Maven maven) throws Exception {
        Files.createDirectories(run.resolve("state"));
        try (FileChannel lock = FileChannel.open(run.resolve("lock"), CREATE, WRITE)) {
            lock.lock();
            Path started = Files.writeString(run.resolve("started"), "The sources were read after this was written.");
            List<Module> modules = new ArrayList<>();
            for (String folder : List.of(LAUNCHER, FEATURES, SUPPORT, "bundles")) {
                read(folder, modules);
            }
            List<Module> stale = stale(modules);
            for (Module module : stale) {
                clean(module);
            }
            if (!stale.isEmpty()
                    && !maven.build(stale.stream().map(Module::folder).toList())) {
                return false;
            }
            install(modules, stale);
            Files.move(started, run.resolve("stamp"), ATOMIC_MOVE);
            return true;
        }
    }

    private void read(String folder, List<Module> modules) throws Exception {
        Document pom = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(root.resolve(folder).resolve("pom.xml").toFile());
        List<String> children = select(pom, "modules/module");
        for (String child : children) {
            read(folder + "/" + child, modules);
        }
        if (children.isEmpty()) {
            List<String> uses = select(pom, "dependencies/dependency[not(scope='test')]/artifactId");
            modules.add(new Module(folder, select(pom, "artifactId").get(0), uses, checksums(root.resolve(folder))));
        }
    }

    private static List<String> select(Document pom, String path) throws Exception {
        NodeList found = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate("/project/" + path, pom, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent().strip())
                .toList();
    }

    /** A line for each source of a module, and for each pom and bnd file from its folder up to the root. */
    private String checksums(Path folder) throws IOException {
        List<Path> sources = new ArrayList<>(files(folder.resolve("src")));
        sources.removeIf(file -> file.startsWith(folder.resolve("src/test")));
        for (Path above = folder; above != null && above.startsWith(root); above = above.getParent()) {
            sources.addAll(files(above.resolve("pom.xml")));
            sources.addAll(files(above.resolve("bnd.bnd")));
        }
        StringBuilder lines = new StringBuilder();
        for (Path file : sources) {
            CRC32 sum = new CRC32();
            sum.update(Files.readAllBytes(file));
            lines.append(root.relativize(file) + "\t" + sum.getValue() + "\n");
        }
        return lines.toString();
    }

    private List<Module> stale(List<Module> modules) throws IOException {
        List<Module> stale = new ArrayList<>();
        for (Module module : modules) {
            if (!Files.exists(state(module))
                    || !Files.readString(state(module)).equals(module.checksums())
                    || !Files.exists(target(module))) {
                stale.add(module);
            }
        }
        for (int next = 0; next < stale.size(); next++) {
            for (Module user : modules) {
                if (user.uses().contains(stale.get(next).name()) && !stale.contains(user)) {
                    stale.add(user);
                }
            }
        }
        return stale;
    }

    /** Maven keeps the copy of a deleted resource, and may keep classes compiled against an older dependency. */
    private void clean(Module module) throws IOException {
        Files.deleteIfExists(state(module));
        for (String output : List.of("classes", "bundles", "lib")) {
            keepOnly(target(module).resolve(output), List.of());
        }
    }

    private void install(List<Module> modules, List<Module> built) throws IOException {
        List<Path> installed = new ArrayList<>();
        for (Module module : modules) {
            Path jar = target(module).resolve(module.name() + ".jar");
            Path folder = run.resolve(DESTINATIONS.getOrDefault(module.folder(), "bundles"));
            installed.add(folder.resolve(jar.getFileName()));
            if (built.contains(module)) {
                copy(files(jar), folder);
            }
        }
        List<Path> features = files(root.resolve(FEATURES)).stream()
                .filter(file -> file.toString().endsWith(".feature"))
                .toList();
        installed.addAll(copy(features, run.resolve(FEATURES)));
        installed.addAll(copy(files(root.resolve(FEATURES + "/target/bundles")), run.resolve("bundles")));
        copy(files(root.resolve(LAUNCHER + "/target/lib")), run.resolve("lib"));
        copy(files(root.resolve("distribution/src/main/bin")), run.resolve("bin"));
        keepOnly(run.resolve("bundles"), installed);
        keepOnly(run.resolve(FEATURES), installed);
        for (Module module : built) {
            // The archive of parsed classes is of the old jars.
            keepOnly(run.resolve("cache"), List.of());
            Files.writeString(state(module), module.checksums());
        }
    }

    private List<Path> copy(List<Path> files, Path folder) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path file : files) {
            Path copy = Files.createDirectories(folder).resolve(file.getFileName());
            if (!Files.exists(copy) || Files.mismatch(file, copy) >= 0) {
                Files.move(
                        Files.copy(file, run.resolve("draft"), REPLACE_EXISTING, COPY_ATTRIBUTES), copy, ATOMIC_MOVE);
            }
            copies.add(copy);
        }
        return copies;
    }

    private Path target(Module module) {
        return root.resolve(module.folder()).resolve("target");
    }

    private Path state(Module module) {
        return run.resolve("state").resolve(module.name() + ".sources");
    }

    private static void keepOnly(Path folder, List<Path> kept) throws IOException {
        for (Path file : files(folder)) {
            if (!kept.contains(file)) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** The files in a folder and below it, or the one file of this path, or none. */
    private static List<Path> files(Path path) throws IOException {
        if (!Files.exists(path)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(path)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
