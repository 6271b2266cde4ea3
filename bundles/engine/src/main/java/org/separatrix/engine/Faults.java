package org.separatrix.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;

/** Turns whatever a service throws into one line that names it. */
public final class Faults {
    /** A chain of causes may be a ring. */
    private static final int MOST_CAUSES = 20;

    private Faults() {}

    /** A service has broken the contract of its kind. The message is a clause that says how. */
    static final class Breach extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Breach(String clause) {
            super(clause);
        }
    }

    /** Calls into a service. Bad input, a reported failure and cancellation pass as they are; null is a fault. */
    public static <T> T guard(String kind, Offer<?> offer, Supplier<T> call) {
        try {
            T answer = call.get();
            if (answer == null) {
                throw new Breach("it returned null");
            }
            return answer;
        } catch (InputException | ComputationException | CancellationException expected) {
            throw expected;
        } catch (Exception | Error fault) {
            throw new ComputationException(
                    "the " + kind + " '" + offer.id() + "' (" + offer.origin() + ") failed: " + describe(fault), fault);
        }
    }

    /** The innermost cause, on one line. */
    public static String describe(Throwable fault) {
        Throwable cause = fault;
        for (int depth = 0; depth < MOST_CAUSES && cause.getCause() != null; depth++) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory; allow more with SEPARATRIX_OPTS=-Xmx8g";
        }
        String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        if (cause instanceof InputException || cause instanceof ComputationException || cause instanceof Breach) {
            return message;
        }
        return cause.getClass().getSimpleName() + (cause.getMessage() == null ? "" : ": " + message);
    }
}
