package org.separatrix.classifier.degenerate.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.dynamics.local.Criticality;
import org.separatrix.dynamics.local.DoubleZero;
import org.separatrix.dynamics.local.Germ;

/**
 * Classifies an equilibrium by the flow on its centre manifold. It works with enclosures first, and again exactly if
 * they leave a sign open.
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
        Verdict verdict = attempt(() -> judge(point, Germ.floating(point), spectrum, monitor), monitor);
        if (!verdict.settled() && point.exactLocation().isPresent()) {
            Verdict exact = attempt(() -> judge(point, Germ.exact(point), spectrum, monitor), monitor);
            verdict = exact.hasType() || !verdict.hasType() ? exact : verdict;
        }
        return Optional.of(verdict.classification());
    }

    private static Verdict attempt(Supplier<Verdict> work, Monitor monitor) {
        try {
            return Budget.run(SECONDS, monitor, work);
        } catch (Budget.Exceeded spent) {
            return Verdict.beyond("The flow on the centre manifold was not computed: " + spent.getMessage() + ".");
        } catch (ArithmeticException obstacle) {
            return Verdict.open("The flow on the centre manifold cannot be computed: " + obstacle.getMessage() + ".");
        }
    }

    private static Verdict judge(Equilibrium point, Germ germ, Criticality spectrum, Monitor monitor) {
        if (spectrum.undecided() > 0) {
            return Verdict.beyond("The real part of an eigenvalue is within its error of zero.");
        } else if (spectrum.is(1, 0)) {
            return SimpleZero.judge(point, germ, spectrum);
        } else if (spectrum.is(0, 1)) {
            return ImaginaryPair.judge(point, germ, spectrum, monitor);
        } else if (spectrum.is(2, 0)) {
            return DoubleZero.of(germ).map(DegenerateClassifier::takens).orElseGet(() -> withoutChain(germ));
        } else if (spectrum.is(1, 1)) {
            return Verdict.beyond("The eigenvalues include zero and an imaginary pair: a zero-Hopf point.");
        } else if (spectrum.is(0, 2)) {
            return Verdict.beyond("The eigenvalues include two imaginary pairs: a double Hopf point.");
        }
        return Verdict.beyond(spectrum.dimension() + " eigenvalues lie on the imaginary axis.");
    }

    private static Verdict withoutChain(Germ germ) {
        return germ.jacobian().isExact()
                ? Verdict.beyond("Zero is a double eigenvalue with two eigenvectors.")
                : Verdict.open("Zero is a double eigenvalue, and may have two eigenvectors.");
    }

    private static Verdict takens(DoubleZero form) {
        String start = "Zero is a double eigenvalue with one eigenvector, and ";
        if (form.a().vanishes() || form.b().vanishes()) {
            return Verdict.beyond(
                    start + "the Bogdanov-Takens coefficient " + (form.a().vanishes() ? "a" : "b") + " is zero.");
        }
        if (form.a().mayBeZero() || form.b().mayBeZero()) {
            return Verdict.open(start + "a Bogdanov-Takens coefficient is within its error of zero.");
        }
        Classification type = Classification.of(
                        "bogdanov-takens", start + "neither coefficient of its normal form is zero.")
                .with("centreDirection", form.chain().column(0).direction())
                .with("a", form.normalised(form.a()).value())
                .with("b", form.normalised(form.b()).value());
        return new Verdict(type, true);
    }
}
