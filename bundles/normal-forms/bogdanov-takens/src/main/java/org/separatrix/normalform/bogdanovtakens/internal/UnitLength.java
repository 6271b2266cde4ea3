package org.separatrix.normalform.bogdanovtakens.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;

/** Takes coefficients from an eigenvector q, as the elimination left it, to the one of length 1. */
record UnitLength(FieldTower tower, Matrix q) {
    /** The eigenvector of length 1. */
    List<Double> direction() {
        return Arrays.stream(q.direction()).boxed().toList();
    }

    /** A coefficient that is proportional to this power of the length of q. */
    Coefficient rescale(Scalar coefficient, int power) {
        Scalar square = q.norm();
        Scalar rescaled = coefficient
                .approximate()
                .over(FieldTower.floating().sqrt(square.approximate()).pow(power));
        Coefficient plain = tower.coefficient(coefficient);
        Optional<Expr> formula = plain.formula()
                .flatMap(above ->
                        tower.coefficient(square).formula().map(below -> above.over(below.pow(Rational.of(power, 2)))));
        return new Coefficient(rescaled.value(), rescaled.error(), plain.sign(), formula);
    }
}
