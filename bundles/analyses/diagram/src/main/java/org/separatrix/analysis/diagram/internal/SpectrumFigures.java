package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.Branch;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.plane.CurveKind;

/** How the eigenvalues move along the branches of equilibria. Arrows point the way each branch is listed. */
final class SpectrumFigures {
    private static final Style RULE = Style.GREY.width(0.7);
    private static final int PARABOLA_POINTS = 120;

    /** A point lies this near to its own sample, even at a crossing, where its state is located least well. */
    private static final double ON_BRANCH = 1e-4;

    /** The parabola is drawn a little past the frame, so that it is cut there and does not stop short. */
    private static final double OVERSHOOT = 1.01;

    /** The real axis holds so many eigenvalues; faster ones would squeeze those that decide stability. */
    private static final int LEADING = 4;

    private final Diagram diagram;
    private final DiagramData data;
    private final List<Integer> chosen;
    private final List<BranchSpectrum> tame;
    private final List<Bifurcation> local;

    SpectrumFigures(Diagram diagram, DiagramData data, List<Integer> chosen) {
        this.chosen = chosen;
        List<Branch<BranchEquilibrium>> branches =
                chosen.stream().map(diagram.equilibria()::get).toList();
        this.diagram = diagram;
        this.data = data;
        tame = DiagramStyles.tame(diagram, branches).stream()
                .map(BranchEquilibrium::spectrum)
                .filter(spectrum -> !spectrum.values().isEmpty())
                .toList();
        local = diagram.points().stream()
                .filter(point -> point.kind() == CurveKind.SNIC
                        || !point.kind().isGlobal() && point.cycle().isEmpty())
                .filter(point -> point.kind() != CurveKind.ESCAPE && point.kind() != CurveKind.BOUNDARY)
                .filter(point -> !data.spectrum(point).values().isEmpty())
                .filter(point -> branches.stream().anyMatch(branch -> holds(branch, point)))
                .toList();
    }

    private boolean holds(Branch<BranchEquilibrium> branch, Bifurcation point) {
        return branch.samples().stream()
                .anyMatch(sample -> Math.abs(sample.value() - point.value())
                                < Bifurcation.SAME * diagram.line().scale(point.value())
                        && diagram.line().space().distance(sample.state(), point.state()) < ON_BRANCH);
    }

    List<Block> pictures() {
        Expr parameter = Expr.symbol(diagram.line().side().name());
        List<Block> pictures = new ArrayList<>();
        pictures.add(new Block.Picture(
                "growth", Text.of("The largest real part of an eigenvalue along the branches."), this::growth));
        if (diagram.line().field().dimension() > 1) {
            pictures.add(new Block.Picture(
                    "eigenvalues", Text.of("The paths of the eigenvalues as ", parameter, " varies."), this::plane));
        }
        if (diagram.line().field().dimension() == 2) {
            pictures.add(new Block.Picture(
                    "trace",
                    Text.of(
                            "The paths in the trace-determinant plane.",
                            " Above the parabola lie foci, below the axis saddles."),
                    this::traceAndDeterminant));
        }
        return pictures;
    }

    private Style style(int branch) {
        return Style.series(chosen.indexOf(branch)).legend("branch " + (branch + 1));
    }

    private Axis axis(Text label, Function<BranchSpectrum, List<Double>> values) {
        List<Double> all = new ArrayList<>(List.of(0.0));
        tame.forEach(spectrum -> all.addAll(values.apply(spectrum)));
        local.forEach(point ->
                all.addAll(values.apply(data.spectrum(point)).stream().limit(2).toList()));
        return DiagramStyles.around(label, all, false);
    }

    private static Figure.Builder ruled(Axis x, Axis y, boolean vertical) {
        Figure.Builder figure = Figure.builder(x, y);
        figure.add(new Mark.Line(List.of(new double[] {x.min(), 0}, new double[] {x.max(), 0}), 0, RULE));
        return vertical
                ? figure.add(new Mark.Line(List.of(new double[] {0, y.min()}, new double[] {0, y.max()}), 0, RULE))
                : figure;
    }

    private void paths(Figure.Builder figure, int arrows, Function<BranchEquilibrium, double[]> place) {
        for (int branch : chosen) {
            List<double[]> points = diagram.equilibria().get(branch).samples().stream()
                    .filter(BranchEquilibrium::isSmooth)
                    .map(place)
                    .toList();
            figure.add(new Mark.Line(points, arrows, style(branch)));
        }
    }

