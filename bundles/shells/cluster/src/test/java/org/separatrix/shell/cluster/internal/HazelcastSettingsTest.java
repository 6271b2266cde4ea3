package org.separatrix.shell.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.internal.serialization.Data;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.engine.Engine;
import org.separatrix.ensemble.Slice;

/** No member is started here, and no socket opened. */
class HazelcastSettingsTest {
    private final CallHandler desk = new CallHandler(Engine.of().solvers(), sender -> false);
    private final Config config = HazelcastSettings.worker(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), List.of(), 1, () -> new Call(desk));

    /** A message as any sender could write it, read as a worker would. */
    private Object delivered(Object message) {
        SerializationService sender = new DefaultSerializationServiceBuilder().build();
        SerializationService worker = new DefaultSerializationServiceBuilder()
                .setConfig(config.getSerializationConfig())
                .build();
        Data data = sender.toData(message);
        return worker.toObject(data);
    }

    @Test
    void aWorkerLooksForNobodyAndReportsToNobody() {
        JoinConfig join = config.getNetworkConfig().getJoin();
        assertThat(join.getMulticastConfig().isEnabled()).isFalse();
        assertThat(join.isAutoDetectionEnabled()).isFalse();
        assertThat(join.getTcpIpConfig().getMembers()).isEmpty();
        assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
        assertThat(HazelcastSettings.client("127.0.0.1:5701")
                        .getNetworkConfig()
                        .getAutoDetectionConfig()
                        .isEnabled())
                .isFalse();
    }

    @Test
    void aWorkerReadsNoJavaObjects() {
        assertThatThrownBy(() -> delivered(new Random(1)))
                .isInstanceOf(HazelcastSerializationException.class)
                .hasStackTraceContaining("not allowed");
    }

    @Test
    void aCallWithADamagedJobIsAnsweredWithTheReason() {
        Call call = (Call) delivered(new Call(new UUID(1, 2), new byte[] {0, 0, 0, 1, 7}, new Slice(0, 1, 1)));
        assertThat(call.call()).isEqualTo("the job is damaged");
    }

    @Test
    void anAddressNeedsItsPort() {
        assertThatThrownBy(() -> HazelcastSettings.address("--cluster", "127.0.0.1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("HOST:PORT");
    }
}
