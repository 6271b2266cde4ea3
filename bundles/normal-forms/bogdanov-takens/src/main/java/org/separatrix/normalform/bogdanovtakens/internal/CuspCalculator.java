package org.separatrix.normalform.bogdanovtakens.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.local.Calculation;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.Notation;
import org.separatrix.toolbox.local.WorkLimit;
import org.separatrix.toolbox.scalar.Scalar;

/** The fold coefficient at a simple zero eigenvalue and, where that vanishes, the cusp coefficient. */
@Component(service = NormalFormCalculator.class)
public final class CuspCalculator implements NormalFormCalculator, CoefficientCalculator {
    /** The first term is sought up to this degree, or up to the order if that is higher. */
    private static final int DEGREE = 7;

    @Override
    public String id() {
        return "cusp";
    }

    @Override
    public String title() {
        return "The fold and cusp coefficients at a simple zero eigenvalue";
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        Equilibrium point = problem.equilibrium();
        if (point.isOnContinuum() || !Criticality.settled(point, monitor).is(1, 0)) {
            return Optional.empty();
        }
        return Optional.of(Calculation.run("The fold coefficient", problem, monitor, (germ, result) -> {
            Calculation.requireZeros(germ, 1);
            write(problem, germ, new ZeroReduction(germ), result);
        }));
    }

    @Override
    public Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
        return Optional.of(WorkLimit.cancellable(monitor, () -> form(problem)));
    }

    /** Unfoldings are worked out where the point is truly critical and its first term is certain. */
    private static NormalForm.Fold form(NormalFormProblem problem) {
        Germ germ = Germ.of(problem);
        Calculation.requireZeros(germ, 1);
        ZeroReduction reduction = new ZeroReduction(germ);
        boolean located = problem.precision() == Precision.LOCATED;
        int highest = Math.max(2, problem.order());
        int last = located ? highest : reduction.leadingDegree(highest);
        UnitLength unit = new UnitLength(germ.tower(), reduction.direction());
        List<Coefficient> coefficients = IntStream.rangeClosed(2, last)
                .mapToObj(degree -> unit.rescale(reduction.coefficient(degree), degree - 1))
                .toList();
        boolean unfolded = !located && !reduction.coefficient(last).mayBeZero();
        return new NormalForm.Fold(
                unit.direction(), coefficients, unfolded ? reduction.unfoldings(problem.equilibrium()) : Map.of());
    }

    private static void write(NormalFormProblem problem, Germ germ, ZeroReduction reduction, Result.Builder result) {
        int highest = Math.max(DEGREE, problem.order());
        int degree = reduction.leadingDegree(highest);
        Scalar leading = reduction.coefficient(degree);
        List<Expr> q = Notation.entries(germ, reduction.direction());
        List<Expr> w = Notation.variables("w", 1, problem);
        Expr rate = germ.tower().spell(leading).times(w.get(0).pow(Rational.of(degree)));
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("vector", q);
        data.put("a", germ.tower().spell(reduction.coefficient(2)));
        if (degree > 2) {
            data.put("c", germ.tower().spell(reduction.coefficient(3)));
        }
        data.put("equation", rate);
        String meaning;
        if (leading.mayBeZero()) {
            meaning = "No term was found that is certainly not zero.";
        } else if (degree == 2) {
            meaning = "Its coefficient is the fold coefficient a.";
        } else {
            meaning = degree == 3
                    ? "The fold coefficient a is zero, and this is the cusp coefficient c."
                    : "Both the fold coefficient a and the cusp coefficient c are zero.";
        }
        List<Block> blocks = List.of(
                Block.paragraph(
                        "Along the eigenvector (", Notation.listed(q), ") the flow on the centre manifold starts with"),
                Notation.equations(Notation.rates(w), List.of(rate)),
                Block.paragraph(meaning));
        result.put(degree == 2 ? "fold" : "cusp", data)
                .add(new Block.Section(Text.of(degree == 2 ? "Fold coefficient" : "Cusp coefficient"), blocks));
    }
}
