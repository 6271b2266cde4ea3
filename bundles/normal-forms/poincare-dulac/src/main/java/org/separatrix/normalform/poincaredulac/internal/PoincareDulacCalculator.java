package org.separatrix.normalform.poincaredulac.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.toolbox.local.Calculation;

/** Removes every term that is not resonant, at any equilibrium. */
@Component(service = NormalFormCalculator.class)
public final class PoincareDulacCalculator implements NormalFormCalculator {
    @Override
    public String id() {
        return "poincare-dulac";
    }

    @Override
    public String title() {
        return "The resonant terms at any equilibrium, with the transformation that leaves only them";
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        return Optional.of(Calculation.run("The Poincaré-Dulac normal form", problem, monitor, (germ, result) -> {
            TriangularBasis basis = problem.basis()
                    .map(rows -> TriangularBasis.given(germ, problem, rows))
                    .orElseGet(() -> TriangularBasis.of(germ, problem.equilibrium()));
            new Working(germ, problem, basis).writeTo(result);
        }));
    }
}
