package org.separatrix.algebra.compile;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Function;

/**
 * One line of a {@link Program}: an input, or an operation on the values of earlier lines.
 *
 * @param number the value of a {@code NUMBER}, or else the {@link #index}
 */
@SuppressWarnings("ArrayRecordComponent") // nobody changes the operands, and equals compares them
public record Instruction(
        Kind kind, double number, @Nullable Function called, int... operands) {
    /** What a line does. The first five kinds have no operands. */
    public enum Kind {
        NUMBER,
        TIME,
        VARIABLE,
        PARAMETER,
        CONSTANT,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        SQRT,
        POWER,
        CALL,
        CODE
    }

    /** The place of a variable, a parameter, a constant or a piece of code in its list. */
    public int index() {
        return (int) number;
    }

    /** The function of a {@code CALL}. */
    public Function function() {
        return Objects.requireNonNull(called);
    }

    /** The number of operands; none for an input. */
    public int arity() {
        return operands.length;
    }

    /** The line that gives an operand. */
    public int operand(int place) {
        return operands[place];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instruction that
                && kind == that.kind
                && Double.compare(number, that.number) == 0
                && called == that.called
                && Arrays.equals(operands, that.operands);
    }

    @Override
    public int hashCode() {
        int hash = 31 * Double.hashCode(number) + 64 * kind.ordinal() + (called == null ? 0 : called.ordinal());
        for (int operand : operands) {
            hash = 1_000_003 * hash + operand;
        }
        return hash;
    }
}
