package org.example.legacy;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.Sign;

/** Names stable nodes and foci, and adds their return time: -1 over the largest real part of an eigenvalue. */
@Component(service = EquilibriumClassifier.class)
public final class ReturnTime implements EquilibriumClassifier {
    @Override
    public String id() {
        return "return-time";
    }

    @Override
    public String title() {
        return "Stable equilibria, with their return time";
    }

    /** Above the linear classifier's 100, so this one is asked first. */
    @Override
    public int rank() {
        return 110;
    }

    @Override
    public Optional<Classification> classify(Equilibrium equilibrium, Monitor monitor) {
        List<Eigenvalue> eigenvalues = equilibrium.eigenvalues();
        // Decide by the signs, which are proved, and not by the rounded values. What is not sure is passed on.
        boolean sure = eigenvalues.stream()
                .allMatch(value -> value.realSign() == Sign.NEGATIVE
                        && value.imaginarySign() != Sign.UNDECIDED
                        && value.multiplicity() == 1);
        if (!sure) {
            return Optional.empty();
        }
        boolean spirals = eigenvalues.stream().anyMatch(value -> value.imaginarySign() != Sign.ZERO);
        return Optional.of(
                Classification.of(spirals ? "stable-focus" : "stable-node", "Every eigenvalue has a negative real part.")
                        .with("returnTime", -1 / eigenvalues.get(0).value().getReal()));
    }
}
