package org.separatrix.model;

import org.junit.jupiter.api.Test;

class RotiferChemostatTest {
    private final Bundled model = Bundled.model("rotifer-chemostat");

    @Test
    void eachLevelInvadesWhereItOutgrowsItsLosses() {
        model.equilibrium("Ni", "0", "0", "0")
                .hasEigenvalues("-delta", "bC*Ni/(KC + Ni) - delta", "-delta - m - lambda", "-delta - m");
        String left = "KC*delta/(bC - delta)";
        model.equilibrium(left, "Ni - " + left, "0", "0")
                .hasEigenvalues("-delta", "-bC*KC*C/(KC + N)^2", "rotifer - delta - m - lambda", "-delta - m");
    }
}
