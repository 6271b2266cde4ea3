package org.separatrix.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

class DiagnosisTest {
    @TempDir
    Path home;

    private BundleContext context;

    @AfterEach
    void stop() throws Exception {
        BareFramework.stop();
    }

    @BeforeEach
    void offerPackages() throws Exception {
        context = BareFramework.start(home);
        install(
                "ours",
                "Export-Package: org.separatrix.api;version=1.2, hidden;separatrix=internal;mandatory:=separatrix");
    }

    private Bundle install(String name, String header) throws Exception {
        return context.installBundle(BareFramework.bundle(home.resolve(name + ".jar"), header)
                .toUri()
                .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Import-Package: absent;resolution:=optional, gone | the package gone, which no installed bundle provides
        Import-Package: org.separatrix.api.later | it was built for a newer Separatrix
        Import-Package: org.separatrix.api;version=2 | version 2.0.0 of org.separatrix.api, but this Separatrix has 1.2.0
        Import-Package: org.separatrix.toolbox.series | the bundle org.separatrix.toolbox is missing
        Import-Package: hidden | hidden, which is internal to Separatrix
        Require-Capability: osgi.ee;filter:="(&(osgi.ee=JavaSE)(version=99))" | it needs Java 99, and this is Java
        Require-Capability: card;filter:="(card=any)" | it needs card (card=any), which no installed bundle provides
        Bundle-Activator: no.Such | no.Such not found
        """)
    void namesWhatKeepsABundleFromStarting(String header, String cause) throws Exception {
        Bundle bundle = install("theirs", header);
        assertThatThrownBy(bundle::start)
                .isInstanceOfSatisfying(
                        BundleException.class,
                        failure -> assertThat(Diagnosis.of(bundle, failure))
                                .contains(cause)
                                .hasLineCount(1));
    }

    @Test
    void aPackageThatTheToolboxLacksIsFromALaterRelease() throws Exception {
        install("toolbox", "Export-Package: org.separatrix.toolbox.series");
        namesWhatKeepsABundleFromStarting(
                "Import-Package: org.separatrix.toolbox.later", "built for a newer Separatrix");
    }
}
