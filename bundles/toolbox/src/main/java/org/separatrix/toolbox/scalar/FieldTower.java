package org.separatrix.toolbox.scalar;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.NumberField;
import org.separatrix.api.InputException;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * The field of one computation. It grows as square roots and constants such as exp(1) are met, so it belongs to one
 * thread. Such a constant counts as a variable of its own: what cancels is proved to be zero, and what does not cancel
 * has its sign from an enclosure. Identities between constants are not known, and leave a sign undecided.
 */
public final class FieldTower {
    /** Room for constants such as exp(1) and for functions of symbols; any more are enclosed, or refused. */
    private static final int MOST_CONSTANTS = 12;

    /** A root of a higher degree than this is no number that a person typed as a root. */
    private static final BigInteger HIGHEST_ROOT = BigInteger.valueOf(12);

    /** The double of a real algebraic number is rounded twice, by its isolating interval and to the nearest. */
    private static final int ROOT_ULPS = 2;

    private final SquareRoots roots = new SquareRoots();
    private final Map<String, Double> symbols;
    private final Map<Expr, Scalar> arguments = new HashMap<>();
    private final boolean exact;
    private @Nullable NumberField field;
    private final Set<Expr> radicals = new LinkedHashSet<>();
    private @Nullable Indeterminates indeterminates;

    private FieldTower(Map<String, Double> symbols, boolean exact) {
        this.symbols = new LinkedHashMap<>(symbols);
        this.exact = exact;
    }

    /** Keeps fractions exact, and encloses every other number. */
    public static FieldTower floating() {
        return new FieldTower(Map.of(), false);
    }

    /**
     * Keeps numbers exact wherever it can. If the constants in these formulas need more than square roots, they are
     * all put in one number field, and constants such as exp(1) are then enclosed.
     */
    public static FieldTower exact(List<Expr> formulas) {
        FieldTower tower = new FieldTower(Map.of(), true);
        formulas.forEach(tower::collectRadicals);
        if (tower.radicals.stream().anyMatch(FieldTower::isBeyondSquareRoots)) {
            tower.field = NumberField.containing(List.copyOf(tower.radicals)).orElse(null);
        }
        return tower;
    }

    /** Notes the roots in a formula, and returns whether the formula is an algebraic constant. */
    private boolean collectRadicals(Expr formula) {
        boolean algebraic = true;
        for (Expr operand : formula.operands()) {
            algebraic &= collectRadicals(operand);
        }
        if (formula instanceof Expr.Power power && algebraic && power.exponent() instanceof Rational exponent) {
            boolean moderate = exponent.denominator().compareTo(HIGHEST_ROOT) <= 0;
            if (moderate && !exponent.isInteger()) {
                radicals.add(power);
            }
            return moderate;
        }
        if (formula instanceof Expr.Root) {
            radicals.add(formula);
            return true;
        }
        return algebraic
                && (formula instanceof Rational || formula instanceof Expr.Sum || formula instanceof Expr.Product);
    }

    private static boolean isBeyondSquareRoots(Expr radical) {
        return radical instanceof Expr.Root root
                ? root.coefficients().size() > 3
                : !((Rational) radical.operands().get(1)).denominator().equals(BigInteger.TWO);
    }

    /**
     * The value of a formula that is not computed from its parts: a fraction, pi, a symbol of this tower, a real algebraic
     * number, or a root that the tower was made to hold.
     *
     * @throws InputException for a symbol that the tower does not have
     */
    public Optional<Scalar> atom(Expr formula) {
        if (formula instanceof Rational number) {
            return Optional.of(Scalar.of(number));
        } else if (formula instanceof Expr.Symbol symbol) {
            return Optional.of(symbol(symbol.name()));
        } else if (formula instanceof Expr.Root root) {
            return Optional.of(algebraic(root));
        } else if (formula instanceof Expr.Call call && call.function() == Function.PI) {
            return Optional.of(pi());
        }
        return formula instanceof Expr.Power ? radical(formula) : Optional.empty();
    }

