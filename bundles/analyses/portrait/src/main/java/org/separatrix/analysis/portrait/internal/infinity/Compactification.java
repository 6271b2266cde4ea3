package org.separatrix.analysis.portrait.internal.infinity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/** A planar polynomial field (P, Q) of degree d, with the homogeneous forms Zᵈ P(X/Z, Y/Z) and Zᵈ Q(X/Z, Y/Z). */
record Compactification(int degree, Expr p, Expr q) {
    static final List<String> NAMES = List.of("X", "Y", "Z");
    static final Expr X = Expr.symbol("X");
    static final Expr Y = Expr.symbol("Y");
    static final Expr Z = Expr.symbol("Z");

    /** Nothing unless the model has two states and polynomial rates. */
    static Optional<Compactification> of(Model model) {
        List<String> states = model.stateNames();
        Map<String, Expr> values = model.values(Set.of());
        List<Expr> rates =
                model.rates().stream().map(rate -> rate.substitute(values)).toList();
        if (states.size() != 2
                || !model.isAutonomous()
                || !rates.stream().allMatch(rate -> PolynomialRing.isRational(rate, states))) {
            return Optional.empty();
        }
        PolynomialRing ring = PolynomialRing.covering(states, rates);
        int degree = 1;
        for (Expr rate : rates) {
            var fraction = ring.fraction(rate);
            if (fraction.denominator().degree(0) > 0 || fraction.denominator().degree(1) > 0) {
                return Optional.empty();
            }
            for (var term : fraction.numerator()) {
                degree = Math.max(degree, term.exponents[0] + term.exponents[1]);
            }
        }
        Map<String, Expr> projective = Map.of(states.get(0), X.over(Z), states.get(1), Y.over(Z));
        Expr scale = Z.pow(Rational.of(degree));
        List<Expr> forms = rates.stream()
                .map(rate -> Formulas.expand(rate.substitute(projective).times(scale)))
                .toList();
        return Optional.of(new Compactification(degree, forms.get(0), forms.get(1)));
    }

    /**
     * The field in the chart (x, y) = s (1, u)/z, or s (u, 1)/z if it is upright, with time multiplied by z^(d-1). The
     * circle at infinity is z = 0, and the plane is z &gt; 0.
     */
    Model chart(boolean upright, int side) {
        Expr u = Expr.symbol("u");
        Expr z = Expr.symbol("z");
        Expr s = Rational.of(side);
        Map<String, Expr> place = Map.of(upright ? "Y" : "X", s, upright ? "X" : "Y", s.times(u), "Z", z);
        Expr outward = (upright ? q : p).substitute(place).times(s);
        Expr sideways = (upright ? p : q).substitute(place).times(s);
        return Model.builder("infinity")
                .state(Quantity.of("u", sideways.minus(u.times(outward))).signed())
                .state(Quantity.of("z", z.times(outward).negate()).signed())
                .build();
    }

    /** The field on every sphere about the origin of (X, Y, Z), where x and y are measured in these units. */
    List<Expr> onSphere(double[] units) {
        Expr a = Rational.decimal(units[0]);
        Expr b = Rational.decimal(units[1]);
        Map<String, Expr> scaled = Map.of("X", a.times(X), "Y", b.times(Y));
        Expr first = p.substitute(scaled).over(a);
        Expr second = q.substitute(scaled).over(b);
        Expr radial = X.times(first).plus(Y.times(second));
        Expr square = Expr.sum(List.of(X.times(X), Y.times(Y), Z.times(Z)));
        return List.of(
                first.times(square).minus(X.times(radial)),
                second.times(square).minus(Y.times(radial)),
                Z.times(radial).negate());
    }
}
