package org.separatrix.toolbox.scalar;

/** A result was wanted as a formula in symbols, and has none. The message is a clause that says why. */
public final class NoFormulaException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    /** Gives up for this reason. */
    public NoFormulaException(String reason) {
        super(reason);
    }
}