    private Optional<Scalar> radical(Expr formula) {
        return field != null && radicals.contains(formula)
                ? Optional.of(Algebraic.of(field.valueOf(formula)))
                : Optional.empty();
    }

    /** A scalar as a formula to read: roots of higher degree, which have no useful spelling, make it a decimal. */
    public Expr spell(Scalar x) {
        if (x.mayBeZero()) {
            return Rational.ZERO;
        }
        return field == null || x.rational().isPresent()
                ? x.formula()
                : x.approximate().formula();
    }

    /** The real part of a scalar as a typed coefficient, with its formula if it is exact and has a useful one. */
    public Coefficient coefficient(Scalar x) {
        Scalar real = x.real();
        boolean spelled = real.isExact() && (field == null || real.rational().isPresent());
        return new Coefficient(
                real.value(), real.error(), real.sign(), spelled ? Optional.of(real.formula()) : Optional.empty());
    }

    /** A matrix as formulas to read, by rows. */
    public List<List<Expr>> spell(Matrix matrix) {
        Matrix columns = matrix.transposed();
        return IntStream.range(0, matrix.rows())
                .mapToObj(i ->
                        columns.column(i).entries().stream().map(this::spell).toList())
                .toList();
    }

    /** Rational functions of symbols, whose values choose the branches of roots and of piecewise functions. */
    public static FieldTower symbolic(Map<String, Double> values) {
        return new FieldTower(values, true);
    }

    private Scalar symbol(String name) {
        if (!symbols.containsKey(name)) {
            throw new InputException(name + " has no value");
        }
        return variable(Expr.symbol(name), new Ball(0, 0), true);
    }

    /** The principal square root of a real scalar. */
    public Scalar sqrt(Scalar x) {
        return roots.of(exact || x instanceof Fraction && isSquare(x) ? x : x.approximate());
    }

    private static boolean isSquare(Scalar x) {
        Rational size = ((Fraction) x).number().abs();
        return size.signum() == 0 || Fraction.squarePart(size).raise(2).equals(size);
    }

    private Scalar algebraic(Expr.Root root) {
        List<BigInteger> coefficients = root.coefficients();
        double value = root.doubleValue();
        if (coefficients.size() == 2) {
            return Scalar.of(new Rational(coefficients.get(0).negate(), coefficients.get(1)));
        }
        Ball enclosure = new Ball(value, ROOT_ULPS * Math.ulp(value));
        if (exact && field == null && coefficients.size() == 3) {
            Scalar twiceLeading = Scalar.of(Rational.of(coefficients.get(2).shiftLeft(1)));
            Scalar middle = Scalar.of(Rational.of(coefficients.get(1).negate())).over(twiceLeading);
            Scalar product = Scalar.of(new Rational(coefficients.get(0), coefficients.get(2)));
            Scalar spread = sqrt(middle.pow(2).minus(product));
            Scalar upper = middle.plus(spread);
            return upper.minus(Scalar.of(root.high())).sign() == Sign.NEGATIVE ? upper : middle.minus(spread);
        }
        return radical(root).orElseGet(() -> symbols.isEmpty() ? enclosure : variable(root, enclosure, false));
    }

    /** A positive base to a real power. */
    public Scalar power(Scalar base, Scalar exponent) {
        if (base.isOne() || exponent.isZero()) {
            return Scalar.one();
        }
        Optional<Scalar> algebraic = exponent.rational().flatMap(fraction -> rationalPower(base, fraction));
        if (algebraic.isPresent()) {
            return algebraic.get();
        }
        Ball value = base.ball().map(Math::log).multiply(exponent.ball()).map(Math::exp);
        return constant(List.of(base, exponent), parts -> parts.get(0).pow(parts.get(1)), value);
    }

