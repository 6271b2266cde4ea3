package org.separatrix.shell.scaffold.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.separatrix.api.InputException;

/**
 * The files of a new plug-in project.
 *
 * @param id the id of its service, and the name of its jar
 * @param javaPackage the package of its classes, and the name of its bundle
 * @param home the installation that it is compiled and tested against
 */
record Project(Kind kind, String id, String javaPackage, Path home) {
    private static final Pattern PLACEHOLDER = Pattern.compile("@([a-z]+)@");

    Project {
        if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException("'" + id + "' cannot be an id; give --id with lower-case words joined by hyphens");
        }
        if (!javaPackage.matches("[a-z][a-z0-9_]*(\\.[a-z][a-z0-9_]*)*")
                || javaPackage.matches("(java|org\\.separatrix)(\\..*)?")) {
            throw new InputException("--package: '" + javaPackage + "' cannot be used; give one like edu.ourlab.lake");
        }
    }

    /** The id that a folder's name suggests. */
    static String idOf(Path folder) {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    /** Ends in the kind, so that it is never a Java keyword. */
    static String packageOf(Kind kind, String id) {
        return "org.example." + (id + kind.word()).replace("-", "");
    }

    /** The text of each file, by its path. */
    Map<String, String> files() {
        String source = "java/" + javaPackage.replace('.', '/') + "/" + className();
        Map<String, String> files = new LinkedHashMap<>();
        files.put("README.md", template("README.md"));
        files.put("pom.xml", template("pom.xml"));
        files.put("bnd.bnd", template("bnd.bnd"));
        files.put("src/main/" + source + ".java", template(kind.word() + "/Main.java"));
        files.put("src/test/" + source + "Test.java", template(kind.word() + "/Test.java"));
        if (kind == Kind.MODEL) {
            files.merge("bnd.bnd", template("model/bnd.bnd"), String::concat);
            files.put("src/main/resources/" + id + ".model", template("model/example.model"));
        }
        return files;
    }

    String example() {
        return kind.example().replace("@id@", id);
    }

    private String className() {
        return Arrays.stream((id + "-" + kind.word()).split("-", -1))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
    }

    private String template(String name) {
        String inXml = home.toString().replace("&", "&amp;").replace("<", "&lt;");
        Map<String, String> values = Map.ofEntries(
                Map.entry("id", id),
                Map.entry("kind", kind.word()),
                Map.entry("package", javaPackage),
                Map.entry("class", className()),
                Map.entry("home", inXml),
                Map.entry("example", example()));
        try (InputStream in =
                Objects.requireNonNull(Project.class.getResourceAsStream("/templates/" + name + ".txt"))) {
            return PLACEHOLDER
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
