package org.separatrix.engine.dynamics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Digits;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.BifurcationDiagram;
import org.separatrix.api.dynamics.LimitCycle;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.Branch;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.local.Coefficients;

/** A diagram as the API shows it. */
final class DiagramAdapter implements BifurcationDiagram {
    private final Diagram diagram;
    private final ContinuationField field;
    private final List<BifurcationDiagram.Point> points = new ArrayList<>();
    private final List<String> doubts;

    /** Asks the calculators at once, since the result names them and the monitor may not outlive the call. */
    DiagramAdapter(Diagram diagram, Solvers solvers, Monitor monitor) {
        this.diagram = diagram;
        field = diagram.line().field();
        String parameter = diagram.line().side().name();
        Coefficients coefficients =
                new Coefficients(field.conservation().reduced(), List.of(parameter), solvers, monitor);
        for (Bifurcation point : diagram.points()) {
            boolean wanted = point.kind() == CurveKind.HOPF && !monitor.isOutOfTime();
            points.add(shown(point, wanted ? lyapunov(point, coefficients) : Optional.empty()));
        }
        doubts = new ArrayList<>(field.conservation().warnings());
        if (monitor.isOutOfTime()) {
            doubts.add("The time limit was reached, so branches and points may be missing.");
        }
        for (BifurcationDiagram.Gap gap : unresolved()) {
            doubts.add(
                    "The diagram is unresolved at " + parameter + " = " + Digits.of(gap.value()) + ". " + gap.reason());
        }
    }

    private Optional<Coefficient> lyapunov(Bifurcation hopf, Coefficients coefficients) {
        double[] values = {hopf.value()};
        double frequency =
                BranchSpectrum.of(field.jacobian(hopf.state(), values)).criticalFrequency();
        return coefficients.lyapunov(hopf.state(), values, frequency, 1);
    }

    @Override
    public List<BifurcationDiagram.Curve<EquilibriumSample>> equilibria() {
        return curves(diagram.equilibria(), this::shown);
    }

    @Override
    public List<BifurcationDiagram.Curve<CycleSample>> cycles() {
        return curves(
                diagram.cycles(), sample -> new OfCycle(sample.value(), diagram.cycle(sample), sample.isInside()));
    }

    private static <S, T> List<BifurcationDiagram.Curve<T>> curves(List<Branch<S>> branches, Function<S, T> shown) {
        return branches.stream()
                .<BifurcationDiagram.Curve<T>>map(branch -> new Piece<>(
                        branch.samples().stream().map(shown).toList(),
                        branch.beginning().id(),
                        branch.ending().id()))
                .toList();
    }

    @Override
    public List<BifurcationDiagram.Point> points() {
        return List.copyOf(points);
    }

    @Override
    public List<BifurcationDiagram.Gap> unresolved() {
        return diagram.unresolved().stream()
                .<BifurcationDiagram.Gap>map(place -> new Unsettled(place.value(), place.reason()))
                .toList();
    }

    @Override
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    private EquilibriumSample shown(BranchEquilibrium sample) {
        double[] values = {sample.value()};
        boolean inside = sample.feasible() && diagram.line().space().isInside(sample.state(), values);
        List<Complex> eigenvalues = List.copyOf(sample.spectrum().values());
        return new OfEquilibrium(
                sample.value(), field.allStates(sample.state(), values), eigenvalues, sample.stability(), inside);
    }

    private BifurcationDiagram.Point shown(Bifurcation point, Optional<Coefficient> lyapunov) {
        double[] state = field.allStates(point.state(), new double[] {point.value()});
        Optional<LimitCycle> cycle =
                point.isConnection() ? Optional.empty() : point.cycle().map(diagram::cycle);
        return new Special(point.id(), point.value(), point.error(), state, cycle, lyapunov);
    }

    private record OfCycle(double value, LimitCycle cycle, boolean isInside) implements CycleSample {}

    private record Piece<T>(List<T> samples, String beginning, String ending) implements BifurcationDiagram.Curve<T> {}

    private record Unsettled(double value, String reason) implements BifurcationDiagram.Gap {}

    @SuppressWarnings("ArrayRecordComponent") // only copies are handed out
    private record OfEquilibrium(
            double value, double[] state, List<Complex> eigenvalues, Stability stability, boolean isInside)
            implements EquilibriumSample {
        @Override
        public double[] state() {
            return state.clone();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // only copies are handed out
    private record Special(
            String kind,
            double value,
            double error,
            double[] state,
            Optional<LimitCycle> cycle,
            Optional<Coefficient> lyapunov)
            implements BifurcationDiagram.Point {
        @Override
        public double[] state() {
            return state.clone();
        }
    }
}