    private Figure growth() {
        Axis y = axis(Text.of("largest Re ", Expr.symbol("lambda")), spectrum -> List.of(spectrum.realPart(0)));
        Figure.Builder figure =
                ruled(DiagramStyles.parameter(diagram), y, false).aspect(DiagramStyles.ASPECT);
        paths(figure, 0, sample ->
                new double[] {sample.value(), sample.spectrum().realPart(0)});
        local.forEach(point -> figure.add(
                DiagramStyles.dot(point, point.value(), data.spectrum(point).realPart(0))));
        return figure.build();
    }

    private Figure plane() {
        Expr lambda = Expr.symbol("lambda");
        Axis y = axis(
                Text.of("Im ", lambda),
                spectrum ->
                        spectrum.values().stream().map(Complex::getImaginary).toList());
        Axis x = axis(
                Text.of("Re ", lambda),
                spectrum -> spectrum.values().stream()
                        .limit(LEADING)
                        .map(Complex::getReal)
                        .toList());
        Figure.Builder figure = ruled(x, y, true);
        for (int branch : chosen) {
            for (List<double[]> path : follow(diagram.equilibria().get(branch).samples())) {
                figure.add(new Mark.Line(path, 2, style(branch)));
            }
        }
        for (Bifurcation point : local) {
            BranchSpectrum spectrum = data.spectrum(point);
            if (point.kind() == CurveKind.HOPF) {
                figure.add(DiagramStyles.dot(point, 0, spectrum.criticalFrequency()));
                figure.add(DiagramStyles.dot(point, 0, -spectrum.criticalFrequency()));
            } else if (point.kind() == CurveKind.NODE_FOCUS) {
                spectrum.pairs().stream()
                        .min(Comparator.comparingDouble(pair -> Math.abs(pair.discriminant())))
                        .filter(pair -> pair.sum() / 2 > x.min())
                        .ifPresent(pair -> figure.add(DiagramStyles.dot(point, pair.sum() / 2, 0)));
            } else if (point.kind() != CurveKind.NEUTRAL_SADDLE) {
                figure.add(DiagramStyles.dot(point, 0, 0));
            }
        }
        return figure.build();
    }

    /** Joins each eigenvalue to the nearest of the next sample's, since their order changes where paths cross. */
    private static List<List<double[]>> follow(List<BranchEquilibrium> samples) {
        List<List<double[]>> paths = new ArrayList<>();
        for (BranchEquilibrium sample : samples) {
            List<double[]> left = new ArrayList<>();
            sample.spectrum().values().forEach(value -> left.add(new double[] {value.getReal(), value.getImaginary()}));
            if (paths.isEmpty()) {
                left.forEach(value -> paths.add(new ArrayList<>(List.of(value))));
                continue;
            }
            for (List<double[]> path : paths) {
                double[] last = path.get(path.size() - 1);
                left.stream()
                        .min(Comparator.comparingDouble(value -> Math.hypot(value[0] - last[0], value[1] - last[1])))
                        .ifPresent(nearest -> {
                            path.add(nearest);
                            left.remove(nearest);
                        });
            }
        }
        return paths;
    }

    private Figure traceAndDeterminant() {
        Axis x = axis(Text.of("trace"), spectrum -> List.of(invariants(spectrum)[0]));
        Axis y = axis(Text.of("determinant"), spectrum -> List.of(invariants(spectrum)[1]));
        Figure.Builder figure = ruled(x, y, true);
        List<double[]> parabola = new ArrayList<>();
        double reach = OVERSHOOT * 2 * Math.sqrt(y.max());
        for (int i = 0; i <= PARABOLA_POINTS; i++) {
            double trace = Math.max(x.min(), -reach)
                    + (Math.min(x.max(), reach) - Math.max(x.min(), -reach)) * i / PARABOLA_POINTS;
            parabola.add(new double[] {trace, trace * trace / 4});
        }
        figure.add(new Mark.Line(parabola, 0, RULE.dash(Style.Dash.DASHED).legend("double eigenvalue")));
        paths(figure, 2, sample -> invariants(sample.spectrum()));
        for (Bifurcation point : local) {
            double[] place = invariants(data.spectrum(point));
            figure.add(DiagramStyles.dot(point, place[0], place[1]));
        }
        return figure.build();
    }

    private static double[] invariants(BranchSpectrum spectrum) {
        BranchSpectrum.Pair pair = spectrum.pairs().get(0);
        return new double[] {pair.sum(), pair.product()};
    }
}
