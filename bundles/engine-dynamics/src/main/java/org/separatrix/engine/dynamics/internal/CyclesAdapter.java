package org.separatrix.engine.dynamics.internal;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.dynamics.Cycles;
import org.separatrix.api.dynamics.LimitCycle;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.portrayal.Portrait;

/** The cycles of a portrait as the API shows them. */
record CyclesAdapter(List<LimitCycle> found, boolean includesUnstable, boolean hasFamily, List<String> doubts)
        implements Cycles {
    static Cycles of(Portrait portrait) {
        AttractorSet attractors = portrait.attractors();
        List<String> doubts = new ArrayList<>(new InventoryAdapter(portrait.inventory()).doubts());
        doubts.addAll(portrait.doubts());

        return new CyclesAdapter(
                attractors.cycles().stream()
                        .<LimitCycle>map(attractors.species()::inAllStates)
                        .toList(),
                attractors.space().isPlane(),
                attractors.outcomes().stream().anyMatch(outcome -> outcome.kind() == Outcome.Kind.NEUTRAL_CYCLES),
                List.copyOf(doubts));
    }
}
