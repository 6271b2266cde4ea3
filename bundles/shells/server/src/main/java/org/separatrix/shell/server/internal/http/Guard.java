package org.separatrix.shell.server.internal.http;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;
import org.separatrix.shell.server.internal.work.HttpProblem;

/**
 * Decides who is answered. The check of Host stops a site that points its own name at this machine; the check of Origin
 * stops one that has a visitor's browser send requests here.
 */
public final class Guard {
    private static final String COOKIE = "separatrix-token";
    private static final Pattern TOKEN = Pattern.compile("[-A-Za-z0-9._~+/=]{16,512}");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final boolean loopback;
    private final Set<String> names = new HashSet<>();
    private final Optional<String> token;

    /** A guard for a server on this address; bad input if that needs a token and there is none. */
    public Guard(InetAddress address, List<String> allowedHosts, Optional<String> token) {
        loopback = address.isLoopbackAddress();
        allowedHosts.forEach(host -> names.add(name(host)));
        this.token = token;
        if (!loopback && token.isEmpty()) {
            throw new InputException("other machines can reach " + address.getHostAddress()
                    + ", so it needs a token: give --token-file FILE, or set SEPARATRIX_TOKEN");
        } else if (token.filter(text -> !TOKEN.matcher(text).matches()).isPresent()) {
            throw new InputException(
                    "a token is 16 to 512 letters, digits and - . _ ~ + / =;" + " make one with: openssl rand -hex 24");
        }
    }

    private static String name(String host) {
        return host.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
    }

    void admit(Exchange exchange) {
        checkPlace(exchange.header("Host").orElse(""), exchange.header("Origin"));
        if (exchange.path().startsWith("/api/") || exchange.path().equals("/metrics")) {
            checkToken(exchange.header("Authorization")
                    .filter(value -> value.regionMatches(true, 0, "Bearer ", 0, "Bearer ".length()))
                    .map(value -> value.substring("Bearer ".length()).strip())
                    .or(() -> exchange.cookie(COOKIE)));
        }
    }

    void checkPlace(String host, Optional<String> origin) {
        String name = name(host);
        if (!LOOPBACK.matcher(name).matches()
                && !names.contains(name)
                && (loopback || !ADDRESS.matcher(name).matches())) {
            throw new HttpProblem(
                    HttpProblem.Kind.FOREIGN, "this server does not answer to that name; see --allow-host");
        }
        if (origin.filter(site -> !site.replaceFirst("^https?://", "").equalsIgnoreCase(host))
                .isPresent()) {
            throw new HttpProblem(HttpProblem.Kind.FOREIGN, "pages of other sites may not use this server");
        }
    }

    void checkToken(Optional<String> shown) {
        if (token.isPresent() && !MessageDigest.isEqual(bytes(shown.orElse("")), bytes(token.get()))) {
            throw new HttpProblem(
                    HttpProblem.Kind.NO_TOKEN, "send the server's token, as in Authorization: Bearer TOKEN");
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Leaves the token with a browser that has shown it: frames, links and event streams cannot send a header. */
    void remember(Exchange exchange) {
        String secure = exchange.header("Origin").orElse("").startsWith("https:") ? "; Secure" : "";
        token.ifPresent(
                text -> exchange.set("Set-Cookie", COOKIE + "=" + text + "; HttpOnly; SameSite=Strict" + secure));
        exchange.sendNothing();
    }
}
