package org.separatrix.shell.cluster.internal;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;

/**
 * How Hazelcast is set up: it looks for nobody, reports to nobody, and reads no Java objects. The settings are built
 * here from nothing, so that no file or variable of the environment can change them.
 */
final class HazelcastSettings {
    static final String EXECUTOR = "sweep";
    static final String THREADS = "threads";

    private static final String CLUSTER = "separatrix";
    private static final int PATIENCE_SECONDS = 20;
    private static final int CONNECT_MILLIS = 5000;

    private static final Map<String, String> QUIET = Map.of(
            "hazelcast.phone.home.enabled", "false",
            "hazelcast.discovery.enabled", "false",
            "hazelcast.logging.type", "none");

    private HazelcastSettings() {}

    /** Checks an address. It must have a port, or Hazelcast would try several. */
    static String address(String option, String text) {
        Matcher parts =
                Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:]+]):([0-9]{1,5})").matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (port < 1 || port > 65_535) {
            throw new InputException(option + ": write HOST:PORT, as in 127.0.0.1:5701, not '" + text + "'");
        }
        return text;
    }

    static Config worker(InetSocketAddress own, List<String> others, int threads, Supplier<Call> calls) {
        Config config = new Config().setClusterName(CLUSTER).setClassLoader(Hazelcast.class.getClassLoader());
        QUIET.forEach(config::setProperty);
        config.setProperty("hazelcast.socket.bind.any", "false")
                .setProperty("hazelcast.wait.seconds.before.join", "0")
                .setProperty("hazelcast.heartbeat.interval.seconds", "2")
                .setProperty("hazelcast.max.no.heartbeat.seconds", String.valueOf(PATIENCE_SECONDS))
                .setProperty("hazelcast.health.monitoring.level", "OFF");
        JoinConfig join = config.getNetworkConfig().getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setMembers(others);
        config.getNetworkConfig()
                .setPort(own.getPort())
                .setPortAutoIncrement(false)
                .setReuseAddress(true)
                .getMemberAddressProviderConfig()
                .setEnabled(true)
                .setImplementation(new OneAddress(own));
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getManagementCenterConfig()
                .setScriptingEnabled(false)
                .setConsoleEnabled(false)
                .setDataAccessEnabled(false);
        config.getExecutorConfig(EXECUTOR).setPoolSize(threads);
        config.getMemberAttributeConfig().setAttribute(THREADS, String.valueOf(threads));
        restrict(config.getSerializationConfig(), calls);
        return config;
    }

    static ClientConfig client(String address) {
        ClientConfig config =
                new ClientConfig().setClusterName(CLUSTER).setClassLoader(Hazelcast.class.getClassLoader());
        QUIET.forEach(config::setProperty);
        config.setProperty("hazelcast.client.heartbeat.interval", "2000")
                .setProperty("hazelcast.client.heartbeat.timeout", String.valueOf(1000 * PATIENCE_SECONDS))
                .setProperty("hazelcast.client.invocation.timeout.seconds", "2");
        config.getNetworkConfig().addAddress(address).getAutoDetectionConfig().setEnabled(false);
        config.getConnectionStrategyConfig().getConnectionRetryConfig().setClusterConnectTimeoutMillis(CONNECT_MILLIS);
        config.getMetricsConfig().setEnabled(false);
        restrict(config.getSerializationConfig(), Call::new);
        return config;
    }

    /** An empty list would let everything in, so it names one class, which is not serializable in these ways. */
    private static void restrict(SerializationConfig serialization, Supplier<Call> calls) {
        JavaSerializationFilterConfig nothing = new JavaSerializationFilterConfig()
                .setDefaultsDisabled(true)
                .setWhitelist(new ClassFilter().addClasses(Call.class.getName()));
        serialization.setJavaSerializationFilterConfig(nothing);
        serialization.getCompactSerializationConfig().setZeroConfigFilter(nothing);
        serialization.addDataSerializableFactory(Call.FACTORY, type -> type == Call.TYPE ? calls.get() : null);
    }

    private record OneAddress(InetSocketAddress address) implements MemberAddressProvider {
        @Override
        public InetSocketAddress getBindAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getBindAddress(EndpointQualifier qualifier) {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress(EndpointQualifier qualifier) {
            return address;
        }
    }
}
