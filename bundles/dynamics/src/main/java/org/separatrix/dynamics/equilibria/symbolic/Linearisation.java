package org.separatrix.dynamics.equilibria.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.Couplings;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;

/**
 * The Jacobian matrix of a {@link EquilibriumFamily}, and what follows from it. A formula names the family's roots where that is
 * shorter than their values. Immutable.
 */
public final class Linearisation {
    /** The determinant is expanded by minors, of which a block of n rows has 2^n. */
    private static final int LARGEST_BLOCK = 8;

    /** Beyond three states, a point whose formulas are longer has a characteristic polynomial that nobody can use. */
    private static final int LONGEST_POINT = 300;

    /** The same with the values of the forces and roots put in, which short names can hide. */
    private static final int LONGEST_WRITTEN_OUT = 3000;

    private final EquilibriumFamily family;
    private final SignRules signs;
    private final Expr lambda;
    private final List<List<Expr>> jacobian = new ArrayList<>();
    private final List<Expr> eigenvalues = new ArrayList<>();
    private final List<Expr> characteristic = new ArrayList<>();
    private final List<Expr> stability = new ArrayList<>();
    private final Expr trace;
    private final Expr determinant;
    private boolean stabilityKnown = true;

    Linearisation(EquilibriumProblem problem, EquilibriumFamily family, Map<String, Expr> point, SignRules signs) {
        this.family = family;
        this.signs = signs;
        if (!family.forces().isEmpty()
                && point.size() > 3
                && (family.compact().toString().length() > LONGEST_POINT
                        || family.compact().stream()
                                        .map(family::explicit)
                                        .toList()
                                        .toString()
                                        .length()
                                > LONGEST_WRITTEN_OUT)) {
            throw new Budget.Exceeded("its Jacobian and eigenvalues would fill pages");
        }
        String name = "lambda";
        while (Expr.sum(problem.rates())
                        .plus(Expr.sum(problem.fullState()))
                        .symbols()
                        .contains(name)
                || family.forces().containsKey(name)) {
            name += "_";
        }
        lambda = Expr.symbol(name);
        List<Expr> diagonal = new ArrayList<>();
        for (Expr rate : problem.rates()) {
            List<Expr> row = new ArrayList<>();
            for (String state : problem.states()) {
                row.add(entry(rate, state, row.size() == jacobian.size(), point));
            }
            diagonal.add(row.get(jacobian.size()));
            jacobian.add(List.copyOf(row));
        }
        trace = best(Expr.sum(diagonal));
        List<Expr> determinants = new ArrayList<>();
        for (List<List<Expr>> block : Couplings.blocks(jacobian, Rational.ZERO::equals)) {
            if (block.size() > LARGEST_BLOCK) {
                throw new Budget.Exceeded("more than " + LARGEST_BLOCK + " states act on each other");
            }
            determinants.add(minor(block, 0, 0, new HashMap<>()));
            addEigenvalues(block);
        }
        determinant = best(Expr.product(determinants));
    }

    /** On the diagonal of x' = x g, the term g is zero where x is not, and a person leaves it out. */
    private Expr entry(Expr rate, String state, boolean diagonal, Map<String, Expr> point) {
        Expr slope = Derivatives.of(rate, state);
        Expr plain = at(slope, point);
        if (!diagonal || Rational.ZERO.equals(point.get(state))) {
            return plain;
        }
        return RootFormulas.shorter(plain, at(Formulas.factor(slope.minus(rate.over(Expr.symbol(state)))), point));
    }

    private Expr at(Expr formula, Map<String, Expr> point) {
        return best(signs.fold(
                EquilibriumProblem.substituted(List.of(formula), point).get(0)));
    }

    private Expr best(Expr formula) {
        Budget.check();
        return family.shortest(formula);
    }

    /** The determinant of the rows from one on, in the columns that are not used. */
    private static Expr minor(List<List<Expr>> matrix, int row, int used, Map<Integer, Expr> known) {
        Expr minor = row == matrix.size() ? Rational.ONE : known.get(used);
        if (minor == null) {
            List<Expr> terms = new ArrayList<>();
            for (int j = 0; j < matrix.size(); j++) {
                if ((used >> j & 1) == 0) {
                    Expr entry = Rational.of(terms.size() % 2 == 0 ? 1 : -1)
                            .times(matrix.get(row).get(j));
                    terms.add(
                            entry.equals(Rational.ZERO)
                                    ? entry
                                    : entry.times(minor(matrix, row + 1, used | 1 << j, known)));
                }
            }
            Budget.check();
            minor = Formulas.factor(Expr.sum(terms));
            known.put(used, minor);
        }
        return minor;
    }

