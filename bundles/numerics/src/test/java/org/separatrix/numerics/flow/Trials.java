package org.separatrix.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;

import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.integration.Integrator;
import org.separatrix.language.ModelParser;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.support.Integrators;

/** Short ways to run a model at the default tolerances. */
public final class Trials {
    private Trials() {}

    public static CompiledSystem system(String equations) {
        return CompiledSystem.of(ModelParser.parse("test", equations.replace(';', '\n')));
    }

    public static Trajectory follow(String equations, double until, double... start) {
        return follow(system(equations), Integrators.AUTO, until, start);
    }

    /** A trajectory, which must reach its last time in a modest number of steps. */
    public static Trajectory follow(CompiledSystem system, Integrator integrator, double until, double... start) {
        Trajectory trajectory =
                Flow.of(system, new double[0], integrator).withBudget(50_000).trajectory(start, 0, until, Monitor.NONE);
        assertThat(trajectory.ending().reason()).as("at " + trajectory.ending()).isEqualTo(Reason.TIME);
        return trajectory;
    }
}
