package org.separatrix.model;

import org.junit.jupiter.api.Test;

class TumourImmuneTest {
    private final Bundled model = Bundled.model("tumour-immune");

    @Test
    void aSmallTumourIsClearedOnceTheSupplyExceedsADOverN() {
        model.equilibrium("s/d", "0").hasEigenvalues("-d", "a - n*s/d");
    }
}
