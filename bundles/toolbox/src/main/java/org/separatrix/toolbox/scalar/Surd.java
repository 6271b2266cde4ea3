package org.separatrix.toolbox.scalar;

import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** a + b √d, where a, b and the positive d are real scalars from lower in the tower, and b is not zero. */
final class Surd extends Scalar {
    /** A sum below this share of its terms has lost ten bits, and is computed in another way. */
    private static final double CANCELLED = 0x1p-10;

    private final Scalar a;
    private final Scalar b;
    private final Scalar d;
    private final int rank;

    private Surd(Scalar a, Scalar b, Scalar d, int rank) {
        this.a = a;
        this.b = b;
        this.d = d;
        this.rank = rank;
    }

    /** The root itself, as the generator of the level of this rank. */
    static Surd generator(Scalar radicand, int rank) {
        return new Surd(zero(), one(), radicand, rank);
    }

    Scalar with(Scalar plain, Scalar coefficient) {
        return coefficient.isZero() ? plain : new Surd(plain, coefficient, d, rank);
    }

    Scalar radicand() {
        return d;
    }

    /** The a of a scalar of this level or below. */
    Scalar plainPart(Scalar x) {
        return x.rank() == rank ? ((Surd) x).a : x;
    }

    /** The b of a scalar of this level or below. */
    Scalar rootPart(Scalar x) {
        return x.rank() == rank ? ((Surd) x).b : zero();
    }

    /** A scalar of this level or below, with -√d for √d. */
    Scalar reflect(Scalar x) {
        return with(plainPart(x), rootPart(x).negate());
    }

    /** a² - b² d, the product with the reflection. */
    Scalar fieldNorm() {
        return a.times(a).minus(b.times(b).times(d));
    }

    @Override
    int rank() {
        return rank;
    }

    @Override
    Scalar add(Scalar lower) {
        return with(a.plus(plainPart(lower)), b.plus(rootPart(lower)));
    }

    @Override
    Scalar multiply(Scalar lower) {
        Scalar p = plainPart(lower);
        Scalar q = rootPart(lower);
        return with(a.times(p).plus(b.times(q).times(d)), a.times(q).plus(b.times(p)));
    }

    @Override
    Ball ball() {
        Ball root = d.ball().root().multiply(b.ball());
        Ball sum = root.add(a.ball());
        if (Math.abs(sum.middle()) > Math.abs(root.middle()) * CANCELLED) {
            return sum;
        }
        // The two terms cancel, and those of the reflection do not.
        return root.negate().add(a.ball()).reciprocal().multiply(fieldNorm().ball());
    }

    @Override
    public Scalar negate() {
        return with(a.negate(), b.negate());
    }

    @Override
    public Scalar inverse() {
        if (a.isZero()) {
            return with(a, b.times(d).inverse());
        }
        Scalar norm = fieldNorm();
        if (norm.isZero() && !mayBeZero()) {
            // The radicand is a square that was not recognised as one, and the two terms are equal.
            return a.times(2).inverse();
        }
        return reflect(this).over(norm);
    }

    @Override
    public Expr formula() {
        Expr root = d.formula().pow(Rational.of(1, 2));
        Expr term = b.formula().times(root);
        if (d.isSymbolic() && d.rank() == GROUND) {
            Expr below = b.times(d).formula().over(root);
            term = below.toString().length() < term.toString().length() ? below : term;
        }
        return a.formula().plus(term);
    }

    @Override
    public Sign sign() {
        Sign plain = a.sign();
        Sign root = b.sign();
        if (plain == Sign.UNDECIDED || root == Sign.UNDECIDED) {
            return ball().sign();
        }
        if (plain == Sign.ZERO || root == Sign.ZERO || plain == root) {
            return plain == Sign.ZERO ? root : plain;
        }
        Sign larger = fieldNorm().sign();
        return larger == Sign.POSITIVE ? plain : larger == Sign.NEGATIVE ? root : larger;
    }

    @Override
    public boolean isSymbolic() {
        return a.isSymbolic() || b.isSymbolic() || d.isSymbolic();
    }

    @Override
    int size() {
        return 2 + a.size() + b.size();
    }
}
