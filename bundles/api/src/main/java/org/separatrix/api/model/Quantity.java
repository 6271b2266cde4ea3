package org.separatrix.api.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named part of a model: a state with its rate, a parameter with its value, or a definition. Immutable. */
public final class Quantity {
    private final String name;
    private final Expr formula;
    private final String label;
    private final @Nullable Range range;
    private final @Nullable Expr start;
    private final Kind kind;
    private final boolean stated;

    /** What a state is. Later versions may add constants. */
    public enum Kind {
        /** A number of individuals, a density or a share: it has a meaning only while it is not negative. */
        POPULATION,
        /** It may have any sign. */
        SIGNED,
        /** It may have any sign, and values that lie a turn apart are one. */
        ANGLE
    }

    private Quantity(
            String name,
            Expr formula,
            String label,
            @Nullable Range range,
            @Nullable Expr start,
            Kind kind,
            boolean stated) {
        this.name = name;
        this.formula = formula;
        this.label = label;
        this.range = range;
        this.start = start;
        this.kind = kind;
        this.stated = stated;
    }

    /** A quantity with no label, range or start. */
    public static Quantity of(String name, Expr formula) {
        return new Quantity(name, formula, "", null, null, Kind.POPULATION, false);
    }

    /** The name used in formulas. */
    public String name() {
        return name;
    }

    /** A state's rate of change, a parameter's value in other parameters, or what a definition stands for. */
    public Expr formula() {
        return formula;
    }

    /** What the quantity is, in words ("prey"), or the empty string. */
    public String label() {
        return label;
    }

    /** The range that the author gave. */
    public Optional<Range> range() {
        return Optional.ofNullable(range);
    }

    /** A state's start value, in the parameters, if the author gave one. */
    public Optional<Expr> start() {
        return Optional.ofNullable(start);
    }

    /** Whether a state's {@link #kind} is that of a population. */
    public boolean isPopulation() {
        return kind() == Kind.POPULATION;
    }

    /** What a state is: as it was stated, else as its range shows, else as it was assumed, else a population. */
    public Kind kind() {
        if (range != null && (!stated || kind == Kind.POPULATION)) {
            return range.low().signum() < 0 ? Kind.SIGNED : Kind.POPULATION;
        }
        return kind;
    }

    /** Whether the author gave a state's kind, or a range that shows it. A host infers any other from the rates. */
    public boolean isKindStated() {
        return stated || range != null;
    }

    /** A copy of this kind, which no host will question. */
    public Quantity stating(Kind value) {
        return new Quantity(name, formula, label, range, start, value, true);
    }

    /** A copy that has this kind until a host infers another. */
    public Quantity assuming(Kind value) {
        return new Quantity(name, formula, label, range, start, value, false);
    }

    /** A copy with another formula. */
    public Quantity withFormula(Expr value) {
        return new Quantity(name, value, label, range, start, kind, stated);
    }

    /** A copy with a label. */
    public Quantity withLabel(String value) {
        return new Quantity(name, formula, value, range, start, kind, stated);
    }

    /** A copy with a range. */
    public Quantity withRange(Range value) {
        return new Quantity(name, formula, label, value, start, kind, stated);
    }

    /** A copy with a start value. */
    public Quantity withStart(Expr value) {
        return new Quantity(name, formula, label, range, value, kind, stated);
    }

    /** A copy that is no population, whatever its range. */
    public Quantity signed() {
        return stating(Kind.SIGNED);
    }

    Quantity transformed(Transformation to) {
        return new Quantity(
                to.name(name),
                to.formula(formula),
                label,
                range,
                start == null ? null : to.formula(start),
                kind,
                stated);
    }

    @Override
    public String toString() {
        return name;
    }
}
