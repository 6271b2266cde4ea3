package org.separatrix.model;

import org.junit.jupiter.api.Test;

class NpzTest {
    private final Bundled model = Bundled.model("npz");

    @Test
    void nitrogenIsConserved() {
        model.conserves("N + P + Z");
    }
}
