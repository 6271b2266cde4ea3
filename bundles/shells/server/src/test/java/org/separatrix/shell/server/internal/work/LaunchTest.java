package org.separatrix.shell.server.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LaunchTest {
    private static final String AGENT = "-javaagent:watcher.jar";

    @Test
    void aWorkerGetsNeitherTheHeapNorTheAgentsOfTheServer() {
        assertThat(Launch.inherited(List.of("-Xmx8g", AGENT, "-agentlib:jdwp", "-Xss4m")))
                .containsExactly("-Xss4m");
    }

    @Test
    void javaAgentsArePassedOnIfTheUserSaysSo() {
        assertThat(Launch.inherited(List.of(AGENT, "-agentlib:jdwp", "-Dseparatrix.server.inheritAgents=true")))
                .contains(AGENT)
                .doesNotContain("-agentlib:jdwp");
    }
}
