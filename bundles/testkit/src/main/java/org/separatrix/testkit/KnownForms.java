package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.testkit.Specimen.X;
import static org.separatrix.testkit.Specimen.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Asks a calculator for typed coefficients that are known in closed form, and holds it to those that it gives. */
final class KnownForms {
    /** The closed forms are themselves doubles, and so are the entries of an eigenvector. */
    private static final double ROUNDING = 1e-14;

    /** A direction has no error bound; differences of the rates would still give it this well. */
    private static final double DIRECTION_ERROR = 1e-6;

    private static final Expr SQUARE = X.times(X);

    private final CoefficientCalculator calculator;
    private final Precision precision;
    private final Monitor monitor;
    private final List<NormalForm> answers = new ArrayList<>();

    KnownForms(NormalFormCalculator calculator, Precision precision, Monitor monitor) {
        this.calculator = CoefficientCalculator.firstOf(List.of(calculator));
        this.precision = precision;
        this.monitor = monitor;
    }

    /** The forms that the calculator gave, all of them right. */
    List<NormalForm> check() {
        checkHopf();
        checkFold();
        checkBogdanovTakens();
        return answers;
    }

    /** With r' = a r³ + b r⁵ and |z|² = r²/2, l₁ = 2a/ω and l₂ = 4b/ω. */
    private void checkHopf() {
        // Here a = f_xy f_xx / (16 ω) = 1/16.
        Specimen hopf = Specimen.plane("unstable-weak-focus", 0, -2, 2, 0, SQUARE.plus(X.times(Y)), Rational.ZERO);
        noted(calculator.hopf(problem(hopf, 3), 2, monitor)).ifPresent(form -> {
            encloses(2, form.frequency(), "ω of " + hopf);
            encloses(1.0 / 16, form.lyapunov(1), "l1 of " + hopf);
        });
        Expr quartic = SQUARE.plus(Y.times(Y)).pow(Rational.of(2)).negate();
        Specimen bautin = Specimen.plane("stable-weak-focus", 0, -1, 1, 0, X.times(quartic), Y.times(quartic));
        noted(calculator.hopf(problem(bautin, 5), 1, monitor)).ifPresent(form -> {
            encloses(0, form.lyapunov(1), "l1 of " + bautin);
            encloses(-4, form.lyapunov(2), "l2 of " + bautin);
        });
    }

    private void checkFold() {
        // Along (1, 1)/√2 the coordinate is w = √2 x.
        Specimen fold = Specimen.plane("saddle-node", 0, 0, 1, -1, SQUARE, Rational.ZERO);
        noted(calculator.fold(problem(fold, 2), monitor)).ifPresent(form -> {
            double side = side(form.direction(), Math.sqrt(0.5), Math.sqrt(0.5), fold);
            encloses(side * Math.sqrt(0.5), form.coefficient(2), "the fold coefficient of " + fold);
        });
        // The centre manifold is y = x²/2 + ….
        Specimen cusp = Specimen.plane("weak-saddle", 0, 0, 0, -2, X.times(Y), SQUARE);
        noted(calculator.fold(problem(cusp, 3), monitor)).ifPresent(form -> {
            encloses(0, form.coefficient(2), "the fold coefficient of " + cusp);
            encloses(0.5, form.coefficient(3), "the cusp coefficient of " + cusp);
        });
    }

    /** With w = y + x², x' = w and w' = 3x² + x w + …. */
    private void checkBogdanovTakens() {
        Specimen point = Specimen.plane(
                "bogdanov-takens",
                0,
                1,
                0,
                0,
                SQUARE,
                SQUARE.times(Rational.of(3)).minus(X.times(Y)));
        noted(calculator.bogdanovTakens(problem(point, 2), monitor)).ifPresent(form -> {
            double side = side(form.direction(), 1, 0, point);
            encloses(3 * side, form.a(), "a of " + point);
            encloses(side, form.b(), "b of " + point);
        });
    }

    private NormalFormProblem problem(Specimen point, int order) {
        return NormalFormProblem.of(point, order).withPrecision(precision);
    }

    private <T extends NormalForm> Optional<T> noted(Optional<T> answer) {
        answer.ifPresent(answers::add);
        return answer;
    }

    /** 1 if the direction is the unit vector (x, y), and -1 if it is its negative. */
    private static double side(List<Double> direction, double x, double y, Specimen point) {
        assertEquals(2, direction.size(), "the entries of the eigenvector of " + point);
        double side = direction.get(0) < 0 ? -1 : 1;
        assertEquals(
                0,
                Math.hypot(direction.get(0) - side * x, direction.get(1) - side * y),
                DIRECTION_ERROR,
                "the distance of " + direction + " from the unit eigenvector of " + point);
        return side;
    }

    private void encloses(double exact, Coefficient found, String name) {
        String what = name + " at the precision " + precision;
        if (!Double.isNaN(found.value())) {
            assertEquals(exact, found.value(), found.error() + ROUNDING, what + ", within its error");
            Sign sign = exact == 0 ? Sign.ZERO : exact > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
            assertTrue(found.sign() == sign || found.sign() == Sign.UNDECIDED, what + " is not " + found.sign());
        }
    }
}
