package org.separatrix.bifurcation.continued;

import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.bifurcation.diagram.ParameterLine;

/** An absent species, or its group, neither grows nor declines when rare: a transcritical point or a pitchfork. */
record InvasionCondition(ContinuationField field, int species) implements EquilibriumCondition {
    /** At a located crossing, the growth rate of the species that invades is zero to within this. */
    private static final double NO_GROWTH = 1e-8;

    /** Nothing for a crossing within one face. */
    static Optional<InvasionCondition> at(ParameterLine line, InvariantSubspace face, double[] x, double[] p) {
        return IntStream.range(0, x.length)
                .filter(i -> !face.has(i) && Math.abs(line.invasion(p[line.index()], x, i)) < NO_GROWTH)
                .mapToObj(i -> new InvasionCondition(line.space().field(), i))
                .findFirst();
    }

    @Override
    public double value(double[] x, double[] p) {
        return field.growth(x, p, species);
    }
}
