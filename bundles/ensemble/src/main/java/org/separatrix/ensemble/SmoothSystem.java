package org.separatrix.ensemble;

import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.batch.BatchSystem;
import org.separatrix.api.model.Expr;
import org.separatrix.numerics.field.CompiledSystem;

/** A compiled system as a batch integrator sees it. */
final class SmoothSystem implements BatchSystem {
    private final CompiledSystem system;
    private final Lazy<CompiledSystem> careful;

    SmoothSystem(CompiledSystem system) {
        this.system = system;
        careful = new Lazy<>(() -> system.withRates(system.carefulFormulas(), List.of()));
    }

    /** False for a system whose jumps or moving pulses only a flow can find. */
    static boolean suits(CompiledSystem system) {
        return !system.hasJumps() && !system.landmarks().hasMovingPulses();
    }

    CompiledSystem system() {
        return system;
    }

    /** The system of the {@link #rates}. */
    CompiledSystem careful() {
        return careful.get();
    }

    @Override
    public List<String> states() {
        return system.stateNames();
    }

    @Override
    public List<String> parameters() {
        return system.freeNames();
    }

    @Override
    public Map<String, Double> constants() {
        return system.fixedValues();
    }

    @Override
    public List<Expr> rates() {
        return system.written(system.carefulFormulas());
    }

    @Override
    public boolean isForced() {
        return !system.isAutonomous();
    }

    @Override
    public boolean isFactored(int state) {
        return system.isPopulation(state) && system.isFactored(state);
    }
}