    private void addEigenvalues(List<List<Expr>> block) {
        if (block.size() == 1) {
            eigenvalues.add(block.get(0).get(0));
            stability.add(block.get(0).get(0).negate());
            return;
        }
        List<List<Expr>> shifted = new ArrayList<>();
        for (List<Expr> row : block) {
            List<Expr> entries = new ArrayList<>(row.stream().map(Expr::negate).toList());
            entries.set(shifted.size(), lambda.plus(entries.get(shifted.size())));
            shifted.add(entries);
        }
        for (Expr factor : RootFormulas.factors(minor(shifted, 0, 0, new HashMap<>()))) {
            int count = factor instanceof Expr.Power power && power.exponent() instanceof Rational times
                    ? times.numerator().intValue()
                    : 1;
            for (int k = 0; k < count && factor.symbols().contains(lambda.toString()); k++) {
                addFactor(
                        RootFormulas.coefficients(count > 1 ? factor.operands().get(0) : factor, lambda));
            }
        }
    }

    /** Routh and Hurwitz: all coefficients are positive, and from degree 3 on so is one determinant of them. */
    private void addFactor(List<Expr> coefficients) {
        int degree = coefficients.size() - 1;
        List<Expr> a = coefficients.stream()
                .map(coefficient -> best(coefficient.over(coefficients.get(degree))))
                .toList();
        if (degree <= 2) {
            eigenvalues.addAll(RootFormulas.of(a).values());
        } else {
            characteristic.add(Lifting.polynomial(a, lambda));
        }
        stability.addAll(degree == 3 ? List.of(a.get(2), a.get(0)) : a.subList(0, degree));
        if (degree == 3) {
            stability.add(a.get(2).times(a.get(1)).minus(a.get(0)));
        }
        stabilityKnown &= degree <= 3;
    }

    /** The matrix, by rows. */
    public List<List<Expr>> jacobian() {
        return List.copyOf(jacobian);
    }

    /** The sum of the eigenvalues. */
    public Expr trace() {
        return trace;
    }

    /** The product of the eigenvalues. */
    public Expr determinant() {
        return determinant;
    }

    /** The eigenvalues that solve equations of degree 1 or 2. The root of a negative number is imaginary. */
    public List<Expr> eigenvalues() {
        return List.copyOf(eigenvalues);
    }

    /** The polynomials in {@code lambda} whose zeros are the other eigenvalues. */
    public List<Expr> characteristic() {
        return List.copyOf(characteristic);
    }

    /** In the plane, an eigenvector for each eigenvalue, scaled to end in 1 where it can be; with more states none. */
    public List<List<Expr>> eigenvectors() {
        List<List<Expr>> vectors = new ArrayList<>();
        for (Expr value : jacobian.size() == 2 ? eigenvalues : List.<Expr>of()) {
            Expr b = jacobian.get(0).get(1);
            Expr c = jacobian.get(1).get(0);
            Expr first = value.minus(jacobian.get(0).get(0));
            if (!c.equals(Rational.ZERO)) {
                vectors.add(List.of(
                        RootFormulas.tidy(value.minus(jacobian.get(1).get(1)).over(c)), Rational.ONE));
            } else if (!Formulas.isZero(first)) {
                vectors.add(List.of(RootFormulas.tidy(b.over(first)), Rational.ONE));
            } else {
                boolean second = !vectors.isEmpty() && b.equals(Rational.ZERO);
                vectors.add(second ? List.of(Rational.ZERO, Rational.ONE) : List.of(Rational.ONE, Rational.ZERO));
            }
        }
        return vectors;
    }

    /**
     * Formulas that are all positive just where every eigenvalue has a negative real part; -1 alone if that is never so.
     * Nothing if the characteristic polynomial has a factor of degree 4 or more.
     */
    public Optional<List<Expr>> stability() {
        return stabilityKnown
                ? Optional.of(SignRules.joined(
                        stability.stream()
                                .map(family::shortest)
                                .map(signs::essence)
                                .toList(),
                        true))
                : Optional.empty();
    }
}
