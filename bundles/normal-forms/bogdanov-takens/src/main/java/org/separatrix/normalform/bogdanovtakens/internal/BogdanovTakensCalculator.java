package org.separatrix.normalform.bogdanovtakens.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.local.Calculation;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.Notation;
import org.separatrix.toolbox.local.WorkLimit;

/** The coefficients a and b at a double zero eigenvalue with one eigenvector. */
@Component(service = NormalFormCalculator.class)
public final class BogdanovTakensCalculator implements NormalFormCalculator, CoefficientCalculator {
    @Override
    public String id() {
        return "bogdanov-takens";
    }

    @Override
    public String title() {
        return "The coefficients a and b at a double zero eigenvalue";
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        if (!Criticality.settled(problem.equilibrium(), monitor).is(2, 0)) {
            return Optional.empty();
        }
        Result result = Calculation.run("The Bogdanov-Takens normal form", problem, monitor, (germ, builder) -> {
            Calculation.requireZeros(germ, 2);
            DoubleZero.of(germ).ifPresent(form -> write(problem, germ, form, builder));
        });
        return Optional.of(result)
                .filter(found -> !found.data().isEmpty() || !found.warnings().isEmpty());
    }

    @Override
    public Optional<NormalForm.BogdanovTakens> bogdanovTakens(NormalFormProblem problem, Monitor monitor) {
        return Optional.of(WorkLimit.cancellable(monitor, () -> {
            Germ germ = Germ.of(problem);
            Calculation.requireZeros(germ, 2);
            return DoubleZero.of(germ)
                    .orElseThrow(() -> new ArithmeticException("the double zero may have two eigenvectors"))
                    .form(germ.tower());
        }));
    }

    private static void write(NormalFormProblem problem, Germ germ, DoubleZero form, Result.Builder result) {
        List<Expr> w = Notation.variables("w", 2, problem);
        Expr a = germ.tower().spell(form.a());
        Expr b = germ.tower().spell(form.b());
        List<Expr> q0 = Notation.entries(germ, form.chain().column(0));
        List<Expr> q1 = Notation.entries(germ, form.chain().column(1));
        List<Expr> rates = List.of(
                w.get(1),
                a.times(w.get(0).pow(Rational.of(2))).plus(b.times(w.get(0)).times(w.get(1))));
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("a", a);
        data.put("b", b);
        data.put("vectors", List.of(q0, q1));
        data.put("equations", rates);
        List<Block> blocks = List.of(
                Block.paragraph(
                        "Along the eigenvector (",
                        Notation.listed(q0),
                        ") and the generalised eigenvector (",
                        Notation.listed(q1),
                        ") the flow on the centre manifold is, up to degree 2,"),
                Notation.equations(Notation.rates(w), rates),
                Block.paragraph(
                        "So a = ",
                        a,
                        " and b = ",
                        b,
                        ". ",
                        meaning(form.a().times(form.b()).sign())));
        result.put("bogdanovTakens", data).add(new Block.Section(Text.of("Bogdanov-Takens normal form"), blocks));
    }

    private static String meaning(Sign product) {
        String curves =
                "Curves of folds, of Hopf points and of homoclinic orbits meet here. The cycle between the last two";
        return switch (product) {
            case NEGATIVE -> curves + " attracts within the centre manifold, since a b < 0.";
            case POSITIVE -> curves + " repels, since a b > 0.";
            case ZERO -> "One of them is zero, so the point is degenerate.";
            case UNDECIDED -> "One of them is within its error of zero, so the point may be degenerate.";
        };
    }
}
