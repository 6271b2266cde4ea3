package org.example.legacy;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;

/**
 * The smallest divisor |m l1 + n l2 - lj| over the terms of degree 2 to the order, for eigenvalues l1 and l2. Removing
 * a term divides by it, so a small one warns that the normal form holds only very near the equilibrium.
 */
@Component(service = NormalFormCalculator.class)
public final class Divisors implements NormalFormCalculator {
    @Override
    public String id() {
        return "divisors";
    }

    @Override
    public String title() {
        return "The smallest divisor at an equilibrium in the plane";
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        List<Complex> l = problem.equilibrium().eigenvalues().stream().map(Eigenvalue::value).toList();
        if (l.size() != 2 || problem.order() < 2) {
            return Optional.empty();
        }
        double smallest = Double.POSITIVE_INFINITY;
        for (int degree = 2; degree <= problem.order(); degree++) {
            monitor.checkCancelled();
            for (int m = 0; m <= degree; m++) {
                Complex sum = l.get(0).multiply(m).add(l.get(1).multiply(degree - m));
                for (Complex own : l) {
                    smallest = Math.min(smallest, sum.subtract(own).norm());
                }
            }
        }
        Block finding = Block.paragraph("Up to degree ", problem.order(), " the smallest divisor is ", smallest, ".");
        return Optional.of(Result.builder(title())
                .put("smallestDivisor", smallest)
                .add(new Block.Section(Text.of("Small divisors"), List.of(finding)))
                .build());
    }
}
