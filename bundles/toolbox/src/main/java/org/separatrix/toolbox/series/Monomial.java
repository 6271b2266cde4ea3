package org.separatrix.toolbox.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** A product of powers of variables. Lower degrees come first, and within a degree x², x y, y². Immutable. */
public final class Monomial implements Comparable<Monomial> {
    private final int[] powers;
    private final int degree;

    private Monomial(int[] powers) {
        this.powers = powers;
        int sum = 0;
        for (int power : powers) {
            sum += power;
        }
        degree = sum;
    }

    /** The monomial with these powers. */
    public static Monomial of(int... powers) {
        return new Monomial(powers.clone());
    }

    /** The monomial 1. */
    public static Monomial one(int variables) {
        return new Monomial(new int[variables]);
    }

    /** All monomials of one degree, in order. */
    public static List<Monomial> ofDegree(int variables, int degree) {
        List<Monomial> all = new ArrayList<>();
        spread(new int[variables], 0, degree, all);
        return all;
    }

    private static void spread(int[] powers, int index, int left, List<Monomial> all) {
        if (index == powers.length - 1) {
            powers[index] = left;
            all.add(of(powers));
            return;
        }
        for (int power = left; power >= 0; power--) {
            powers[index] = power;
            spread(powers, index + 1, left - power, all);
        }
    }

    int variables() {
        return powers.length;
    }

    /** The sum of the powers. */
    public int degree() {
        return degree;
    }

    /** The power of one variable. */
    public int power(int index) {
        return powers[index];
    }

    /** The powers of all variables. */
    public List<Integer> powers() {
        return Arrays.stream(powers).boxed().toList();
    }

    /** This monomial with one power changed by so much. */
    public Monomial raised(int index, int change) {
        int[] changed = powers.clone();
        changed[index] += change;
        return new Monomial(changed);
    }

    Monomial times(Monomial other) {
        int[] sum = powers.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other.powers[i];
        }
        return new Monomial(sum);
    }

    Optional<Monomial> over(Monomial other) {
        int[] difference = powers.clone();
        Arrays.setAll(difference, i -> powers[i] - other.powers[i]);
        return Arrays.stream(difference).allMatch(power -> power >= 0)
                ? Optional.of(new Monomial(difference))
                : Optional.empty();
    }

    /** This monomial in the given variables. */
    public Expr formula(List<Expr> variables) {
        return Expr.product(IntStream.range(0, powers.length)
                .mapToObj(i -> variables.get(i).pow(Rational.of(powers[i])))
                .toList());
    }

    @Override
    public int compareTo(Monomial other) {
        return degree != other.degree ? degree - other.degree : Arrays.compare(other.powers, powers);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial that && Arrays.equals(powers, that.powers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers);
    }
}
