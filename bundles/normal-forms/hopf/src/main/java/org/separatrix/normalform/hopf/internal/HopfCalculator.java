package org.separatrix.normalform.hopf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.local.Calculation;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.Notation;
import org.separatrix.toolbox.local.WorkLimit;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Scalar;

/** The frequency, the Lyapunov coefficients and the criticality at one imaginary pair. */
@Component(service = NormalFormCalculator.class)
public final class HopfCalculator implements NormalFormCalculator, CoefficientCalculator {
    private static final String SUBJECT = "The Hopf normal form";

    /** While they vanish, at least this many coefficients are computed; a higher order asks for more. */
    private static final int COEFFICIENTS = 3;

    /** A pair whose real part is below this fraction of its frequency is at a Hopf point typed to a few digits. */
    private static final double NEAR = 1e-4;

    @Override
    public String id() {
        return "hopf";
    }

    @Override
    public String title() {
        return "Frequency, Lyapunov coefficients and criticality at an imaginary pair";
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        Equilibrium point = problem.equilibrium();
        Criticality spectrum = Criticality.settled(point, monitor);
        if (spectrum.is(0, 1)) {
            double omega = spectrum.frequencies().get(0);
            return Optional.of(Calculation.run(
                    SUBJECT,
                    problem,
                    monitor,
                    (germ, result) -> write(problem, germ, HopfReduction.of(germ, omega), result)));
        }
        List<Complex> near = point.eigenvalues().stream()
                .map(Eigenvalue::value)
                .filter(lambda -> Math.abs(lambda.getReal()) <= NEAR * Math.abs(lambda.getImaginary()))
                .toList();
        if (near.size() != 2 || spectrum.dimension() > 2 || near.get(0).getImaginary() == 0) {
            return Optional.empty();
        }
        double omega = Math.abs(near.get(0).getImaginary());
        String distance = Digits.of(near.get(0).getReal(), 2);
        return Optional.of(Calculation.run(SUBJECT, problem, monitor, (exact, result) -> {
            Germ germ = exact.size() == 2 && problem.symbolicLocation().isPresent() ? exact : Germ.rounded(problem);
            result.warn("A pair of eigenvalues has the real part " + distance + ", which is not proved to be zero. The"
                    + " frequency and the Lyapunov coefficient are computed as if it were.");
            write(problem, germ, HopfReduction.near(germ, omega), result);
        }));
    }

    @Override
    public Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
        return Optional.of(WorkLimit.cancellable(monitor, () -> form(problem, frequency)));
    }

    private static NormalForm.Hopf form(NormalFormProblem problem, double frequency) {
        Germ germ = Germ.of(problem);
        int count = Math.max(1, (problem.order() - 1) / 2);
        boolean located = problem.precision() == Precision.LOCATED;
        HopfReduction hopf = located ? HopfReduction.near(germ, frequency) : HopfReduction.of(germ, frequency);
        List<Scalar> lyapunov = located
                ? IntStream.rangeClosed(1, count).mapToObj(hopf::lyapunov).toList()
                : hopf.lyapunovUpToFirst(count);
        return new NormalForm.Hopf(
                germ.tower().coefficient(hopf.frequency()),
                lyapunov.stream().map(germ.tower()::coefficient).toList());
    }

    private static void write(NormalFormProblem problem, Germ germ, HopfReduction hopf, Result.Builder result) {
        List<Scalar> coefficients = hopf.lyapunovUpToFirst(Math.max(COEFFICIENTS, (problem.order() - 1) / 2));
        Scalar last = coefficients.get(coefficients.size() - 1);
        String criticality = switch (last.sign()) {
            case NEGATIVE -> "supercritical";
            case POSITIVE -> "subcritical";
            case ZERO, UNDECIDED -> "degenerate";
        };
        FieldTower tower = germ.tower();
        List<Expr> formulas = coefficients.stream().map(tower::spell).toList();
        List<Expr> left = new ArrayList<>(List.of(Expr.symbol("ω")));
        List<Expr> right = new ArrayList<>(List.of(tower.spell(hopf.frequency())));
        IntStream.rangeClosed(1, formulas.size()).forEach(k -> left.add(Expr.symbol("l" + k)));
        right.addAll(formulas);
        List<Block> blocks = new ArrayList<>(List.of(
                Block.paragraph("On the centre manifold, in polar coordinates, ρ' = ω (l₁ρ³ + l₂ρ⁵ + …) and θ' = ω + …."
                        + " With ⟨q, q⟩ = 1 and ⟨p, q⟩ = 1,"),
                Notation.equations(left, right)));
        Scalar trace = germ.jacobian().trace();
        if (germ.size() == 2 && trace.isSymbolic()) {
            result.put("hopfCondition", tower.spell(trace));
            blocks.add(Block.paragraph("These formulas hold where the trace is zero: ", tower.spell(trace), " = 0."));
        }
        blocks.add(meaning(hopf.frequency().value(), coefficients));
        result.put("frequency", hopf.frequency().value())
                .put(
                        "lyapunov",
                        coefficients.stream()
                                .map(l -> l.mayBeZero() ? 0 : l.value())
                                .toList())
                .put("criticality", criticality)
                .put("frequencyFormula", right.get(0))
                .put("lyapunovFormulas", formulas)
                .add(new Block.Section(Text.of("Hopf normal form"), blocks));
    }

    private static Block meaning(double omega, List<Scalar> coefficients) {
        Scalar last = coefficients.get(coefficients.size() - 1);
        Expr name = Expr.symbol("l" + coefficients.size());
        Text period = Text.of("Small oscillations have the period ", 2 * Math.PI / omega, ". ");
        if (last.vanishes()) {
            return Block.paragraph(period, "Every coefficient up to ", name, " is zero, as at a center.");
        }
        if (last.sign() != Sign.NEGATIVE && last.sign() != Sign.POSITIVE) {
            return Block.paragraph(period, "At these values ", name, " is within its error of zero.");
        }
        boolean stable = last.sign() == Sign.NEGATIVE;
        String kind = coefficients.size() > 1
                ? "the point is a degenerate Hopf point, from which up to " + coefficients.size()
                        + " cycles can be born." + " The outermost " + (stable ? "attracts" : "repels")
                        + " within the centre manifold."
                : stable
                        ? "the bifurcation is supercritical. A small cycle, which attracts within the centre manifold,"
                                + " exists where the pair has a positive real part."
                        : "the bifurcation is subcritical. A small cycle, which repels, exists where the pair has a"
                                + " negative real part.";
        return Block.paragraph(period, "Here ", name, " = ", last.value(), ", so " + kind);
    }
}
