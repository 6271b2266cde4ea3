package org.separatrix.bifurcation.continued;

import java.util.Comparator;
import java.util.Optional;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.ParameterLine;

/** An equilibrium leaves for infinity. It is held far out, which misses the true curve by about the inverse of the distance. */
record EscapeCondition(ContinuationSpace space) implements EquilibriumCondition {
    /** The distance, in sizes of the states. */
    private static final double ESCAPED = 1e7;

    /** An equilibrium held far away is known to fewer digits. */
    private static final double TOLERANCE = 1e-7;

    /** The samples within this share of the parameter's scale from an escape are those of the escaping branch. */
    private static final double NEAR_ESCAPE = 1e-3;

    @Override
    public double value(double[] x, double[] p) {
        return Math.log(space.magnitude(x) / ESCAPED);
    }

    @Override
    public double tolerance() {
        return TOLERANCE;
    }

    /** Where the curve starts: the sample of a diagram that is about that far out, near the value of an escape. */
    Optional<BranchEquilibrium> start(Diagram diagram, double escape) {
        ParameterLine line = diagram.line();
        return diagram.equilibria().stream()
                .flatMap(branch -> branch.samples().stream())
                .filter(sample -> Math.abs(sample.value() - escape) < NEAR_ESCAPE * line.scale(escape))
                .min(Comparator.comparingDouble(
                        sample -> Math.abs(value(sample.state(), line.parameters(sample.value())))));
    }
}
