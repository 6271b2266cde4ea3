package org.separatrix.shell.server.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;

class OrderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {"model": "m"} | name the analysis
        {"analysis": "a"} | give either
        {"analysis": "a", "model": "m", "source": "s"} | give either
        {"analysis": "a", "model": 1} | model must be a string
        {"analysis": "a", "modle": "m"} | modle
        {"analysis": "a", "model": "m", "options": []} | options must be an object
        {"analysis": "a", "model": "m", "formats": "svg"} | formats must be a list
        {"analysis": "a", "model": "m", "formats": ["a/b"]} | a format is a word
        {"analysis": "a", "source": "s", "language": "a/b"} | language must be
        {"analysis": "a", "analysis": "b"} | Duplicate field
        {"analysis": | not JSON at line 1
        [] | must be a JSON object
        """)
    void aFaultyBodyIsRefusedWithItsCause(String body, String cause) {
        assertThatThrownBy(() -> new Order(Json.read(body)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void decimalsStayExactOnTheWayToAWorker() {
        Order order = new Order(Json.read("""
            {"analysis": "a", "model": "m", "options": {"until": 0.12345678901234567890123}}"""));
        Task arrived = Task.of(Json.read(Json.bytes(new Task(order, Task.Goal.ONE, "svg", "phase").json())));
        assertThat(arrived.order().json().at("/options/until").asText()).isEqualTo("0.12345678901234567890123");
        assertThat(arrived.figure()).isEqualTo("phase");
    }
}
