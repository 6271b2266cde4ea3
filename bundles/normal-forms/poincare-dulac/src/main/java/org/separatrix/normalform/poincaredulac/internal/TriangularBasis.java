package org.separatrix.normalform.poincaredulac.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.api.InputException;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.NoFormulaException;
import org.separatrix.toolbox.scalar.PolynomialRoots;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.NotSmoothException;

/**
 * A basis P in which the Jacobian is J = P⁻¹AP: a diagonal of eigenvalues, plus a triangular part that joins only equal
 * ones.
 */
record TriangularBasis(Matrix p, Matrix inverse, Matrix j) {
    /** What is allowed for the error of an eigenvalue in floating point, as a fraction of the matrix's norm. */
    private static final double EIGENVALUE_ERROR = 1e-13;

    /** A root with a larger relative error than this is better taken from the matrix than from its polynomial. */
    private static final double VAGUE = 100 * EIGENVALUE_ERROR;

    /** Eigenvalues on the imaginary axis come first, zero before the others; then real parts fall. */
    private static final Comparator<Scalar> ORDER = Comparator.<Scalar, Boolean>comparing(
                    x -> !x.real().mayBeZero())
            .thenComparingDouble(x -> x.real().mayBeZero() ? 0 : -(float) x.value())
            .thenComparingDouble(x -> (float) Math.abs(x.imaginary().value()))
            .thenComparingDouble(x -> -x.imaginary().value());

    /** Jordan's basis, in which the first entry of each eigenvector that is not zero is 1. */
    static TriangularBasis of(Germ germ, Equilibrium point) {
        Matrix a = germ.jacobian();
        List<PolynomialRoots.Root> roots = new ArrayList<>(a.isExact() ? exactRoots(germ) : List.of());
        if (roots.isEmpty() || roots.stream().map(PolynomialRoots.Root::value).anyMatch(TriangularBasis::isVague)) {
            roots = enclosedRoots(a, point);
        }
        roots.sort(Comparator.comparing(PolynomialRoots.Root::value, ORDER));
        List<Matrix> columns = new ArrayList<>();
        List<Scalar> diagonal = new ArrayList<>();
        Set<Integer> chained = new HashSet<>();
        for (PolynomialRoots.Root root : roots) {
            for (List<Matrix> chain : chains(a.shifted(root.value()), root.multiplicity())) {
                IntStream.range(1, chain.size()).forEach(k -> chained.add(columns.size() + k));
                columns.addAll(chain);
                diagonal.addAll(Collections.nCopies(chain.size(), root.value()));
            }
        }
        int n = a.rows();
        if (columns.size() != n) {
            throw new ArithmeticException("some eigenvalues are too close together to tell their vectors apart");
        }
        Matrix p = Matrix.ofColumns(columns);
        Matrix j = Matrix.of(
                n, n, (r, c) -> r == c ? diagonal.get(r) : Scalar.of(c == r + 1 && chained.contains(c) ? 1 : 0));
        return new TriangularBasis(p, p.solve(Matrix.identity(n)), j);
    }

    /** A polynomial of high degree locates its roots far worse than the matrix does. */
    private static boolean isVague(Scalar root) {
        return !root.isExact() && !(root.error() <= VAGUE * root.magnitude());
    }

    private static List<PolynomialRoots.Root> exactRoots(Germ germ) {
        PolynomialRoots roots = PolynomialRoots.of(germ.jacobian().characteristicPolynomial(), germ.tower());
        if (!roots.complete()) {
            throw new NoFormulaException("the eigenvalues are roots of a polynomial of degree 3 or more");
        }
        return roots.found();
    }

    private static List<PolynomialRoots.Root> enclosedRoots(Matrix a, Equilibrium point) {
        double error = EIGENVALUE_ERROR * Math.sqrt(a.norm().value())
                + a.entries().stream().mapToDouble(Scalar::error).sum();
        List<PolynomialRoots.Root> roots = new ArrayList<>();
        for (Eigenvalue lambda : point.eigenvalues().stream().distinct().toList()) {
            Scalar real = Scalar.near(lambda.value().getReal(), lambda.realSign() == Sign.ZERO ? 0 : error);
            double imaginary = lambda.value().getImaginary();
            roots.add(new PolynomialRoots.Root(
                    Scalar.complex(real, Scalar.near(imaginary, imaginary == 0 ? 0 : error)),
                    Collections.frequency(point.eigenvalues(), lambda)));
        }
        return roots;
    }

