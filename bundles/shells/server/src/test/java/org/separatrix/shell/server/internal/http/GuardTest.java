package org.separatrix.shell.server.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.shell.server.internal.work.HttpProblem;

class GuardTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, , true",
        "127.0.0.1:9, http://127.0.0.1:9, true",
        "[::1]:8080, , true",
        "LAB.example, https://lab.example, true",
        "localhost.other.example, , false",
        "127.0.0.1.other.example, , false",
        "192.0.2.7, , false",
        "'', , false",
        "localhost:8080, http://localhost:3000, false",
        "localhost:8080, null, false"
    })
    void answersItsOwnNamesAndPagesAlone(String host, String origin, boolean admitted) {
        Guard guard = new Guard(LOOPBACK, List.of("lab.example"), Optional.empty());
        assertThat(catchThrowable(() -> guard.checkPlace(host, Optional.ofNullable(origin))) == null)
                .isEqualTo(admitted);
    }

    @Test
    void anyOtherAddressNeedsALongToken() throws UnknownHostException {
        InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
        assertThatThrownBy(() -> new Guard(everywhere, List.of(), Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a token");
        assertThatThrownBy(() -> new Guard(everywhere, List.of(), Optional.of("short")))
                .isInstanceOf(InputException.class);
        Guard guard = new Guard(everywhere, List.of(), Optional.of(TOKEN));
        guard.checkPlace("192.0.2.7:8080", Optional.empty());
        guard.checkToken(Optional.of(TOKEN));
        assertThatThrownBy(() -> guard.checkToken(Optional.of(TOKEN + "0"))).isInstanceOf(HttpProblem.class);
        assertThatThrownBy(() -> guard.checkToken(Optional.empty())).isInstanceOf(HttpProblem.class);
    }
}
