package org.separatrix.classifier.linear.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.Sign;

/** Names a hyperbolic equilibrium by the signs of its eigenvalues, and passes on any other. */
@Component(service = EquilibriumClassifier.class)
public final class LinearClassifier implements EquilibriumClassifier {
    private static final int RANK = 100;

    @Override
    public String id() {
        return "linear";
    }

    @Override
    public String title() {
        return "Nodes, foci and saddles, by the signs of the eigenvalues";
    }

    @Override
    public int rank() {
        return RANK;
    }

    @Override
    public Optional<Classification> classify(Equilibrium equilibrium, Monitor monitor) {
        monitor.checkCancelled();
        List<Eigenvalue> eigenvalues = equilibrium.eigenvalues();
        int rising = 0;
        boolean turning = false;
        boolean doubtful = false;
        for (Eigenvalue eigenvalue : eigenvalues) {
            if (eigenvalue.realSign() == Sign.ZERO || eigenvalue.realSign() == Sign.UNDECIDED) {
                return Optional.empty();
            }
            rising += eigenvalue.realSign() == Sign.POSITIVE ? 1 : 0;
            turning |= eigenvalue.imaginarySign() == Sign.POSITIVE;
            doubtful |= eigenvalue.imaginarySign() == Sign.UNDECIDED;
        }
        String type = turning ? "saddle-focus" : "saddle";
        String signs = "The real parts of the eigenvalues have both signs";
        String shape = turning ? ", and there is a complex pair." : ", and all are real.";
        if (rising == 0 || rising == eigenvalues.size()) {
            boolean twice = eigenvalues.size() == 2 && eigenvalues.get(0).multiplicity() == 2;
            type = (rising == 0 ? "stable-" : "unstable-") + (turning ? "focus" : twice ? "degenerate-node" : "node");
            signs = "Every eigenvalue has a " + (rising == 0 ? "negative" : "positive") + " real part";
            shape = twice ? ", and the two are equal." : shape;
        }
        if (doubtful && !turning) {
            String doubt = ". Some agree to within their errors: whether they are real, equal or complex is undecided.";
            return Optional.of(verdict(type, signs + doubt, rising).with("undecided", "node or focus"));
        }
        return Optional.of(verdict(type, signs + shape, rising));
    }

    private static Classification verdict(String type, String reason, int rising) {
        return Classification.of(type, reason).with("unstableDimension", rising);
    }
}