    private Optional<Scalar> rationalPower(Scalar base, Rational exponent) {
        if (exponent.numerator().bitLength() >= Short.SIZE
                || exponent.denominator().bitLength() >= Byte.SIZE) {
            return Optional.empty();
        }
        int above = exponent.numerator().intValue();
        int below = exponent.denominator().intValue();
        if (below <= 2) {
            return Optional.of((below == 1 ? base : sqrt(base)).pow(above));
        }
        return base.rational()
                .map(number ->
                        new Rational(nearestRoot(number.numerator(), below), nearestRoot(number.denominator(), below)))
                .map(Scalar::of)
                .filter(root -> root.pow(below).minus(base).isZero())
                .map(root -> root.pow(above));
    }

    private static BigInteger nearestRoot(BigInteger number, int degree) {
        return BigInteger.valueOf(Math.round(Math.pow(number.doubleValue(), 1.0 / degree)));
    }

    /** A smooth function of one real argument. */
    public Scalar apply(Function function, Scalar x) {
        if (x.isZero() || x.isOne()) {
            double plain = Evaluation.apply(function, x.value());
            if (plain == 0 || plain == 1) {
                return Scalar.of((long) plain);
            }
        }
        boolean negative = x instanceof RationalFunction f ? f.looksNegative() : x instanceof Fraction && x.value() < 0;
        Optional<Scalar> known = !exact ? Optional.empty() : negative ? reflected(function, x) : undone(function, x);
        return known.orElseGet(() -> constant(
                List.of(x),
                parts -> Expr.call(function, parts.get(0)),
                x.ball().map(u -> Evaluation.apply(function, u))));
    }

    private Optional<Scalar> reflected(Function function, Scalar x) {
        return switch (function) {
            case EXP -> Optional.of(apply(function, x.negate()).inverse());
            case COS, COSH -> Optional.of(apply(function, x.negate()));
            case SIN, TAN, ASIN, ATAN, SINH, TANH, ASINH, ATANH, ERF ->
                Optional.of(apply(function, x.negate()).negate());
            default -> Optional.empty();
        };
    }

    /** exp(ln u), ln(exp u), and the sine and cosine of multiples of pi/2. */
    private Optional<Scalar> undone(Function function, Scalar x) {
        if (!(x instanceof RationalFunction)) {
            return Optional.empty();
        }
        if (function == Function.SIN || function == Function.COS) {
            return x.times(2)
                    .over(pi())
                    .rational()
                    .filter(Rational::isInteger)
                    .map(quarters -> Scalar.of(Math.round(
                            Evaluation.apply(function, quarters.numerator().intValue() % 4 * Math.PI / 2))));
        }
        Function inverse = function == Function.EXP ? Function.LN : function == Function.LN ? Function.EXP : null;
        return x.formula() instanceof Expr.Call call && call.function() == inverse
                ? Optional.ofNullable(arguments.get(call))
                : Optional.empty();
    }

    private Scalar pi() {
        return constant(List.of(), parts -> Expr.call(Function.PI), new Ball(Math.PI, Math.ulp(Math.PI)));
    }

    private Scalar constant(List<Scalar> parts, java.util.function.Function<List<Expr>, Expr> spelling, Ball value) {
        if (!exact || field != null || !parts.stream().allMatch(Scalar::isExact)) {
            return value;
        }
        Expr meaning = spelling.apply(parts.stream().map(Scalar::formula).toList());
        if (parts.size() == 1) {
            arguments.put(meaning, parts.get(0));
        }
        return variable(meaning, value, parts.stream().anyMatch(Scalar::isSymbolic));
    }

    private Scalar variable(Expr meaning, Ball value, boolean symbolic) {
        Optional<Scalar> variable = indeterminates().variable(meaning, value, symbolic);
        if (variable.isEmpty() && symbolic) {
            throw new NoFormulaException("it holds more than " + MOST_CONSTANTS + " different functions of symbols");
        }
        return variable.orElse(value);
    }

    private Indeterminates indeterminates() {
        if (indeterminates == null) {
            Indeterminates fresh = new Indeterminates(symbols.size() + MOST_CONSTANTS);
            symbols.forEach((name, value) -> fresh.variable(Expr.symbol(name), new Ball(value, Math.ulp(value)), true));
            indeterminates = fresh;
        }
        return indeterminates;
    }
}
