package org.separatrix.model;

import org.junit.jupiter.api.Test;

class SeirsTest {
    private final Bundled model = Bundled.model("seirs");

    @Test
    void theEndemicStateLeavesOneInR0Susceptible() {
        String infectious = "(1 - 1/R0)*N/(1 + (gamma + mu)/sigma + gamma/(omega + mu))";
        model.with("p", "0")
                .equilibrium(
                        "N/R0", "(gamma + mu)/sigma*" + infectious, infectious, "gamma/(omega + mu)*" + infectious);
    }

    @Test
    void vaccinationAtBirthProtectsOnlyWhileImmunityLasts() {
        model.equilibrium("N*(1 - p*mu/(omega + mu))", "0", "0", "N*p*mu/(omega + mu)");
    }
}
