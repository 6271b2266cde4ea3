package org.separatrix.api.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;

/** An equilibrium together with the calculators that may be asked about it. */
record HostedEquilibrium(Equilibrium point, CoefficientCalculator coefficients) implements Equilibrium {
    @Override
    public List<String> states() {
        return point.states();
    }

    @Override
    public List<Expr> rates() {
        return point.rates();
    }

    @Override
    public Map<String, Expr> parameters() {
        return point.parameters();
    }

    @Override
    public Optional<List<Expr>> exactLocation() {
        return point.exactLocation();
    }

    @Override
    public double[] location() {
        return point.location();
    }

    @Override
    public double[] error() {
        return point.error();
    }

    @Override
    public double[][] jacobian() {
        return point.jacobian();
    }

    @Override
    public List<Eigenvalue> eigenvalues() {
        return point.eigenvalues();
    }

    @Override
    public boolean isOnContinuum() {
        return point.isOnContinuum();
    }

    @Override
    public Optional<CentreProof> centreProof(Monitor monitor) {
        return point.centreProof(monitor);
    }

    @Override
    public String toString() {
        return point.toString();
    }
}
