package org.separatrix.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.separatrix.algebra.syntax.ModelParser;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.integration.Integrator;
import org.separatrix.numerics.stepping.Method;

/** Short ways to run a model at the default tolerances. */
final class Trials {
    private Trials() {}

    static CompiledSystem system(String equations) {
        return CompiledSystem.of(ModelParser.parse("test", equations.replace(';', '\n')));
    }

    static Trajectory follow(String equations, double until, double... start) {
        return follow(system(equations), Method.AUTO, until, start);
    }

    /** A trajectory, which must reach its last time in a modest number of steps. */
    static Trajectory follow(CompiledSystem system, Integrator integrator, double until, double... start) {
        Trajectory trajectory =
                Flow.of(system, new double[0], integrator).withBudget(50_000).trajectory(start, 0, until, Monitor.NONE);
        assertThat(trajectory.ending().reason()).as("at " + trajectory.ending()).isEqualTo(Reason.TIME);
        return trajectory;
    }
}
