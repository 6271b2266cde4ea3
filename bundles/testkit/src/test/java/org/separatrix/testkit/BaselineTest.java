package org.separatrix.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.service.diff.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the API, the toolbox and the test kit to what was released. {@code config/refresh-baseline} records a new release. */
class BaselineTest {
    private static final Path FILE = Path.of("../../config/api-baseline.txt");

    private static Tree current;

    @BeforeAll
    static void readTheApi() throws Exception {
        current =
                Baseline.current("!*.internal, org.separatrix.api.*, org.separatrix.toolbox.*, org.separatrix.testkit");
    }

    @Test
    void theReleasedApiStillHolds() throws Exception {
        if (Boolean.getBoolean("baseline.refresh")) {
            Files.write(FILE, Baseline.lines(current));
        }
        assertThat(Baseline.faults(current, Baseline.parse(Files.readAllLines(FILE))))
                .isEmpty();
    }

    @Test
    void aRenamedMethodBreaksIt() throws Exception {
        assertThat(faultsIfOnce("isAutonomous()", "isTimeless()"))
                .singleElement()
                .asString()
                .contains("org.separatrix.api.model.Model: REMOVED METHOD isTimeless()");
    }

    @Test
    void theToolboxIsHeldToo() throws Exception {
        assertThat(faultsIfOnce("characteristicPolynomial()", "secularPolynomial()"))
                .singleElement()
                .asString()
                .contains("org.separatrix.toolbox.scalar.Matrix: REMOVED METHOD secularPolynomial()");
    }

    @Test
    void aNewMethodForPluginsToImplementBreaksIt() throws Exception {
        assertThat(faultsWithout("mediaType()")).singleElement().asString().contains("ADDED METHOD mediaType()");
    }

    @Test
    void aNewMethodOfTheHostNeedsAHigherVersion() throws Exception {
        assertThat(faultsWithout("isOnContinuum()"))
                .contains("org.separatrix.api.local has grown: raise the minor version in its package-info.java")
                .noneMatch(fault -> fault.contains("breaking"));
    }

    private static List<String> faultsIfOnce(String name, String formerName) throws Exception {
        List<String> older = Baseline.lines(current).stream()
                .map(line -> line.replace(name, formerName))
                .toList();
        return Baseline.faults(current, Baseline.parse(older));
    }

    /** Compares with an API that lacked a method: its line, and the deeper lines under it. */
    private static List<String> faultsWithout(String method) throws Exception {
        String older = String.join("\n", Baseline.lines(current))
                .replaceAll("(?m)^( +)METHOD \\w+ \\w+ \\Q" + method + "\\E\n(\\1 .*\n)*", "");
        return Baseline.faults(current, Baseline.parse(older.lines().toList()));
    }
}
