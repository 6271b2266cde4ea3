package org.separatrix.classifier.degenerate.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.WorkLimit;
import org.separatrix.toolbox.scalar.Matrix;

/**
 * Classifies an equilibrium by the flow on its centre manifold, which the installed calculators give. It asks for
 * enclosures first, and again for exact coefficients if those leave a sign open.
 */
@Component(service = EquilibriumClassifier.class)
public final class DegenerateClassifier implements EquilibriumClassifier {
    /** The processor time for each of the two attempts. */
    private static final double SECONDS = 20;

    @Override
    public String id() {
        return "degenerate";
    }

    @Override
    public String title() {
        return "Types of equilibria with eigenvalues on the imaginary axis";
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public Optional<Classification> classify(Equilibrium point, Monitor monitor) {
        Criticality spectrum = Criticality.settled(point, monitor);
        if (spectrum.dimension() == 0) {
            return Optional.empty();
        }
        Verdict verdict = attempt(point, Precision.ENCLOSED, spectrum, monitor);
        if (!verdict.settled() && point.exactLocation().isPresent()) {
            Verdict exact = attempt(point, Precision.EXACT, spectrum, monitor);
            verdict = exact.hasType() || !verdict.hasType() ? exact : verdict;
        }
        return Optional.of(verdict.classification());
    }

    private static Verdict attempt(Equilibrium point, Precision precision, Criticality spectrum, Monitor monitor) {
        try {
            return WorkLimit.run(
                    SECONDS,
                    monitor,
                    () -> judge(new CriticalPoint(point, spectrum, precision, monitor)),
                    reason -> Verdict.beyond("The flow on the centre manifold was not computed: " + reason + "."));
        } catch (ArithmeticException obstacle) {
            return Verdict.open("The flow on the centre manifold cannot be computed: " + obstacle.getMessage() + ".");
        }
    }

    private static Verdict judge(CriticalPoint point) {
        Criticality spectrum = point.spectrum();
        if (spectrum.undecided() > 0) {
            return Verdict.beyond("The real part of an eigenvalue is within its error of zero.");
        } else if (spectrum.is(1, 0)) {
            return SimpleZero.judge(point);
        } else if (spectrum.is(0, 1)) {
            return ImaginaryPair.judge(point);
        } else if (spectrum.is(2, 0)) {
            return doubleZero(point);
        } else if (spectrum.is(1, 1)) {
            return Verdict.beyond("The eigenvalues include zero and an imaginary pair: a zero-Hopf point.");
        } else if (spectrum.is(0, 2)) {
            return Verdict.beyond("The eigenvalues include two imaginary pairs: a double Hopf point.");
        }
        return Verdict.beyond(spectrum.dimension() + " eigenvalues lie on the imaginary axis.");
    }

    private static Verdict doubleZero(CriticalPoint point) {
        Matrix jacobian = point.jacobian();
        if (jacobian.rank() < jacobian.rows() - 1) {
            return jacobian.isExact()
                    ? Verdict.beyond("Zero is a double eigenvalue with two eigenvectors.")
                    : Verdict.open("Zero is a double eigenvalue, and may have two eigenvectors.");
        }
        String start = "Zero is a double eigenvalue with one eigenvector, and ";
        return point.bogdanovTakens()
                .map(form -> bogdanovTakens(form, start))
                .orElseGet(() -> Verdict.beyond(start + "no calculator gives the Bogdanov-Takens coefficients."));
    }

    private static Verdict bogdanovTakens(NormalForm.BogdanovTakens form, String start) {
        if (form.a().sign() == Sign.ZERO || form.b().sign() == Sign.ZERO) {
            return Verdict.beyond(start + "the Bogdanov-Takens coefficient "
                    + (form.a().sign() == Sign.ZERO ? "a" : "b") + " is zero.");
        }
        if (!form.a().isClear() || !form.b().isClear()) {
            return Verdict.open(start + "a Bogdanov-Takens coefficient is within its error of zero.");
        }
        Classification type = Classification.of(
                        "bogdanov-takens", start + "neither coefficient of its normal form is zero.")
                .with(form);
        return new Verdict(type, true)
                .along(form.direction())
                .with("a", form.a().value())
                .with("b", form.b().value());
    }
}
