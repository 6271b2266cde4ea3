package org.separatrix.normalform.bogdanovtakens.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.local.NormalForm;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Series;

/**
 * The normal form w₀' = w₁, w₁' = a w₀² + b w₀w₁ of a double zero eigenvalue with one eigenvector. With A q₀ = 0, A q₁
 * = q₀ and the dual vectors p₀ and p₁, a = ⟨p₁, B(q₀, q₀)⟩/2 and b = ⟨p₀, B(q₀, q₀)⟩ + ⟨p₁, B(q₀, q₁)⟩. Both are
 * proportional to the length of q₀, so only the sign of their product has a meaning of its own.
 *
 * @param chain the matrix of the columns q₀ and q₁; the first entry of q₀ that is not zero is 1
 */
record DoubleZero(Matrix chain, Scalar a, Scalar b) {
    /** The coefficients at a point that is known to have a double zero; nothing if it may have two eigenvectors. */
    static Optional<DoubleZero> of(Germ germ) {
        Matrix a = germ.jacobian();
        Matrix square = a.times(a);
        List<Matrix> plane = square.kernel(2);
        List<Matrix> dual = square.transposed().kernel(2);
        if (plane.size() != 2 || dual.size() != 2) {
            throw new ArithmeticException("a third eigenvalue is within its error of zero");
        }
        return plane.stream()
                .filter(v -> a.times(v).rank() > 0)
                .max(Comparator.comparingDouble(v -> a.times(v).norm().value()))
                .map(v -> along(germ, v, Matrix.ofColumns(dual).transposed()));
    }

    private static DoubleZero along(Germ germ, Matrix generalised, Matrix dual) {
        Matrix image = germ.jacobian().times(generalised);
        Scalar scale = image.get(image.independentRows().get(0), 0).inverse();
        Matrix chain = Matrix.ofColumns(List.of(image, generalised)).map(scale::times);
        Matrix projection = dual.times(chain).solve(dual);
        List<Series> g = Series.times(projection, germ.field(Series.linear(chain, 2)));
        return new DoubleZero(
                chain,
                g.get(1).get(2, 0),
                g.get(0).get(2, 0).times(2).plus(g.get(1).get(1, 1)));
    }

    /** The coefficients where q₀ has length 1. */
    NormalForm.BogdanovTakens form(FieldTower tower) {
        UnitLength unit = new UnitLength(tower, chain.column(0));
        return new NormalForm.BogdanovTakens(unit.direction(), unit.rescale(a, 1), unit.rescale(b, 1));
    }
}
