package org.separatrix.itests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Parameters;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.separatrix.itests.harness.Installation;

/** The rules of docs/architecture.md, checked on the installed jars. */
class ArchitectureIT {
    private static final String PREFIX = "org.separatrix.";

    /** What each library may use. */
    private static final Map<String, List<String>> LIBRARIES = Map.ofEntries(
            Map.entry("api", List.of()),
            Map.entry("algebra", List.of("api")),
            Map.entry("language", List.of("api", "algebra")),
            Map.entry("toolbox", List.of("api", "algebra")),
            Map.entry("numerics", List.of("api", "algebra", "toolbox")),
            Map.entry("ensemble", List.of("api", "algebra", "language", "toolbox", "numerics")),
            Map.entry("dynamics", List.of("api", "algebra", "toolbox", "numerics")),
            Map.entry("bifurcation", List.of("api", "algebra", "toolbox", "numerics", "dynamics")),
            Map.entry("portrayal", List.of("api", "drawing", "algebra", "toolbox", "numerics", "dynamics")),
            Map.entry("drawing", List.of("api")),
            Map.entry("engine", List.of("api", "algebra", "language", "drawing")));

    /** The bundles of integrators, classifiers and calculators. */
    private static final String SOLVERS = "(integrator|classifier|normalform)\\..*";

    /** The packages of the libraries that compute. */
    private static final String[] COMPUTING = Stream.of("algebra", "numerics", "ensemble", "dynamics", "bifurcation")
            .map(name -> PREFIX + name + "..")
            .toArray(String[]::new);

    /** The constructors and methods of Java that put work on other threads. */
    private static final String STARTS_THREADS =
            "java\\..*(\\.(Thread|Timer)\\.<init>|Executor|ForkJoin|Async\\(|\\.parallel\\w*\\().*";

    /** The libraries that outsiders may import. */
    private static final List<String> PUBLISHED = List.of("api", "toolbox");

    private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();
    private static JavaClasses classes;

