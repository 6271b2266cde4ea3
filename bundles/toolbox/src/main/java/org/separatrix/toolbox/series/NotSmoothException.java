package org.separatrix.toolbox.series;

import org.separatrix.api.model.Expr;

/** A formula has no Taylor series at the point. The message is a clause that says why. */
public final class NotSmoothException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    NotSmoothException(Expr formula) {
        super(formula + " is not smooth there, or too near a point where it is not");
    }
}
