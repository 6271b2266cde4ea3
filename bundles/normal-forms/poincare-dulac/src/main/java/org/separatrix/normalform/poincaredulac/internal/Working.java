package org.separatrix.normalform.poincaredulac.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.Notation;
import org.separatrix.toolbox.local.WorkLimit;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/** A normalisation as JSON fields, and as the steps that a paper would print. */
final class Working {
    /** A longer table is shown without the terms that are absent. */
    private static final int MOST_ROWS_IN_FULL = 24;

    /** A table that is longer still is left to JSON and CSV. */
    private static final int MOST_ROWS_SHOWN = 200;

    private final Germ germ;
    private final NormalFormProblem problem;
    private final TriangularBasis basis;
    private final Normalisation steps;
    private final List<Expr> n;
    private final List<Expr> equations;
    private final List<Expr> transformation;
    private final List<Line> lines = new ArrayList<>();
    private final Nondegeneracy nondegeneracy;

    private record Line(int equation, Monomial monomial, Expr x, Expr lambda, Optional<Expr> h) {}

    Working(Germ germ, NormalFormProblem problem, TriangularBasis basis) {
        this.germ = germ;
        this.problem = problem;
        this.basis = basis;
        steps = new Normalisation(germ, basis, problem.order());
        n = Notation.variables("n", germ.size(), problem);
        equations = spelled(steps.normalForm(), n);
        transformation = spelled(steps.transformation(), n);
        nondegeneracy = Nondegeneracy.of(basis, steps.normalForm());
        FieldTower tower = germ.tower();
        for (Normalisation.Row row : steps.rows()) {
            WorkLimit.check();
            lines.add(new Line(
                    row.equation() + 1,
                    row.monomial(),
                    tower.spell(row.x()),
                    tower.spell(row.lambda()),
                    row.h().map(tower::spell)));
        }
    }

    private List<Expr> spelled(List<Series> vector, List<Expr> variables) {
        return vector.stream().map(series -> germ.spell(series, variables)).toList();
    }

    private List<Expr> eigenvalues() {
        return Notation.entries(germ, Matrix.vector(basis.eigenvalues()));
    }

    void writeTo(Result.Builder result) {
        List<Map<String, @Nullable Object>> table = new ArrayList<>();
        for (Line line : lines) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            row.put("equation", line.equation());
            row.put("powers", line.monomial().powers());
            row.put("X", line.x());
            row.put("Lambda", line.lambda());
            row.put("h", line.h().orElse(null));
            table.add(row);
        }
        result.put(
                        "eigenvalues",
                        basis.eigenvalues().stream().map(Scalar::complexValue).toList())
                .put("eigenvalueFormulas", eigenvalues())
                .put("basis", germ.tower().spell(basis.p()))
                .put("variables", n)
                .put("equations", equations)
                .put("transformation", transformation)
                .put("table", table)
                .put(
                        "nondegeneracy",
                        nondegeneracy.values().stream().map(germ.tower()::spell).toList())
                .put("exact", isExact())
                .addLater(() -> List.of(new Block.Section(Text.of("Poincaré-Dulac normal form"), blocks()), dataSet()));
    }

    private boolean isExact() {
        return basis.p().isExact()
                && basis.j().isExact()
                && steps.rows().stream().allMatch(row -> row.x().isExact());
    }

    private List<Block> blocks() {
        List<Expr> u = Notation.variables("u", germ.size(), problem);
        List<Expr> v = Notation.variables("v", germ.size(), problem);
        String upTo = "up to degree " + problem.order();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.paragraph("Move the equilibrium to the origin:"),
                Notation.shift(germ, u),
                Block.paragraph("The system becomes, " + upTo + ","),
                Notation.equations(Notation.rates(u), spelled(germ.field(problem.order()), u)),
                Block.paragraph(
                        "The eigenvalues are ",
                        Notation.listed(eigenvalues()),
                        ". The columns of P are their " + (basis.isDiagonal() ? "" : "generalised ") + "eigenvectors:"),
                new Block.Matrix(Text.of(Expr.symbol("P")), germ.tower().spell(basis.p())),
                Block.paragraph("With u = P v the system is"),
                Notation.equations(Notation.rates(v), spelled(steps.system(), v))));
        blocks.addAll(table());
        blocks.addAll(List.of(
                Block.paragraph("The transformation"),
                Notation.equations(v, transformation),
                Block.paragraph("gives the normal form, " + upTo + ":"),
                Notation.equations(Notation.rates(n), equations)));
        blocks.addAll(nondegeneracy.blocks(germ.tower()));
        if (basis.eigenvalues().stream().anyMatch(Scalar::isSymbolic)) {
            blocks.add(Block.paragraph("The formulas hold where no denominator is zero. Where another Λ is zero, its"
                    + " term is resonant too."));
        } else if (!basis.j().isExact()) {
            blocks.add(
                    Block.paragraph("The eigenvalues are rounded. A Λ within its error of zero counts as resonant."));
        }
        return blocks;
    }

    private List<Block> table() {
        if (lines.isEmpty()) {
            return List.of();
        }
        boolean full = lines.size() <= MOST_ROWS_IN_FULL;
        List<List<Text>> rows = lines.stream()
                .filter(line -> full
                        || !line.x().equals(Rational.ZERO)
                        || !line.h().orElse(line.x()).equals(line.x()))
                .map(line -> Block.row(
                        line.equation(),
                        line.monomial().formula(n),
                        line.x(),
                        line.lambda(),
                        line.h().isPresent() ? line.h().get() : "resonant"))
                .toList();
        Block rule = Block.paragraph(
                "A monomial with the powers m in equation i has the coefficient X, once the lower"
                        + " degrees are dealt with, and the divisor Λ = m·λ − ",
                Expr.symbol("lambda_i"),
                ". It is resonant, and stays, if Λ = 0. Otherwise "
                        + (basis.isDiagonal()
                                ? "h = X/Λ removes it."
                                : "h removes it: X/Λ, corrected for the Jordan blocks.")
                        + (full ? "" : " Monomials that are absent are left out."));
        if (rows.size() > MOST_ROWS_SHOWN) {
            return List.of(rule, Block.paragraph("The table has " + rows.size() + " rows; JSON and CSV hold it."));
        }
        List<Text> header = Block.row("equation", "monomial", Expr.symbol("X"), "Λ", Expr.symbol("h"));
        return rows.isEmpty()
                ? List.of(rule)
                : List.of(rule, new Block.Table(Text.of("The homological equation"), header, rows));
    }

    private Block dataSet() {
        List<List<Object>> rows = lines.stream()
                .map(line -> List.<Object>of(
                        line.equation(),
                        line.monomial().formula(n).toString(),
                        line.x().toString(),
                        line.lambda().toString(),
                        line.h().map(Expr::toString).orElse("")))
                .toList();
        return new Block.DataSet(List.of("equation", "monomial", "X", "Lambda", "h"), rows);
    }
}