    /** Chains N^(k-1) v, …, N v, v, the longest first. They are independent if the eigenvectors that head them are. */
    private static List<List<Matrix>> chains(Matrix nilpotent, int multiplicity) {
        List<Matrix> powers = new ArrayList<>(List.of(nilpotent));
        while (powers.size() < multiplicity) {
            powers.add(powers.get(powers.size() - 1).times(nilpotent));
        }
        List<List<Matrix>> chains = new ArrayList<>();
        List<Matrix> heads = new ArrayList<>();
        for (int length = multiplicity; length >= 1; length--) {
            for (Matrix last : powers.get(length - 1).kernel(length)) {
                List<Matrix> chain = new ArrayList<>(List.of(last));
                while (chain.size() < length) {
                    chain.add(0, nilpotent.times(chain.get(0)));
                }
                Matrix head = chain.get(0);
                heads.add(head);
                if (Matrix.ofColumns(heads).rank() < heads.size()) {
                    heads.remove(heads.size() - 1);
                } else {
                    Scalar scale = head.leadingEntry().inverse();
                    chain.replaceAll(vector -> vector.map(scale::times));
                    chain.set(0, head.monic());
                    chains.add(chain);
                }
            }
        }
        return chains;
    }

    /** The user's basis, in which {@code sqrt(-1)} is the imaginary unit, and so is {@code i} unless it is a parameter. */
    static TriangularBasis given(Germ germ, NormalFormProblem problem, List<List<Expr>> rows) {
        int n = germ.size();
        Scalar i = Scalar.complex(Scalar.zero(), Scalar.one());
        boolean taken = problem.equilibrium().parameters().containsKey("i")
                || problem.freeSymbols().containsKey("i");
        Map<String, Scalar> constants = taken ? Map.of("#i", i) : Map.of("#i", i, "i", i);
        Matrix p = Matrix.of(n, n, (r, c) -> entry(germ, rows.get(r).get(c), constants));
        if (p.rank() < n) {
            throw new InputException("the columns of --basis are not independent");
        }
        Matrix inverse = p.solve(Matrix.identity(n));
        Matrix j = inverse.times(germ.jacobian()).times(p).map(x -> x.mayBeZero() ? Scalar.zero() : x);
        if (!isJordanLike(j)) {
            throw new InputException(
                    "the columns of --basis must be eigenvectors, or chains of generalised ones, but in"
                            + " that basis the Jacobian has the rows "
                            + germ.tower().spell(j)
                            + "; leave --basis out to see one that fits");
        }
        return new TriangularBasis(p, inverse, j);
    }

    private static Scalar entry(Germ germ, Expr formula, Map<String, Scalar> constants) {
        try {
            return germ.value(withUnit(formula), constants);
        } catch (NotSmoothException undefined) {
            throw new InputException("the entry " + formula + " of --basis is not defined");
        }
    }

    private static Expr withUnit(Expr formula) {
        if (formula instanceof Expr.Power power
                && power.base() instanceof Rational base
                && base.signum() < 0
                && power.exponent().equals(Rational.of(1, 2))) {
            return Expr.symbol("#i").times(base.negate().pow(power.exponent()));
        }
        return formula.map(TriangularBasis::withUnit);
    }

    private static boolean isJordanLike(Matrix j) {
        Set<Boolean> sides = new HashSet<>();
        for (int r = 0; r < j.rows(); r++) {
            for (int c = 0; c < j.rows(); c++) {
                if (r != c && !j.get(r, c).isZero()) {
                    sides.add(r < c);
                    if (sides.size() > 1 || !j.get(r, r).minus(j.get(c, c)).mayBeZero()) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    List<Scalar> eigenvalues() {
        return IntStream.range(0, j.rows()).mapToObj(k -> j.get(k, k)).toList();
    }

    /** J without its diagonal. */
    Matrix nilpotent() {
        return Matrix.of(j.rows(), j.rows(), (r, c) -> r == c ? Scalar.zero() : j.get(r, c));
    }

    boolean isDiagonal() {
        return nilpotent().entries().stream().allMatch(Scalar::isZero);
    }
}
