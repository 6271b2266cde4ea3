package org.separatrix.classifier.degenerate.internal;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Matrix;

/** An equilibrium with eigenvalues on the imaginary axis, and what the calculators say of it at one precision. */
record CriticalPoint(Equilibrium equilibrium, Criticality spectrum, Precision precision, Monitor monitor) {
    Matrix jacobian() {
        return Germ.of(problem(1)).jacobian();
    }

    Optional<NormalForm.Hopf> hopf(int coefficients) {
        return equilibrium
                .coefficients()
                .hopf(problem(2 * coefficients + 1), spectrum.frequencies().get(0), monitor);
    }

    Optional<NormalForm.Fold> fold(int degree) {
        return equilibrium.coefficients().fold(problem(degree), monitor);
    }

    Optional<NormalForm.BogdanovTakens> bogdanovTakens() {
        return equilibrium.coefficients().bogdanovTakens(problem(2), monitor);
    }

    private NormalFormProblem problem(int order) {
        return NormalFormProblem.of(equilibrium, order).withPrecision(precision);
    }
}