    @BeforeAll
    static void readTheJars() throws IOException {
        List<Path> jars;
        try (Stream<Path> all = Files.list(Installation.home().resolve("bundles"))) {
            jars = all.filter(jar -> jar.getFileName().toString().startsWith(PREFIX))
                    .toList();
        }
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile())) {
                Attributes manifest = file.getManifest().getMainAttributes();
                MANIFESTS.put(manifest.getValue("Bundle-SymbolicName").substring(PREFIX.length()), manifest);
            }
        }
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        classes = new ClassFileImporter()
                .withImportOption(location -> location.contains("!/org/separatrix/"))
                .importLocations(jars.stream().map(ArchitectureIT::location).toList());
        assertThat(MANIFESTS).containsKeys(LIBRARIES.keySet().toArray(String[]::new));
    }

    private static Location location(Path jar) {
        return Location.of(URI.create("jar:" + jar.toUri() + "!/"));
    }

    @Test
    void everythingPointsDownAndNoBundleNamesAPlugin() {
        List<String> faults = classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(PREFIX))
                .filter(use -> !mayUse(bundleOf(use.getOriginClass()), bundleOf(use.getTargetClass())))
                .map(Object::toString)
                .toList();
        assertThat(classes.size()).isGreaterThan(MANIFESTS.size());
        assertThat(faults).isEmpty();
    }

    @Test
    void ourSolversUseOnlyWhatAStrangersCan() {
        List<String> solvers = MANIFESTS.keySet().stream()
                .filter(name -> name.matches(SOLVERS))
                .toList();
        assertThat(solvers).contains("classifier.degenerate", "normalform.hopf", "integrator.stiff");
        for (String solver : solvers) {
            assertThat(new Parameters(MANIFESTS.get(solver).getValue("Import-Package")).keySet())
                    .as("the imports of " + solver)
                    .isNotEmpty()
                    .allMatch(pack -> pack.matches("org\\.(separatrix\\.(api|toolbox)|hipparchus)(\\..*)?"));
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.separatrix.(**)")
                .should()
                .beFreeOfCycles()
                // Two cycles were released with the API, and so are frozen.
                .ignoreDependency(PREFIX + "api.local.NormalFormCalculator", PREFIX + "api.analysis.Result")
                .ignoreDependency(resideInAPackage(PREFIX + "api.report"), resideInAPackage(PREFIX + "api.figure"))
                .check(classes);
    }

    @Test
    void noSimpleNameStandsForTwoTypes() {
        Map<String, List<String>> namesakes = classes.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
        assertThat(namesakes).isNotEmpty();
        assertThat(namesakes.values().stream().filter(types -> types.size() > 1))
                .isEmpty();
    }

    private static boolean mayUse(String user, String used) {
        if (user.equals(used)) {
            return true;
        }
        if (LIBRARIES.containsKey(user)) {
            return LIBRARIES.get(user).contains(used);
        }
        return LIBRARIES.containsKey(used) && (!used.equals("engine") || user.matches("(shell|engine)\\..*"));
    }

    private static String bundleOf(JavaClass type) {
        return MANIFESTS.keySet().stream()
                .filter(name -> (type.getPackageName() + ".").startsWith(PREFIX + name + "."))
                .max(Comparator.comparing(String::length))
                .orElseThrow(() -> new AssertionError("no bundle is named like the package of " + type.getName()));
    }

    @Test
    void onlyTheApiAndTheToolboxAreExportedToOutsiders() {
        MANIFESTS.forEach((name, manifest) -> {
            Parameters exports = new Parameters(manifest.getValue("Export-Package"));
            assertThat(exports.isEmpty()).as("%s exports nothing", name).isEqualTo(!LIBRARIES.containsKey(name));
            exports.forEach((pack, attributes) -> {
                assertThat(pack).doesNotContain(".internal");
                assertThat(attributes.containsKey("mandatory:")).as(pack).isEqualTo(!PUBLISHED.contains(name));
                assertThat(attributes.getVersion()).as(pack).isNotNull();
            });
        });
    }

    @Test
    void theToolboxShowsOnlyPublishedTypes() {
        Set<String> exported = new Parameters(MANIFESTS.get("toolbox").getValue("Export-Package")).keySet();
        List<JavaClass> shown = classes.stream()
                .filter(type -> exported.contains(type.getPackageName()) && isVisible(type))
                .toList();
        assertThat(shown)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(typesInSignatures(type))
                        .as(type.getName())
                        .allMatch(used -> used.getPackageName().matches("|java\\..*|org\\.hipparchus.*")
                                || isVisible(used)
                                        && (bundleOf(used).equals("api") || exported.contains(used.getPackageName()))));
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureIT::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return !modifiers.contains(JavaModifier.SYNTHETIC)
                && (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED));
    }

    private static Stream<JavaClass> typesInSignatures(JavaClass type) {
        Stream<JavaClass> above = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
        return Stream.concat(
                above,
                type.getMembers().stream()
                        .filter(member -> isVisible(member.getModifiers()))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }

    @Test
    void theApiNeedsOnlyJavaAndHipparchus() {
        assertThat(new Parameters(MANIFESTS.get("api").getValue("Import-Package")).keySet())
                .allMatch(pack -> pack.startsWith("org.hipparchus"));
    }

    @Test
    void whatComputesDrawsNothing() {
        noClasses()
                .that()
                .resideInAnyPackage(COMPUTING)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PREFIX + "api.figure", PREFIX + "api.report")
                .check(classes);
    }

    @Test
    void onlyTheExecutorStartsThreadsThatCompute() {
        List<String> starters = classes.stream()
                .filter(resideInAnyPackage(COMPUTING)
                        .or(resideInAnyPackage(PREFIX + "portrayal..", PREFIX + "analysis..")))
                .filter(type -> type.getCodeUnitAccessesFromSelf().stream()
                        .anyMatch(access -> access.getTarget().getFullName().matches(STARTS_THREADS)))
                .map(JavaClass::getSimpleName)
                .toList();
        // The watchdog of budgets sleeps, and computes nothing.
        assertThat(starters).containsExactlyInAnyOrder("Parallel", "Watchdog");
    }

    @Test
    void onlyShellsPrintOrTouchSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.separatrix.shell..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(classes);
    }

    @Test
    void onlyTheEngineAndShellsKnowTheFramework() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.separatrix.engine.internal", "org.separatrix.shell..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.osgi.framework..", "org.apache.felix..")
                .check(classes);
    }
}
